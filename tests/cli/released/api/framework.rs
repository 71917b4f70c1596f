//! Every public item that `tempra` was released with.

use tempra::*;

use super::prelude::*;

const _: () = {
    fn add<C: Cost>(this: &mut Breakdown<C>, name: &'static str, cost: C) { <Breakdown<C>>::add(this, name, cost); }
    fn get<C: Cost>(this: &Breakdown<C>, name: &str) { let _: Option<C> = <Breakdown<C>>::get(this, name); }
    fn iter<C: Cost>(this: &Breakdown<C>) { let _: Option<(&'static str, C)> = <Breakdown<C>>::iter(this).next(); }
    fn total<C: Cost>(this: &Breakdown<C>) { let _: C = <Breakdown<C>>::total(this); }
};

const _: () = {
    fn trigger(this: &Cancel) { Cancel::trigger(this); }
    fn is_triggered(this: &Cancel) { let _: bool = Cancel::is_triggered(this); }
    fn traits() where Cancel: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn literal(variable: usize, from: usize, to: usize) -> Change { Change { variable, from, to } }
    fn traits() where Change: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = {
    fn fields(this: &CheckReport) { let _: &u64 = &this.moves; let _: &u64 = &this.null_moves; let _: &Option<String> = &this.first_null_move; let _: &Option<usize> = &this.listed; let _: &Vec<String> = &this.never_drawn; }
    fn is_clean(this: &CheckReport) { let _: bool = CheckReport::is_clean(this); }
    fn traits() where CheckReport: Send + Sync + Clone + Debug + Default + PartialEq + Eq + Display {}
};

const _: () = {
    fn steps(this: Checker, steps: u64) { let _: Checker = Checker::steps(this, steps); }
    fn seed(this: Checker, seed: u64) { let _: Checker = Checker::seed(this, seed); }
    fn tolerance(this: Checker, share: f64) { let _: Checker = Checker::tolerance(this, share); }
    fn run<S, N>(this: &Checker, state: S, moves: N) where S: State<Solution: PartialEq> + Clone, N: DeltaCost<S> { let _: Result<CheckReport, Box<Mismatch>> = Checker::run(this, state, moves); }
    fn traits() where Checker: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn hard<X: Cost>(this: X) { let _: f64 = <X as Cost>::hard(this); }
    fn soft<X: Cost>(this: X) { let _: f64 = <X as Cost>::soft(this); }
    fn weighted<X: Cost>(this: X, hard_weight: f64) { let _: f64 = <X as Cost>::weighted(this, hard_weight); }
    fn is_feasible<X: Cost>(this: X) { let _: bool = <X as Cost>::is_feasible(this); }
};

const _: () = {
    fn delta<X: DeltaCost<S>, S: State>(this: &mut X, state: &S, mv: &X::Move) { let _: S::Cost = <X as DeltaCost<S>>::delta(this, state, mv); }
    fn delta_within<X: DeltaCost<S>, S: State>(this: &mut X, state: &S, mv: &X::Move, limit: Limit) { let _: Option<S::Cost> = <X as DeltaCost<S>>::delta_within(this, state, mv, limit); }
    fn propose<X: DeltaCost<S>, S: State>(this: &mut X, state: &S, rng: &mut Rng, limit: Limit) { let _: Option<(X::Move, S::Cost)> = <X as DeltaCost<S>>::propose(this, state, rng, limit); }
};

const _: () = {
    fn variants(this: Domain) { match this { Domain::Real(_, _) | Domain::Log(_, _) | Domain::Integer(_, _) | Domain::Categorical(_) => {} _ => {} } }
    fn traits() where Domain: Send + Sync + Clone + Debug + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn new<S, N>(moves: N) { let _: FullCost<S, N> = <FullCost<S, N>>::new(moves); }
};

const _: () = {
    fn literal(hard: i64, soft: i64) -> HardSoft { HardSoft { hard, soft } }
    const _: HardSoft = HardSoft::ZERO;
    const fn new(hard: i64, soft: i64) { let _: HardSoft = HardSoft::new(hard, soft); }
    const fn violations(hard: i64) { let _: HardSoft = HardSoft::violations(hard); }
    const fn penalty(soft: i64) { let _: HardSoft = HardSoft::penalty(soft); }
    fn traits() where HardSoft: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + serde::Serialize + Cost + std::ops::Add + std::ops::Neg + std::ops::Sub + std::ops::Mul<i64> + std::ops::AddAssign + std::ops::SubAssign + std::iter::Sum + Display + serde::de::DeserializeOwned {}
};

const _: () = {
    fn new(threshold: f64, hard_weight: f64) { let _: Limit = Limit::new(threshold, hard_weight); }
    fn threshold(this: Limit) { let _: f64 = Limit::threshold(this); }
    fn hard_weight(this: Limit) { let _: f64 = Limit::hard_weight(this); }
    fn allows(this: Limit, delta: impl Cost) { let _: bool = Limit::allows(this, delta); }
    fn check<C: Cost>(this: Limit, delta: C) { let _: Option<C> = Limit::check(this, delta); }
    fn traits() where Limit: Send + Sync + Clone + Copy + Debug {}
};

const _: () = {
    fn fields(this: &Mismatch) { let _: &&'static str = &this.method; let _: &Vec<&'static str> = &this.components; let _: &Option<String> = &this.mv; let _: &String = &this.found; let _: &String = &this.expected; let _: &u64 = &this.seed; let _: &u64 = &this.step; }
    fn traits() where Mismatch: Send + Sync + Clone + PartialEq + Display + Debug + std::error::Error {}
};

const _: () = {
    fn fields(this: &MoveCounts) { let _: &&'static str = &this.name; let _: &u64 = &this.tried; let _: &u64 = &this.accepted; let _: &u64 = &this.improving; }
    fn new(name: &'static str) { let _: MoveCounts = MoveCounts::new(name); }
    fn traits() where MoveCounts: Send + Sync + Clone + Debug + Default + PartialEq + Eq + serde::Serialize {}
};

const _: () = {
    fn draw<X: Neighborhood<S>, S: State>(this: &mut X, state: &S, rng: &mut Rng) { let _: Option<X::Move> = <X as Neighborhood<S>>::draw(this, state, rng); }
    fn apply<X: Neighborhood<S>, S: State>(this: &mut X, state: &mut S, mv: &X::Move) { <X as Neighborhood<S>>::apply(this, state, mv); }
    fn name<X: Neighborhood<S>, S: State>(this: &X) { let _: &'static str = <X as Neighborhood<S>>::name(this); }
    fn list<X: Neighborhood<S>, S: State>(this: &mut X, state: &S, moves: &mut impl Extend<X::Move>) { let _: bool = <X as Neighborhood<S>>::list(this, state, moves); }
    fn changes<X: Neighborhood<S>, S: State>(this: &mut X, state: &S, mv: &X::Move, visit: &mut impl FnMut(Change)) { <X as Neighborhood<S>>::changes(this, state, mv, visit); }
    fn accepted<X: Neighborhood<S>, S: State>(this: &mut X, mv: &X::Move, improving: bool) { <X as Neighborhood<S>>::accepted(this, mv, improving); }
    fn take_counts<X: Neighborhood<S>, S: State>(this: &mut X) { let _: Vec<MoveCounts> = <X as Neighborhood<S>>::take_counts(this); }
};

const _: () = {
    fn fields<T, C>(this: &Outcome<T, C>) { let _: &T = &this.solution; let _: &C = &this.cost; let _: &u64 = &this.iterations; let _: &Duration = &this.elapsed; let _: &Duration = &this.time_to_best; let _: &Stop = &this.stop; let _: &Vec<MoveCounts> = &this.moves; }
    fn map<T, C, U>(this: Outcome<T, C>, convert: impl FnOnce(T) -> U) { let _: Outcome<U, C> = <Outcome<T, C>>::map(this, convert); }
};

const _: () = {
    fn new(message: impl Into<String>) { let _: ParamError = ParamError::new(message); }
    fn require<T: Display>(name: &str, value: T, valid: bool, expected: &str) { let _: Result<T, ParamError> = ParamError::require(name, value, valid, expected); }
    fn positive(name: &str, value: f64) { let _: Result<f64, ParamError> = ParamError::positive(name, value); }
    fn share(name: &str, value: f64) { let _: Result<f64, ParamError> = ParamError::share(name, value); }
    fn fraction(name: &str, value: f64) { let _: Result<f64, ParamError> = ParamError::fraction(name, value); }
    fn traits() where ParamError: Send + Sync + Clone + Debug + PartialEq + Eq + Display + std::error::Error {}
};

const _: () = {
    fn fields(this: &Parameter) { let _: &&'static str = &this.name; let _: &String = &this.default; let _: &&'static str = &this.help; let _: &Option<Domain> = &this.domain; }
    fn new(name: &'static str, default: impl Display, help: &'static str) { let _: Parameter = Parameter::new(name, default, help); }
    fn tuned(this: Parameter, domain: Domain) { let _: Parameter = Parameter::tuned(this, domain); }
    fn traits() where Parameter: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = {
    fn set(this: &mut Params, name: impl Into<String>, value: impl Display) { Params::set(this, name, value); }
    fn get<T: std::str::FromStr<Err: Display>>(this: &Params, name: &str) { let _: Result<Option<T>, ParamError> = Params::get(this, name); }
    fn iter(this: &Params) { let _: Option<(&str, &str)> = Params::iter(this).next(); }
    fn traits() where Params: Send + Sync + Clone + Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields<C>(this: &Progress<C>) { let _: &usize = &this.thread; let _: &u64 = &this.iterations; let _: &Duration = &this.elapsed; let _: &f64 = &this.spent; let _: &C = &this.current; let _: &C = &this.best; }
};

const _: () = {
    fn new(seed: u64) { let _: Rng = Rng::new(seed); }
    fn fork(this: &mut Rng) { let _: Rng = Rng::fork(this); }
    fn below(this: &mut Rng, n: usize) { let _: usize = Rng::below(this, n); }
    fn unit(this: &mut Rng) { let _: f64 = Rng::unit(this); }
    fn chance(this: &mut Rng, probability: f64) { let _: bool = Rng::chance(this, probability); }
    fn pick<'a, T>(this: &mut Rng, items: &'a [T]) { let _: Option<&'a T> = Rng::pick(this, items); }
    fn shuffle<T>(this: &mut Rng, items: &mut [T]) { Rng::shuffle(this, items); }
    fn exponential(this: &mut Rng) { let _: f64 = Rng::exponential(this); }
    fn traits() where Rng: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn run<X: Runner<S, N>, S: State, N>(this: &X, search: &mut Search<S>, moves: &mut N) { <X as Runner<S, N>>::run(this, search, moves); }
};

const _: () = {
    fn running<S: State>(this: &mut Search<S>) { let _: bool = <Search<S>>::running(this); }
    fn progress<S: State>(this: &Search<S>) { let _: f64 = <Search<S>>::progress(this); }
    fn iterations<S: State>(this: &Search<S>) { let _: u64 = <Search<S>>::iterations(this); }
    fn planned_iterations<S: State>(this: &Search<S>) { let _: f64 = <Search<S>>::planned_iterations(this); }
    fn is_timed<S: State>(this: &Search<S>) { let _: bool = <Search<S>>::is_timed(this); }
    fn remainder<S: State, T>(this: &mut Search<S>, phase: impl FnOnce(&mut Search<S>) -> T) { let _: T = <Search<S>>::remainder(this, phase); }
    fn within<S: State, T>(this: &mut Search<S>, share: f64, phase: impl FnOnce(&mut Search<S>) -> T) { let _: T = <Search<S>>::within(this, share, phase); }
    fn for_iterations<S: State, T>(this: &mut Search<S>, iterations: u64, phase: impl FnOnce(&mut Search<S>) -> T) { let _: T = <Search<S>>::for_iterations(this, iterations, phase); }
    fn try_move<S: State, N: DeltaCost<S>>(this: &mut Search<S>, moves: &mut N, threshold: f64) { let _: Option<S::Cost> = <Search<S>>::try_move(this, moves, threshold); }
    fn next_move<S: State, N: DeltaCost<S>>(this: &mut Search<S>, moves: &mut N, threshold: impl Fn(&mut Rng) -> f64 + Copy) { let _: Option<S::Cost> = <Search<S>>::next_move(this, moves, threshold); }
    fn sample<S: State, N: DeltaCost<S>>(this: &mut Search<S>, moves: &mut N, threshold: f64) { let _: Option<(N::Move, S::Cost)> = <Search<S>>::sample(this, moves, threshold); }
    fn evaluate<S: State, N: DeltaCost<S>>(this: &mut Search<S>, moves: &mut N, mv: &N::Move, threshold: f64) { let _: Option<S::Cost> = <Search<S>>::evaluate(this, moves, mv, threshold); }
    fn commit<S: State, N: Neighborhood<S>>(this: &mut Search<S>, moves: &mut N, mv: &N::Move, delta: S::Cost) { <Search<S>>::commit(this, moves, mv, delta); }
    fn in_parallel<S, N, T>(this: &mut Search<S>, moves: &mut N, work: impl Fn(&mut Search<S>, &mut N) -> T + Sync) where S: State<Solution: Send> + Clone + Send, N: Neighborhood<S> + Clone + Send, T: Send { let _: Vec<T> = <Search<S>>::in_parallel(this, moves, work); }
    fn new<S: State>(state: S, settings: &Settings<S::Cost>) { let _: Search<S> = <Search<S>>::new(state, settings); }
    fn solve<S: State, N: Neighborhood<S>>(this: Search<S>, runner: &(impl Runner<S, N> + ?Sized), moves: N) { let _: Outcome<S::Solution, S::Cost> = <Search<S>>::solve(this, runner, moves); }
    fn edit<S: State, T>(this: &mut Search<S>, change: impl FnOnce(&mut S, &mut Rng) -> T) { let _: T = <Search<S>>::edit(this, change); }
    fn restore<S: State>(this: &mut Search<S>, solution: &S::Solution) { <Search<S>>::restore(this, solution); }
    fn restore_best<S: State>(this: &mut Search<S>) { <Search<S>>::restore_best(this); }
    fn attempt<S: State>(this: &mut Search<S>, attempt: impl FnOnce(&mut Search<S>)) { let _: (S::Solution, S::Cost) = <Search<S>>::attempt(this, attempt); }
    fn collect_counts<S: State, N: Neighborhood<S>>(this: &mut Search<S>, moves: &mut N) { <Search<S>>::collect_counts(this, moves); }
    fn state<S: State>(this: &Search<S>) { let _: &S = <Search<S>>::state(this); }
    fn cost<S: State>(this: &Search<S>) { let _: S::Cost = <Search<S>>::cost(this); }
    fn best<S: State>(this: &Search<S>) { let _: &S::Solution = <Search<S>>::best(this); }
    fn best_cost<S: State>(this: &Search<S>) { let _: S::Cost = <Search<S>>::best_cost(this); }
    fn weigh<S: State>(this: &Search<S>, cost: S::Cost) { let _: f64 = <Search<S>>::weigh(this, cost); }
    fn hard_weight<S: State>(this: &Search<S>) { let _: f64 = <Search<S>>::hard_weight(this); }
    fn set_hard_weight<S: State>(this: &mut Search<S>, weight: f64) { <Search<S>>::set_hard_weight(this, weight); }
    fn rng<S: State>(this: &mut Search<S>) { let _: &mut Rng = <Search<S>>::rng(this); }
    fn threads<S: State>(this: &Search<S>) { let _: usize = <Search<S>>::threads(this); }
    fn thread<S: State>(this: &Search<S>) { let _: usize = <Search<S>>::thread(this); }
};

const _: () = {
    fn new<S, A, B>(first: A, second: B) { let _: Sequence<S, A, B> = <Sequence<S, A, B>>::new(first, second); }
};

const _: () = {
    fn iterations<C>(iterations: u64) { let _: Settings<C> = <Settings<C>>::iterations(iterations); }
    fn time<C>(time: Duration) { let _: Settings<C> = <Settings<C>>::time(time); }
    fn with_time<C>(this: Settings<C>, time: Duration) { let _: Settings<C> = <Settings<C>>::with_time(this, time); }
    fn with_idle_limit<C>(this: Settings<C>, iterations: u64) { let _: Settings<C> = <Settings<C>>::with_idle_limit(this, iterations); }
    fn with_target<C>(this: Settings<C>, cost: C) where C: PartialOrd { let _: Settings<C> = <Settings<C>>::with_target(this, cost); }
    fn with_cancel<C>(this: Settings<C>, cancel: Cancel) { let _: Settings<C> = <Settings<C>>::with_cancel(this, cancel); }
    fn with_seed<C>(this: Settings<C>, seed: u64) { let _: Settings<C> = <Settings<C>>::with_seed(this, seed); }
    fn with_threads<C>(this: Settings<C>, threads: usize) { let _: Settings<C> = <Settings<C>>::with_threads(this, threads); }
    fn with_observer<C>(this: Settings<C>, observer: impl Fn(&Progress<C>) + Send + Sync + 'static) { let _: Settings<C> = <Settings<C>>::with_observer(this, observer); }
    fn seed<C>(this: &Settings<C>) { let _: u64 = <Settings<C>>::seed(this); }
    fn threads<C>(this: &Settings<C>) { let _: usize = <Settings<C>>::threads(this); }
    fn time_limit<C>(this: &Settings<C>) { let _: Option<Duration> = <Settings<C>>::time_limit(this); }
    fn iteration_limit<C>(this: &Settings<C>) { let _: Option<u64> = <Settings<C>>::iteration_limit(this); }
    fn cancel<C>(this: &Settings<C>) { let _: &Cancel = <Settings<C>>::cancel(this); }
};

const _: () = {
    fn costs<X: State>(this: &X) { let _: Breakdown<X::Cost> = <X as State>::costs(this); }
    fn solution<X: State>(this: &X) { let _: &X::Solution = <X as State>::solution(this); }
    fn restore<X: State>(this: &mut X, solution: &X::Solution) { <X as State>::restore(this, solution); }
    fn cost<X: State>(this: &X) { let _: X::Cost = <X as State>::cost(this); }
    fn hard_weight<X: State>(this: &X) { let _: f64 = <X as State>::hard_weight(this); }
};

const _: () = {
    fn variants(this: Stop) { match this { Stop::Budget | Stop::Target | Stop::Idle | Stop::Cancelled | Stop::Finished => {} _ => {} } }
    fn traits() where Stop: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + serde::Serialize {}
};

const _: () = {
    fn new<A, B>(parts: (A, B), weights: [f64; 2]) { let _: Union<(A, B)> = Union::new(parts, weights); }
    fn adaptive<T>(this: Union<T>) { let _: Union<T> = <Union<T>>::adaptive(this); }
};

use tempra::catalog::BoxedRunner as _;

const _: () = {
    fn with_temperatures(this: catalog::Hints, temperatures: runners::Temperatures) { let _: catalog::Hints = catalog::Hints::with_temperatures(this, temperatures); }
    fn with_param(this: catalog::Hints, method: &'static str, name: &'static str, value: impl Display) { let _: catalog::Hints = catalog::Hints::with_param(this, method, name, value); }
    fn traits() where catalog::Hints: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn fields<C>(this: &catalog::Job<C>) { let _: &String = &this.method; let _: &Params = &this.params; let _: &Settings<C> = &this.settings; }
    fn new<C>(settings: Settings<C>) { let _: catalog::Job<C> = <catalog::Job<C>>::new(settings); }
    fn with_method<C>(this: catalog::Job<C>, name: impl Into<String>) { let _: catalog::Job<C> = <catalog::Job<C>>::with_method(this, name); }
    fn with_param<C>(this: catalog::Job<C>, name: &str, value: impl Display) { let _: catalog::Job<C> = <catalog::Job<C>>::with_param(this, name, value); }
    fn check<C>(this: &catalog::Job<C>, methods: &[catalog::Method]) { let _: Result<(), ParamError> = <catalog::Job<C>>::check(this, methods); }
};

const _: () = {
    fn fields(this: &catalog::Method) { let _: &&'static str = &this.name; let _: &&'static str = &this.summary; let _: &Vec<Parameter> = &this.parameters; }
    const _: &str = catalog::Method::DEFAULT;
    fn new(name: &'static str, summary: &'static str) { let _: catalog::Method = catalog::Method::new(name, summary); }
    fn with(this: catalog::Method, parameters: impl IntoIterator<Item = Parameter>) { let _: catalog::Method = catalog::Method::with(this, parameters); }
    fn traits() where catalog::Method: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = { fn call<'a, S, N>(job: &catalog::Job<S::Cost>) where S: State<Solution: Send> + Clone + Send + 'a, N: DeltaCost<S> + Clone + Send + 'a { let _: Result<catalog::BoxedRunner<'a, S, N>, ParamError> = catalog::runner(job); } };

const _: () = { fn call<'a, S, N>(job: &catalog::Job<S::Cost>, hints: &catalog::Hints) where S: State<Solution: Send> + Clone + Send + 'a, N: DeltaCost<S> + Clone + Send + 'a { let _: Result<catalog::BoxedRunner<'a, S, N>, ParamError> = catalog::runner_with(job, hints); } };

const _: () = { fn call() { let _: Vec<catalog::Method> = catalog::standard(); } };

const _: () = { fn call<S, N>(state: S, moves: N) where S: State<Solution: PartialEq> + Clone, N: DeltaCost<S> { let _: Result<CheckReport, Box<Mismatch>> = check(state, moves); } };

const _: () = {
    fn check(mistakes: Vec<input::Mistake>) { let _: Result<(), input::InputError> = input::InputError::check(mistakes); }
    fn mistakes(this: &input::InputError) { let _: &[input::Mistake] = input::InputError::mistakes(this); }
    fn in_file(this: input::InputError, path: &Path) { let _: input::InputError = input::InputError::in_file(this, path); }
    fn traits() where input::InputError: Send + Sync + Clone + Debug + PartialEq + Eq + From<input::Mistake> + Display + std::error::Error {}
};

const _: () = {
    fn position<'a>(this: &input::Line<'a>) { let _: usize = <input::Line<'a>>::position(this); }
    fn text<'a>(this: &input::Line<'a>) { let _: &'a str = <input::Line<'a>>::text(this); }
    fn rest<'a>(this: &input::Line<'a>) { let _: &'a str = <input::Line<'a>>::rest(this); }
    fn is_done<'a>(this: &input::Line<'a>) { let _: bool = <input::Line<'a>>::is_done(this); }
    fn word<'a>(this: &mut input::Line<'a>, what: &str) { let _: Result<&'a str, input::Mistake> = <input::Line<'a>>::word(this, what); }
    fn number<'a, T>(this: &mut input::Line<'a>, what: &str, range: std::ops::RangeInclusive<T>) where T: std::str::FromStr + PartialOrd + Display { let _: Result<T, input::Mistake> = <input::Line<'a>>::number(this, what, range); }
    fn index<'a>(this: &mut input::Line<'a>, what: &str, count: usize) { let _: Result<usize, input::Mistake> = <input::Line<'a>>::index(this, what, count); }
    fn end<'a>(this: &input::Line<'a>) { let _: Result<(), input::Mistake> = <input::Line<'a>>::end(this); }
    fn mistake<'a>(this: &input::Line<'a>, cause: impl Into<String>) { let _: input::Mistake = <input::Line<'a>>::mistake(this, cause); }
};

const _: () = {
    fn new<'a>(text: &'a str) { let _: input::Lines<'a> = <input::Lines<'a>>::new(text); }
    fn separated_by<'a>(this: input::Lines<'a>, separators: &'a [char]) { let _: input::Lines<'a> = <input::Lines<'a>>::separated_by(this, separators); }
    fn peek<'a>(this: &input::Lines<'a>) { let _: Option<input::Line<'a>> = <input::Lines<'a>>::peek(this); }
    fn require<'a>(this: &mut input::Lines<'a>, what: &str) { let _: Result<input::Line<'a>, input::Mistake> = <input::Lines<'a>>::require(this, what); }
};

const _: () = {
    fn fields(this: &input::Mistake) { let _: &Option<String> = &this.file; let _: &Option<String> = &this.place; let _: &String = &this.cause; let _: &Option<String> = &this.help; }
    fn new(cause: impl Into<String>) { let _: input::Mistake = input::Mistake::new(cause); }
    fn at(this: input::Mistake, place: impl Into<String>) { let _: input::Mistake = input::Mistake::at(this, place); }
    fn help(this: input::Mistake, help: impl Into<String>) { let _: input::Mistake = input::Mistake::help(this, help); }
    fn in_file(this: input::Mistake, path: &Path) { let _: input::Mistake = input::Mistake::in_file(this, path); }
    fn traits() where input::Mistake: Send + Sync + Clone + Debug + PartialEq + Eq + Display {}
};

const _: () = { fn call(bytes: &[u8]) { let _: Result<String, input::InputError> = input::decode(bytes); } };

const _: () = { fn call<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) { let _: Option<&'a str> = input::nearest(name, known); } };

const _: () = { fn call(text: &str) { let _: String = input::quoted(text); } };

const _: () = { fn call(path: &Path) { let _: Result<Vec<u8>, input::InputError> = input::read_bytes(path); } };

const _: () = { fn call(path: &Path) { let _: Result<String, input::InputError> = input::read_text(path); } };

const _: () = {
    fn new(t0: f64, tf: f64) { let _: Result<recombination::PopulationAnnealing, ParamError> = recombination::PopulationAnnealing::new(t0, tf); }
    fn rounds(this: recombination::PopulationAnnealing, rounds: u32) { let _: recombination::PopulationAnnealing = recombination::PopulationAnnealing::rounds(this, rounds); }
    fn traits() where recombination::PopulationAnnealing: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn new(range: runners::Temperatures) { let _: recombination::RegionalAnnealing = recombination::RegionalAnnealing::new(range); }
    fn population(this: recombination::RegionalAnnealing, members: usize) { let _: Result<recombination::RegionalAnnealing, ParamError> = recombination::RegionalAnnealing::population(this, members); }
    fn founding(this: recombination::RegionalAnnealing, share: f64) { let _: Result<recombination::RegionalAnnealing, ParamError> = recombination::RegionalAnnealing::founding(this, share); }
    fn traits() where recombination::RegionalAnnealing: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn variables<X: recombination::Regions>(this: &X) { let _: usize = <X as recombination::Regions>::variables(this); }
    fn focus<X: recombination::Regions>(this: &mut X, size: usize, rng: &mut Rng) { let _: usize = <X as recombination::Regions>::focus(this, size, rng); }
    fn graft<X: recombination::Regions>(this: &mut X, donor: &X::Solution, rng: &mut Rng) { <X as recombination::Regions>::graft(this, donor, rng); }
    fn adopt<X: recombination::Regions>(this: &mut X, other: &X::Solution, rng: &mut Rng) { <X as recombination::Regions>::adopt(this, other, rng); }
};

const _: () = {
    fn new(t0: f64, tf: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::new(t0, tf); }
    fn start(this: runners::Annealing, t0: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::start(this, t0); }
    fn end(this: runners::Annealing, tf: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::end(this, tf); }
    fn cooling(this: runners::Annealing, alpha: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::cooling(this, alpha); }
    fn cutoff(this: runners::Annealing, rho: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::cutoff(this, rho); }
    fn reheats(this: runners::Annealing, times: u32, height: f64) { let _: Result<runners::Annealing, ParamError> = runners::Annealing::reheats(this, times, height); }
    fn traits() where runners::Annealing: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn new<A, B>(first: A, share: f64, second: B) { let _: Result<runners::Chain<A, B>, ParamError> = <runners::Chain<A, B>>::new(first, share, second); }
};

const _: () = {
    fn new<R>(runner: R) { let _: runners::FeasibilityFirst<R> = <runners::FeasibilityFirst<R>>::new(runner); }
    fn patience<R>(this: runners::FeasibilityFirst<R>, share: f64) { let _: Result<runners::FeasibilityFirst<R>, ParamError> = <runners::FeasibilityFirst<R>>::patience(this, share); }
};

const _: () = {
    fn new(rain: f64) { let _: Result<runners::GreatDeluge, ParamError> = runners::GreatDeluge::new(rain); }
    fn fitted(temperatures: runners::Temperatures) { let _: runners::GreatDeluge = runners::GreatDeluge::fitted(temperatures); }
    fn traits() where runners::GreatDeluge: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn sideways(this: runners::HillClimbing, sideways: bool) { let _: runners::HillClimbing = runners::HillClimbing::sideways(this, sideways); }
    fn idle_limit(this: runners::HillClimbing, iterations: u64) { let _: runners::HillClimbing = runners::HillClimbing::idle_limit(this, iterations); }
    fn traits() where runners::HillClimbing: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn new<K, D>(kick: K, descent: D) { let _: runners::Iterated<K, D> = <runners::Iterated<K, D>>::new(kick, descent); }
    fn slack<K, D>(this: runners::Iterated<K, D>, slack: f64) { let _: Result<runners::Iterated<K, D>, ParamError> = <runners::Iterated<K, D>>::slack(this, slack); }
    fn traits() where runners::Iterated: Default {}
};

const _: () = {
    fn new(strength: usize) { let _: Result<runners::Kick, ParamError> = runners::Kick::new(strength); }
    fn traits() where runners::Kick: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn new(history: usize) { let _: Result<runners::LateAcceptance, ParamError> = runners::LateAcceptance::new(history); }
    fn fitted(temperatures: runners::Temperatures) { let _: runners::LateAcceptance = runners::LateAcceptance::fitted(temperatures); }
    fn traits() where runners::LateAcceptance: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn literal<R>(f0: R) -> runners::Parallel<R> { runners::Parallel(f0) }
};

const _: () = {
    fn new<R, F>(runner: R, runs: u32, refresh: F) { let _: Result<runners::Restart<R, F>, ParamError> = <runners::Restart<R, F>>::new(runner, runs, refresh); }
};

const _: () = {
    fn sample(this: runners::SteepestDescent, moves: u64) { let _: Result<runners::SteepestDescent, ParamError> = runners::SteepestDescent::sample(this, moves); }
    fn traits() where runners::SteepestDescent: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn tenure(this: runners::Tabu, min: usize, max: usize) { let _: Result<runners::Tabu, ParamError> = runners::Tabu::tenure(this, min, max); }
    fn aspiration(this: runners::Tabu, aspiration: bool) { let _: runners::Tabu = runners::Tabu::aspiration(this, aspiration); }
    fn sample(this: runners::Tabu, moves: u64) { let _: Result<runners::Tabu, ParamError> = runners::Tabu::sample(this, moves); }
    fn full(this: runners::Tabu) { let _: runners::Tabu = runners::Tabu::full(this); }
    fn traits() where runners::Tabu: Send + Sync + Clone + Debug + Default {}
};

const _: () = {
    fn new(t0: f64, tf: f64) { let _: Result<runners::Temperatures, ParamError> = runners::Temperatures::new(t0, tf); }
    fn calibrate<S: State, N: DeltaCost<S>>(search: &mut Search<S>, moves: &mut N) { let _: runners::Temperatures = runners::Temperatures::calibrate(search, moves); }
    fn start(this: runners::Temperatures) { let _: f64 = runners::Temperatures::start(this); }
    fn end(this: runners::Temperatures) { let _: f64 = runners::Temperatures::end(this); }
    fn at(this: runners::Temperatures, progress: f64) { let _: f64 = runners::Temperatures::at(this, progress); }
    fn overridden(this: runners::Temperatures, t0: Option<f64>, tf: Option<f64>) { let _: Result<runners::Temperatures, ParamError> = runners::Temperatures::overridden(this, t0, tf); }
    fn traits() where runners::Temperatures: Send + Sync + Clone + Copy + Debug + PartialEq {}
};

const _: () = {
    fn literal<R>(f0: R) -> runners::UntilFeasible<R> { runners::UntilFeasible(f0) }
};

const _: () = {
    fn literal<R, M>(f0: R, f1: M) -> runners::Using<R, M> { runners::Using(f0, f1) }
};

const _: () = {
    fn fields(this: &tuning::Elimination) { let _: &usize = &this.round; let _: &f64 = &this.p_value; }
    fn traits() where tuning::Elimination: Send + Sync + Clone + Copy + Debug + PartialEq {}
};

const _: () = {
    fn fields<C>(this: &tuning::Entrant<C>) { let _: &usize = &this.configuration; let _: &Vec<C> = &this.costs; let _: &f64 = &this.mean_rank; let _: &Option<tuning::Elimination> = &this.eliminated; }
};

const _: () = {
    fn test<C: Cost>(table: &[impl AsRef<[C]>]) { let _: tuning::Friedman = tuning::Friedman::test(table); }
    fn rank_sums(this: &tuning::Friedman) { let _: &[f64] = tuning::Friedman::rank_sums(this); }
    fn statistic(this: &tuning::Friedman) { let _: f64 = tuning::Friedman::statistic(this); }
    fn p_value(this: &tuning::Friedman) { let _: f64 = tuning::Friedman::p_value(this); }
    fn p_value_against_best(this: &tuning::Friedman, column: usize) { let _: f64 = tuning::Friedman::p_value_against_best(this, column); }
    fn traits() where tuning::Friedman: Send + Sync + Clone + Debug + PartialEq {}
};

const _: () = {
    fn new<'a, P: Sync, I: Sync>(configurations: &'a [P], instances: &'a [I]) { let _: tuning::Race<'a, P, I> = <tuning::Race<'a, P, I>>::new(configurations, instances); }
    fn with_max_runs<'a, P: Sync, I: Sync>(this: tuning::Race<'a, P, I>, runs: usize) { let _: tuning::Race<'a, P, I> = <tuning::Race<'a, P, I>>::with_max_runs(this, runs); }
    fn with_first_test<'a, P: Sync, I: Sync>(this: tuning::Race<'a, P, I>, round: usize) { let _: tuning::Race<'a, P, I> = <tuning::Race<'a, P, I>>::with_first_test(this, round); }
    fn with_significance<'a, P: Sync, I: Sync>(this: tuning::Race<'a, P, I>, level: f64) { let _: Result<tuning::Race<'a, P, I>, ParamError> = <tuning::Race<'a, P, I>>::with_significance(this, level); }
    fn with_seed<'a, P: Sync, I: Sync>(this: tuning::Race<'a, P, I>, seed: u64) { let _: tuning::Race<'a, P, I> = <tuning::Race<'a, P, I>>::with_seed(this, seed); }
    fn with_threads<'a, P: Sync, I: Sync>(this: tuning::Race<'a, P, I>, threads: usize) { let _: tuning::Race<'a, P, I> = <tuning::Race<'a, P, I>>::with_threads(this, threads); }
    fn max_runs<'a, P: Sync, I: Sync>(this: &tuning::Race<'a, P, I>) { let _: usize = <tuning::Race<'a, P, I>>::max_runs(this); }
    fn run<'a, P: Sync, I: Sync, C: Cost, E: Send>(this: &tuning::Race<'a, P, I>, solve: impl Fn(&P, &I, u64) -> Result<C, E> + Sync) { let _: Result<tuning::Standings<C>, E> = <tuning::Race<'a, P, I>>::run(this, solve); }
    fn run_observed<'a, P: Sync, I: Sync, C: Cost, E: Send>(this: &tuning::Race<'a, P, I>, solve: impl Fn(&P, &I, u64) -> Result<C, E> + Sync, observer: impl FnMut(&tuning::Standings<C>)) { let _: Result<tuning::Standings<C>, E> = <tuning::Race<'a, P, I>>::run_observed(this, solve, observer); }
};

const _: () = {
    fn new() { let _: tuning::Space = tuning::Space::new(); }
    fn of(method: &catalog::Method) { let _: Result<tuning::Space, ParamError> = tuning::Space::of(method); }
    fn with(this: tuning::Space, name: impl Into<String>, domain: Domain) { let _: Result<tuning::Space, ParamError> = tuning::Space::with(this, name, domain); }
    fn without(this: tuning::Space, name: &str) { let _: tuning::Space = tuning::Space::without(this, name); }
    fn iter(this: &tuning::Space) { let _: Option<(&str, &Domain)> = tuning::Space::iter(this).next(); }
    fn sample(this: &tuning::Space, count: usize) { let _: Vec<Params> = tuning::Space::sample(this, count); }
    fn traits() where tuning::Space: Send + Sync + Clone + Debug + Default + PartialEq {}
};

const _: () = {
    fn entrants<C: Cost>(this: &tuning::Standings<C>) { let _: &[tuning::Entrant<C>] = <tuning::Standings<C>>::entrants(this); }
    fn survivors<C: Cost>(this: &tuning::Standings<C>) { let _: &[tuning::Entrant<C>] = <tuning::Standings<C>>::survivors(this); }
    fn rounds<C: Cost>(this: &tuning::Standings<C>) { let _: usize = <tuning::Standings<C>>::rounds(this); }
    fn runs<C: Cost>(this: &tuning::Standings<C>) { let _: usize = <tuning::Standings<C>>::runs(this); }
};

const _: () = {
    fn test<C: Cost>(pairs: impl IntoIterator<Item = (C, C)>) { let _: tuning::Wilcoxon = tuning::Wilcoxon::test(pairs); }
    fn statistic(this: &tuning::Wilcoxon) { let _: f64 = tuning::Wilcoxon::statistic(this); }
    fn p_value(this: &tuning::Wilcoxon) { let _: f64 = tuning::Wilcoxon::p_value(this); }
    fn favours_first(this: &tuning::Wilcoxon) { let _: bool = tuning::Wilcoxon::favours_first(this); }
    fn traits() where tuning::Wilcoxon: Send + Sync + Clone + Debug + PartialEq {}
};

const _: () = { fn call(points: usize, dimensions: usize) { let _: Vec<Vec<f64>> = tuning::hammersley(points, dimensions); } };

//! The solver that a state and its moves make.

use tempra::catalog::{self, BoxedRunner, Hints, Method};
use tempra::{DeltaCost, ParamError, Params, Rng, Runner, Search, State};

use super::score::Costs;
use super::solved::Solved;
use super::solver::Solver;
use super::task::Task;
use crate::error::Result;

/// The standard runner that is the default search.
const DEFAULT_RUNNER: &str = "annealing";

type Start<'a, S> = Box<dyn Fn(&mut S, &mut Rng) + 'a>;
type Build<'a, S, N> = Box<dyn Fn(&Params) -> Result<BoxedRunner<'a, S, N>, ParamError> + 'a>;

/// Local search on a state and its moves, with all standard runners by name. The default is
/// annealing, which finds its temperatures itself.
pub struct Local<'a, S: State, N> {
    state: S,
    moves: N,
    hints: Hints,
    start: Start<'a, S>,
    searches: Vec<(&'static str, Build<'a, S, N>)>,
}

impl<'a, S: State, N> Local<'a, S, N> {
    /// Every search begins with a copy of `state`.
    pub fn new(state: S, moves: N) -> Self {
        let start = Box::new(|_: &mut S, _: &mut Rng| ());
        Self { state, moves, hints: Hints::default(), start, searches: Vec::new() }
    }

    /// Turns the state into the first solution of a search, which may depend on the seed.
    #[must_use]
    pub fn with_start(mut self, start: impl Fn(&mut S, &mut Rng) + 'a) -> Self {
        self.start = Box::new(start);
        self
    }

    /// Gives the standard runners other defaults.
    #[must_use]
    pub fn with_hints(mut self, hints: Hints) -> Self {
        self.hints = hints;
        self
    }

    /// Says how to build one of the [`own_searches`](super::Problem::own_searches) from its
    /// parameters.
    #[must_use]
    pub fn with_search<R: Runner<S, N> + Sync + 'a>(
        mut self,
        name: &'static str,
        build: impl Fn(&Params) -> Result<R, ParamError> + 'a,
    ) -> Self {
        self.searches.push((name, Box::new(move |params| Ok(Box::new(build(params)?)))));
        self
    }
}

impl<'a, S, N> Solver for Local<'a, S, N>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
{
    type Solution = S::Solution;

    fn methods() -> Vec<Method> {
        let standard = catalog::standard();
        let runner = standard.iter().filter(|method| method.name == DEFAULT_RUNNER);
        let parameters = runner.flat_map(|method| method.parameters.clone());
        [
            vec![Method::new(Method::DEFAULT, "simulated annealing").with(parameters)],
            standard.clone(),
        ]
        .concat()
    }

    fn solve(&self, task: &Task, start: Option<&S::Solution>) -> Result<Solved<S::Solution>> {
        let mut job = task.job();
        let runner = match self.searches.iter().find(|(name, _)| *name == job.method) {
            Some((_, build)) => build(&job.params)?,
            None => {
                if job.method == Method::DEFAULT {
                    job.method = DEFAULT_RUNNER.into();
                }
                catalog::runner_with(&job, &self.hints)?
            }
        };
        let mut state = self.state.clone();
        match start {
            Some(solution) => state.restore(solution),
            None => (self.start)(&mut state, &mut Rng::new(job.settings.seed())),
        }
        Ok(Search::new(state, &job.settings).solve(&runner, self.moves.clone()).into())
    }

    fn costs(&self, solution: &S::Solution) -> Costs {
        let mut state = self.state.clone();
        state.restore(solution);
        state.costs().into()
    }
}

//! The runners that every problem offers, built from their names and parameters.

use std::fmt::Display;
use std::str::FromStr;

use super::{Hints, Job, Method};
use crate::Domain::{Integer, Log, Real};
use crate::runners::{
    Annealing, FeasibilityFirst, GreatDeluge, HillClimbing, Iterated, Kick, LateAcceptance,
    Parallel, SteepestDescent, Tabu,
};
use crate::{DeltaCost, ParamError, Parameter, Params, Runner, State};

/// A runner chosen at run time. Its loop is still compiled for `S` and `N`.
pub type BoxedRunner<'a, S, N> = Box<dyn Runner<S, N> + Sync + 'a>;

/// The methods that [`runner`] builds.
pub fn standard() -> Vec<Method> {
    let new = Parameter::new;
    let (to_problem, to_budget) = ("fitted to the problem", "fitted to the budget");
    vec![
        Method::new("annealing", "simulated annealing with cut-off").with([
            new("t0", to_problem, "start temperature").tuned(Log(1.0, 100.0)),
            new("tf", to_problem, "final temperature").tuned(Log(0.05, 0.9)),
            new("alpha", "0.99", "cooling rate"),
            new("rho", "1", "share of accepted moves that ends a temperature")
                .tuned(Real(0.05, 1.0)),
            new("reheats", "0", "further coolings, each from the best solution"),
            new("reheat", "0.7", "where they start, from tf (0) to t0 (1)"),
        ]),
        Method::new("hill-climbing", "random moves that do not raise the cost").with([
            new("sideways", "true", "take moves of equal cost"),
            new("idle", "1000000", "iterations without a gain before it ends")
                .tuned(Integer(10_000, 10_000_000)),
        ]),
        Method::new("steepest-descent", "the best move, until none gains").with([new(
            "sample",
            "2000",
            "moves in a step, while samples still gain",
        )
        .tuned(Integer(100, 20_000))]),
        Method::new("tabu", "the best move that undoes no recent one").with([
            new("min_tenure", "5", "fewest steps that a ban lasts").tuned(Integer(1, 10)),
            new("max_tenure", "min_tenure + 10", "most steps that a ban lasts")
                .tuned(Integer(10, 100)),
            new("aspiration", "true", "allow a tabu move to a new best solution"),
            new("sample", "adaptive", "random moves in a step"),
            new("full", "false", "look at all moves in a step, if they can be listed"),
        ]),
        Method::new("late-acceptance", "moves no worse than the cost some time ago").with([new(
            "history",
            to_budget,
            "how many iterations ago",
        )
        .tuned(Integer(100, 50_000))]),
        Method::new("great-deluge", "moves that stay under a falling level").with([new(
            "rain",
            to_budget,
            "the level's fall per iteration, as a share of its height",
        )
        .tuned(Log(1e-6, 1e-2))]),
        Method::new("iterated", "hill climbing between random kicks").with([
            new("kick", "10", "most moves in a kick").tuned(Integer(1, 50)),
            new("idle", "5000", "iterations without a gain that end a climb")
                .tuned(Integer(500, 50_000)),
            new("slack", "0.3", "readiness to keep a worse result, from 0 to 1")
                .tuned(Real(0.0, 1.0)),
        ]),
    ]
}

/// The [`standard`] runner that `job` names, under [`FeasibilityFirst`], on all of the search's
/// threads.
pub fn runner<'a, S, N>(job: &Job<S::Cost>) -> Result<BoxedRunner<'a, S, N>, ParamError>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
{
    runner_with(job, &Hints::default())
}

/// Like [`runner`], with the problem's `hints` for what the job leaves open.
pub fn runner_with<'a, S, N>(
    job: &Job<S::Cost>,
    hints: &Hints,
) -> Result<BoxedRunner<'a, S, N>, ParamError>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
{
    let params = &hints.under(&job.method, &job.params);
    let range = hints.temperatures;
    let runner: BoxedRunner<S, N> = match job.method.as_str() {
        "annealing" => Box::new(annealing(params, hints)?),
        "hill-climbing" => Box::new(hill_climbing(params)?),
        "steepest-descent" => {
            Box::new(set(SteepestDescent::default(), params, "sample", SteepestDescent::sample)?)
        }
        "tabu" => Box::new(tabu(params)?),
        "late-acceptance" => Box::new(match params.get("history")? {
            Some(history) => LateAcceptance::new(history)?,
            None => range.map(LateAcceptance::fitted).unwrap_or_default(),
        }),
        "great-deluge" => Box::new(match params.get("rain")? {
            Some(rain) => GreatDeluge::new(rain)?,
            None => range.map(GreatDeluge::fitted).unwrap_or_default(),
        }),
        "iterated" => Box::new(iterated(params)?),
        name => return Err(super::unknown_method(name, &standard())),
    };
    Ok(Box::new(Parallel(FeasibilityFirst::new(runner))))
}

/// Calls a runner's `setter`, if the parameter `name` is given.
fn set<R, T: FromStr<Err: Display>>(
    runner: R,
    params: &Params,
    name: &str,
    setter: impl FnOnce(R, T) -> Result<R, ParamError>,
) -> Result<R, ParamError> {
    match params.get(name)? {
        Some(value) => setter(runner, value),
        None => Ok(runner),
    }
}

fn annealing(params: &Params, hints: &Hints) -> Result<Annealing, ParamError> {
    let mut annealing = set(Annealing::default(), params, "t0", Annealing::start)?;
    annealing = set(annealing, params, "tf", Annealing::end)?;
    if let Some(range) = hints.temperatures {
        let range = range.overridden(params.get("t0")?, params.get("tf")?)?;
        annealing = Annealing::new(range.start(), range.end())?;
    }
    annealing = set(annealing, params, "alpha", Annealing::cooling)?;
    annealing = set(annealing, params, "rho", Annealing::cutoff)?;
    let height = params.get("reheat")?.unwrap_or(0.7);
    annealing.reheats(params.get("reheats")?.unwrap_or(0), height)
}

fn hill_climbing(params: &Params) -> Result<HillClimbing, ParamError> {
    let climbing = HillClimbing::default().sideways(params.get("sideways")?.unwrap_or(true));
    set(climbing, params, "idle", idle_limit)
}

fn idle_limit(climbing: HillClimbing, idle: u64) -> Result<HillClimbing, ParamError> {
    Ok(climbing.idle_limit(ParamError::require("idle", idle, idle > 0, "at least 1")?))
}

fn tabu(params: &Params) -> Result<Tabu, ParamError> {
    let max: Option<usize> = params.get("max_tenure")?;
    let min = params.get("min_tenure")?.unwrap_or(max.unwrap_or(5).min(5));
    let tabu = Tabu::default()
        .tenure(min, max.unwrap_or(min.saturating_add(10)))?
        .aspiration(params.get("aspiration")?.unwrap_or(true));
    let tabu = set(tabu, params, "sample", Tabu::sample)?;
    Ok(if params.get("full")? == Some(true) { tabu.full() } else { tabu })
}

fn iterated(params: &Params) -> Result<Iterated, ParamError> {
    let kick = set(Kick::default(), params, "kick", |_, steps| Kick::new(steps))?;
    let descent = idle_limit(HillClimbing::default(), params.get("idle")?.unwrap_or(5000))?;
    set(Iterated::new(kick, descent), params, "slack", Iterated::slack)
}

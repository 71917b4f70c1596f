//! The runners that every problem offers, built from their names and parameters.

use std::fmt::Display;
use std::str::FromStr;

use super::{Hints, Job, Method};
use crate::Domain::{Integer, Log, Real};
use crate::runners::{
    Annealing, FeasibilityFirst, GreatDeluge, HillClimbing, Iterated, Kick, LateAcceptance,
    Parallel, ParallelTempering, Range, RuinRecreate, SteepestDescent, Tabu, Temperatures,
    VariableNeighborhood,
};
use crate::{DeltaCost, ParamError, Parameter, Params, Rebuild, Runner, State};

/// A runner chosen at run time. Its loop is still compiled for `S` and `N`.
pub type BoxedRunner<'a, S, N> = Box<dyn Runner<S, N> + Sync + 'a>;

const RUIN_RECREATE: &str = "ruin-recreate";

/// The methods that [`runner`] builds.
pub fn standard() -> Vec<Method> {
    let new = Parameter::new;
    let (to_problem, to_budget) = ("fitted to the problem", "fitted to the budget");
    let t0 = || new("t0", to_problem, "start temperature").tuned(Log(1.0, 100.0));
    let tf = || new("tf", to_problem, "final temperature").tuned(Log(0.05, 0.9));
    let idle = || {
        new("idle", "5000", "iterations without a gain that end a climb")
            .tuned(Integer(500, 50_000))
    };
    vec![
        Method::new("annealing", "simulated annealing with cut-off").with([
            t0(),
            tf(),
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
            idle(),
            new("slack", "0.3", "readiness to keep a worse result, from 0 to 1")
                .tuned(Real(0.0, 1.0)),
        ]),
        Method::new("variable-neighborhood", "hill climbing between shakes that grow (VNS)")
            .with([new("widest", "20", "most moves in a shake").tuned(Integer(2, 100)), idle()]),
        Method::new(RUIN_RECREATE, "rebuilds parts, in the ways that pay (ALNS)").with([
            t0(),
            tf(),
            new("size", "16", "most variables or moves that a round ruins").tuned(Integer(2, 100)),
        ]),
        Method::new("parallel-tempering", "replicas that trade temperatures").with([
            t0(),
            tf(),
            new("replicas", "4", "states on the ladder of each thread").tuned(Integer(2, 16)),
            new("span", "0.1", "share of the temperatures that the sliding ladder covers")
                .tuned(Log(0.02, 1.0)),
            new("sweep", to_budget, "iterations of a replica between two trades"),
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
        "variable-neighborhood" => {
            let search = VariableNeighborhood::new(climb(params)?);
            Box::new(set(search, params, "widest", VariableNeighborhood::widest)?)
        }
        RUIN_RECREATE => Box::new(ruin_recreate(params, hints)?),
        "parallel-tempering" => Box::new(tempering(params, hints)?),
        name => return Err(super::unknown_method(name, &standard())),
    };
    Ok(Box::new(Parallel(FeasibilityFirst::new(runner))))
}

/// Like [`runner_with`], for a problem that knows its temperatures and has a `default` search of
/// its own. That is built for the `fitted` range, as the job's `t0` and `tf` override it.
pub fn runner_or<'a, S, N, R>(
    job: &Job<S::Cost>,
    fitted: Temperatures,
    default: impl FnOnce(Temperatures) -> Result<R, ParamError>,
) -> Result<BoxedRunner<'a, S, N>, ParamError>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
    R: Runner<S, N> + Sync + 'a,
{
    if job.method != Method::DEFAULT {
        return runner_with(job, &Hints::default().with_temperatures(fitted));
    }
    Ok(Box::new(default(fitted.overridden(job.params.get("t0")?, job.params.get("tf")?)?)?))
}

/// Like [`runner_with`], but `ruin-recreate` works in the problem's own `ways`.
pub fn runner_rebuilding<'a, S, N>(
    job: &Job<S::Cost>,
    hints: &Hints,
    ways: impl Rebuild<S> + Clone + Sync + 'a,
) -> Result<BoxedRunner<'a, S, N>, ParamError>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
{
    if job.method != RUIN_RECREATE {
        return runner_with(job, hints);
    }
    let runner = ruin_recreate(&hints.under(&job.method, &job.params), hints)?.with(ways);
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

/// The temperatures that the job gives, and else those of the hints.
fn temperatures(params: &Params, hints: &Hints) -> Result<Range, ParamError> {
    let (t0, tf) = (params.get("t0")?, params.get("tf")?);
    match hints.temperatures {
        Some(hinted) => hinted.overridden(t0, tf).map(Range::from),
        None => Range::new(t0, tf),
    }
}

fn annealing(params: &Params, hints: &Hints) -> Result<Annealing, ParamError> {
    let mut annealing = Annealing::over(temperatures(params, hints)?);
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
    set(Iterated::new(kick, climb(params)?), params, "slack", Iterated::slack)
}

/// The descent between two kicks or shakes.
fn climb(params: &Params) -> Result<HillClimbing, ParamError> {
    idle_limit(HillClimbing::default(), params.get("idle")?.unwrap_or(5000))
}

fn ruin_recreate(params: &Params, hints: &Hints) -> Result<RuinRecreate, ParamError> {
    set(RuinRecreate::over(temperatures(params, hints)?), params, "size", RuinRecreate::size)
}

fn tempering(params: &Params, hints: &Hints) -> Result<ParallelTempering, ParamError> {
    let mut tempering = ParallelTempering::over(temperatures(params, hints)?);
    tempering = set(tempering, params, "replicas", ParallelTempering::replicas)?;
    tempering = set(tempering, params, "span", ParallelTempering::span)?;
    set(tempering, params, "sweep", ParallelTempering::sweep)
}

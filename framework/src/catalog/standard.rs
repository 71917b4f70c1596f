//! The runners that every problem offers, built from their names and parameters.

use super::{Job, Method};
use crate::runners::{Annealing, HillClimbing, Parallel};
use crate::{DeltaCost, Domain, ParamError, Parameter, Runner, State};

/// A runner chosen at run time. Its loop is still compiled for `S` and `N`.
pub type BoxedRunner<'a, S, N> = Box<dyn Runner<S, N> + Sync + 'a>;

/// The methods that [`runner`] builds.
pub fn standard() -> Vec<Method> {
    vec![
        Method::new("annealing", "simulated annealing with cut-off").with([
            Parameter::new("t0", 10.0, "start temperature").tuned(Domain::Log(1.0, 100.0)),
            Parameter::new("tf", 0.2, "final temperature").tuned(Domain::Log(0.05, 0.9)),
        ]),
        Method::new("hill-climbing", "random moves that do not raise the cost").with([
            Parameter::new("sideways", true, "take moves of equal cost"),
            Parameter::new(
                "idle",
                1_000_000,
                "iterations without a gain before it ends",
            ),
        ]),
    ]
}

/// The [`standard`] runner that `job` names, on all of the search's threads.
pub fn runner<'a, S, N>(job: &Job<S::Cost>) -> Result<BoxedRunner<'a, S, N>, ParamError>
where
    S: State<Solution: Send> + Clone + Send + 'a,
    N: DeltaCost<S> + Clone + Send + 'a,
{
    let params = &job.params;
    let runner: BoxedRunner<S, N> = match job.method.as_str() {
        "annealing" => Box::new(Annealing::new(
            params.get("t0")?.unwrap_or(10.0),
            params.get("tf")?.unwrap_or(0.2),
        )?),
        "hill-climbing" => Box::new(
            HillClimbing::default()
                .sideways(params.get("sideways")?.unwrap_or(true))
                .idle_limit(params.get("idle")?.unwrap_or(1_000_000)),
        ),
        name => return Err(ParamError::new(format!("there is no search \"{name}\""))),
    };
    Ok(Box::new(Parallel(runner)))
}

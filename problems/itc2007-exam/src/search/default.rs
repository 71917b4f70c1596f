//! The default search: first to a feasible timetable, then one long anneal among feasible ones.
//!
//! An anneal that may trade violations for soft gains does no better, and on tight instances it
//! freezes around a violation that no later weight removes.

use tempra::catalog::Method;
use tempra::recombination::PopulationAnnealing;
use tempra::runners::{Annealing, Chain, Parallel, Temperatures, Using};
use tempra::{Cost, Domain, ParamError, Parameter, Params, Runner, Search};

use super::model::Model;
use super::moves::{self, AllMoves};
use super::timetable::Timetable;

/// The most of the budget that may go into finding a feasible timetable.
const REPAIR_SHARE: f64 = 0.8;
/// The iterations of the first anneal of the violations. Each further one is half as long again.
const FIRST_REPAIR: u64 = 4000;
/// The temperatures of those anneals, in violations.
const REPAIR_RANGE: [f64; 2] = [0.7, 0.1];

pub(super) fn method() -> Method {
    let summary = "anneals the violations away, then the soft cost, with kicks and Kempe chains";
    let fitted = "fitted to the instance";
    Method::new(Method::DEFAULT, summary)
        .with([
            Parameter::new("t0", fitted, "start temperature").tuned(Domain::Log(20.0, 2000.0)),
            Parameter::new("tf", fitted, "final temperature").tuned(Domain::Log(0.1, 2.0)),
        ])
        .with(moves::parameters())
}

/// From where large exams move freely to where the smallest penalty holds. A `warm` start is worth
/// keeping, and skips the hotter half.
pub(super) fn temperatures(model: &Model, warm: bool) -> Result<Temperatures, ParamError> {
    let end = 0.3 * model.least_step();
    let start = (0.6 * model.large_step).max(10.0 * end);
    Temperatures::new(if warm { (start * end).sqrt() } else { start }, end)
}

pub(super) fn runner<'a>(
    model: &Model,
    fitted: Temperatures,
    params: &Params,
) -> Result<impl Runner<Timetable<'a>, AllMoves> + use<'a>, ParamError> {
    let (t0, tf) = (params.get("t0")?, params.get("tf")?);
    // An end that is not given makes way for one that is.
    let start = t0.unwrap_or(fitted.start().max(2.0 * tf.unwrap_or(0.0)));
    let range = Temperatures::new(start, tf.unwrap_or(fitted.end().min(start / 2.0)))?;
    let cooling = PopulationAnnealing::new(range.start(), range.end())?;

    let [hot, cold] = REPAIR_RANGE.map(|violations| violations * model.hard_weight);
    let repair = UntilFeasible(Parallel(Annealing::new(hot, cold)?));
    Chain::new(Using(repair, moves::mending(model)), REPAIR_SHARE, cooling)
}

/// Gives a runner ever longer turns, until a feasible timetable is known.
struct UntilFeasible<R>(R);

impl<'a, N, R: Runner<Timetable<'a>, N>> Runner<Timetable<'a>, N> for UntilFeasible<R> {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) {
        let mut iterations = FIRST_REPAIR;
        while !search.best_cost().is_feasible() && search.running() {
            search.for_iterations(iterations, |turn| self.0.run(turn, moves));
            iterations += iterations / 2;
        }
    }
}

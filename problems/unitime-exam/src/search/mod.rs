//! The searches. The instance becomes a [`Model`], a [`Timetable`] keeps its tables, and the
//! framework's runners walk through the [`moves`].

mod board;
mod default;
mod draft;
mod model;
mod moves;
mod occupancy;
mod people;
mod picker;
mod plan;
mod seating;
mod settle;
mod start;
#[cfg(test)]
mod tests;
mod timetable;

use tempra::catalog::{self, BoxedRunner, Hints, Job, Method};
use tempra::runners::Temperatures;
use tempra::{Outcome, ParamError, Runner, Search, State};

use crate::instance::Instance;
use crate::score::validate;
use crate::solution::Solution;
use crate::total::Total;
use model::{Anchor, Model};
use moves::All;
use timetable::Timetable;

/// The greatest share of the budget for placing the exams that the construction has left out.
const MENDING: f64 = 0.3;

/// The searches that [`solve`] knows: the default, then the framework's standard ones.
pub fn methods() -> Vec<Method> {
    [vec![default::method()], catalog::standard()].concat()
}

/// Runs the search that `job` names.
///
/// The result breaks no hard constraint, but may leave exams out. Its cost is that of
/// [`validate`], and not above that of the file's own timetable if that breaks none either.
///
/// # Errors
/// If the job names a method or a parameter that [`methods`] does not, or a value is not allowed.
pub fn solve(
    instance: &Instance,
    job: &Job<Total>,
) -> Result<Outcome<Solution, Total>, ParamError> {
    run(&Model::new(instance, None), job, &instance.assigned)
}

/// Like [`solve`], but stays close to `old`, and charges `change_cost` for each of its exams that
/// gets another period or other rooms. The outcome's cost is without that charge.
///
/// # Errors
/// As for [`solve`], and if `change_cost` is negative.
///
/// # Panics
/// If `old` belongs to another instance.
pub fn repair(
    instance: &Instance,
    job: &Job<Total>,
    old: &Solution,
    change_cost: f64,
) -> Result<Outcome<Solution, Total>, ParamError> {
    assert_eq!(old.0.len(), instance.exams.len(), "the solution is of another instance");
    let valid = (0.0..=1e19).contains(&change_cost);
    let charge = ParamError::require("the change cost", change_cost, valid, "from 0 to 1e19")?;
    run(&Model::new(instance, Some(Anchor { old, charge })), job, old)
}

fn run(
    model: &Model<'_>,
    job: &Job<Total>,
    start: &Solution,
) -> Result<Outcome<Solution, Total>, ParamError> {
    job.check(&methods())?;
    let fitted = default::temperatures(model)?;
    let runner: BoxedRunner<_, _> = if job.method == Method::DEFAULT {
        let range = fitted.overridden(job.params.get("t0")?, job.params.get("tf")?)?;
        Box::new(default::Cooling::new(range)?)
    } else {
        // These have no second anneal for the small costs.
        let range = Temperatures::new(fitted.start(), fitted.end() / 10.0)?;
        catalog::runner_with(job, &Hints::default().with_temperatures(range))?
    };
    let moves = moves::all(&job.params)?;
    let mut timetable = Timetable::empty(model, 3.0 * fitted.start());
    start::construct(&mut timetable, start, &job.settings);
    let search = Search::new(timetable.clone(), &job.settings);
    let outcome = search.solve(&MendThen(fitted.start(), runner), moves);

    timetable.restore(&outcome.solution);
    start::clear_conflicts(&mut timetable);
    let solution = timetable.solution().solution();
    let cost = validate(model.instance, &solution).total();
    let mut outcome = outcome.map(|_| solution);
    outcome.cost = cost;
    Ok(outcome)
}

/// Places all exams, at this temperature, before the runner begins.
struct MendThen<R>(f64, R);

impl<'a, R: Runner<Timetable<'a>, All>> Runner<Timetable<'a>, All> for MendThen<R> {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut All) {
        search.within(MENDING, |search| start::mend(search, moves, self.0));
        search.remainder(|search| self.1.run(search, moves));
    }
}

//! The search and the explanation, which both follow from the declared rules.

use tempra::catalog::{Job, Method};
use tempra::model::{Assignment, ModelError, Violation};
use tempra::{HardSoft, Outcome, ParamError};

use crate::rules::declare;
use crate::{Instance, Placement, Solution, validate};

/// The searches that [`solve`] knows: those of any declared model.
pub fn methods() -> Vec<Method> {
    tempra::model::methods()
}

/// Runs `job` from `start`, or else from a timetable that it builds. It stops early at cost 0.
///
/// The result breaks no hard rule but one: it leaves out the events for which it found no place.
///
/// # Errors
/// If the job names a method or a parameter that [`methods`] does not, a value is not allowed,
/// `start` belongs to another instance, or the instance's tables do not fit in memory.
pub fn solve(
    instance: &Instance,
    job: &Job<HardSoft>,
    start: Option<&Solution>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    let mut model = declare(instance)?;
    if let Some(start) = start {
        model.start_from(&assignment(start))?;
    }
    let job = job.clone().with_target(HardSoft::ZERO);
    let mut outcome = model.solve(&job)?.map(|found| {
        let place = |(slot, room)| Placement { slot, room };
        let places = found.with_rooms().map(|spot| spot.map(place)).collect();
        Solution { places }.without_violations(instance)
    });
    outcome.cost = validate(instance, &outcome.solution).total();
    Ok(outcome)
}

/// The violations among the events that are not left out, the dearest first.
///
/// # Errors
/// If `solution` belongs to another instance, or the instance's tables do not fit in memory.
pub fn explain(instance: &Instance, solution: &Solution) -> Result<Vec<Violation>, ModelError> {
    declare(instance)?.explain(&assignment(solution))
}

fn assignment(solution: &Solution) -> Assignment {
    solution.places.iter().map(|place| place.map(|place| (place.slot, place.room))).collect()
}

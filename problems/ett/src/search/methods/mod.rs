//! The searches by name, and the functions that run them.

mod default;
mod paper;

pub use default::neighborhoods;
use tempra::catalog::{self, Hints, Job, Method};
use tempra::runners::Temperatures;
use tempra::{HardSoft, Outcome, ParamError, Rng, Search};

use super::Timetable;
use crate::limits::MAX_WEIGHT;
use crate::{Instance, Placement, Solution};

/// The searches that [`solve`] knows, with their parameters.
pub fn methods() -> Vec<Method> {
    let own = [default::method(), paper::method()];
    own.into_iter().chain(catalog::standard()).collect()
}

/// Runs the search that `job` names, from `start` or from a random timetable. It ends at once at
/// cost 0; give the job a [`bound`](crate::bound) as its target to end at any proven optimum.
///
/// ```
/// use tempra::{Settings, catalog::Job};
/// use tempra_ett::{generate::Department, search};
///
/// let (instance, _) = Department::new(40).generate()?;
/// let outcome = search::solve(&instance, &Job::new(Settings::iterations(20_000)), None)?;
/// assert_eq!(outcome.cost.hard, 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn solve(
    instance: &Instance,
    job: &Job<HardSoft>,
    start: Option<&Solution>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    let placements = start.iter().flat_map(|start| start.placements());
    repair(instance, job, &placements.copied().map(Some).collect::<Vec<_>>(), 0)
}

/// Like [`solve`], from the `old` placements of those events that have one. Each of them that gets
/// another period or location costs `change_cost`, which is part of the outcome's soft cost.
pub fn repair(
    instance: &Instance,
    job: &Job<HardSoft>,
    old: &[Option<Placement>],
    change_cost: i64,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    job.check(&methods())?;
    let valid = (0..=MAX_WEIGHT).contains(&change_cost);
    ParamError::require("change cost", change_cost, valid, &format!("from 0 to {MAX_WEIGHT}"))?;
    let exists = |at: &Placement| {
        at.period.index() < instance.periods()
            && at.location.is_none_or(|location| location.index() < instance.location_count())
    };
    if old.len() > instance.event_count() || !old.iter().flatten().all(exists) {
        return Err(ParamError::new("the timetable to start from is not one of this instance"));
    }
    let mut rng = Rng::new(job.settings.seed());
    improve(Timetable::start(instance, old, change_cost, &mut rng), job)
}

/// Like [`solve`], from a timetable that may have rules of your own.
pub fn improve(
    timetable: Timetable,
    job: &Job<HardSoft>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    job.check(&methods())?;
    let settings = job.settings.clone().with_target(HardSoft::ZERO);
    let search = Search::new(timetable, &settings);
    match job.method.as_str() {
        Method::DEFAULT => default::solve(search, &job.params),
        paper::NAME => paper::solve(search, &job.params),
        _ => {
            // These runners cool geometrically, or not at all, and would linger at a colder end.
            let climate = search.state().model.climate;
            let range = Temperatures::new(climate.hot(), 2.0 * climate.cold())?;
            let runner = catalog::runner_with(job, &Hints::default().with_temperatures(range))?;
            let moves = neighborhoods(search.state());
            Ok(search.solve(&runner, moves))
        }
    }
}

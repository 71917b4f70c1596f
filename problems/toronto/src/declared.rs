//! The problem, declared. A variable is an exam, and its value a period.

use tempra::catalog::{Job, Method};
use tempra::model::{Model, ModelError};
use tempra::{HardSoft, Outcome, ParamError};

use crate::validate::proximity;
use crate::{Instance, Solution};

fn declare(instance: &Instance) -> Result<Model<'_>, ModelError> {
    let shared = instance.neighbours.iter().enumerate().flat_map(|(exam, neighbours)| {
        let later = neighbours.iter().filter(move |other| other.exam as usize > exam);
        later.map(move |other| (exam, other.exam as usize, other.students.into()))
    });
    let mut exams = Model::declare(instance.exams(), |_| 0..instance.periods);
    exams.hard("conflicts").pairs(shared.clone().map(|(a, b, _)| (a, b)), |a, b| a == b);
    exams.soft("proximity").weighted_pairs(shared, proximity);
    exams.build()
}

/// Runs the default search of the model.
pub(crate) fn solve(
    instance: &Instance,
    job: &Job<HardSoft>,
    start: Option<&Solution>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    let mut model = declare(instance)?;
    if let Some(start) = start {
        model.start_from(&start.periods.iter().copied().collect())?;
    }
    let outcome =
        model.solve(&job.clone().with_method(Method::DEFAULT).with_target(HardSoft::ZERO))?;
    Ok(outcome.map(|found| Solution { periods: found.values().collect() }))
}

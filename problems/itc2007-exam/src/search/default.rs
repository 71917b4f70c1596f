//! The default search: one long anneal among feasible timetables.
//!
//! An anneal that may trade violations for soft gains does no better, and on tight instances it
//! freezes around a violation that no later weight removes.

use tempra::catalog::Method;
use tempra::recombination::PopulationAnnealing;
use tempra::runners::Temperatures;
use tempra::{Domain, ParamError, Parameter};

use super::model::Model;
use super::moves;

pub(super) fn method() -> Method {
    let summary = "annealing among feasible timetables, with kicks and Kempe chains";
    let fitted = "from the instance";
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
    let start = model.large_step.max(10.0 * end);
    Temperatures::new(if warm { (start * end).sqrt() } else { start }, end)
}

pub(super) fn runner(range: Temperatures) -> Result<PopulationAnnealing, ParamError> {
    PopulationAnnealing::new(range.start(), range.end())
}

//! The rules, one to a file.
//!
//! A rule reads its part of the instance, finds and words its violations in a timetable, and
//! lowers itself to [`terms`](crate::terms). Everything else (the search, the bound, the
//! explanations, the checks for infeasibility) follows from those three.

mod audit;
mod availability;
mod conflict;
mod course_distance;
mod curriculum_distance;
mod day_limit;
mod distance;
mod occupation;
mod overlap;
mod periods;
mod pin;
mod precedence;
pub(crate) mod relation;
mod rooms;
mod timetable;
mod together;
mod wishes;

use std::fmt::Debug;
use std::ops::Range;
use std::sync::Arc;

use tempra::HardSoft;

use crate::instance::checker::Checker;
use crate::terms::Lowering;
use crate::{EventId, Instance, LocationId};
pub(crate) use audit::{Audit, Found};
use timetable::Timetable;

/// The cost of breaking a hard rule once.
const HARD: HardSoft = HardSoft::violations(1);

/// Reads every rule of the checker's instance.
pub(crate) fn read(checker: &mut Checker<'_>) -> Vec<Arc<dyn Rule>> {
    relation::reserve(checker);
    vec![
        Arc::new(conflict::Conflict),
        Arc::new(occupation::Occupation),
        Arc::new(precedence::Precedence),
        Arc::new(periods::Periods::read(checker)),
        Arc::new(rooms::Rooms::read(checker)),
        Arc::new(availability::Availability::read(checker)),
        Arc::new(course_distance::CourseDistance::read(checker)),
        Arc::new(curriculum_distance::CurriculumDistance::read(checker)),
        Arc::new(pin::Pins::read(checker)),
        Arc::new(overlap::Overlaps::read(checker)),
        Arc::new(distance::Distances::read(checker)),
        Arc::new(together::Together::read(checker)),
        Arc::new(day_limit::DayLimits::read(checker)),
    ]
}

/// A rule, stated twice: plainly in `check`, and as terms in whichever other methods fit it.
pub(crate) trait Rule: Debug + Send + Sync {
    /// Charges each violation in the audit's timetable.
    fn check(&self, audit: &mut Audit<'_>);

    /// The components that it may charge in this instance, if they are not standard ones.
    fn components(&self) -> Vec<&'static str> {
        Vec::new()
    }

    /// Adds its terms between events.
    fn lower(&self, _: &Instance, _: &mut Lowering) {}

    /// Adds what starting in each period costs an event.
    fn add_period_costs(&self, _: &Instance, _: EventId, _: &mut [HardSoft]) {}

    /// Adds what each of some locations costs an event.
    fn add_location_costs(&self, _: &Instance, _: EventId, _: &mut [LocationCost]) {}

    /// What it costs any event to use a location during some periods.
    fn availability_cost(&self, _: &Instance, _: LocationId, _: Range<usize>) -> HardSoft {
        HardSoft::ZERO
    }
}

pub(crate) type LocationCost = (Option<LocationId>, HardSoft);

/// The first name for a hard cost, the second for a soft one.
fn by_level(cost: HardSoft, [hard, soft]: [&'static str; 2]) -> &'static str {
    if cost.hard > 0 { hard } else { soft }
}

//! `EarlyConstraint`: an event pays for each day of the session that comes before its own.

use std::collections::BTreeMap;

use tempra::HardSoft;

use super::{Audit, Rule};
use crate::format::{ConstraintType, Level};
use crate::instance::checker::Checker;
use crate::{EventId, Instance, Period, say};

/// The highest weight that each event is given.
#[derive(Debug)]
pub(super) struct Early(BTreeMap<EventId, i64>);

impl Early {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let mut weights = BTreeMap::new();
        checker.each(&[ConstraintType::Early], |checker, constraint| {
            if constraint.level == Some(Level::Forbidden) {
                let help = "remove Level, or forbid the late periods";
                return checker.fail("Level", "being early is always a wish", help);
            }
            for event in checker.events(constraint)? {
                let weight = weights.entry(event).or_insert(0);
                *weight = constraint.weight.unwrap_or(1).max(*weight);
            }
            Some(())
        });
        Self(weights)
    }
}

impl Rule for Early {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.coming_events() {
            let (weight, n) = (self.0.get(&event).unwrap_or(&0), timetable.day(event));
            audit.charge("earliness", HardSoft::penalty(weight * n as i64), &[event], || {
                let event = timetable.placed(event);
                say!(
                    instance,
                    "{event} should be early, and is {n} {n|day|days} into the session",
                    event,
                    n
                )
            });
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        Vec::from_iter((!self.0.is_empty()).then_some("earliness"))
    }

    fn add_period_costs(&self, instance: &Instance, event: EventId, costs: &mut [HardSoft]) {
        let Some(weight) = self.0.get(&event) else { return };
        for (start, cost) in costs.iter_mut().enumerate() {
            cost.soft += weight * instance.day_of(Period::new(start)) as i64;
        }
    }
}

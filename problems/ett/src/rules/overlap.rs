//! `OverlapConstraint`: two events do not share a period or, with `ByDay`, a day.

use tempra::HardSoft;

use super::{Audit, Rule, by_level};
use crate::format::{ConstraintType, Level};
use crate::instance::checker::Checker;
use crate::lowering::{Link, Lowering, Quota};
use crate::{EventId, Instance, say};

#[derive(Debug)]
pub(super) struct Overlaps(Vec<Overlap>);

#[derive(Debug)]
struct Overlap {
    pairs: Vec<[EventId; 2]>,
    by_day: bool,
    cost: HardSoft,
}

impl Overlaps {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let mut overlaps = Vec::new();
        checker.each(&[ConstraintType::Overlap], |checker, constraint| {
            let (pairs, cost) = (checker.pairs(constraint), checker.cost(constraint));
            if constraint.level == Some(Level::Preferred) {
                let help = "use Forbidden or Undesired; a DistanceConstraint keeps events together";
                return checker.fail("Level", "an overlap cannot be Preferred", help);
            }
            overlaps.push(Overlap { pairs: pairs?, by_day: constraint.by_day, cost: cost? });
            Some(())
        });
        Self(overlaps)
    }
}

impl Overlap {
    fn component(&self) -> &'static str {
        if self.by_day {
            by_level(self.cost, ["day_overlap", "soft_day_overlap"])
        } else {
            by_level(self.cost, ["conflict", "soft_conflict"])
        }
    }
}

impl Rule for Overlaps {
    fn check(&self, audit: &mut Audit<'_>) {
        let timetable = audit.timetable;
        for overlap in &self.0 {
            let (component, cost, hard) =
                (overlap.component(), overlap.cost, overlap.cost.hard > 0);
            for &[a, b] in &overlap.pairs {
                if overlap.by_day && timetable.day(a) == timetable.day(b) {
                    audit.charge(component, cost, &[a, b], || {
                        say!(
                            timetable.instance,
                            "{first} and {second} {hard|must|should} not be on one day",
                            first = timetable.placed(a),
                            second = timetable.placed(b),
                            hard
                        )
                    });
                } else if !overlap.by_day && timetable.distance(a, b) == 0 {
                    audit.charge(component, cost, &[a, b], || {
                        say!(
                            timetable.instance,
                            "{overlap}, but a constraint says that they {hard|must|should} not",
                            overlap = timetable.overlap(a, b),
                            hard
                        )
                    });
                }
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        self.0.iter().map(Overlap::component).collect()
    }

    fn lower(&self, instance: &Instance, terms: &mut Lowering) {
        for overlap in &self.0 {
            for &[a, b] in &overlap.pairs {
                if overlap.by_day {
                    let quota =
                        Quota { events: vec![a, b], days: 1, limit: 1, weight: overlap.cost };
                    terms.quota(quota, say!(instance, "an overlap constraint by day"));
                } else {
                    terms.link([(a, b)], Link::Conflict(overlap.cost));
                }
            }
        }
    }
}

//! `SameTimeConstraint`: each event of one course starts with its like in another.

use tempra::HardSoft;

use super::{Audit, Rule, by_level};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::lowering::{Link, Lowering};
use crate::{EventId, Instance, say};

#[derive(Debug)]
pub(super) struct SameTime(Vec<([EventId; 2], HardSoft)>);

impl SameTime {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let mut pairs = Vec::new();
        checker.each(&[ConstraintType::SameTime], |checker, constraint| {
            let (matches, cost) = (checker.matches(constraint), checker.cost(constraint)?);
            pairs.extend(matches?.into_iter().map(|pair| (pair, cost)));
            Some(())
        });
        Self(pairs)
    }
}

fn component(cost: HardSoft) -> &'static str {
    by_level(cost, ["same_time", "soft_same_time"])
}

impl Rule for SameTime {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for &([a, b], cost) in &self.0 {
            if timetable.span(a).start != timetable.span(b).start {
                audit.charge(component(cost), cost, &[a, b], || {
                    let events = instance.language().list(&[a, b].map(|e| timetable.placed(e)));
                    say!(
                        instance,
                        "{events} {hard|must|should} start together",
                        events,
                        hard = cost.hard > 0
                    )
                });
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        self.0.iter().map(|&(_, cost)| component(cost)).collect()
    }

    fn lower(&self, _: &Instance, terms: &mut Lowering) {
        self.0.iter().for_each(|&([a, b], cost)| terms.link([(a, b)], Link::Apart(cost)));
    }
}

//! `SameDayConstraint`, `SameLocationConstraint` and `EnforceSameDay`: two events go together.

use super::{Audit, HARD, Rule, by_level};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::terms::{Lowering, Tie, TieKind};
use crate::{Instance, say};

#[derive(Debug)]
pub(super) struct Together(Vec<Tie>);

impl Together {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let mut ties = Vec::new();
        let tie = |first, second, kind, cost| Tie { first, second, kind, cost };
        for (index, course) in instance.file().courses.iter().enumerate() {
            let same_day = course.written_oral_specs.is_some_and(|specs| specs.same_day);
            if same_day && instance.file().enforce_same_day {
                let exams = instance.two_part_exams_of(index);
                ties.extend(
                    exams.map(|(written, oral)| tie(written, oral, TieKind::SameDay, HARD)),
                );
            }
        }
        checker.each(&[ConstraintType::SameDay], |checker, constraint| {
            let (pairs, cost) = (checker.pairs(constraint), checker.cost(constraint)?);
            ties.extend(pairs?.into_iter().map(|[a, b]| tie(a, b, TieKind::SameDay, cost)));
            Some(())
        });
        checker.each(&[ConstraintType::SameLocation], |checker, constraint| {
            let (pairs, cost) = (checker.pairs(constraint), checker.cost(constraint)?);
            let mut pairs = pairs?;
            pairs.retain(|pair| pair.iter().all(|&event| instance.event(event).needs_room()));
            if pairs.is_empty() {
                let cause = "these events cannot share a location, since one of them needs no room";
                return checker.fail(
                    "",
                    cause,
                    "let both ask for a room, or remove the constraint",
                );
            }
            ties.extend(pairs.into_iter().map(|[a, b]| tie(a, b, TieKind::SameLocation, cost)));
            Some(())
        });
        Self(ties)
    }
}

fn component(tie: &Tie) -> &'static str {
    match tie.kind {
        TieKind::SameDay => by_level(tie.cost, ["same_day", "soft_same_day"]),
        TieKind::SameLocation => by_level(tie.cost, ["same_location", "soft_same_location"]),
    }
}

impl Rule for Together {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for tie in &self.0 {
            let (a, b, hard) = (tie.first, tie.second, tie.cost.hard > 0);
            let both = || instance.language().list(&[timetable.placed(a), timetable.placed(b)]);
            match tie.kind {
                TieKind::SameDay if timetable.day(a) != timetable.day(b) => {
                    audit.charge(component(tie), tie.cost, &[a, b], || {
                        say!(
                            instance,
                            "{events} {hard|must|should} be on the same day",
                            events = both(),
                            hard
                        )
                    });
                }
                TieKind::SameLocation if timetable.location(a) != timetable.location(b) => {
                    audit.charge(component(tie), tie.cost, &[a, b], || {
                        let (one, other) = (timetable.room(a), timetable.room(b));
                        say!(instance, "{events} {hard|must|should} have the same room, but have {one} and {other}", events = both(), hard, one, other)
                    });
                }
                _ => {}
            }
        }
    }

    fn components(&self) -> Vec<&'static str> {
        self.0.iter().map(component).collect()
    }

    fn lower(&self, _: &Instance, terms: &mut Lowering) {
        self.0.iter().for_each(|&tie| terms.tie(tie));
    }
}

//! `SameDayConstraint`, `SameLocationConstraint` and `EnforceSameDay`: two events go together.

use super::{Audit, HARD, Rule, Timetable, by_level};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::lowering::{Lowering, Tie, TieKind};
use crate::{EventId, Instance, say};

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
            // Of joint courses, each exam is tied to the one that it sits with, and to no other.
            let is_joint = |&[a, b]: &[EventId; 2]| cost.hard > 0 && instance.are_joint(a, b);
            let has_joint = pairs.iter().any(is_joint);
            pairs.retain(|pair| !has_joint || is_joint(pair));
            pairs.retain(|pair| pair.iter().all(|&event| instance.event(event).takes_room()));
            if pairs.is_empty() && !has_joint {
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

/// Where an event is seated, it is enough that the main rooms of either are among the other's.
fn have_one_location(timetable: Timetable<'_>, a: EventId, b: EventId) -> bool {
    let main = |event| {
        let is_own = move |room| timetable.seated_rooms(event).any(|used| used == (room, true));
        timetable.rooms(event).filter(move |&room| !is_own(room))
    };
    let is_within = |a, b| main(a).all(|room| main(b).any(|other| other == room));
    if [a, b].iter().any(|&event| timetable.instance.event(event).is_seated()) {
        is_within(a, b) || is_within(b, a)
    } else {
        timetable.location(a) == timetable.location(b)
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
                TieKind::SameLocation if !have_one_location(timetable, a, b) => {
                    audit.charge(component(tie), tie.cost, &[a, b], || {
                        let (one, other) = (timetable.room(a), timetable.room(b));
                        say!(instance, "{events} {hard|must|should} have the same room, but have {one} and {other}", events = both(), hard, one, other)
                    });
                }
                _ => {}
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        self.0.iter().map(component).collect()
    }

    fn lower(&self, _: &Instance, terms: &mut Lowering) {
        self.0.iter().for_each(|&tie| terms.tie(tie));
    }
}

//! What a timetable asks of one student: exams at once, in a row, or too many on a day.

use super::Timetable;
use crate::{EventId, Instance, Solution};

/// Some exams of a student that are too close together.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Hardship {
    /// In what way.
    pub kind: HardshipKind,
    /// The day on which the first of them starts.
    pub day: usize,
    /// The events, in order of time.
    pub events: Vec<EventId>,
    /// How often its cost is charged.
    pub count: usize,
}

/// How the exams of a [`Hardship`] are too close.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum HardshipKind {
    /// They share a period. Each beyond the first counts, in each period that all of them share.
    Clash,
    /// They start on one day. Each beyond the limit counts.
    CrowdedDay,
    /// The second starts in the slot after the first, on the same day.
    BackToBack,
}

/// The hardships of one student: clashes, then crowded days, then exams back to back.
///
/// # Panics
/// If `solution` is not a timetable of `instance`, or if there is no such student.
pub fn hardships(instance: &Instance, solution: &Solution, student: usize) -> Vec<Hardship> {
    let timetable = Timetable { instance, solution };
    let mut events: Vec<_> = instance.sittings_of(student).collect();
    events.sort_by_key(|&event| solution[event].period);
    let hardship = |kind, events: Vec<EventId>, count| Hardship {
        kind,
        day: timetable.day(events[0]),
        events,
        count,
    };
    let mut found: Vec<Hardship> = Vec::new();

    let taken = events.iter().flat_map(|&event| timetable.span(event).map(move |p| (p, event)));
    let mut taken: Vec<_> = taken.collect();
    taken.sort_by_key(|&(period, _)| period);
    for at_once in taken.chunk_by(|a, b| a.0 == b.0).filter(|at_once| at_once.len() > 1) {
        let events: Vec<_> = at_once.iter().map(|&(_, event)| event).collect();
        match found.last_mut().filter(|last| last.events == events) {
            Some(clash) => clash.count += at_once.len() - 1,
            None => found.push(hardship(HardshipKind::Clash, events, at_once.len() - 1)),
        }
    }

    let days = events.chunk_by(|&a, &b| timetable.day(a) == timetable.day(b));
    for day in days.clone().filter(|day| day.len() > instance.max_exams_a_day()) {
        let beyond = day.len() - instance.max_exams_a_day();
        found.push(hardship(HardshipKind::CrowdedDay, day.to_vec(), beyond));
    }
    for (first, second) in days.flat_map(|day| super::relation::pairs(day.iter().copied())) {
        if timetable.distance(first, second) == 1 {
            found.push(hardship(HardshipKind::BackToBack, vec![first, second], 1));
        }
    }
    found
}

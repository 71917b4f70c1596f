//! What a new timetable changes in an old one: all that a student would notice.

use std::fmt::{self, Display};

use jiff::civil::DateTime;

use super::assignment::Assignment;
use super::previous::Previous;
use crate::{EventId, Instance, Period, Seats, Solution, fold_name, say};

/// A difference between an old timetable and a new one. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// What happened.
    pub kind: ChangeKind,
    /// How far it moved, if it did.
    pub extent: Option<Extent>,
    /// The event, unless it was dropped.
    pub event: Option<EventId>,
    /// The change in words.
    pub sentence: String,
}

/// What happened to an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChangeKind {
    /// It has another time, other rooms, or both.
    Moved,
    /// The old timetable did not have it.
    Added,
    /// The instance no longer has it.
    Dropped,
    /// It has other teachers.
    OtherTeacher,
}

/// How far an event has moved, from the least to the most disturbing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Extent {
    /// Some of its students go to another room, at the same time.
    Room,
    /// It starts or ends at another time of the same day.
    Time,
    /// It is on another day.
    Day,
}

impl Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

impl Previous {
    /// What `solution` changes: the events moved and added, in order, then those dropped.
    pub fn changes(&self, instance: &Instance, solution: &Solution) -> Vec<Change> {
        let mut changes = Vec::new();
        for (id, old) in instance.events().zip(&self.sources) {
            let mut add = |kind, extent, sentence| {
                changes.push(Change { kind, extent, event: Some(id), sentence });
            };
            let (name, new) = (|| instance.event_label(id), || solution.label(instance, id));
            let Some(old) = old else {
                add(
                    ChangeKind::Added,
                    None,
                    say!(instance, "{name} is new: {new}", name = name(), new = new()),
                );
                continue;
            };
            // What is over does not move, even if its room has since been given up.
            let is_over = instance.held_placement(id) == Some(solution[id]);
            if let Some(extent) = self.extent(instance, solution, id, old).filter(|_| !is_over) {
                let (name, new, was) = (name(), new(), old_place(instance, old));
                let times = instance.times(id, solution[id].period);
                let ends = times.filter(|times| Some(times.0) == old.start).map(|times| times.1);
                let sentence = match old.end.zip(ends).filter(|(old, new)| old != new) {
                    Some((old_end, end)) => {
                        let [old, new] = [(was, old_end), (new, end)].map(|(place, end)| {
                            say!(
                                instance,
                                "{place} (until {end})",
                                place,
                                end = end.strftime("%H:%M")
                            )
                        });
                        say!(instance, "{name} moves from {old} to {new}", name, old, new)
                    }
                    None => {
                        say!(instance, "{name} moves from {old} to {new}", name, old = was, new)
                    }
                };
                add(ChangeKind::Moved, Some(extent), sentence);
            }
            let new = instance.teacher_label(instance.event(id).course());
            if let Some(old) =
                old.teacher.as_ref().filter(|old| !is_over && people(old) != people(&new))
            {
                let new = if new.is_empty() { say!(instance, "nobody") } else { new };
                let sentence = say!(
                    instance,
                    "{name} is examined by {new}, not {old}",
                    name = name(),
                    new,
                    old
                );
                add(ChangeKind::OtherTeacher, None, sentence);
            }
        }
        changes.extend(self.dropped.iter().map(|old| {
            let (name, old) = (&old.course, old_place(instance, old));
            let sentence = say!(instance, "{name} is dropped from {old}", name, old);
            Change { kind: ChangeKind::Dropped, extent: None, event: None, sentence }
        }));
        changes
    }

    fn extent(
        &self,
        instance: &Instance,
        solution: &Solution,
        event: EventId,
        old: &Assignment,
    ) -> Option<Extent> {
        let now = solution[event];
        let times = instance.times(event, now.period);
        let Some(was) = self.placements()[event.index()] else {
            let dates = old.start.zip(times).map(|(old, new)| (old.date(), new.0.date()));
            return Some(if dates.is_some_and(|(a, b)| a == b) {
                Extent::Time
            } else {
                Extent::Day
            });
        };
        let differs = |old: Option<DateTime>, new| old.is_some_and(|old| old != new);
        let is_shifted =
            times.is_some_and(|(start, end)| differs(old.start, start) || differs(old.end, end));
        // Rooms that are gone are in the file, but no longer in the placement or the seating.
        let has_lost_room =
            old.room.is_some() && was.location.is_none() && self.seating(event).is_empty()
                || old.seating.iter().any(|(room, _)| instance.location_named(room).is_none());
        if instance.day_of(was.period) != instance.day_of(now.period) {
            Some(Extent::Day)
        } else if was.period != now.period || is_shifted {
            Some(Extent::Time)
        } else {
            let is_reseated = moves_students(self.seating(event), solution.seating(event));
            (was.location != now.location || has_lost_room || is_reseated).then_some(Extent::Room)
        }
    }
}

/// Whether the rooms are others, or one gains students while another loses some.
fn moves_students(old: &[Seats], new: &[Seats]) -> bool {
    let (mut old, mut new) = (old.to_vec(), new.to_vec());
    old.sort_unstable();
    new.sort_unstable();
    let both = || old.iter().zip(&new);
    old.len() != new.len()
        || both().any(|(old, new)| old.room != new.room)
        || (both().any(|(old, new)| old < new) && both().any(|(old, new)| old > new))
}

/// The names in a list of teachers, in any order and spelling.
fn people(list: &str) -> Vec<String> {
    let names = list.split([',', ';', '/', '&', '+', '\n']).map(fold_name);
    let mut names: Vec<_> = names.filter(|name| !name.is_empty()).collect();
    names.sort_unstable();
    names
}

fn old_place(instance: &Instance, old: &Assignment) -> String {
    let period = match old.start.filter(|_| instance.calendar().is_some()) {
        Some(start) => format!("{} {}", instance.date_label(start.date()), start.strftime("%H:%M")),
        None if old.period < instance.periods() => instance.period_label(Period::new(old.period)),
        None => say!(instance, "a period that is gone"),
    };
    let rooms: Vec<_> = old.rooms().collect();
    match rooms[..] {
        [] => period,
        [(room, _)] => say!(instance, "{period}, room {room}", period, room),
        _ => {
            let label = |&(room, students): &(&str, Option<usize>)| match students {
                Some(students) => format!("{room} ({students})"),
                None => room.to_owned(),
            };
            let rooms = instance.language().list(&rooms.iter().map(label).collect::<Vec<_>>());
            format!("{period}, {}", say!(instance, "rooms {rooms}", rooms))
        }
    }
}

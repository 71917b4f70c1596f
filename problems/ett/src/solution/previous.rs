//! A timetable that was made before the instance changed, and what a new one changes in it.

use std::fmt::{self, Display};
use std::path::Path;

use jiff::civil::DateTime;
use tempra::input::{InputError, Mistake, read_text};

use super::{Assignment, Placement, Solution, file};
use crate::instance::Findings;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, Period, say};

/// An old timetable, matched by name to the events that an instance has now.
///
/// Unlike a [`Solution`], it may lack events, and name courses, rooms and periods that are gone.
#[derive(Clone, Debug)]
pub struct Previous {
    placements: Vec<Option<Placement>>,
    /// What the old file says of each event.
    sources: Vec<Option<Assignment>>,
    dropped: Vec<Assignment>,
}

/// A difference between an old timetable and a new one. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// What happened.
    pub kind: ChangeKind,
    /// The event, unless it was dropped.
    pub event: Option<EventId>,
    /// The change in words.
    pub sentence: String,
}

/// What happened to an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChangeKind {
    /// It has another period, another room, or both.
    Moved,
    /// The old timetable did not have it.
    Added,
    /// The instance no longer has it.
    Dropped,
}

impl Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

impl Previous {
    /// Reads a solution's JSON file.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::from_json(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses a solution's JSON. Where it has dates they count, not the numbers of its periods,
    /// which shift when the calendar gains or loses a day.
    pub fn from_json(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let mut assignments = Vec::new();
        for (mut assignment, start) in file::parse(text)? {
            let start = start.and_then(|start| start.as_str()?.parse::<DateTime>().ok());
            if let (Some(start), Some(calendar)) = (start, instance.calendar()) {
                let slots = &calendar.slots;
                // A slot whose time was changed is still the same slot.
                let same_slot = slots[assignment.period % slots.len()].start;
                let times = [start.time(), same_slot].into_iter();
                let mut periods = times.filter_map(|time| instance.period_at(start.date(), time));
                assignment.period = periods.next().map_or(usize::MAX, Period::index);
            }
            assignments.push(assignment);
        }
        Self::from_assignments(instance, &assignments)
    }

    /// Matches `assignments` to the events. A period out of range stands for one that is gone.
    /// It is an error if an event is repeated, or if none matches.
    pub fn from_assignments(
        instance: &Instance,
        assignments: &[Assignment],
    ) -> Result<Self, InputError> {
        let (mut findings, mut forgiven) = (Findings::default(), Findings::default());
        let mut sources = vec![None; instance.event_count()];
        let mut dropped = Vec::new();
        for assignment in assignments {
            let Some(event) = assignment.event(&mut Checker::new(instance, &mut forgiven)) else {
                dropped.push(assignment.clone());
                continue;
            };
            if let Some(earlier) = sources[event.index()].replace(assignment.clone()) {
                findings.error(assignment.repeats(&earlier, instance, event));
            }
        }
        if dropped.len() == assignments.len() {
            let mistake = Mistake::new("this timetable has no event of the instance");
            findings.error(mistake.help("is it the timetable of another session?"));
        }
        if findings.has_errors() {
            return Err(findings.into_error());
        }
        let place = |old: &Assignment| {
            (old.period < instance.periods()).then(|| Placement {
                period: Period::new(old.period),
                location: old.room.as_ref().and_then(|room| instance.location_named(room)),
            })
        };
        let placements = sources.iter().map(|old| old.as_ref().and_then(place)).collect();
        Ok(Self { placements, sources, dropped })
    }

    /// Where each event was. An event that is new, or whose period is gone, has no placement;
    /// one whose room is gone has no location.
    pub fn placements(&self) -> &[Option<Placement>] {
        &self.placements
    }

    /// What `solution` changes: the events moved and added, in order, then those dropped.
    pub fn changes(&self, instance: &Instance, solution: &Solution) -> Vec<Change> {
        let changed =
            instance.events().filter(|&e| self.placements[e.index()] != Some(solution[e]));
        let changed = changed.map(|event| {
            let name = instance.event_label(event);
            let new = instance.placement_label(solution[event]);
            let (kind, sentence) = match &self.sources[event.index()] {
                Some(old) => (
                    ChangeKind::Moved,
                    say!(
                        instance,
                        "{name} moves from {old} to {new}",
                        name,
                        old = old_place(instance, old),
                        new
                    ),
                ),
                None => (ChangeKind::Added, say!(instance, "{name} is new: {new}", name, new)),
            };
            Change { kind, event: Some(event), sentence }
        });
        let dropped = self.dropped.iter().map(|old| Change {
            kind: ChangeKind::Dropped,
            event: None,
            sentence: say!(
                instance,
                "{name} is dropped from {old}",
                name = old.course,
                old = old_place(instance, old)
            ),
        });
        changed.chain(dropped).collect()
    }
}

fn old_place(instance: &Instance, old: &Assignment) -> String {
    let period = if old.period < instance.periods() {
        instance.period_label(Period::new(old.period))
    } else {
        say!(instance, "a period that is gone")
    };
    match &old.room {
        Some(room) => say!(instance, "{period}, room {room}", period, room),
        None => period,
    }
}

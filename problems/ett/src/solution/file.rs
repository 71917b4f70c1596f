//! A timetable by name: its JSON file, and the checks that every format shares.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tempra::input::{InputError, Mistake, read_text};

use super::{Placement, Solution};
use crate::format::{Part, json};
use crate::instance::Findings;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, validate};

/// One event of a timetable as a file names it, before any check.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assignment {
    /// The course.
    pub course: String,
    /// The exam, from 0. It may be left out where the course has only one.
    pub exam: Option<usize>,
    /// The part. It may be left out where the exam has only one.
    pub part: Option<Part>,
    /// The period in which it starts.
    pub period: usize,
    /// The single or composite room.
    pub room: Option<String>,
    /// Where it stands in its file, for messages.
    pub place: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a solution with Assignments")]
struct SolutionFile {
    assignments: Vec<CourseEntry>,
    #[serde(skip_deserializing)]
    cost: i64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a Course with its Events")]
struct CourseEntry {
    course: String,
    events: Vec<EventEntry>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "an event")]
struct EventEntry {
    exam: Option<usize>,
    part: Option<Part>,
    period: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    room: Option<String>,
    /// Any value is read here, since other programs may use these keys in their own way.
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    end: Option<Value>,
}

/// The assignments in a JSON file, each with its `Start` if it has one.
pub(super) fn parse(text: &str) -> Result<Vec<(Assignment, Option<Value>)>, InputError> {
    let file: SolutionFile = json::read(text, |_| {})?;
    let mut assignments = Vec::new();
    for (i, entry) in file.assignments.into_iter().enumerate() {
        for (j, event) in entry.events.into_iter().enumerate() {
            let assignment = Assignment {
                course: entry.course.clone(),
                exam: event.exam,
                part: event.part,
                period: event.period,
                room: event.room,
                place: format!("Assignments[{i}].Events[{j}]"),
            };
            assignments.push((assignment, event.start));
        }
    }
    Ok(assignments)
}

impl Assignment {
    /// The one event that it names.
    pub(super) fn event(&self, checker: &mut Checker<'_>) -> Option<EventId> {
        checker.enter_row(self.place.clone());
        match checker.select("", &self.course, self.exam, self.part)?[..] {
            [event] => Some(event),
            _ => {
                let cause = format!("this could be several events of course {:?}", self.course);
                checker.fail("", cause, "give its Exam and its Part")
            }
        }
    }

    /// The mistake of naming `event` again after `earlier`.
    pub(super) fn repeats(&self, earlier: &Self, instance: &Instance, event: EventId) -> Mistake {
        let cause =
            format!("{} is repeated: it is also at {}", instance.event_label(event), earlier.place);
        Mistake::new(cause).at(&self.place).help("remove one of the two")
    }
}

impl Solution {
    /// Reads a JSON file that places each event of `instance` exactly once.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::from_json(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses JSON that places each event of `instance` exactly once.
    pub fn from_json(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let assignments: Vec<_> = parse(text)?.into_iter().map(|entry| entry.0).collect();
        Self::from_assignments(instance, &assignments)
    }

    /// Checks that `assignments` place each event of `instance` exactly once.
    pub fn from_assignments(
        instance: &Instance,
        assignments: &[Assignment],
    ) -> Result<Self, InputError> {
        let mut findings = Findings::default();
        let mut sources = vec![None; instance.event_count()];
        let mut solution = Self(vec![Placement::default(); instance.event_count()]);
        for assignment in assignments {
            let mut checker = Checker::new(instance, &mut findings);
            let event = assignment.event(&mut checker);
            let period = checker.period(Some(assignment.period)).unwrap_or_default();
            let location = assignment.room.as_deref().and_then(|room| checker.location(Some(room)));
            let Some(event) = event else { continue };
            solution[event] = Placement { period, location };
            if let Some(earlier) = sources[event.index()].replace(assignment) {
                findings.error(assignment.repeats(earlier, instance, event));
            }
        }
        let missing: Vec<_> = instance.events().filter(|e| sources[e.index()].is_none()).collect();
        if !missing.is_empty() {
            let cause = format!("missing from the timetable: {}", instance.event_list(&missing));
            findings.error(Mistake::new(cause).help("every event of the instance needs a period"));
        }
        if findings.has_errors() { Err(findings.into_error()) } else { Ok(solution) }
    }

    /// The timetable as JSON, with its soft cost, and with dates and times if there is a calendar.
    pub fn to_json(&self, instance: &Instance) -> String {
        let entry = |event| {
            let Placement { period, location } = self[event];
            let times = instance.times(event, period);
            EventEntry {
                exam: Some(instance.event(event).exam()),
                part: Some(instance.event(event).part()),
                period: period.index(),
                room: location.map(|location| instance.location_name(location).to_owned()),
                start: times.map(|(start, _)| start.to_string().into()),
                end: times.map(|(_, end)| end.to_string().into()),
            }
        };
        let courses = instance.file().courses.iter().enumerate();
        let courses = courses.map(|(index, course)| CourseEntry {
            course: course.name.clone(),
            events: instance.events_of(index).map(entry).collect(),
        });
        json::write(&SolutionFile {
            assignments: courses.collect(),
            cost: validate(instance, self).total().soft,
        })
    }
}

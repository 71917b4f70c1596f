//! An instance whose names are resolved and whose numbers are in range.

mod build;
mod calendar;
pub(crate) mod checker;
mod event;
mod findings;
mod labels;
mod names;
mod size;

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use jiff::tz::TimeZone;
use tempra::input::{InputError, Mistake, read_text};

use crate::format::{Course, InstanceFile, Part, Weights, json};
use crate::rules::{self, Rule};
use crate::{EventId, Language, LocationId, Period};
use checker::Checker;
pub use event::Event;
pub(crate) use event::Need;
pub(crate) use findings::Findings;
pub(crate) use labels::{capitalised, count};
use names::NameIndex;

/// A checked examination session.
///
/// Courses, teachers and curricula are known by their index in [`file`](Self::file).
#[derive(Clone, Debug)]
pub struct Instance {
    file: InstanceFile,
    warnings: Vec<Mistake>,
    events: Vec<Event>,
    courses: Vec<CourseLinks>,
    /// The courses of each teacher.
    teachers: Vec<Vec<usize>>,
    /// The primary and the secondary courses of each curriculum.
    curricula: Vec<[Vec<usize>; 2]>,
    /// The single rooms of each location, in rising order.
    locations: Vec<Vec<LocationId>>,
    names: Names,
    time_zone: Option<TimeZone>,
    language: Language,
    /// Whether each period may hold any event.
    open: Vec<bool>,
    rules: Vec<Arc<dyn Rule>>,
}

#[derive(Clone, Debug)]
struct CourseLinks {
    events: Range<usize>,
    teacher: usize,
    curricula: Vec<(usize, Role)>,
}

#[derive(Clone, Debug)]
struct Names {
    courses: NameIndex,
    teachers: NameIndex,
    curricula: NameIndex,
    locations: NameIndex,
}

/// What a course is to a curriculum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// Most of its students take the course now.
    Primary,
    /// Some of its students still have to pass it.
    Secondary,
}

impl Instance {
    /// Reads and checks a JSON file, in any common encoding.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        let mut instance = Self::from_json(&read_text(path)?).map_err(|e| e.in_file(path))?;
        let warnings = instance.warnings.into_iter();
        instance.warnings = warnings.map(|warning| warning.in_file(path)).collect();
        Ok(instance)
    }

    /// Parses and checks JSON.
    pub fn from_json(text: &str) -> Result<Self, InputError> {
        let mut findings = Findings::default();
        let file = json::read(text, |key| findings.unknown_key(&key));
        match file {
            Ok(file) => Self::check(file, findings),
            Err(mistake) => {
                findings.error(mistake);
                Err(findings.into_error())
            }
        }
    }

    /// Checks a file. The place of each mistake is a JSON path, such as `Courses[3].Teacher`.
    pub fn new(file: InstanceFile) -> Result<Self, InputError> {
        Self::check(file, Findings::default())
    }

    fn check(file: InstanceFile, mut findings: Findings) -> Result<Self, InputError> {
        size::check(&file, &mut findings);
        if findings.has_errors() {
            return Err(findings.into_error());
        }
        let mut instance = build::resolve(file, &mut findings);
        instance.rules = rules::read(&mut Checker::new(&instance, &mut findings));
        if findings.has_errors() {
            return Err(findings.into_error());
        }
        instance.warnings = findings.into_warnings();
        Ok(instance)
    }

    /// The file that it was made from.
    pub fn file(&self) -> &InstanceFile {
        &self.file
    }

    /// What is odd in the file without being wrong, such as unknown keys.
    pub fn warnings(&self) -> &[Mistake] {
        &self.warnings
    }

    /// The weights of the soft costs.
    pub fn weights(&self) -> &Weights {
        &self.file.weights
    }

    /// The number of periods.
    pub fn periods(&self) -> usize {
        self.file.periods
    }

    /// The periods in a day.
    pub fn slots_per_day(&self) -> usize {
        self.file.slots_per_day
    }

    /// The number of days. The last may be short.
    pub fn days(&self) -> usize {
        self.periods().div_ceil(self.slots_per_day())
    }

    /// The day of a period, from 0.
    pub fn day_of(&self, period: Period) -> usize {
        period.index() / self.slots_per_day()
    }

    /// Whether a period is neither on a closed day nor forbidden for all events.
    pub fn is_open(&self, period: Period) -> bool {
        self.open[period.index()]
    }

    /// The number of days that have an open period.
    pub fn open_days(&self) -> usize {
        let days = self.open.chunks(self.slots_per_day());
        days.filter(|day| day.contains(&true)).count()
    }

    /// The number of events.
    pub fn event_count(&self) -> usize {
        self.events.len()
    }

    /// All events, in order.
    pub fn events(
        &self,
    ) -> impl ExactSizeIterator<Item = EventId> + DoubleEndedIterator + Clone + use<> {
        (0..self.event_count()).map(EventId::new)
    }

    /// What an event is.
    pub fn event(&self, event: EventId) -> &Event {
        &self.events[event.index()]
    }

    /// The events of a course. They are consecutive, and must take place in this order.
    pub fn events_of(
        &self,
        course: usize,
    ) -> impl ExactSizeIterator<Item = EventId> + DoubleEndedIterator + Clone + use<> {
        self.courses[course].events.clone().map(EventId::new)
    }

    /// The first part of each exam of a course.
    pub fn first_parts_of(&self, course: usize) -> impl Iterator<Item = EventId> + Clone + use<> {
        let parts = self.file.courses[course].exam_type.parts();
        self.events_of(course).step_by(parts.len())
    }

    /// The written and the oral part of each exam of a course, if its exams have both.
    pub(crate) fn two_part_exams_of(
        &self,
        course: usize,
    ) -> impl Iterator<Item = (EventId, EventId)> + use<> {
        let has_both = self.file.courses[course].exam_type.parts().len() == 2;
        let written = self.first_parts_of(course).filter(move |_| has_both);
        written.map(|written| (written, EventId::new(written.index() + 1)))
    }

    /// The event that is this part of this exam, if the course has one.
    pub fn find_event(&self, course: usize, exam: usize, part: Part) -> Option<EventId> {
        let parts = self.file.courses[course].exam_type.parts();
        let offset = parts.iter().position(|&known| known == part)?;
        let index = exam.checked_mul(parts.len())?.checked_add(offset)?;
        self.events_of(course).nth(index)
    }

    /// The number of courses.
    pub fn course_count(&self) -> usize {
        self.courses.len()
    }

    /// The course of an event, as the file has it.
    pub fn course_of(&self, event: EventId) -> &Course {
        &self.file.courses[self.event(event).course()]
    }

    /// The number of teachers.
    pub fn teacher_count(&self) -> usize {
        self.teachers.len()
    }

    /// The teacher of a course.
    pub fn teacher_of(&self, course: usize) -> usize {
        self.courses[course].teacher
    }

    /// The courses of a teacher.
    pub fn courses_of_teacher(&self, teacher: usize) -> &[usize] {
        &self.teachers[teacher]
    }

    /// The curricula that a course is in.
    pub fn curricula_of(&self, course: usize) -> &[(usize, Role)] {
        &self.courses[course].curricula
    }

    /// The primary or the secondary courses of a curriculum.
    pub fn courses_of_curriculum(&self, curriculum: usize, role: Role) -> &[usize] {
        &self.curricula[curriculum][role as usize]
    }

    /// The number of single and composite rooms.
    pub fn location_count(&self) -> usize {
        self.locations.len()
    }

    /// All single and composite rooms.
    pub fn locations(&self) -> impl ExactSizeIterator<Item = LocationId> + Clone + use<> {
        (0..self.location_count()).map(LocationId::new)
    }

    /// The name of a location.
    pub fn location_name(&self, location: LocationId) -> &str {
        &self.file.rooms[location.index()].name
    }

    /// The members of a composite, in rising order, or a single room itself.
    pub fn rooms_of(&self, location: LocationId) -> &[LocationId] {
        &self.locations[location.index()]
    }

    /// The course with this name.
    pub fn course_named(&self, name: &str) -> Option<usize> {
        self.names.courses.get(name)
    }

    /// The teacher with this name.
    pub fn teacher_named(&self, name: &str) -> Option<usize> {
        self.names.teachers.get(name)
    }

    /// The curriculum with this name.
    pub fn curriculum_named(&self, name: &str) -> Option<usize> {
        self.names.curricula.get(name)
    }

    /// The location with this name.
    pub fn location_named(&self, name: &str) -> Option<LocationId> {
        self.names.locations.get(name).map(LocationId::new)
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = &dyn Rule> {
        self.rules.iter().map(|rule| &**rule)
    }
}

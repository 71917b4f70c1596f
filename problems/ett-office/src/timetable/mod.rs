//! A solution for people: as a table, as a calendar, and as a page.

mod ics;
mod read;
mod rows;

use std::ops::Range;

use jiff::civil::DateTime;
use tempra::input::{InputError, Mistake};
use tempra_ett::{EventId, Instance, LocationId, Solution, fold_name};

pub use read::{read_bookings, read_previous, read_solution};

use crate::attendance::{parties, span};
use crate::duties::{Duties, Duty};
use crate::table::unknown;

/// The events of a solution, or those of one curriculum, teacher, room, student or invigilator.
#[derive(Clone, Debug)]
pub struct Timetable<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) solution: &'a Solution,
    /// In order of time.
    pub(crate) events: Vec<EventId>,
    /// The names that it was narrowed to.
    scope: Vec<String>,
    /// The single rooms that it was narrowed to.
    room: Option<&'a [LocationId]>,
    pub(crate) reader: Reader,
}

/// Whose rooms and times a timetable shows.
#[derive(Clone, Debug)]
pub(crate) enum Reader {
    Anyone,
    Student(usize),
    Invigilator(usize, Vec<Duty>),
}

impl<'a> Timetable<'a> {
    /// All events of `solution`, which must be a solution of `instance`.
    pub fn new(instance: &'a Instance, solution: &'a Solution) -> Self {
        let mut events: Vec<_> = instance.events().collect();
        events.sort_by_key(|&event| solution[event].period);
        Self { instance, solution, events, scope: Vec::new(), room: None, reader: Reader::Anyone }
    }

    /// Keeps the events of a curriculum's primary and secondary courses.
    pub fn of_curriculum(self, name: &str) -> Result<Self, InputError> {
        let instance = self.instance;
        let known = instance.file().curricula.iter().map(|curriculum| &curriculum.name);
        let (wanted, name) = find("curriculum", name, known)?;
        Ok(self.keep(name, |event| {
            let curricula = instance.curricula_of(instance.event(event).course());
            curricula.iter().any(|&(curriculum, _)| curriculum == wanted)
        }))
    }

    /// Keeps the events of a teacher.
    pub fn of_teacher(self, name: &str) -> Result<Self, InputError> {
        let instance = self.instance;
        let (wanted, name) = find("teacher", name, instance.file().teachers.iter())?;
        let teachers = |event| instance.teachers_of(instance.event(event).course());
        Ok(self.keep(name, |event| teachers(event).contains(&wanted)))
    }

    /// Keeps the events that take this room or, if it is a composite, any of its members.
    pub fn of_room(mut self, name: &str) -> Result<Self, InputError> {
        let (instance, solution) = (self.instance, self.solution);
        let (wanted, name) = find("room", name, instance.file().rooms.iter().map(|r| &r.name))?;
        let wanted = instance.rooms_of(LocationId::new(wanted));
        self.room = Some(wanted);
        Ok(self.keep(name, |event| solution.rooms(instance, event).any(|r| wanted.contains(&r))))
    }

    /// Keeps the events of a student, each with that student's room and extra time. The title then
    /// has the id.
    pub fn of_student(mut self, id: &str) -> Result<Self, InputError> {
        let instance = self.instance;
        // The nearest id is another student's, so none is suggested.
        let Some(student) = instance.student_named(id) else {
            let help = match instance.has_students() {
                true => "give the id as the enrolments have it, with any leading zeros",
                false => "the session has no enrolments",
            };
            return Err(Mistake::new(format!("unknown student {id:?}")).help(help).into());
        };
        self.reader = Reader::Student(student);
        let events = instance.events_of_student(student);
        Ok(self.keep(instance.student_id(student), |event| events.contains(&event)))
    }

    /// Keeps the events that an invigilator watches over, each with the room of that duty.
    pub fn of_invigilator(mut self, name: &str, duties: &Duties) -> Result<Self, InputError> {
        let known = self.instance.file().invigilators.iter().map(|person| &person.name);
        let (person, name) = find("invigilator", name, known)?;
        let own = duties.all.iter().filter(|duty| duty.invigilator == Some(person));
        self.reader = Reader::Invigilator(person, own.clone().cloned().collect());
        Ok(self.keep(name, |event| own.clone().any(|duty| duty.events.contains(&event))))
    }

    fn keep(mut self, name: &str, is_kept: impl Fn(EventId) -> bool) -> Self {
        self.events.retain(|&event| is_kept(event));
        self.scope.push(name.to_owned());
        self
    }

    /// Whether it has no event, as the part of a teacher who examines nothing.
    pub fn is_empty(&self) -> bool {
        self.events.is_empty()
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.scope.is_empty()
    }

    pub(crate) fn title(&self) -> String {
        let untitled = self.instance.language().text("Examination timetable");
        let name = self.instance.file().name.as_deref().unwrap_or(untitled);
        match self.is_whole() {
            true => name.to_owned(),
            false => format!("{name}: {}", self.scope.join(", ")),
        }
    }

    /// Whether each event of the instance is in it.
    pub(crate) fn shown(&self) -> Vec<bool> {
        let mut is_shown = vec![false; self.instance.event_count()];
        self.events.iter().for_each(|event| is_shown[event.index()] = true);
        is_shown
    }

    /// Whether a location has one of the rooms that it was narrowed to, if there are any.
    pub(crate) fn shows_room(&self, location: Option<LocationId>) -> bool {
        let mut rooms = location.iter().flat_map(|&location| self.instance.rooms_of(location));
        self.room.is_none_or(|wanted| rooms.any(|room| wanted.contains(room)))
    }

    /// Whether a student is its reader, if it is one student's.
    pub(crate) fn shows_student(&self, student: usize) -> bool {
        !matches!(self.reader, Reader::Student(reader) if reader != student)
    }

    pub(crate) fn require_students(&self, purpose: &str) -> Result<(), Mistake> {
        let help = "list who takes what in the sheet Enrolments or, in JSON, under Enrolments";
        let mistake = Mistake::new(format!("{purpose} needs students, but the session has none"));
        self.instance.has_students().then_some(()).ok_or(mistake.help(help))
    }

    /// Whether a duty is among those of its events, rooms and reader.
    pub(crate) fn shows_duty(&self, duty: &Duty) -> bool {
        let is_own = match self.reader {
            Reader::Invigilator(person, _) => duty.invigilator == Some(person),
            _ => true,
        };
        let has_event = || duty.events.iter().any(|event| self.events.contains(event));
        is_own && self.shows_room(duty.room) && (self.is_whole() || has_event())
    }

    /// The periods that an event takes, within its day.
    pub(crate) fn span(&self, event: EventId) -> Range<usize> {
        span(self.instance, self.solution, event)
    }

    /// The local start and end of an event, if the session has dates.
    pub(crate) fn times(&self, event: EventId) -> Option<(DateTime, DateTime)> {
        let period = self.solution[event].period;
        match &self.reader {
            Reader::Anyone => self.instance.times(event, period),
            Reader::Student(student) => self.instance.student_times(*student, event, period),
            Reader::Invigilator(_, duties) => {
                duties.iter().find(|duty| duty.events.contains(&event))?.times
            }
        }
    }

    /// The locations of an event, each with its students if they are counted.
    pub(crate) fn rooms(&self, event: EventId) -> Vec<(LocationId, Option<usize>)> {
        let own: Vec<_> = match (&self.reader, self.solution.seating(event)) {
            (Reader::Invigilator(_, duties), _) => {
                let duties = duties.iter().filter(|duty| duty.events.contains(&event));
                duties.filter_map(|duty| duty.room).collect()
            }
            (_, []) => self.solution[event].location.into_iter().collect(),
            (Reader::Student(student), _) => {
                let parties = parties(self.instance, self.solution, event).into_iter();
                parties.filter(|p| p.students.contains(student)).filter_map(|p| p.room).collect()
            }
            (Reader::Anyone, seating) => {
                return seating.iter().map(|seats| (seats.room, Some(seats.students))).collect();
            }
        };
        own.into_iter().map(|room| (room, None)).collect()
    }

    pub(crate) fn teachers(&self, event: EventId) -> Vec<&'a str> {
        let teachers = self.instance.teachers_of(self.instance.event(event).course()).iter();
        teachers.map(|&teacher| self.instance.file().teachers[teacher].as_str()).collect()
    }

    fn curricula_of(&self, event: EventId) -> Vec<&'a str> {
        let curricula = self.instance.curricula_of(self.instance.event(event).course()).iter();
        curricula.map(|&(index, _)| self.instance.file().curricula[index].name.as_str()).collect()
    }
}

/// The index and the spelling of a name: as it is typed, or else the only one of its fold.
fn find<'a>(
    thing: &str,
    name: &str,
    known: impl Iterator<Item = &'a String> + Clone,
) -> Result<(usize, &'a str), Mistake> {
    let (known, fold) = (known.map(String::as_str), fold_name(name));
    let alike: Vec<_> = known.clone().enumerate().filter(|(_, k)| fold_name(k) == fold).collect();
    let found = alike.iter().find(|(_, known)| alike.len() == 1 || *known == name);
    found.copied().ok_or_else(|| {
        let mistake = Mistake::new(format!("unknown {thing} {name:?}"));
        unknown(mistake.help("spell it as the instance does"), name, known)
    })
}

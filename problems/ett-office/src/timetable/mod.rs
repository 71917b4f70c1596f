//! A solution for people: as a table, as a calendar, and as a page.

mod ics;
mod read;
mod rows;

use jiff::civil::DateTime;
use tempra::input::{InputError, Mistake};
use tempra_ett::{EventId, Instance, LocationId, Solution};

pub use read::{read_bookings, read_previous, read_solution};

use crate::table::unknown;

/// The events of a solution, or those of one curriculum, teacher or room.
#[derive(Clone, Debug)]
pub struct Timetable<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) solution: &'a Solution,
    /// In order of time.
    pub(crate) events: Vec<EventId>,
    /// The names that it was narrowed to.
    scope: Vec<String>,
}

impl<'a> Timetable<'a> {
    /// All events of `solution`, which must be a solution of `instance`.
    pub fn new(instance: &'a Instance, solution: &'a Solution) -> Self {
        let mut events: Vec<_> = instance.events().collect();
        events.sort_by_key(|&event| solution[event].period);
        Self { instance, solution, events, scope: Vec::new() }
    }

    /// Keeps the events of a curriculum's primary and secondary courses.
    pub fn of_curriculum(self, name: &str) -> Result<Self, InputError> {
        let instance = self.instance;
        let known = instance.file().curricula.iter().map(|curriculum| &curriculum.name);
        let wanted = position("curriculum", name, known)?;
        Ok(self.keep(name, |event| {
            let curricula = instance.curricula_of(instance.event(event).course());
            curricula.iter().any(|&(curriculum, _)| curriculum == wanted)
        }))
    }

    /// Keeps the events of a teacher.
    pub fn of_teacher(self, name: &str) -> Result<Self, InputError> {
        let instance = self.instance;
        let wanted = position("teacher", name, instance.file().teachers.iter())?;
        Ok(self.keep(name, |event| instance.teacher_of(instance.event(event).course()) == wanted))
    }

    /// Keeps the events that take this room or, if it is a composite, any of its members.
    pub fn of_room(self, name: &str) -> Result<Self, InputError> {
        let (instance, solution) = (self.instance, self.solution);
        let wanted = position("room", name, instance.file().rooms.iter().map(|room| &room.name))?;
        let wanted = instance.rooms_of(LocationId::new(wanted));
        Ok(self.keep(name, |event| {
            let mut taken = solution[event].location.iter().flat_map(|&l| instance.rooms_of(l));
            taken.any(|room| wanted.contains(room))
        }))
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

    pub(crate) fn room_of(&self, event: EventId) -> Option<&'a str> {
        self.solution[event].location.map(|location| self.instance.location_name(location))
    }

    /// The local start and end of an event, if the session has dates.
    pub(crate) fn times(&self, event: EventId) -> Option<(DateTime, DateTime)> {
        self.instance.times(event, self.solution[event].period)
    }

    /// The locations of an event, each with its students if they are counted.
    pub(crate) fn rooms(&self, event: EventId) -> Vec<(LocationId, Option<usize>)> {
        self.solution[event].location.into_iter().map(|location| (location, None)).collect()
    }

    pub(crate) fn teachers(&self, event: EventId) -> Vec<&'a str> {
        vec![&self.instance.course_of(event).teacher]
    }

    fn curricula_of(&self, event: EventId) -> Vec<&'a str> {
        let curricula = self.instance.curricula_of(self.instance.event(event).course()).iter();
        curricula.map(|&(index, _)| self.instance.file().curricula[index].name.as_str()).collect()
    }
}

fn position<'a>(
    thing: &str,
    name: &str,
    known: impl Iterator<Item = &'a String> + Clone,
) -> Result<usize, Mistake> {
    known.clone().position(|known| known == name).ok_or_else(|| {
        let mistake = Mistake::new(format!("unknown {thing} {name:?}"));
        let mistake = mistake.help("spell it exactly as the instance does");
        unknown(mistake, name, known.map(String::as_str))
    })
}

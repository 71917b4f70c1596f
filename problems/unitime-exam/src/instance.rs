//! A checked examination problem. Periods, rooms and exams are numbered in the order of the file.

use std::ops::Range;

use serde::Serialize;

use crate::criteria::{Criterion, Role};
use crate::distance::Campus;
use crate::distribution::Distribution;
use crate::options::{Metric, Options, Sharing};
use crate::solution::{Placement, Solution};

/// One of UniTime's examination files: the problem, the timetable in it, and its text.
#[derive(Clone, Debug)]
pub struct Instance {
    pub(crate) parameters: Parameters,
    pub(crate) options: Options,
    pub(crate) periods: Vec<Period>,
    pub(crate) rooms: Vec<Room>,
    pub(crate) campus: Campus,
    pub(crate) exams: Vec<Exam>,
    /// The students, and the instructors.
    pub(crate) people: [People; 2],
    pub(crate) distributions: Vec<Distribution>,
    pub(crate) assigned: Solution,
    /// The timetable to stay close to. Empty unless the parameter `mpp` is set.
    pub(crate) initial: Solution,
    pub(crate) notes: Vec<String>,
    pub(crate) text: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Parameters {
    /// By criterion. `None` if it is switched off.
    pub(crate) weights: Vec<Option<f64>>,
    pub(crate) max_rooms: usize,
    pub(crate) day_break_back_to_back: bool,
    pub(crate) back_to_back_distance: Option<f64>,
    pub(crate) large_size: Option<u32>,
    pub(crate) large_period: f64,
    pub(crate) room_size_factor: f64,
    pub(crate) mpp: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Period {
    pub(crate) id: i64,
    pub(crate) day: usize,
    pub(crate) day_label: String,
    pub(crate) label: String,
    pub(crate) penalty: i32,
}

#[derive(Clone, Debug)]
pub(crate) struct Room {
    pub(crate) id: i64,
    pub(crate) label: String,
    /// The ordinary seats, and those with examination spacing.
    pub(crate) seats: [u32; 2],
    /// If not, it takes any number of exams at once.
    pub(crate) hard: bool,
    pub(crate) parent: Option<usize>,
    /// By period. `None` while it is closed.
    pub(crate) penalties: Vec<Option<i32>>,
}

/// A room that an exam lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RoomOption {
    pub(crate) room: u16,
    pub(crate) penalty: i32,
    pub(crate) max_penalty: i32,
}

#[derive(Clone, Debug)]
pub(crate) struct Exam {
    pub(crate) id: i64,
    pub(crate) label: String,
    pub(crate) length: i32,
    pub(crate) alt: bool,
    pub(crate) max_rooms: usize,
    pub(crate) size: u32,
    pub(crate) average: Option<u32>,
    /// Its penalty for each period. `None` where it is not allowed.
    pub(crate) periods: Vec<Option<i32>>,
    /// In ascending order.
    pub(crate) rooms: Vec<RoomOption>,
    /// The rooms that it prefers strongly.
    pub(crate) favourites: Vec<u16>,
    /// The exams that `<canShareRoom>` pairs it with, in ascending order.
    pub(crate) room_mates: Vec<usize>,
    pub(crate) slot: Slot,
}

/// Where in the text an exam's `<assignment>` is, or belongs.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    /// With the blanks before it. Empty if there is none yet.
    pub(crate) bytes: Range<usize>,
    /// The blanks before the exam's other children.
    pub(crate) indent: Range<usize>,
    /// Whether the exam is written as `<exam/>`. The slot is then its `/>`.
    pub(crate) unopened: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct People {
    pub(crate) role: Role,
    /// Whether their clashes are hard violations.
    pub(crate) strict: bool,
    pub(crate) all: Vec<Person>,
}

#[derive(Clone, Debug)]
pub(crate) struct Person {
    /// In ascending order, as are the periods.
    pub(crate) exams: Vec<usize>,
    pub(crate) away: Vec<usize>,
}

/// The size of an instance, and the settings that it was read with.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Features {
    pub exams: usize,
    pub assigned: usize,
    pub periods: usize,
    pub days: usize,
    pub rooms: usize,
    pub students: usize,
    pub enrolments: usize,
    pub instructors: usize,
    pub constraints: usize,
    pub metric: &'static str,
}

impl Exam {
    pub(crate) fn option(&self, room: usize) -> Option<&RoomOption> {
        let index = self.rooms.binary_search_by_key(&room, |option| option.room.into());
        index.ok().map(|index| &self.rooms[index])
    }

    /// An exam without students may have a room, but needs none.
    #[inline]
    pub(crate) fn needs_room(&self) -> bool {
        self.max_rooms > 0 && self.size > 0
    }

    #[inline]
    pub(crate) fn seats_in(&self, room: &Room) -> u32 {
        room.seats[usize::from(self.alt)]
    }
}

impl Instance {
    /// The timetable in the file's `<assignment>` elements.
    pub fn assigned(&self) -> &Solution {
        &self.assigned
    }

    /// What the reader guessed or left out, in words.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Its size.
    pub fn features(&self) -> Features {
        let [students, instructors] = &self.people;
        Features {
            exams: self.exams.len(),
            assigned: self.assigned.placed().count(),
            periods: self.periods.len(),
            days: self.periods.last().map_or(0, |period| period.day + 1),
            rooms: self.rooms.len(),
            students: students.all.len(),
            enrolments: students.all.iter().map(|student| student.exams.len()).sum(),
            instructors: instructors.all.len(),
            constraints: self.distributions.len(),
            metric: if self.campus.metric == Metric::Legacy { "legacy" } else { "wgs84" },
        }
    }

    #[inline]
    pub(crate) fn weight(&self, criterion: Criterion) -> f64 {
        self.parameters.weights[criterion as usize].unwrap_or(0.0)
    }

    #[inline]
    pub(crate) fn day(&self, period: usize) -> usize {
        self.periods[period].day
    }

    /// Whether the exam lists the room, and the room is open and cheap enough in the period.
    pub(crate) fn may_use(&self, exam: usize, room: usize, period: usize) -> bool {
        let both = self.exams[exam].option(room).zip(self.rooms[room].penalties[period]);
        both.is_some_and(|(option, penalty)| penalty <= option.max_penalty)
    }

    /// Whether two exams may be in one room, if it is large enough.
    #[inline]
    pub(crate) fn may_share(&self, a: usize, b: usize) -> bool {
        match self.options.sharing {
            Sharing::None => false,
            Sharing::Simple => self.exams[a].length == self.exams[b].length,
            Sharing::Predefined => self.exams[a].room_mates.binary_search(&b).is_ok(),
        }
    }

    /// A placement in words.
    pub(crate) fn describe(&self, place: &Placement) -> String {
        let rooms = place.rooms().map(|room| format!(", {}", self.rooms[room].label));
        format!("{}{}", self.periods[place.period].label, rooms.collect::<String>())
    }
}

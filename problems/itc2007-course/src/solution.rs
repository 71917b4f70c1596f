//! A timetable, and its file: `course room day slot` on each line.

use std::path::Path;

use tempra::input::{InputError, Line, Lines, Mistake, read_text};

use crate::Instance;
use crate::read::{Names, parse_period};

/// The lectures that are placed. They may be too few or too many, which
/// [`validate`](crate::validate) counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// By course, then by period.
    pub(crate) lectures: Vec<Lecture>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lecture {
    pub course: usize,
    pub period: usize,
    pub room: usize,
}

/// Where and when one lecture is held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement<'a> {
    /// The name of its course.
    pub course: &'a str,
    /// The name of its room.
    pub room: &'a str,
    /// Its day, from 0.
    pub day: usize,
    /// Its period within the day, from 0.
    pub slot: usize,
}

impl Solution {
    pub(crate) fn new(mut lectures: Vec<Lecture>) -> Self {
        lectures.sort_by_key(|lecture| (lecture.course, lecture.period));
        Self { lectures }
    }

    /// Reads a solution file of `instance`.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses lines of `course room day slot`, in any order, with days and slots from 0.
    pub fn parse(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let courses = Names::new("course", instance.courses.iter().map(|c| c.name.as_str()));
        let rooms = Names::new("room", instance.rooms.iter().map(|r| r.name.as_str()));
        let parse = |mut line: Line| {
            let lecture = Lecture {
                course: courses.find(&mut line)?,
                room: rooms.find(&mut line)?,
                period: parse_period(&mut line, instance.days, instance.slots)?,
            };
            line.end().map(|()| lecture)
        };
        let lectures: Result<_, Mistake> = Lines::new(text).map(parse).collect();
        Ok(Self::new(lectures?))
    }

    /// The text of the solution file.
    pub fn to_text(&self, instance: &Instance) -> String {
        let line = |p: Placement| format!("{} {} {} {}\n", p.course, p.room, p.day, p.slot);
        self.placements(instance).map(line).collect()
    }

    /// The lectures, by course and then in the order of the week.
    pub fn placements<'a>(&self, instance: &'a Instance) -> impl Iterator<Item = Placement<'a>> {
        self.lectures.iter().map(|lecture| Placement {
            course: &instance.courses[lecture.course].name,
            room: &instance.rooms[lecture.room].name,
            day: lecture.period / instance.slots,
            slot: lecture.period % instance.slots,
        })
    }
}

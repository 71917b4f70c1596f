//! A timetable, and its file: a line `period, room` for each exam.

use std::fmt::{self, Display};
use std::path::Path;

use tempra::input::{InputError, Lines, Mistake, read_text};

use crate::Instance;

/// When and where an exam is held. Periods and rooms count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    period: u16,
    room: u16,
}

impl Placement {
    pub(crate) fn new(period: usize, room: usize) -> Self {
        Self { period: period as u16, room: room as u16 }
    }

    /// The period.
    pub fn period(self) -> usize {
        self.period.into()
    }

    /// The room.
    pub fn room(self) -> usize {
        self.room.into()
    }
}

/// A [`Placement`] for every exam of an instance. It displays in the competition's format.
#[derive(Debug, PartialEq, Eq)]
pub struct Solution(pub(crate) Vec<Placement>);

impl Solution {
    /// Reads a timetable of `instance`.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses a timetable of `instance`.
    pub fn parse(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let exams = instance.exams.len();
        let help = "give one line \"period, room\" for each exam, in the order of the instance";
        let mut placements = Vec::new();
        for mut line in Lines::new(text).separated_by(&[',']) {
            if placements.len() == exams {
                let cause = format!("the instance has only {exams} exams");
                return Err(line.mistake(cause).help(help).into());
            }
            let period = line.index("the period", instance.periods.len())?;
            let room = line.index("the room", instance.rooms.len())?;
            line.end().map_err(|mistake| mistake.help(help))?;
            placements.push(Placement::new(period, room));
        }
        if placements.len() < exams {
            let cause = format!("only {} of the {exams} exams are placed", placements.len());
            return Err(Mistake::new(cause).help(help).into());
        }
        Ok(Self(placements))
    }

    /// The placements, in the order of the exams.
    pub fn placements(&self) -> &[Placement] {
        &self.0
    }
}

impl Clone for Solution {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    // A search saves its best timetable often, and a derived `clone_from` would allocate.
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |place: &Placement| writeln!(f, "{}, {}", place.period, place.room);
        self.0.iter().try_for_each(line)
    }
}

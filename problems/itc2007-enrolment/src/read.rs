//! The `.tim` file: four counts and six tables, as whole numbers without labels.

use std::collections::HashSet;
use std::fmt::{Arguments, Display};
use std::ops::RangeInclusive;
use std::path::Path;
use std::str::FromStr;

use tempra::input::{InputError, Line, Lines, Mistake, read_text};

use crate::instance::{Event, Instance, Room, SLOTS};

impl Instance {
    /// Reads a `.tim` file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(&read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses the text of a `.tim` file.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let mut file = Numbers::new(text)?;
        let mut count = |what, range| file.next(format_args!("the number of {what}"), range);
        let mut events = vec![Event::default(); count("events", 1..=Self::MAX_EVENTS)?];
        let rooms = count("rooms", 1..=Self::MAX_ROOMS)?;
        let room_features = count("features", 0..=Self::MAX_FEATURES)?;
        let students = count("students", 0..=Self::MAX_STUDENTS)?;

        let room = |room| {
            let seats = file.next(format_args!("the seats of room {room}"), 0..=1_000_000_000);
            seats.map(|seats| Room { seats, features: 0 })
        };
        let mut rooms = (0..rooms).map(room).collect::<Result<Vec<_>, _>>()?;
        let student = |student| enrol(&mut file, student, &mut events);
        let students = (0..students).map(student).collect::<Result<_, _>>()?;
        for (index, room) in rooms.iter_mut().enumerate() {
            room.features = file.bits(format_args!("room {index} has feature"), room_features)?;
        }
        for (index, event) in events.iter_mut().enumerate() {
            event.needs = file.bits(format_args!("event {index} needs feature"), room_features)?;
        }
        for (index, event) in events.iter_mut().enumerate() {
            event.slots = file.bits(format_args!("event {index} may use slot"), SLOTS)? as u64;
        }
        let precedences = precedences(&mut file, events.len())?;
        file.end()?;
        Ok(Self { events, rooms, room_features, students, precedences })
    }
}

/// Reads the row of `student`, adds them to their events, and returns those.
fn enrol(file: &mut Numbers, student: usize, events: &mut [Event]) -> Result<Vec<usize>, Mistake> {
    let attended = file.ones(format_args!("student {student} attends event"), events.len())?;
    let (count, most) = (attended.len(), Instance::MAX_EVENTS_OF_A_STUDENT);
    if count > most {
        let cause = format!("student {student} attends {count} events, but the limit is {most}");
        return Err(file.line.mistake(cause));
    }
    attended.iter().for_each(|&event| events[event].students.push(student));
    Ok(attended)
}

/// The 1s of the last table. A -1 adds nothing to them, so it must mirror one.
fn precedences(file: &mut Numbers, events: usize) -> Result<Vec<(usize, usize)>, Mistake> {
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for a in 0..events {
        for b in 0..events {
            match file.next(format_args!("the order of events {a} and {b}"), -1..=1)? {
                0 => {}
                _ if a == b => {
                    let mistake = file.line.mistake(format!("event {a} has an order with itself"));
                    return Err(mistake.help("write 0 on the diagonal of the last table"));
                }
                1 => before.push((a, b)),
                _ => after.push((a, b, file.line.position())),
            }
        }
    }
    let known: HashSet<_> = before.iter().collect();
    match after.into_iter().find(|&(a, b, _)| !known.contains(&(b, a))) {
        None => Ok(before),
        Some((a, b, line)) => {
            let cause =
                format!("event {a} comes after event {b}, but the row of {b} does not agree");
            let help = format!("write 1 in row {b}, column {a} of the last table, or 0 here");
            Err(Mistake::new(cause).at(format!("line {line}")).help(help))
        }
    }
}

/// The numbers of a text, wherever its lines break.
struct Numbers<'a> {
    /// The line of the latest number.
    line: Line<'a>,
    rest: Lines<'a>,
}

impl<'a> Numbers<'a> {
    fn new(text: &'a str) -> Result<Self, Mistake> {
        let mut rest = Lines::new(text);
        Ok(Self { line: rest.require("the number of events")?, rest })
    }

    /// The next number. `what` is spelled out only for a mistake, since there are millions.
    fn next<T>(&mut self, what: Arguments, range: RangeInclusive<T>) -> Result<T, Mistake>
    where
        T: FromStr + PartialOrd + Display + Clone,
    {
        if self.line.is_done() {
            self.line = match self.rest.next() {
                Some(line) => line,
                None => self.rest.require(&what.to_string())?,
            };
        }
        let mut unread = self.line.clone();
        self.line.number("", range.clone()).or_else(|_| unread.number(&what.to_string(), range))
    }

    /// The columns that hold a 1, in a row of `columns` 0s and 1s.
    fn ones(&mut self, row: Arguments, columns: usize) -> Result<Vec<usize>, Mistake> {
        let mut ones = Vec::new();
        for column in 0..columns {
            if self.next(format_args!("whether {row} {column}"), 0..=1)? == 1 {
                ones.push(column);
            }
        }
        Ok(ones)
    }

    /// A row of at most 128 0s and 1s, with its first as the lowest bit.
    fn bits(&mut self, row: Arguments, columns: usize) -> Result<u128, Mistake> {
        Ok(self.ones(row, columns)?.into_iter().map(|column| 1 << column).sum())
    }

    fn end(mut self) -> Result<(), Mistake> {
        let surplus = if self.line.is_done() { self.rest.next() } else { Some(self.line) };
        surplus.map_or(Ok(()), |line| {
            let mistake = line.mistake("the file goes on after its last table");
            Err(mistake.help("check the four counts at its start"))
        })
    }
}

//! A timetable, and its file: `slot room` on each line, in the order of the events.

use std::path::Path;

use tempra::input::{InputError, Line, Lines, Mistake, read_text};

use crate::instance::{Instance, SLOTS};

/// A slot and a room for each event that is not left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// By event.
    pub(crate) places: Vec<Option<Placement>>,
}

/// When and where one event is held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Placement {
    /// Its slot of the week, from 0 to 44. A day has nine.
    pub slot: usize,
    /// Its room, from 0.
    pub room: usize,
}

impl Solution {
    /// Reads a `.sln` file of `instance`.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses a line of `slot room` for each event, or `-1 -1` for one that is left out.
    pub fn parse(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let (mut lines, events) = (Lines::new(text), instance.events.len());
        let place = |event| {
            let line = lines.require(&format!("the slot and room of event {event}"))?;
            parse_place(line, instance.rooms.len())
        };
        let places = (0..events).map(place).collect::<Result<_, _>>()?;
        if let Some(line) = lines.next() {
            let mistake = line.mistake(format!("the instance has only {events} events"));
            return Err(mistake.help("check that the solution belongs to this instance").into());
        }
        Ok(Self { places })
    }

    /// The text of the `.sln` file.
    pub fn to_text(&self) -> String {
        let line = |place: &Option<Placement>| match place {
            Some(Placement { slot, room }) => format!("{slot} {room}\n"),
            None => "-1 -1\n".into(),
        };
        self.places.iter().map(line).collect()
    }

    /// The place of each event, or `None` if it is left out.
    pub fn placements(&self) -> &[Option<Placement>] {
        &self.places
    }

    /// The students of the events that are left out, summed. The competition ranks by this first.
    pub fn distance_to_feasibility(&self, instance: &Instance) -> usize {
        let left_out = self.places.iter().zip(&instance.events).filter(|(p, _)| p.is_none());
        left_out.map(|(_, event)| event.students.len()).sum()
    }
}

fn parse_place(mut line: Line, rooms: usize) -> Result<Option<Placement>, Mistake> {
    let slot = line.number("the slot", -1..=SLOTS as isize - 1)?;
    let room = line.number("the room", -1..=rooms as isize - 1)?;
    line.end()?;
    match (usize::try_from(slot), usize::try_from(room)) {
        (Ok(slot), Ok(room)) => Ok(Some(Placement { slot, room })),
        (Err(_), Err(_)) => Ok(None),
        _ => {
            let mistake = line.mistake("an event has both a slot and a room, or neither");
            Err(mistake.help("write \"-1 -1\" to leave the event out"))
        }
    }
}

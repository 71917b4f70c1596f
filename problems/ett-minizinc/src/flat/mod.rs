//! The flat form: an instance as arrays over events, periods and locations, without names.

mod flatten;
mod rebuild;
mod rooms;

use std::ops::{Index, IndexMut, RangeInclusive};

use tempra::input::{InputError, Mistake};
use tempra_ett::Instance;
use tempra_ett::format::{Constraint, ConstraintType, Level};
use tempra_ett::limits::{MAX_DISTANCE, MAX_LOCATIONS, MAX_PERIODS, MAX_WEIGHT};

use crate::dzn::{Data, Writer};

/// The cost that stands for a hard rule.
const FORBIDDEN: i64 = -1;
/// Five arrays have a cell for each pair of events. With more, the file could not be read again.
const MAX_EVENTS: usize = 3_000;

const NAMES: [&str; 13] = [
    "Events",
    "Periods",
    "Rooms",
    "RoomedEvent",
    "Conflicts",
    "DistanceWeight",
    "MinDistance",
    "MaxDistance",
    "Precedence",
    "EventPeriodConstraints",
    "EventRoomConstraints",
    "RoomPeriodConstraints",
    "RoomsetOverlap",
];

/// Writes an instance in the flat `.dzn` form.
///
/// Names, days and the calendar are not part of that form. The error names each kind of rule of
/// the instance that it cannot express.
pub fn to_dzn(instance: &Instance) -> Result<String, InputError> {
    Ok(Flat::of(instance)?.write())
}

/// Reads the flat `.dzn` form.
///
/// Events and locations keep their order, so every timetable keeps its cost. Courses are named
/// `C1`, `C2`…, and rooms `R1`, `R2`…; each day has one period.
pub fn from_dzn(text: &str) -> Result<Instance, InputError> {
    Instance::new(Flat::parse(text)?.rebuild()?)
}

/// A matrix, indexed by `[row, column]` from 0.
struct Matrix {
    columns: usize,
    cells: Vec<i64>,
}

impl Matrix {
    fn filled(rows: usize, columns: usize, value: i64) -> Self {
        let cells = vec![value; rows * columns];
        Self { columns, cells }
    }

    fn row(&self, row: usize) -> &[i64] {
        &self.cells[row * self.columns..][..self.columns]
    }

    fn rows(&self) -> impl Iterator<Item = &[i64]> {
        self.cells.chunks(self.columns.max(1))
    }
}

impl Index<[usize; 2]> for Matrix {
    type Output = i64;

    fn index(&self, [row, column]: [usize; 2]) -> &i64 {
        &self.cells[row * self.columns + column]
    }
}

impl IndexMut<[usize; 2]> for Matrix {
    fn index_mut(&mut self, [row, column]: [usize; 2]) -> &mut i64 {
        &mut self.cells[row * self.columns + column]
    }
}

/// The arrays of a file.
struct Flat {
    periods: usize,
    /// The locations, with a last dummy one if any event needs no room.
    rooms: usize,
    roomed: Vec<bool>,
    conflicts: Matrix,
    distance_weight: Matrix,
    min_distance: Matrix,
    max_distance: Matrix,
    precedence: Matrix,
    event_period: Matrix,
    event_room: Matrix,
    room_period: Matrix,
    overlap: Matrix,
}

impl Flat {
    fn events(&self) -> usize {
        self.roomed.len()
    }

    fn write(&self) -> String {
        let mut writer = Writer::default();
        writer.value("Events", self.events());
        writer.value("Periods", self.periods);
        writer.value("Rooms", self.rooms);
        writer.list("RoomedEvent", self.roomed.iter().copied().map(u8::from));
        let matrices = [
            &self.conflicts,
            &self.distance_weight,
            &self.min_distance,
            &self.max_distance,
            &self.precedence,
            &self.event_period,
            &self.event_room,
            &self.room_period,
            &self.overlap,
        ];
        for (name, matrix) in NAMES[4..].iter().zip(matrices) {
            writer.matrix(name, matrix.rows());
        }
        writer.finish()
    }

    fn parse(text: &str) -> Result<Self, Mistake> {
        let mut data = Data::parse(text, &NAMES)?;
        let mut size = |name, least, most: usize| {
            let numbers = take(&mut data, name, &[], least..=most as i64)?;
            Ok::<_, Mistake>((name, numbers[0] as usize))
        };
        let events = size("Events", 0, MAX_EVENTS)?;
        let periods = size("Periods", 1, MAX_PERIODS)?;
        let rooms = size("Rooms", 0, MAX_LOCATIONS + 1)?;
        let roomed = take(&mut data, "RoomedEvent", &[events], 0..=1)?;
        let mut matrix = |name, shape: [(&str, usize); 2], range| {
            let (columns, cells) = (shape[1].1, take(&mut data, name, &shape, range)?);
            Ok::<_, Mistake>(Matrix { columns, cells })
        };
        let (pairs, cost) = ([events, events], || FORBIDDEN..=MAX_WEIGHT);
        Ok(Self {
            periods: periods.1,
            rooms: rooms.1,
            roomed: roomed.into_iter().map(|roomed| roomed == 1).collect(),
            conflicts: matrix("Conflicts", pairs, cost())?,
            distance_weight: matrix("DistanceWeight", pairs, 0..=MAX_WEIGHT)?,
            min_distance: matrix("MinDistance", pairs, 0..=MAX_DISTANCE as i64)?,
            max_distance: matrix("MaxDistance", pairs, 0..=i64::MAX)?,
            precedence: matrix("Precedence", pairs, 0..=1)?,
            event_period: matrix("EventPeriodConstraints", [events, periods], cost())?,
            event_room: matrix("EventRoomConstraints", [events, rooms], cost())?,
            room_period: matrix("RoomPeriodConstraints", [rooms, periods], cost())?,
            overlap: matrix("RoomsetOverlap", [rooms, rooms], 0..=1)?,
        })
    }
}

/// The numbers of an item, each of them within `range`.
fn take(
    data: &mut Data,
    name: &str,
    shape: &[(&str, usize)],
    range: RangeInclusive<i64>,
) -> Result<Vec<i64>, Mistake> {
    let numbers = data.take(name, shape)?;
    let Some(at) = numbers.iter().position(|number| !range.contains(number)) else {
        return Ok(numbers);
    };
    let place = match shape {
        [_, (_, columns)] => cell(name, [at / columns, at % columns]),
        [_] => format!("{name}[{}]", at + 1),
        _ => name.into(),
    };
    let help = match range.into_inner() {
        (least, i64::MAX) => format!("it must be at least {least}"),
        (least, most) => format!("it must be from {least} to {most}"),
    };
    let cause = format!("{} is out of range", numbers[at]);
    Err(Mistake::new(cause).at(place).help(help))
}

/// A constraint that is forbidden, or undesired at `cost`.
fn rule(kind: ConstraintType, cost: i64) -> Constraint {
    if cost == FORBIDDEN {
        return Constraint::new(kind, Level::Forbidden);
    }
    let mut constraint = Constraint::new(kind, Level::Undesired);
    constraint.weight = Some(cost);
    constraint
}

/// A cell as MiniZinc writes it, with indices from 1.
fn cell(name: &str, [row, column]: [usize; 2]) -> String {
    format!("{name}[{}, {}]", row + 1, column + 1)
}

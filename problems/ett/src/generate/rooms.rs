//! The rooms of a generated department, and when the planted timetable uses them.

use tempra::Rng;

use crate::LocationId;
use crate::format::RoomType::{self, Composite, Large, Medium, Small};
use crate::format::{Room, RoomRequest};

/// A set of periods, a bit for each.
pub(super) type Periods = u64;

/// The sizes of the rooms that an event asks for.
pub(super) type Layout = &'static [RoomType];
pub(super) const TWO_HALLS: Layout = &[Large, Large];
pub(super) const HALL_AND_ANNEXES: Layout = &[Large, Small, Small];

pub(super) fn requests(layout: Layout) -> Vec<RoomRequest> {
    let sizes = layout.chunk_by(|a, b| a == b);
    sizes.map(|same| RoomRequest::new(same.len(), same[0])).collect()
}

#[derive(Default)]
pub(super) struct Campus {
    pub rooms: Vec<Room>,
    /// For each location, what it is built for, and its single rooms.
    layouts: Vec<(Layout, Vec<usize>)>,
    booked: Vec<Periods>,
}

impl Campus {
    /// Enough rooms for about half of them to be in use at a time.
    pub fn for_events(events: usize, mixed: bool) -> Self {
        let wing: [Layout; 8] = [
            TWO_HALLS,
            &[Medium],
            if mixed { HALL_AND_ANNEXES } else { &[Small] },
            &[Medium],
            &[Large],
            &[Small],
            &[Medium],
            &[Small],
        ];
        let mut campus = Self::default();
        let mut single_rooms = 0;
        for layout in wing.into_iter().cycle() {
            if single_rooms >= 4 + events / 33 {
                break;
            }
            campus.build(layout);
            single_rooms += layout.len();
        }
        campus
    }

    /// Books a location with this layout, and builds one if none is free.
    pub fn book(&mut self, layout: Layout, periods: Periods, rng: &mut Rng) -> Option<LocationId> {
        if layout.is_empty() {
            return None;
        }
        let fits = |built: Layout| {
            built.len() == layout.len() && built.iter().zip(layout).all(|(a, b)| a >= b)
        };
        let is_free = |rooms: &[usize]| rooms.iter().all(|&room| self.booked[room] & periods == 0);
        let first = rng.below(self.rooms.len());
        let mut free = (first..self.rooms.len()).chain(0..first).filter(|&location| {
            let (built, rooms) = &self.layouts[location];
            fits(built) && is_free(rooms)
        });
        // Larger rooms are left to those who need them, where possible.
        let exact = free.clone().find(|&location| self.layouts[location].0 == layout);
        let location = exact.or_else(|| free.next()).unwrap_or_else(|| self.build(layout));
        for &room in &self.layouts[location].1 {
            self.booked[room] |= periods;
        }
        Some(LocationId::new(location))
    }

    fn build(&mut self, layout: Layout) -> usize {
        let members: Vec<_> = match layout {
            [_] => Vec::new(),
            _ => layout.chunks(1).map(|size| self.build(size)).collect(),
        };
        let index = self.rooms.len();
        let kind = if members.is_empty() { layout[0] } else { Composite };
        let word = match kind {
            Small => "Studio",
            Medium => "Aula",
            Large => "Hall",
            Composite => "Wing",
        };
        let number = self.rooms.iter().filter(|room| room.kind == kind).count() + 1;
        self.rooms.push(Room {
            name: format!("{word} {number}"),
            kind,
            seats: None,
            members: members.iter().map(|&member| self.rooms[member].name.clone()).collect(),
        });
        self.layouts.push((layout, if members.is_empty() { vec![index] } else { members }));
        self.booked.push(0);
        index
    }
}

//! Single and composite rooms, worked out from which locations overlap.

use tempra::input::Mistake;
use tempra_ett::format::{Constraint, ConstraintType, Room, RoomType};

use super::{FORBIDDEN, Flat, cell, rule};

/// The single rooms of each real location. A single room has only itself.
pub(super) struct Rooms(Vec<Vec<usize>>);

pub(super) fn room_name(location: usize) -> String {
    format!("R{}", location + 1)
}

impl Rooms {
    /// All that overlaps a single room contains it, and so overlaps one another. A composite
    /// overlaps its members, which do not.
    pub fn of(flat: &Flat) -> Result<Self, Mistake> {
        let count = (flat.rooms).saturating_sub(flat.roomed.contains(&false).into());
        let overlap = |a: usize, b: usize| a == b || flat.overlap[[a, b]] == 1;
        let around = |location| (0..count).filter(move |&other| overlap(location, other));
        let mut single = vec![false; count];
        for location in 0..count {
            let near: Vec<_> = around(location).collect();
            single[location] =
                (near.iter()).all(|&a| !single[a] && near.iter().all(|&b| overlap(a, b)));
        }
        let members = |location| around(location).filter(|&room| single[room]).collect();
        let rooms = Self((0..count).map(members).collect());
        for (a, b) in (0..count).flat_map(|a| (0..count).map(move |b| (a, b))) {
            let share = rooms.0[a].iter().any(|room| rooms.0[b].contains(room));
            if share != (flat.overlap[[a, b]] == 1) {
                let cause = "no single rooms and composites of them overlap in this way";
                let help = "put 1 where two locations share a room, also on the diagonal, \
                            and list each single room as a location";
                return Err(Mistake::new(cause).at(cell("RoomsetOverlap", [a, b])).help(help));
            }
        }
        Ok(rooms)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn is_single(&self, location: usize) -> bool {
        self.0[location] == [location]
    }

    /// The entries of the instance's `Rooms`. Sizes are not known, so all are small.
    pub fn entries(&self) -> Vec<Room> {
        let entry = |location: usize| {
            let mut room = Room::default();
            room.name = room_name(location);
            if !self.is_single(location) {
                room.kind = RoomType::Composite;
                room.members = self.0[location].iter().copied().map(room_name).collect();
            }
            room
        };
        (0..self.count()).map(entry).collect()
    }

    /// How many rooms `event` asks for, so that all that it may use fits.
    pub fn need(&self, flat: &Flat, event: usize) -> Result<usize, Mistake> {
        let refuse = |location, cause: &str, help: &str| {
            let place = cell("EventRoomConstraints", [event, location]);
            Err(Mistake::new(cause).at(place).help(help))
        };
        if !flat.roomed[event] {
            return match flat.event_room.row(event).last() {
                Some(0) => Ok(0),
                _ => refuse(
                    self.count(),
                    "an event without a room must be free to take the dummy one",
                    "make the last location the dummy, and put 0 here",
                ),
            };
        }
        let allowed = || (0..self.count()).filter(|&l| flat.event_room[[event, l]] != FORBIDDEN);
        let composite = allowed().find(|&location| !self.is_single(location));
        match (composite, allowed().any(|location| self.is_single(location))) {
            (Some(location), true) => refuse(
                location,
                "the event may use both a single room and a composite",
                "forbid one of the two kinds with -1",
            ),
            (Some(_), false) => Ok(2),
            (None, _) => Ok(1),
        }
    }

    /// The constraints on rooms in periods. A composite inherits the worst of its members.
    pub fn constraints(&self, flat: &Flat) -> Result<Vec<Constraint>, Mistake> {
        let severity = |cost: i64| if cost == FORBIDDEN { i64::MAX } else { cost };
        let mut constraints = Vec::new();
        for (location, costs) in flat.room_period.rows().enumerate() {
            let members = self.0.get(location).into_iter().flatten();
            let members = members.filter(|&&member| member != location);
            for (period, &cost) in costs.iter().enumerate() {
                let inherited = members.clone().map(|&m| severity(flat.room_period[[m, period]]));
                let inherited = inherited.max().unwrap_or(0);
                if severity(cost) == inherited {
                    continue;
                }
                let (cause, help) = if location == self.count() {
                    (
                        "the dummy room cannot be forbidden or undesired",
                        "move the cost to EventPeriodConstraints",
                    )
                } else if severity(cost) < inherited {
                    (
                        "a composite cannot be more available than one of its rooms",
                        "give it the worst value among its rooms",
                    )
                } else {
                    let mut constraint = rule(ConstraintType::RoomPeriod, cost);
                    (constraint.room, constraint.period) =
                        (Some(room_name(location)), Some(period));
                    constraints.push(constraint);
                    continue;
                };
                let place = cell("RoomPeriodConstraints", [location, period]);
                return Err(Mistake::new(cause).at(place).help(help));
            }
        }
        Ok(constraints)
    }
}

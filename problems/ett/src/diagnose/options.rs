//! The starts and locations that each event could have if it were alone.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::terms::Terms;
use crate::{EventId, Instance, LocationId, Period};

pub(super) struct Options<'a> {
    pub instance: &'a Instance,
    pub terms: &'a Terms<'a>,
    starts: Vec<Vec<Period>>,
    rooms: Vec<Rc<RoomOptions>>,
}

/// Most events share theirs with many others.
struct RoomOptions {
    locations: Vec<LocationId>,
    /// The single rooms that are part of every one of the locations.
    unavoidable: Vec<LocationId>,
    /// For each start, whether one of the locations is available.
    is_available: Vec<bool>,
}

impl RoomOptions {
    fn new(terms: &Terms<'_>, locations: &[LocationId], duration: usize) -> Self {
        let rooms = locations.first().map_or(&[][..], |&location| terms.rooms_of(location));
        let is_in_all = |room: &&LocationId| {
            locations.iter().all(|&location| terms.rooms_of(location).contains(room))
        };
        let is_available = |start| {
            locations
                .iter()
                .any(|&location| terms.availability_cost(location, start, duration).hard == 0)
        };
        Self {
            locations: locations.to_vec(),
            unavoidable: rooms.iter().filter(is_in_all).copied().collect(),
            is_available: (0..terms.instance().periods())
                .map(Period::new)
                .map(is_available)
                .collect(),
        }
    }
}

impl<'a> Options<'a> {
    pub fn new(terms: &'a Terms<'a>) -> Self {
        let instance = terms.instance();
        let mut options = Self { instance, terms, starts: Vec::new(), rooms: Vec::new() };
        let mut known = FxHashMap::default();
        for event in instance.events() {
            let locations: Vec<_> = terms.locations(event).iter().map(|entry| entry.0).collect();
            let rooms = known.entry((locations, terms.duration(event)));
            let rooms = rooms.or_insert_with_key(|(locations, duration)| {
                Rc::new(RoomOptions::new(terms, locations, *duration))
            });
            let (costs, needs_room) = (terms.period_costs(event), terms.needs_room(event));
            let is_possible = |&start: &usize| {
                costs[start].hard == 0 && (!needs_room || rooms.is_available[start])
            };
            options.starts.push((0..costs.len()).filter(is_possible).map(Period::new).collect());
            options.rooms.push(Rc::clone(rooms));
        }
        options
    }

    /// In rising order.
    pub fn starts(&self, event: EventId) -> &[Period] {
        &self.starts[event.index()]
    }

    /// In rising order.
    pub fn locations(&self, event: EventId) -> &[LocationId] {
        &self.rooms[event.index()].locations
    }

    /// The single rooms that an event uses whichever location it gets.
    pub fn unavoidable_rooms(&self, event: EventId) -> &[LocationId] {
        &self.rooms[event.index()].unavoidable
    }
}

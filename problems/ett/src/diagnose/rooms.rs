//! The rooms that each event could have if it were alone.
//!
//! Events with one request share their options, so the work does not grow with events × rooms.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::instance::Need;
use crate::terms::Terms;
use crate::{EventId, LocationId, Period};

/// Some locations, and what they offer to an event of some duration.
pub(super) struct RoomOptions {
    /// In rising order.
    pub locations: Vec<LocationId>,
    /// The single rooms that are part of every one of the locations.
    pub unavoidable: Vec<LocationId>,
    /// For each start, the seats of the 0, 1, 2, … largest locations that are available. Unless
    /// they are for seated events, only one is counted.
    seats: Vec<Rc<[usize]>>,
}

impl RoomOptions {
    fn new(
        terms: &Terms<'_>,
        locations: Vec<LocationId>,
        duration: usize,
        is_seated: bool,
    ) -> Self {
        let instance = terms.instance();
        let rooms = locations.first().map_or(&[][..], |&location| terms.rooms_of(location));
        let is_in_all = |room: &&LocationId| {
            !is_seated && locations.iter().all(|&location| terms.rooms_of(location).contains(room))
        };
        let mut by_size = locations.clone();
        by_size.sort_by_key(|&location| std::cmp::Reverse(instance.seats(location)));
        let mut known = FxHashSet::<Rc<[usize]>>::default();
        let seats = (0..instance.periods()).map(Period::new).map(|start| {
            let open = by_size
                .iter()
                .filter(|&&at| terms.availability_cost(at, start, duration).hard == 0);
            let sums = open.take(if is_seated { usize::MAX } else { 1 }).scan(0, |sum, &room| {
                *sum += instance.seats(room);
                Some(*sum)
            });
            let sums: Rc<[usize]> = [0].into_iter().chain(sums).collect();
            known.insert(Rc::clone(&sums));
            known.get(&sums).cloned().unwrap_or(sums)
        });
        Self {
            unavoidable: rooms.iter().filter(is_in_all).copied().collect(),
            seats: seats.collect(),
            locations,
        }
    }

    /// How many locations are available from `start`.
    pub fn available(&self, start: usize) -> usize {
        self.seats[start].len() - 1
    }

    /// The most seats that so many of them have.
    pub fn seats(&self, start: usize, rooms: usize) -> usize {
        self.seats[start][rooms.min(self.available(start))]
    }
}

pub(super) struct Catalog<'a> {
    terms: &'a Terms<'a>,
    /// By request, students to hold, duration, and whether the event is seated.
    by_request: FxHashMap<(Need, usize, usize, bool), Rc<RoomOptions>>,
    by_list: FxHashMap<(Vec<LocationId>, usize, bool), Rc<RoomOptions>>,
}

impl<'a> Catalog<'a> {
    /// Wishes that name fewer than one location in so many are not looked at. That leaves more
    /// options than there are, which can lose a proof, but makes no wrong one.
    const SPARSE: usize = 16;

    pub fn new(terms: &'a Terms<'a>) -> Self {
        Self { terms, by_request: FxHashMap::default(), by_list: FxHashMap::default() }
    }

    /// The locations that meet an event's request, or all rooms with seats if it is seated.
    pub fn fitting(&mut self, id: EventId) -> Rc<RoomOptions> {
        let (instance, event) = (self.terms.instance(), self.terms.instance().event(id));
        let key = (event.need(), instance.heads(id), event.duration(), event.is_seated());
        if let Some(known) = self.by_request.get(&key) {
            return Rc::clone(known);
        }
        let mut locations = match event.is_seated() {
            true => instance.seated_rooms().collect(),
            false => instance.fitting(event.need()),
        };
        locations.retain(|&location| instance.missing_seats(id, location) == 0);
        let options = self.listed(id, locations);
        self.by_request.insert(key, Rc::clone(&options));
        options
    }

    /// Those that its own wishes and pins allow.
    pub fn allowed(&mut self, event: EventId) -> Rc<RoomOptions> {
        let (terms, fitting) = (self.terms, self.fitting(event));
        let named = terms.named_locations(event);
        if named.is_empty() {
            return fitting;
        }
        let is_allowed = |&location: &LocationId| match terms.instance().event(event).is_seated() {
            true => terms.seat_cost(event, location, false).hard == 0,
            false => terms.location_cost(event, Some(location)).hard == 0,
        };
        let other = fitting.locations.iter().find(|other| named.binary_search(other).is_err());
        let candidates = match other.is_some_and(is_allowed) {
            true if named.len() * Self::SPARSE < fitting.locations.len() => return fitting,
            true => &fitting.locations,
            false => &named,
        };
        self.listed(event, candidates.iter().copied().filter(is_allowed).collect())
    }

    fn listed(&mut self, event: EventId, locations: Vec<LocationId>) -> Rc<RoomOptions> {
        let event = self.terms.instance().event(event);
        let entry = self.by_list.entry((locations, event.duration(), event.is_seated()));
        Rc::clone(entry.or_insert_with_key(|(locations, duration, is_seated)| {
            Rc::new(RoomOptions::new(self.terms, locations.clone(), *duration, *is_seated))
        }))
    }
}

//! The rooms by their seats, and what each event asks of them.

use tempra::HardSoft;

use crate::search::anchor::Anchor;
use crate::search::rooms::Catalog;
use crate::terms::{Terms, TieKind};
use crate::{EventId, Instance, LocationId, Period, Placement, Seats};

/// What an event asks of rooms.
#[derive(Debug)]
pub struct Request {
    /// Those to be seated in its main rooms, and those who get a room each.
    pub students: usize,
    pub own_rooms: usize,
    pub max_rooms: usize,
    pub duration: usize,
    pub is_seated: bool,
    pub shares: bool,
    /// What a room with seats costs, as a main room and as a student's own, unless it is `named`.
    pub plain: [HardSoft; 2],
    /// In rising order.
    pub named: Vec<(LocationId, [HardSoft; 2])>,
    /// The events whose rooms it should have, with the cost if it does not.
    pub ties: Vec<(EventId, HardSoft)>,
}

impl Request {
    /// Whether a room costs it less than those that it does not name.
    pub fn prefers(&self, room: LocationId) -> bool {
        self.named.iter().any(|named| named.0 == room && named.1[0] < self.plain[0])
    }
}

#[derive(Debug)]
pub struct Estate {
    /// The locations, fewest seats first. A location's place here is its *slot*.
    pub rooms: Vec<LocationId>,
    /// By slot; 0 for a composite.
    pub seats: Vec<u32>,
    slots: Vec<usize>,
    pub requests: Vec<Request>,
    pub split: i64,
}

impl Estate {
    /// `None` if no room ever holds two events.
    pub fn new(terms: &Terms) -> Option<Self> {
        let instance = terms.instance();
        if !is_needed(instance) {
            return None;
        }
        let seats = |&room: &LocationId| {
            if instance.rooms_of(room) == [room] { instance.seats(room) as u32 } else { 0 }
        };
        let mut rooms: Vec<_> = instance.locations().collect();
        rooms.sort_by_key(seats);
        let mut slots = vec![0; rooms.len()];
        rooms.iter().enumerate().for_each(|(slot, room)| slots[room.index()] = slot);
        let mut requests: Vec<_> = instance.events().map(|e| request(terms, &rooms, e)).collect();
        for tie in terms.ties() {
            if tie.kind == TieKind::SameLocation
                && is_about_seats(instance, [tie.first, tie.second])
            {
                requests[tie.first.index()].ties.push((tie.second, tie.cost));
                requests[tie.second.index()].ties.push((tie.first, tie.cost));
            }
        }
        let split = instance.weights().room_split;
        Some(Self { seats: rooms.iter().map(seats).collect(), rooms, slots, requests, split })
    }

    #[inline]
    pub fn slot(&self, room: LocationId) -> usize {
        self.slots[room.index()]
    }

    #[inline]
    pub fn request(&self, event: EventId) -> &Request {
        &self.requests[event.index()]
    }

    /// The first slot with at least so many seats.
    #[inline]
    pub fn first_with(&self, seats: usize) -> usize {
        self.seats.partition_point(|&here| (here as usize) < seats)
    }

    /// The number of main rooms in an event's seating. The rest are students' own.
    #[inline]
    pub fn main_rooms(&self, event: EventId, seating: &[Seats]) -> usize {
        let last = seating.iter().rev().take(self.request(event).own_rooms);
        seating.len() - last.take_while(|seats| seats.students == 1).count()
    }
}

fn is_needed(instance: &Instance) -> bool {
    instance.has_seating() || instance.events().any(|event| instance.joint_leader(event) != event)
}

/// Whether a tie of these events to one location is priced here, and not in the rulebook.
pub fn is_about_seats(instance: &Instance, events: [EventId; 2]) -> bool {
    events.iter().any(|&event| instance.event(event).is_seated())
}

fn request(terms: &Terms, rooms: &[LocationId], id: EventId) -> Request {
    let (instance, event) = (terms.instance(), terms.instance().event(id));
    let costs = |room| [false, true].map(|is_own| terms.seat_cost(id, room, is_own));
    let mut named = if event.is_seated() { terms.named_locations(id) } else { Vec::new() };
    named = named.iter().flat_map(|&location| instance.rooms_of(location)).copied().collect();
    named.sort_unstable();
    named.dedup();
    let plain = rooms.iter().rev().find(|room| named.binary_search(room).is_err());
    Request {
        students: if event.is_seated() {
            event.students().saturating_sub(event.own_rooms())
        } else {
            0
        },
        own_rooms: event.own_rooms(),
        max_rooms: event.max_rooms(),
        duration: event.duration(),
        is_seated: event.is_seated(),
        shares: instance.shares_rooms(id),
        plain: plain.map_or([HardSoft::violations(1); 2], |&room| costs(room)),
        named: named.into_iter().map(|room| (room, costs(room))).collect(),
        ties: Vec::new(),
    }
}

/// The parts of the model that price a seating.
#[derive(Clone, Copy)]
pub struct Tariff<'t> {
    pub estate: &'t Estate,
    pub terms: &'t Terms<'t>,
    pub catalog: &'t Catalog,
    pub anchor: &'t Anchor,
}

impl Tariff<'_> {
    /// What one room costs an event that starts in `start`, whoever else is there.
    #[inline]
    pub fn room(&self, event: EventId, start: Period, room: LocationId, is_own: bool) -> HardSoft {
        let request = self.estate.request(event);
        let wish = match request.named.binary_search_by_key(&room, |named| named.0) {
            Ok(index) => request.named[index].1[usize::from(is_own)],
            _ if request.is_seated && self.estate.seats[self.estate.slot(room)] > 0 => {
                request.plain[usize::from(is_own)]
            }
            _ => self.terms.seat_cost(event, room, is_own),
        };
        wish + self.catalog.availability(self.terms, event, start, room)
    }

    /// What a whole seating costs it, whoever else is there.
    pub fn seating(&self, event: EventId, at: Placement, seating: &[Seats]) -> HardSoft {
        let start = at.period;
        let (request, main) = (self.estate.request(event), self.estate.main_rooms(event, seating));
        let rooms = seating.iter().enumerate();
        let mut cost: HardSoft =
            rooms.map(|(index, seats)| self.room(event, start, seats.room, index >= main)).sum();
        if request.is_seated {
            let seated: usize = seating.iter().map(|seats| seats.students).sum();
            let lacking = (request.students + request.own_rooms).saturating_sub(seated)
                + main.saturating_sub(request.max_rooms)
                + (request.own_rooms - (seating.len() - main));
            cost += HardSoft::new(lacking as i64, self.split(main));
        }
        if self.anchor.of(event) == Some(at) {
            cost.soft += self.anchor.charge * i64::from(self.anchor.is_reseated(event, seating));
        }
        cost
    }

    /// What so many main rooms cost.
    #[inline]
    pub fn split(&self, rooms: usize) -> i64 {
        self.estate.split * rooms.saturating_sub(1).pow(2) as i64
    }
}

//! Who is in which room when.

use arrayvec::ArrayVec;

use super::Catalog;
use crate::search::Relocation;
use crate::{EventId, LocationId, Period, Placement, Seats, Solution};

/// The events in one room in one period.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Guests {
    count: u16,
    /// The exclusive or of their numbers: the event itself, if there is one only.
    folded: u16,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Occupancy {
    /// By period, then by the rank of the room.
    guests: Vec<Guests>,
    /// For each period, the single rooms that are in use.
    busy: Vec<u64>,
}

impl Occupancy {
    pub fn new(catalog: &Catalog) -> Self {
        Self {
            guests: vec![Guests::default(); catalog.periods * catalog.by_rank.len()],
            busy: vec![0; catalog.periods * catalog.words],
        }
    }

    /// Records that an event comes (`change` 1) or goes (−1).
    #[inline]
    pub fn record(&mut self, catalog: &Catalog, event: EventId, at: Placement, change: i16) {
        let Some(location) = at.location else { return };
        for period in catalog.span(event, at.period) {
            for &room in catalog.members(location) {
                let guests = &mut self.guests[period * catalog.by_rank.len() + room];
                guests.count = guests.count.wrapping_add_signed(change);
                guests.folded ^= event.index() as u16;
                let word = &mut self.busy[period * catalog.words + room / 64];
                *word = *word & !(1 << (room % 64)) | u64::from(guests.count > 0) << (room % 64);
            }
        }
    }

    /// The same for the rooms of a seated event, which others then keep out of.
    #[inline]
    pub fn record_seating(
        &mut self,
        catalog: &Catalog,
        event: EventId,
        period: Period,
        seating: &[Seats],
        change: i16,
    ) {
        for seats in seating.iter().take_while(|_| catalog.is_wanted) {
            self.record(catalog, event, Placement { period, location: Some(seats.room) }, change);
        }
    }

    #[inline]
    fn guests(&self, catalog: &Catalog, period: usize, room: usize) -> Guests {
        self.guests[period * catalog.by_rank.len() + room]
    }

    /// The locations of one word that are closed, or are single rooms in use, during `span`.
    #[inline]
    pub fn taken(&self, catalog: &Catalog, span: std::ops::Range<usize>, word: usize) -> u64 {
        let index = |period| period * catalog.words + word;
        span.map(index).fold(0, |taken, at| taken | self.busy[at] | catalog.closed[at])
    }

    /// Whether nobody is in any room of the location during `span`.
    #[inline]
    pub fn is_empty(
        &self,
        catalog: &Catalog,
        span: std::ops::Range<usize>,
        location: LocationId,
    ) -> bool {
        let empty = |&room: &usize| {
            span.clone().all(|period| self.guests(catalog, period, room).count == 0)
        };
        catalog.members(location).iter().all(empty)
    }

    /// An event that has a room of the location to itself in this period.
    #[inline]
    pub fn occupant(
        &self,
        catalog: &Catalog,
        period: Period,
        location: LocationId,
    ) -> Option<EventId> {
        let rooms = catalog.members(location).iter();
        let mut guests = rooms.map(|&room| self.guests(catalog, period.index(), room));
        let alone = guests.find(|guests| guests.count == 1)?;
        Some(EventId::new(alone.folded.into()))
    }

    /// With how many other events, as they stand now, the event would share a room at `to`.
    #[inline]
    pub fn clashes(&self, catalog: &Catalog, now: &Solution, event: EventId, to: Placement) -> i64 {
        let Some(location) = to.location else {
            return 0;
        };
        let (span, rooms) = (catalog.span(event, to.period), catalog.members(location));
        if let (1, &[room]) = (span.len(), rooms) {
            let count = self.guests(catalog, span.start, room).count;
            if count == 0 {
                return 0;
            }
            return i64::from(count) - i64::from(catalog.clash((event, to), (event, now[event])));
        }
        self.wide_clashes(catalog, now, event, to).unwrap_or_else(|| {
            let others = now.placements().iter().enumerate();
            let others = others.map(|(other, at)| (EventId::new(other), *at));
            others.filter(|&other| other.0 != event && catalog.clash((event, to), other)).count()
        }) as i64
    }

    /// The clashes of an event in several rooms or periods, where each other event counts once.
    /// `None` if a room is too crowded to tell who is in it.
    fn wide_clashes(
        &self,
        catalog: &Catalog,
        now: &Solution,
        event: EventId,
        to: Placement,
    ) -> Option<usize> {
        let own_rooms = now[event].location.map_or(&[][..], |location| catalog.members(location));
        let own_span = catalog.span(event, now[event].period);
        let mut met = ArrayVec::<u16, 16>::new();
        for period in catalog.span(event, to.period) {
            for &room in catalog.members(to.location?) {
                let Guests { count, folded } = self.guests(catalog, period, room);
                let is_there = own_span.contains(&period) && own_rooms.contains(&room);
                let other = folded ^ if is_there { event.index() as u16 } else { 0 };
                match count - u16::from(is_there) {
                    0 => {}
                    1 if met.contains(&other) => {}
                    1 => met.try_push(other).ok()?,
                    _ => return None,
                }
            }
        }
        Some(met.len())
    }

    /// The change in the pairs of events that share a room. `crowded` says if there is any now.
    #[inline]
    pub fn delta(&self, catalog: &Catalog, now: &Solution, mv: &Relocation, crowded: bool) -> i64 {
        let mut delta = 0;
        for (index, new) in mv.iter().enumerate() {
            let (event, old) = (new.0, (new.0, now[new.0]));
            delta += self.clashes(catalog, now, event, new.1);
            if crowded {
                delta -= self.clashes(catalog, now, event, old.1);
            }
            for other_new in mv.iter().take(index) {
                let other_old = (other_new.0, now[other_new.0]);
                let clash = |a, b| i64::from(catalog.clash(a, b));
                delta += clash(new, other_new) - clash(new, other_old);
                delta += clash(old, other_old) - clash(old, other_new);
            }
        }
        delta
    }
}

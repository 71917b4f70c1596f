//! Who is in which room when.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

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
    /// The events in each of those that have several.
    crowds: FxHashMap<u32, SmallVec<[u16; 8]>>,
    /// For each period, the single rooms that are in use.
    busy: Vec<u64>,
}

impl Occupancy {
    pub fn new(catalog: &Catalog) -> Self {
        Self {
            guests: vec![Guests::default(); catalog.periods * catalog.by_rank.len()],
            crowds: FxHashMap::default(),
            busy: vec![0; catalog.periods * catalog.words],
        }
    }

    /// Records that an event comes (`change` 1) or goes (−1).
    #[inline]
    pub fn record(&mut self, catalog: &Catalog, event: EventId, at: Placement, change: i16) {
        let Some(location) = at.location else { return };
        for period in catalog.span(event, at.period) {
            for &room in catalog.members(location) {
                let cell = period * catalog.by_rank.len() + room;
                if self.guests[cell].count > u16::from(change < 0) {
                    self.record_in_crowd(cell, event.index() as u16, change);
                }
                let guests = &mut self.guests[cell];
                guests.count = guests.count.wrapping_add_signed(change);
                guests.folded ^= event.index() as u16;
                let word = &mut self.busy[period * catalog.words + room / 64];
                *word = *word & !(1 << (room % 64)) | u64::from(guests.count > 0) << (room % 64);
            }
        }
    }

    #[inline(never)]
    fn record_in_crowd(&mut self, cell: usize, event: u16, change: i16) {
        let Guests { count, folded } = self.guests[cell];
        if change < 0 && count == 2 {
            self.crowds.remove(&(cell as u32));
            return;
        }
        let crowd = self.crowds.entry(cell as u32).or_insert_with(|| smallvec![folded]);
        if change > 0 {
            crowd.push(event);
        } else if let Some(index) = crowd.iter().position(|&guest| guest == event) {
            crowd.swap_remove(index);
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
        self.wide_clashes(catalog, event, span, rooms) as i64
    }

    /// The clashes of an event in several rooms or periods, where each other event counts once.
    fn wide_clashes(
        &self,
        catalog: &Catalog,
        event: EventId,
        span: std::ops::Range<usize>,
        rooms: &[usize],
    ) -> usize {
        let mut met = SmallVec::<[u16; 16]>::new();
        for period in span {
            for cell in rooms.iter().map(|room| period * catalog.by_rank.len() + room) {
                match self.guests[cell] {
                    Guests { count: 0, .. } => {}
                    Guests { count: 1, folded } => met.push(folded),
                    _ => met.extend_from_slice(&self.crowds[&(cell as u32)]),
                }
            }
        }
        if met.len() > 1 {
            met.sort_unstable();
            met.dedup();
        }
        met.iter().filter(|&&other| usize::from(other) != event.index()).count()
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

//! How full each room is in each period.

use std::ops::Range;

use smallvec::SmallVec;
use tempra::HardSoft;

use super::estate::Tariff;
use crate::{EventId, Placement, Seats};

/// One event in one single room.
#[derive(Clone, Copy, Debug)]
pub struct Use {
    pub event: EventId,
    pub slot: u16,
    start: u16,
    end: u16,
    pub students: u32,
    /// Whether it is a student's own room.
    pub is_own: bool,
    /// Whether it tolerates nobody else, but for the events of its joint exam.
    pub is_private: bool,
}

pub type Uses = SmallVec<[Use; 4]>;

impl Use {
    /// The uses of an event that is placed and seated like this.
    #[inline]
    pub fn all(tariff: Tariff, event: EventId, at: Placement, seating: &[Seats]) -> Uses {
        let (estate, request) = (tariff.estate, tariff.estate.request(event));
        let one = |room, students: usize, is_own| Self {
            event,
            slot: estate.slot(room) as u16,
            start: at.period.index() as u16,
            end: (at.period.index() + request.duration) as u16,
            students: students as u32,
            is_own,
            is_private: is_own || !request.shares,
        };
        let (main, mut uses) = (estate.main_rooms(event, seating), Uses::new());
        for (index, seats) in seating.iter().enumerate() {
            uses.push(one(seats.room, seats.students, index >= main));
        }
        for &room in at.location.map_or(&[][..], |location| tariff.terms.rooms_of(location)) {
            if seating.iter().all(|seats| seats.room != room) {
                uses.push(one(room, 0, false));
            }
        }
        uses
    }

    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    #[inline]
    pub fn covers(&self, period: usize, slot: usize) -> bool {
        usize::from(self.slot) == slot && self.span().contains(&period)
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.slot == other.slot && self.start < other.end && other.start < self.end
    }
}

/// The uses of one room in one period.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cell {
    pub students: u32,
    pub uses: u16,
    pub private: u16,
}

impl Cell {
    /// Counts a use in (`sign` 1) or out (−1).
    #[inline]
    pub fn count(&mut self, of: &Use, sign: i16) {
        self.students = self.students.wrapping_add(of.students.wrapping_mul(sign as u32));
        self.uses = self.uses.wrapping_add_signed(sign);
        self.private = self.private.wrapping_add_signed(sign * i16::from(of.is_private));
    }
}

/// The rooms' side of a timetable.
#[derive(Clone)]
pub struct Halls {
    /// By period, then by slot.
    cells: Vec<Cell>,
    slots: usize,
    /// The events that run in each period.
    running: Vec<Vec<EventId>>,
    /// What each event's seating costs, whoever else is there.
    pub prices: Vec<HardSoft>,
    /// What the events cost each other: overfull rooms, rooms not to be shared, and ties.
    pub friction: HardSoft,
}

impl Halls {
    /// With no event placed.
    pub fn new(tariff: Tariff) -> Self {
        let requests = &tariff.estate.requests;
        let longest = requests.iter().map(|request| request.duration).max().unwrap_or(1);
        let (periods, slots) = (tariff.catalog.periods + longest, tariff.estate.rooms.len());
        Self {
            cells: vec![Cell::default(); periods * slots],
            slots,
            running: vec![Vec::new(); periods],
            prices: vec![HardSoft::ZERO; requests.len()],
            friction: HardSoft::ZERO,
        }
    }

    /// The cells of a period, by slot.
    #[inline]
    pub fn cells(&self, period: usize) -> &[Cell] {
        &self.cells[period * self.slots..][..self.slots]
    }

    /// The events that run in a period, in rising order.
    #[inline]
    pub fn running(&self, period: usize) -> &[EventId] {
        &self.running[period]
    }

    /// Records that an event comes (`sign` 1) or goes (−1).
    pub fn record(
        &mut self,
        tariff: Tariff,
        event: EventId,
        at: Placement,
        seating: &[Seats],
        sign: i16,
    ) {
        for one in &Use::all(tariff, event, at, seating) {
            for period in one.span() {
                self.cells[period * self.slots + usize::from(one.slot)].count(one, sign);
            }
        }
        for running in
            &mut self.running[at.period.index()..][..tariff.estate.request(event).duration]
        {
            match running.binary_search(&event) {
                Ok(index) => _ = running.remove(index),
                Err(index) => running.insert(index, event),
            }
        }
    }
}

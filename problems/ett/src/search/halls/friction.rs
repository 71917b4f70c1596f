//! The rooms part-way through a move, and what an event costs the others in them.

use arrayvec::ArrayVec;
use smallvec::SmallVec;
use tempra::HardSoft;

use super::estate::Tariff;
use super::usage::{Cell, Halls, Use, Uses};
use crate::search::Relocation;
use crate::{EventId, Solution};

/// The halls, with some events lifted out, and some of those put back elsewhere.
pub struct View<'t> {
    pub tariff: Tariff<'t>,
    pub halls: &'t Halls,
    now: &'t Solution,
    /// The events from this number on have not been placed yet.
    placed: usize,
    /// Each with whether it is back.
    lifted: ArrayVec<(EventId, bool), { Relocation::CAPACITY }>,
    pub gone: SmallVec<[Use; 8]>,
    pub come: SmallVec<[Use; 8]>,
    /// The own rooms of events that are not back yet. They cost nothing, but are not vacant.
    pub reserved: Vec<Use>,
}

impl<'t> View<'t> {
    #[inline]
    pub fn new(tariff: Tariff<'t>, halls: &'t Halls, now: &'t Solution, placed: usize) -> Self {
        let (gone, come, reserved) = Default::default();
        Self { tariff, halls, now, placed, lifted: ArrayVec::new(), gone, come, reserved }
    }

    /// Takes an event out, and returns the friction that goes with it.
    #[inline]
    pub fn lift(&mut self, event: EventId) -> HardSoft {
        self.lifted.push((event, false));
        if event.index() >= self.placed {
            return HardSoft::ZERO;
        }
        let uses = self.uses_now(event);
        self.gone.extend_from_slice(&uses);
        if self.halls.friction == HardSoft::ZERO {
            HardSoft::ZERO
        } else {
            self.friction(event, &uses)
        }
    }

    /// Puts a lifted event back, and returns the friction that comes with it.
    #[inline]
    pub fn put(&mut self, event: EventId, uses: &[Use]) -> HardSoft {
        let friction = self.friction(event, uses);
        self.come.extend_from_slice(uses);
        self.lifted.iter_mut().for_each(|lifted| lifted.1 |= lifted.0 == event);
        friction
    }

    #[inline]
    fn uses_now(&self, event: EventId) -> Uses {
        Use::all(self.tariff, event, self.now[event], self.now.seating(event))
    }

    /// The uses of an event, unless it is out.
    pub fn uses(&self, event: EventId) -> Option<Uses> {
        match self.lifted.iter().find(|lifted| lifted.0 == event) {
            Some((_, is_back)) => is_back
                .then(|| self.come.iter().copied().filter(|one| one.event == event).collect()),
            None => (event.index() < self.placed).then(|| self.uses_now(event)),
        }
    }

    #[inline]
    pub fn cell(&self, period: usize, slot: usize) -> Cell {
        let mut cell = self.halls.cells(period)[slot];
        for (uses, sign) in [(&self.gone, -1), (&self.come, 1)] {
            uses.iter()
                .filter(|one| one.covers(period, slot))
                .for_each(|one| cell.count(one, sign));
        }
        cell
    }

    /// What an event that is out would add to the friction with these uses.
    #[inline]
    fn friction(&self, event: EventId, uses: &[Use]) -> HardSoft {
        let (mut hard, mut is_disputed) = (0, false);
        for one in uses {
            let seats = self.tariff.estate.seats[usize::from(one.slot)];
            for period in one.span() {
                let cell = self.cell(period, one.slot.into());
                hard += i64::from(
                    (cell.students + one.students).saturating_sub(seats).min(one.students),
                );
                is_disputed |= cell.private > 0 || one.is_private && cell.uses > 0;
            }
        }
        if is_disputed {
            hard += self.disputes(event, uses);
        }
        HardSoft::violations(hard) + self.broken_ties(event, uses)
    }

    /// The events that it may not share a room with, and the own rooms that it spoils.
    #[inline(never)]
    fn disputes(&self, event: EventId, uses: &[Use]) -> i64 {
        let running = uses[0].span().flat_map(|period| self.halls.running(period));
        let mut others: Vec<_> =
            running.copied().chain(self.come.iter().map(|one| one.event)).collect();
        others.sort_unstable();
        others.dedup();
        let is_alone = |one: &Use, uses: u16| {
            one.span().all(|period| self.cell(period, one.slot.into()).uses == uses)
        };
        let mut count = uses.iter().filter(|one| one.is_own && !is_alone(one, 0)).count();
        for other in others {
            let mut met = self.uses(other).unwrap_or_default();
            met.retain(|theirs| uses.iter().any(|ours| ours.meets(theirs)));
            count += usize::from(
                !met.is_empty() && !self.tariff.terms.instance().may_share(event, other),
            );
            count += met.iter().filter(|theirs| theirs.is_own && is_alone(theirs, 1)).count();
        }
        count as i64
    }

    /// What its ties to the events that are in cost with these uses.
    #[inline]
    pub fn broken_ties(&self, event: EventId, uses: &[Use]) -> HardSoft {
        let is_among = |some: &[Use], all: &[Use]| {
            let is_there = |one: &Use| all.iter().any(|its| !its.is_own && its.slot == one.slot);
            some.iter().all(|one| one.is_own || is_there(one))
        };
        let is_broken = |theirs: Uses| !is_among(uses, &theirs) && !is_among(&theirs, uses);
        let ties = self.tariff.estate.request(event).ties.iter();
        ties.filter(|tie| self.uses(tie.0).is_some_and(is_broken)).map(|tie| tie.1).sum()
    }
}

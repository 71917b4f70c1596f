//! The seats that a move would give its events, and what that would change in the cost.

use arrayvec::ArrayVec;
use smallvec::SmallVec;
use tempra::HardSoft;

use super::choice::{Choice, Seating};
use super::estate::Tariff;
use super::friction::View;
use super::usage::{Halls, Use};
use crate::search::Relocation;
use crate::{EventId, Period, Placement, Seats, Solution};

/// Events with their new placements and seatings, and the price of each seating.
pub type Steps = SmallVec<[(EventId, Placement, Seating, HardSoft); 2]>;

pub struct Plan<'t> {
    view: View<'t>,
    steps: Steps,
    /// The changes in the halls' prices and in their friction.
    prices: HardSoft,
    friction: HardSoft,
}

impl<'t> Plan<'t> {
    /// A plan that changes nothing yet. The halls hold the first `placed` events of `now`.
    #[inline]
    pub fn new(tariff: Tariff<'t>, halls: &'t Halls, now: &'t Solution, placed: usize) -> Self {
        let view = View::new(tariff, halls, now, placed);
        Self { view, steps: Steps::new(), prices: HardSoft::ZERO, friction: HardSoft::ZERO }
    }

    /// Takes an event out of its rooms.
    #[inline]
    pub fn lift(&mut self, event: EventId) {
        self.friction -= self.view.lift(event);
        self.prices -= self.view.halls.prices[event.index()];
    }

    /// Gives a lifted event this placement and seating.
    #[inline]
    pub fn put(&mut self, event: EventId, at: Placement, seating: Seating) {
        let tariff = self.view.tariff;
        let price = tariff.seating(event, at, &seating);
        self.friction += self.view.put(event, &Use::all(tariff, event, at, &seating));
        self.prices += price;
        self.steps.push((event, at, seating, price));
    }

    /// Plans a whole relocation. Its events choose their seats in its order.
    pub fn relocate(&mut self, mv: &Relocation) {
        let (estate, instance) = (self.view.tariff.estate, self.view.tariff.terms.instance());
        mv.iter().for_each(|(event, _)| self.lift(event));
        let mut waiting = ArrayVec::<_, { Relocation::CAPACITY }>::new();
        for (event, to) in mv.iter() {
            let choice = Choice { view: &self.view, party: &[event], start: to.period };
            match if estate.request(event).is_seated { choice.kept() } else { Some(Seating::new()) }
            {
                Some(seating) => self.put(event, to, seating),
                None => waiting.push((event, to)),
            }
        }
        // Own rooms come first: they must be empty, and the others can move up to leave some.
        for &(event, to) in waiting.iter().filter(|step| estate.request(step.0).own_rooms > 0) {
            let is_asked_for =
                |room| waiting.iter().any(|step| estate.request(step.0).prefers(room));
            let choice = Choice { view: &self.view, party: &[event], start: to.period };
            let (own, at) = (choice.own_rooms(is_asked_for), Placement { location: None, ..to });
            self.view.reserved.extend(Use::all(self.view.tariff, event, at, &own));
        }
        while let Some(&(first, Placement { period, .. })) = waiting.first() {
            let mut party = ArrayVec::<_, { Relocation::CAPACITY }>::new();
            waiting.retain(|&mut (event, to)| {
                let joins = to.period == period && instance.are_joint(first, event);
                party.extend(joins.then_some(event));
                !joins
            });
            party.sort_unstable_by_key(|&event| (estate.request(event).students, event));
            self.seat(&party, period, mv);
        }
    }

    /// Each event fills the party's rooms from the first on, and leaves a seat in each for those
    /// that follow. So the rooms of any two are those of one, and perhaps some more.
    #[inline]
    fn seat(&mut self, party: &[EventId], start: Period, mv: &Relocation) {
        let estate = self.view.tariff.estate;
        let mut rooms = Choice { view: &self.view, party, start }.main_rooms();
        for (index, &event) in party.iter().enumerate() {
            let (mut left, mut seating) = (estate.request(event).students, Seating::new());
            for (slot, vacant) in &mut rooms {
                let here = left.min((*vacant as usize).saturating_sub(party.len() - 1 - index));
                if here > 0 {
                    seating.push(Seats::new(estate.rooms[*slot], here));
                    (left, *vacant) = (left - here, *vacant - here as u32);
                }
            }
            seating.sort_by_key(|seats| seats.students == 1);
            let own = self.view.reserved.iter().filter(|one| one.event == event);
            seating.extend(own.map(|one| Seats::new(estate.rooms[usize::from(one.slot)], 1)));
            let location = mv.iter().find(|step| step.0 == event).and_then(|step| step.1.location);
            self.put(event, Placement { period: start, location }, seating);
        }
    }

    /// The change in cost.
    #[inline]
    pub fn delta(&self) -> HardSoft {
        self.prices + self.friction
    }

    /// The steps, and the change in friction.
    #[inline]
    pub fn finish(self) -> (Steps, HardSoft) {
        (self.steps, self.friction)
    }
}

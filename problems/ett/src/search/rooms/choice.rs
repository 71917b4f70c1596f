//! Rooms follow periods: an event that moves gets the cheapest, least demanded free location.

use tempra::{HardSoft, Rng};

use crate::search::{Relocation, Timetable};
use crate::{EventId, LocationId, Placement};

/// The choice of a location for one step of a relocation whose earlier steps have theirs.
struct Choice<'a> {
    timetable: &'a Timetable<'a>,
    mv: &'a Relocation,
    index: usize,
    event: EventId,
    best: Option<(HardSoft, LocationId)>,
}

impl Timetable<'_> {
    /// Chooses a location for each event of `mv`, from its step `first` on. Where none is free,
    /// the event gets a random one; the last placement of that kind is returned.
    #[inline]
    pub(in crate::search) fn house(
        &self,
        mv: &mut Relocation,
        first: usize,
        rng: &mut Rng,
    ) -> Option<Placement> {
        let mut crowded = None;
        for index in first..mv.steps().len() {
            let event = mv.steps()[index].0;
            let choices = self.model.rooms.choices(event);
            let choice = Choice { timetable: self, mv, index, event, best: None };
            let free = if choices.is_empty() { None } else { choice.make() };
            let to = &mut mv.steps_mut()[index].1;
            to.location = free;
            if free.is_none() && !choices.is_empty() {
                to.location = rng.pick(choices).copied();
                crowded = Some(*to);
            }
        }
        crowded
    }
}

impl Choice<'_> {
    #[inline]
    fn make(mut self) -> Option<LocationId> {
        let (model, now) = (&*self.timetable.model, &self.timetable.solution);
        if model.estate.is_some() && self.partners().next().is_some() {
            return self.make_joint();
        }
        if let Some(favourite) = model.favourite(now, self.mv, self.index) {
            self.consider(favourite);
        }
        if self.best.is_none() {
            self.scan();
            // The scan saw the rooms as they are now. The move itself vacates some.
            if self.could_use(HardSoft::penalty(model.rooms.need(self.event).tiers[0].cost)) {
                for location in self.mv.iter().filter_map(|(other, _)| now[other].location) {
                    self.consider(location);
                }
            }
        }
        self.best.map(|best| best.1)
    }

    /// The other events of its joint exam that need a location.
    fn partners(&self) -> impl Iterator<Item = EventId> + Clone {
        let (model, event) = (&*self.timetable.model, self.event);
        model.companions.of(event).iter().copied().filter(move |&other| {
            other != event
                && model.instance.are_joint(event, other)
                && model.rooms.need(other).wanted
        })
    }

    /// The location of a partner that has one in this period, or else the best for all of them.
    #[inline(never)]
    fn make_joint(self) -> Option<LocationId> {
        let Timetable { model, occupancy, solution: now, .. } = self.timetable;
        let period = self.mv.steps()[self.index].1.period;
        let places = self.partners().map(|other| self.mv.placement(now, other));
        if let Some(at) = places.filter(|at| at.period == period).find(|at| at.location.is_some()) {
            return at.location;
        }
        let party = || self.partners().chain([self.event]);
        let is_free = |&location: &LocationId| {
            let leaves = |event, other| {
                other != event && model.rooms.clash((event, self.at(location)), (other, now[other]))
            };
            !self.is_promised(location)
                && party().all(|event| {
                    let leaving = self.mv.iter().filter(|step| leaves(event, step.0)).count();
                    occupancy.clashes(&model.rooms, now, event, self.at(location)) <= leaving as i64
                })
        };
        let cost =
            |location| party().map(|e| model.lodging(e, self.at(location))).sum::<HardSoft>();
        let free = model.rooms.choices(self.event).iter().copied().filter(is_free);
        let best = free.map(|location| (cost(location), location)).min();
        best.filter(|best| best.0.hard == 0).map(|best| best.1)
    }

    /// Goes through the locations that are free now, best first, until none can be better.
    #[inline]
    fn scan(&mut self) {
        let (model, occupancy) = (&*self.timetable.model, &self.timetable.occupancy);
        let (rooms, period) = (&model.rooms, self.mv.steps()[self.index].1.period);
        let span = rooms.span(self.event, period);
        for tier in &rooms.need(self.event).tiers {
            let least = HardSoft::penalty(tier.cost);
            if !self.could_use(least) {
                return;
            }
            let mut free = tier.mask & !occupancy.taken(rooms, span.clone(), tier.word);
            while free != 0 && self.could_use(least) {
                let rank = tier.word * 64 + free.trailing_zeros() as usize;
                let location = rooms.by_rank[rank];
                free &= free - 1;
                let is_single = matches!(rooms.members(location), [room] if *room == rank);
                if (is_single || occupancy.is_empty(rooms, span.clone(), location))
                    && !self.is_promised(location)
                {
                    let cost = least + model.surcharge(self.event, period, location);
                    if self.could_use(cost) {
                        self.best = Some((cost, location));
                    }
                }
            }
        }
    }

    /// Takes the location if it suits the event, is the best so far, and is free after the move.
    fn consider(&mut self, location: LocationId) {
        let Timetable { model, occupancy, solution: now, .. } = self.timetable;
        let (event, to) = (self.event, self.at(location));
        if model.rooms.choice_cost(event, location).is_none() {
            return;
        }
        let cost = model.lodging(event, to);
        let leaves = |(other, _): &(EventId, _)| {
            *other != event && model.rooms.clash((event, to), (*other, now[*other]))
        };
        if cost.hard == 0
            && self.could_use(cost)
            && !self.is_promised(location)
            && occupancy.clashes(&model.rooms, now, event, to)
                == self.mv.iter().filter(leaves).count() as i64
        {
            self.best = Some((cost, location));
        }
    }

    #[inline]
    fn could_use(&self, cost: HardSoft) -> bool {
        self.best.is_none_or(|best| cost < best.0)
    }

    #[inline]
    fn is_promised(&self, location: LocationId) -> bool {
        let wanted = (self.event, self.at(location));
        let mut earlier = self.mv.iter().take(self.index);
        earlier.any(|step| self.timetable.model.rooms.clash(wanted, step))
    }

    #[inline]
    fn at(&self, location: LocationId) -> Placement {
        Placement { period: self.mv.steps()[self.index].1.period, location: Some(location) }
    }
}

//! Moves in a timetable that has [halls](super::halls).

use tempra::HardSoft;

use super::halls::{Plan, Steps};
use super::{Relocation, Timetable};
use crate::{EventId, Placement, Seats, Solution};

impl Timetable<'_> {
    /// An empty plan, if there are halls.
    #[inline]
    pub(super) fn plan(&self) -> Option<Plan<'_>> {
        let halls = self.halls.as_deref()?;
        Some(Plan::new(self.model.tariff()?, halls, &self.solution, usize::MAX))
    }

    /// Brings every event into the halls, with the seating that it was given, or else with a new one.
    pub(super) fn fill_halls(&mut self) -> Option<()> {
        let model = self.model.clone();
        let (Some(tariff), Some(halls)) = (model.tariff(), self.halls.as_deref_mut()) else {
            return Some(());
        };
        for event in model.instance.events() {
            model.halt.check()?;
            let at = self.solution[event];
            let mut plan = Plan::new(tariff, halls, &self.solution, event.index());
            match model.anchor.seating(event) {
                [] => plan.relocate(&Relocation::of(event, at)),
                given => {
                    plan.lift(event);
                    plan.put(event, at, given.into());
                }
            }
            let (steps, friction) = plan.finish();
            let (_, _, seating, price) = &steps[0];
            halls.record(tariff, event, at, seating, 1);
            (halls.prices[event.index()], halls.friction) = (*price, halls.friction + friction);
            self.occupancy.record_seating(&model.rooms, event, at.period, seating, 1);
            self.solution.set_seating(event, seating.iter().copied());
        }
        Some(())
    }

    /// Makes a relocation, and seats its events anew.
    #[inline(never)]
    pub(super) fn relocate_and_seat(&mut self, mv: &Relocation) {
        let planned = self.plan().map(|mut plan| {
            plan.relocate(mv);
            plan.finish()
        });
        planned.into_iter().for_each(|planned| self.carry_out(planned));
    }

    /// Gives an event exactly this placement and seating. It does not tell the user's rules.
    pub(super) fn put(&mut self, event: EventId, to: Placement, seating: &[Seats]) {
        let planned = self.plan().map(|mut plan| {
            plan.lift(event);
            plan.put(event, to, seating.into());
            plan.finish()
        });
        match planned {
            Some(planned) => self.carry_out(planned),
            None => self.place(event, to),
        }
    }

    fn carry_out(&mut self, (steps, friction): (Steps, HardSoft)) {
        for (event, to, seating, price) in steps {
            let (model, from) = (&*self.model, self.solution[event]);
            if let (Some(tariff), Some(halls)) = (model.tariff(), self.halls.as_deref_mut()) {
                for (at, seating, sign) in
                    [(from, self.solution.seating(event), -1), (to, &seating, 1)]
                {
                    halls.record(tariff, event, at, seating, sign);
                    self.occupancy.record_seating(&model.rooms, event, at.period, seating, sign);
                }
                self.cost += price - std::mem::replace(&mut halls.prices[event.index()], price);
            }
            if self.solution.seating(event) != &seating[..] {
                self.solution.set_seating(event, seating);
            }
            self.place(event, to);
        }
        self.cost += friction;
        self.halls.iter_mut().for_each(|halls| halls.friction += friction);
    }

    /// What an event's seats cost, with what it costs the others in its rooms.
    #[inline]
    pub(super) fn seat_relief(&self, event: EventId) -> HardSoft {
        match &self.halls {
            None => HardSoft::ZERO,
            Some(halls) if halls.friction == HardSoft::ZERO => halls.prices[event.index()],
            Some(_) => self.plan().map_or(HardSoft::ZERO, |mut plan| {
                plan.lift(event);
                HardSoft::ZERO - plan.delta()
            }),
        }
    }

    /// Whether an event has the same placement and seating in `other`.
    #[inline]
    pub(super) fn agrees(&self, event: EventId, other: &Solution) -> bool {
        self.solution[event] == other[event]
            && (self.halls.is_none() || self.solution.seating(event) == other.seating(event))
    }
}

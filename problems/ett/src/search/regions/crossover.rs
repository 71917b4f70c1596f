//! Partition crossover: the best of two timetables, part by part.
//!
//! The events whose periods differ fall into parts that do not bear on each other. Each part can
//! then be taken from whichever timetable does it better.

use tempra::{HardSoft, Rng, State};

use crate::search::{Relocation, Timetable};
use crate::{EventId, Solution};

impl Timetable<'_> {
    /// Takes over each part of `other` that makes the timetable no worse.
    pub(super) fn cross(&mut self, other: &Solution, rng: &mut Rng) {
        let mut seen = vec![false; self.instance().event_count()];
        for event in (0..seen.len()).map(EventId::new) {
            if !seen[event.index()] && self.solution[event].period != other[event].period {
                let part = self.part(event, other, &mut seen);
                self.try_part(&part, other, rng);
            }
        }
    }

    /// The events that must change sides together with `seed`.
    fn part(&self, seed: EventId, other: &Solution, seen: &mut [bool]) -> Vec<EventId> {
        let links = &self.model.layout.links;
        let periods = |event| (self.solution[event].period.index(), other[event].period.index());
        let mut part = vec![seed];
        seen[seed.index()] = true;
        let mut next = 0;
        while let Some(&event) = part.get(next) {
            next += 1;
            let (ours, theirs) = periods(event);
            for link in links.of(event) {
                let (near_ours, near_theirs) = periods(link.other);
                let cost = |period, near| links.cost(link.kernel, period, near);
                let unmixed = cost(ours, near_ours) + cost(theirs, near_theirs);
                let mixed = cost(ours, near_theirs) + cost(theirs, near_ours);
                if mixed != unmixed && !std::mem::replace(&mut seen[link.other.index()], true) {
                    part.push(link.other);
                }
            }
        }
        part
    }

    /// Transplants the part, and goes back if that is worse.
    fn try_part(&mut self, part: &[EventId], other: &Solution, rng: &mut Rng) {
        let before = self.cost();
        let old: Vec<_> =
            part.iter().map(|&event| Relocation::of(event, self.solution[event])).collect();
        let seated = part.iter().filter(|_| self.halls.is_some());
        let seatings: Vec<_> = seated.map(|&event| self.solution.seating(event).to_vec()).collect();
        self.transplant(part, other, rng);
        if self.cost() > before {
            old.iter().for_each(|mv| self.apply(mv));
            if !seatings.is_empty() {
                for (&event, seating) in part.iter().zip(&seatings) {
                    self.put(event, self.solution[event], seating);
                }
                self.custom.total = self.custom.costs(&self.solution).total();
            }
        }
    }

    /// Gives the part the placements that it has in `other`.
    pub(super) fn transplant(&mut self, part: &[EventId], other: &Solution, rng: &mut Rng) {
        for &event in part {
            self.apply(&Relocation::of(event, other[event]));
        }
        // The other timetable's rooms may be taken in this one.
        for &event in part {
            if self.relief(event) > HardSoft::ZERO {
                let mut mv = Relocation::of(event, other[event]);
                self.house(&mut mv, 0, rng);
                if self.delta(&mv) < HardSoft::ZERO {
                    self.apply(&mv);
                }
            }
        }
    }
}

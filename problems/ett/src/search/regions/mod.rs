//! A timetable as loosely coupled regions: departments and curricula share few events.

mod crossover;
mod focus;

pub use focus::Focus;
use tempra::Rng;
use tempra::recombination::Regions;

use super::Timetable;
use crate::{EventId, Solution};

impl Regions for Timetable<'_> {
    fn variables(&self) -> usize {
        self.instance().event_count()
    }

    /// A region grows around an event that costs something.
    fn focus(&mut self, size: usize, rng: &mut Rng) -> usize {
        let count = self.variables();
        if size >= count {
            self.focus = Focus::whole(&self.model);
            return count;
        }
        let mut focus = std::mem::take(&mut self.focus);
        let seed = |rng: &mut Rng| {
            let mut draws = std::iter::repeat_with(|| EventId::new(rng.below(count))).take(count);
            draws
                .find(|&event| self.costs_something(event))
                .unwrap_or_else(|| EventId::new(rng.below(count)))
        };
        focus.grow(&self.model, size, seed, rng);
        self.focus = focus;
        self.focus.events().len()
    }

    fn adopt(&mut self, other: &Solution, rng: &mut Rng) {
        self.cross(other, rng);
    }
}

impl Timetable<'_> {
    fn costs_something(&self, event: EventId) -> bool {
        self.table
            .cell(&self.model.layout, event, self.solution[event].period)
            > 0
            || self.relief(event) != tempra::HardSoft::ZERO
    }
}

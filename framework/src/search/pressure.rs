//! The hard weight that adapts, behind [`FeasibilityFirst`](crate::runners::FeasibilityFirst).

use super::Search;
use super::span::Span;
use crate::{Cost, State};

/// The share of the phase between two reviews of the weight.
const PERIOD: f64 = 1.0 / 512.0;
/// The factor by which one review moves the weight.
const STEP: f64 = 1.1;
/// The greatest weight, as a multiple of the first.
const CEILING: f64 = 1e9;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pressure {
    floor: f64,
    whole: Span,
    /// The next review is at its end.
    period: Span,
}

impl<S: State> Search<S> {
    /// Runs `work` under a hard weight that is reviewed from `patience` of the phase onwards.
    pub(crate) fn under_pressure(&mut self, patience: f64, work: impl FnOnce(&mut Self)) {
        self.read_clock();
        let whole = self.phase.part(self.now, 1.0);
        let floor = self.hard_weight;
        let period = whole.part(self.now, patience);
        let outer = self.pressure.replace(Pressure { floor, whole, period });
        self.next_check = 0;
        work(self);
        (self.pressure, self.hard_weight) = (outer, floor);
    }

    /// Multiplies the hard weight by `factor`, within its bounds. Returns whether that changed it.
    pub(crate) fn press(&mut self, factor: f64) -> bool {
        let Some(Pressure { floor, .. }) = self.pressure else {
            return false;
        };
        // No factor would lift a weight of 0.
        let unit = if floor > 0.0 { floor } else { 1.0 };
        let weight = (self.hard_weight.max(unit) * factor).min(CEILING * unit).max(floor);
        std::mem::replace(&mut self.hard_weight, weight) != weight
    }

    /// Reviews the weight if that is due, and returns the iteration of the next review. A
    /// checkpoint falls on that very iteration, which keeps a run repeatable.
    pub(super) fn review_hard_weight(&mut self) -> u64 {
        let Some(pressure) = &mut self.pressure else {
            return u64::MAX;
        };
        if !pressure.period.is_over(self.now) {
            return pressure.period.end.iterations;
        }
        pressure.period = pressure.whole.part(self.now, PERIOD);
        let next = pressure.period.end.iterations;
        let feasible = std::mem::take(&mut self.met_feasible) || self.cost.is_feasible();
        self.press(if feasible { 1.0 / STEP } else { STEP });
        next
    }
}

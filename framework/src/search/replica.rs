//! States that a search has set aside.

use super::Search;
use crate::State;

/// A whole state with its cost, caches included, for runners that walk several by turns.
#[derive(Clone, Debug)]
pub struct Replica<S: State> {
    state: S,
    cost: S::Cost,
}

impl<S: State> Replica<S> {
    /// The cost of its state.
    pub fn cost(&self) -> S::Cost {
        self.cost
    }
}

impl<S: State> Search<S> {
    /// A copy of the present state.
    pub fn replica(&self) -> Replica<S>
    where
        S: Clone,
    {
        Replica { state: self.state.clone(), cost: self.cost }
    }

    /// Trades the present state for that of `replica`. Unlike [`restore`](Self::restore), it
    /// rebuilds no cache and computes no cost.
    pub fn exchange(&mut self, replica: &mut Replica<S>) {
        self.save_best();
        std::mem::swap(&mut self.state, &mut replica.state);
        let cost = std::mem::replace(&mut replica.cost, self.cost);
        self.arrive(cost);
    }
}

//! Variable neighbourhood search.

use super::HillClimbing;
use super::kick::shake;
use crate::{Cost, DeltaCost, ParamError, Runner, Search, State};

/// Variable neighbourhood search (Mladenović and Hansen, 1997): shake, descend, and look further
/// away only while that finds nothing better.
///
/// The k-th neighbourhood of a solution is what k moves can reach. A round shakes by k moves and
/// descends. If it gains, k ← 1. Otherwise k ← k + 1, or 1 after the widest, and a loss is undone.
///
/// The descent is any runner that ends by itself. A [`Chain`](super::Chain) of descents, each
/// [`Using`](super::Using) other moves, makes it a general variable neighbourhood search.
///
/// ```
/// use tempra::runners::{SteepestDescent, VariableNeighborhood};
/// let search = VariableNeighborhood::new(SteepestDescent::default()).widest(5)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct VariableNeighborhood<D = HillClimbing> {
    descent: D,
    widest: usize,
}

impl Default for VariableNeighborhood {
    /// With hill climbing that has an idle limit of 5,000.
    fn default() -> Self {
        Self::new(HillClimbing::default().idle_limit(5000))
    }
}

impl<D> VariableNeighborhood<D> {
    /// Descends with `descent`, after shakes of up to 20 moves.
    pub fn new(descent: D) -> Self {
        Self { descent, widest: 20 }
    }

    /// Sets the most moves in a shake, from 1 to 10⁶.
    pub fn widest(mut self, moves: usize) -> Result<Self, ParamError> {
        let valid = (1..=1_000_000).contains(&moves);
        self.widest = ParamError::require("widest", moves, valid, "from 1 to 1e6")?;
        Ok(self)
    }
}

impl<S: State, N: DeltaCost<S>, D: Runner<S, N>> Runner<S, N> for VariableNeighborhood<D> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        self.descent.run(search, moves);
        let mut home = search.state().solution().clone();
        let mut k = 1;
        while search.running() {
            let cost = search.cost();
            let sample = 1 << search.rng().below(8);
            shake(search, moves, k, sample);
            self.descent.run(search, moves);
            let loss = search.weigh(search.cost() - cost);
            if loss <= 0.0 {
                home.clone_from(search.state().solution());
            } else {
                search.return_to(&home, cost);
            }
            // Coming back to the same solution may look like a gain, by rounding.
            let gained = loss < -S::Cost::ROUNDING * search.weigh(cost).abs();
            k = if gained { 1 } else { k % self.widest + 1 };
        }
    }
}

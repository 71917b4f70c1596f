//! Annealing region by region.

use crate::{Rng, State};

/// A state whose variables fall into loosely coupled regions.
pub trait Regions: State {
    /// The number of variables.
    fn variables(&self) -> usize;

    /// Confines the moves to a random region of about `size` variables that belong together, and
    /// returns its true size. A size of all variables lifts the confinement.
    fn focus(&mut self, size: usize, rng: &mut Rng) -> usize;

    /// Takes over those parts of `other` that make this state no worse.
    fn adopt(&mut self, other: &Self::Solution, rng: &mut Rng);
}

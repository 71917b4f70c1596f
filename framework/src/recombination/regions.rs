//! What a problem must offer to be searched region by region.

use crate::{Rng, State};

/// A state whose variables fall into loosely coupled regions, such as the departments of a
/// university. [`RegionalAnnealing`](super::RegionalAnnealing) needs it.
pub trait Regions: State {
    /// The number of variables.
    fn variables(&self) -> usize;

    /// Makes the neighbourhoods draw from a random region of about `size` variables that belong
    /// together, and returns its true size. A size of all variables or more means all of them.
    fn focus(&mut self, size: usize, rng: &mut Rng) -> usize;

    /// Gives the variables of the present region the values that they have in `donor`.
    fn graft(&mut self, donor: &Self::Solution, rng: &mut Rng);

    /// Takes over those parts of `other` that make this state no worse.
    fn adopt(&mut self, other: &Self::Solution, rng: &mut Rng);
}

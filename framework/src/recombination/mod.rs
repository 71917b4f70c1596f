//! Searches that hold several solutions, and let them learn from each other.
//!
//! [`PopulationAnnealing`] works on any problem. [`RegionalAnnealing`] is for problems that consist
//! of loosely coupled parts, and say so by implementing [`Regions`].

mod episode;
mod population;
mod regional;
mod regions;

pub use population::PopulationAnnealing;
pub use regional::RegionalAnnealing;
pub use regions::Regions;

use crate::{DeltaCost, Search, State};

/// Anneals through the present phase, at the temperature that `schedule` gives for its progress.
pub(crate) fn follow<S: State, N: DeltaCost<S>>(
    search: &mut Search<S>,
    moves: &mut N,
    schedule: &dyn Fn(f64) -> f64,
) {
    /// The iterations at one temperature.
    const STEP: u32 = 256;
    while search.running() {
        let temperature = schedule(search.progress());
        for _ in 0..STEP {
            let threshold = temperature * search.rng().exponential();
            search.try_move(moves, threshold);
            if !search.running() {
                return;
            }
        }
    }
}

/// The point `share` of the way from `from` to `to`, on a logarithmic scale.
fn between(from: f64, to: f64, share: f64) -> f64 {
    from * libm::pow(to / from, share)
}

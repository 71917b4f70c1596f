//! Searches that hold several solutions, and let them learn from each other.
//!
//! [`PopulationAnnealing`] works on any problem. Other searches are for problems that consist
//! of loosely coupled parts, and say so by implementing [`Regions`].

mod population;
mod regional;

pub use population::PopulationAnnealing;
pub use regional::{RegionalAnnealing, Regions};

use crate::{DeltaCost, Search, State};

/// Cools geometrically from `hot` to `cold` over the present phase.
fn cool<S: State, N: DeltaCost<S>>(search: &mut Search<S>, moves: &mut N, hot: f64, cold: f64) {
    /// The iterations at one temperature.
    const STEP: u32 = 256;
    while search.running() {
        let temperature = between(hot, cold, search.progress());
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

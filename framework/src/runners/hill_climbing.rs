//! Hill climbing on random moves.

use crate::{DeltaCost, Runner, Search, State};

/// Draws random moves, and takes those that do not raise the cost.
///
/// ```
/// let climbing = tempra::runners::HillClimbing::default().sideways(false).idle_limit(10_000);
/// ```
#[derive(Clone, Debug)]
pub struct HillClimbing {
    sideways: bool,
    idle_limit: u64,
}

impl Default for HillClimbing {
    /// With sideways moves, and an idle limit of a million iterations.
    fn default() -> Self {
        Self { sideways: true, idle_limit: 1_000_000 }
    }
}

impl HillClimbing {
    /// Sets whether moves that leave the cost as it is are taken.
    #[must_use]
    pub fn sideways(mut self, sideways: bool) -> Self {
        self.sideways = sideways;
        self
    }

    /// Ends after this many iterations in a row that did not lower the cost.
    #[must_use]
    pub fn idle_limit(mut self, iterations: u64) -> Self {
        self.idle_limit = iterations;
        self
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for HillClimbing {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let threshold = if self.sideways { 0.0 } else { -f64::MIN_POSITIVE };
        let mut idle = 0;
        while idle < self.idle_limit && search.running() {
            let delta = search.try_move(moves, threshold);
            let improved = delta.is_some_and(|delta| search.weigh(delta) < 0.0);
            idle = if improved { 0 } else { idle + 1 };
        }
    }
}

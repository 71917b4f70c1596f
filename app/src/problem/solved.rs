//! The result of a search, whichever solver ran it.

use std::time::Duration;

use tempra::{MoveCounts, Outcome, Stop};

use super::score::Amount;

/// A solution, and how it was found. An [`Outcome`] becomes one with `into`.
///
/// It holds no cost: that is for [`Solver::costs`](super::Solver::costs) to say.
#[derive(Debug)]
#[non_exhaustive]
pub struct Solved<T> {
    /// The best solution.
    pub solution: T,
    /// The iterations of all threads.
    pub iterations: u64,
    /// How long the search took.
    pub elapsed: Duration,
    /// When it found its best solution.
    pub time_to_best: Duration,
    /// Why it ended.
    pub stop: Stop,
    /// How each neighbourhood fared.
    pub moves: Vec<MoveCounts>,
    /// The solver has proved that no solution costs less.
    pub optimal: bool,
    /// A proven bound on the soft cost.
    pub lower_bound: Option<Amount>,
    /// How the solution differs from the one that it repairs.
    pub changes: Option<Changes>,
}

/// The differences between an old solution and its repair.
#[derive(Debug)]
pub struct Changes {
    pub(crate) moved: usize,
    pub(crate) lines: Vec<String>,
}

impl Changes {
    /// `moved` variables are charged for. The `lines` put every difference into words.
    pub fn new(moved: usize, lines: Vec<String>) -> Self {
        Self { moved, lines }
    }
}

impl<T> Solved<T> {
    /// The result of a search of which only the length and the end are known.
    pub fn new(solution: T, elapsed: Duration, stop: Stop) -> Self {
        Self {
            solution,
            iterations: 0,
            elapsed,
            time_to_best: elapsed,
            stop,
            moves: Vec::new(),
            optimal: false,
            lower_bound: None,
            changes: None,
        }
    }

    /// The same result, with the solution in another form.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Solved<U> {
        Solved {
            solution: convert(self.solution),
            iterations: self.iterations,
            elapsed: self.elapsed,
            time_to_best: self.time_to_best,
            stop: self.stop,
            moves: self.moves,
            optimal: self.optimal,
            lower_bound: self.lower_bound,
            changes: self.changes,
        }
    }
}

impl<T, C> From<Outcome<T, C>> for Solved<T> {
    fn from(outcome: Outcome<T, C>) -> Self {
        Self {
            iterations: outcome.iterations,
            time_to_best: outcome.time_to_best,
            moves: outcome.moves,
            ..Self::new(outcome.solution, outcome.elapsed, outcome.stop)
        }
    }
}

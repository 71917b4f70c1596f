//! What a search tells: its progress on the way, and its outcome.

use std::time::Duration;

use serde::Serialize;

use crate::MoveCounts;

/// Where one thread of a search stands, for observers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<C> {
    /// The thread, from 0.
    pub thread: usize,
    /// The iterations done, as far as this thread knows.
    pub iterations: u64,
    /// The time since the search began.
    pub elapsed: Duration,
    /// The share of the whole budget that is spent, from 0 to 1.
    pub spent: f64,
    /// The cost of this thread's present solution.
    pub current: C,
    /// The best cost that this thread knows.
    pub best: C,
}

/// Why a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stop {
    /// The iterations or the time were used up.
    Budget,
    /// The target cost was reached.
    Target,
    /// The best solution did not improve for the idle limit.
    Idle,
    /// It was cancelled.
    Cancelled,
    /// The runner had nothing more to do.
    Finished,
}

/// The result of a search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome<T, C> {
    /// The best solution.
    pub solution: T,
    /// Its cost.
    pub cost: C,
    /// The iterations of all threads.
    pub iterations: u64,
    /// How long the search took.
    pub elapsed: Duration,
    /// When the best solution was found, to about a millisecond.
    pub time_to_best: Duration,
    /// Why the search ended.
    pub stop: Stop,
    /// How each neighbourhood fared.
    pub moves: Vec<MoveCounts>,
}

impl<T, C> Outcome<T, C> {
    /// The outcome of a run that was `cancelled`, or out of time, before its search began.
    pub fn unsearched(solution: T, cost: C, cancelled: bool) -> Self {
        Self {
            solution,
            cost,
            iterations: 0,
            elapsed: Duration::ZERO,
            time_to_best: Duration::ZERO,
            stop: if cancelled { Stop::Cancelled } else { Stop::Budget },
            moves: Vec::new(),
        }
    }

    /// The same outcome, with the solution in another form.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Outcome<U, C> {
        Outcome {
            solution: convert(self.solution),
            cost: self.cost,
            iterations: self.iterations,
            elapsed: self.elapsed,
            time_to_best: self.time_to_best,
            stop: self.stop,
            moves: self.moves,
        }
    }
}

//! The result of a search, whichever solver ran it.

use std::time::Duration;

use serde::Serialize;
use tempra::{HardSoft, MoveCounts, Outcome, Stop};

/// What is known about an instance after a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// No solution costs less.
    Optimal,
    /// The solution breaks no hard rule.
    Feasible,
    /// No solution is feasible.
    Infeasible,
    /// No feasible solution was found, but there may be one.
    Unknown,
}

/// A solution, and how it was found.
#[derive(Debug)]
pub struct Solved<T> {
    pub solution: T,
    pub run: Run,
}

/// The course of a search. It holds no cost: that is for the plain validator to say.
#[derive(Debug)]
pub struct Run {
    pub iterations: u64,
    pub elapsed: Duration,
    pub time_to_best: Duration,
    pub stop: Stop,
    pub moves: Vec<MoveCounts>,
    /// The solver has proved that no solution costs less.
    pub optimal: bool,
    /// A proven bound on the soft cost, if the problem has one.
    pub lower_bound: Option<i64>,
    /// How the solution differs from the one that it repairs.
    pub changes: Option<Changes>,
}

/// The differences between an old timetable and its repair.
#[derive(Debug)]
pub struct Changes {
    /// The events that are charged for.
    pub moved: usize,
    /// Every difference, in words.
    pub lines: Vec<String>,
}

impl Run {
    /// A run of which only the length and the end are known.
    pub fn new(elapsed: Duration, stop: Stop) -> Self {
        Self {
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
}

impl<T> From<Outcome<T, HardSoft>> for Solved<T> {
    fn from(outcome: Outcome<T, HardSoft>) -> Self {
        let run = Run {
            iterations: outcome.iterations,
            time_to_best: outcome.time_to_best,
            moves: outcome.moves,
            ..Run::new(outcome.elapsed, outcome.stop)
        };
        let solution = outcome.solution;
        Self { solution, run }
    }
}

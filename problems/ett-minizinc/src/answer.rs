//! What a run of MiniZinc comes to.

use std::time::Duration;

use tempra::Stop;
use tempra_ett::Solution;

/// What is known about the instance after a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// No timetable costs less than the one found.
    Optimal,
    /// A feasible timetable was found.
    Feasible,
    /// No timetable is feasible.
    Infeasible,
    /// No feasible timetable was found, but there may be one.
    Unknown,
}

/// The result of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// What is known.
    pub status: Status,
    /// The best feasible timetable, which the validator has confirmed.
    pub solution: Option<Solution>,
    /// Why the run ended.
    pub stop: Stop,
    /// How long it took, with MiniZinc's compilation.
    pub elapsed: Duration,
    /// When the best timetable came.
    pub time_to_best: Duration,
}

/// Why a run has no answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no `minizinc` on the `PATH`.
    #[error(
        "the program minizinc is not on the PATH\n\
         help: install it with `apt install minizinc` or `brew install minizinc`, or from \
         minizinc.org; the default search does not need it"
    )]
    NotInstalled,
    /// The settings have a number of iterations, which no solver counts, and no time limit.
    #[error("MiniZinc does not count iterations\nhelp: give it a time limit, such as --time 60s")]
    NoTimeLimit,
    /// MiniZinc or its solver gave up with this message.
    #[error("minizinc failed: {0}\nhelp: `minizinc --solvers` lists the solvers that it knows")]
    Failed(String),
    /// The instance's costs are too large for the solver's integers.
    #[error(
        "the costs of this instance exceed the 32-bit integers of Gecode\n\
         help: lower the weights, or use another solver or the default search"
    )]
    Overflow,
    /// The solver's timetable is unreadable, or not what the solver claims.
    #[error(
        "the answer of minizinc is wrong: {0}\nhelp: try another solver, or the default search"
    )]
    WrongAnswer(String),
    /// A scratch file or the process could not be made.
    #[error("cannot run minizinc: {0}")]
    Io(#[from] std::io::Error),
}

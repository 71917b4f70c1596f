//! How a command ends: its exit status, or the error that stopped it.

use std::fmt::{self, Display};
use std::path::Path;
use std::process::ExitCode;

use tempra::ParamError;
use tempra::input::{InputError, Mistake};

use crate::problems::Verdict;

/// Beyond this many, more mistakes only scroll the first ones away.
const MISTAKES_SHOWN: usize = 40;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The exit status of a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Feasible, or done.
    Done = 0,
    /// Hard violations remain.
    Infeasible = 1,
    /// Wrong input or usage.
    Refused = 2,
}

impl Status {
    /// The status of a command whose result is `feasible`, or is not.
    pub fn of(feasible: bool) -> Self {
        if feasible { Self::Done } else { Self::Infeasible }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// Why a command has no result.
#[derive(Debug)]
pub enum Error {
    /// A file or an option is wrong.
    Input(InputError),
    /// An exact solver ended without any timetable.
    #[allow(dead_code, reason = "MiniZinc is not yet plugged in")]
    NoTimetable { verdict: Verdict, why: String },
}

impl Error {
    /// Wrong usage, with its remedy.
    pub fn usage(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake::new(cause).help(help).into()
    }

    /// Something is wrong with a file as a whole.
    pub fn file(path: &Path, cause: impl Display) -> Self {
        Mistake::new(cause.to_string()).in_file(path).into()
    }

    pub fn status(&self) -> Status {
        match self {
            Self::Input(_) => Status::Refused,
            Self::NoTimetable { .. } => Status::Infeasible,
        }
    }
}

/// One `error:` line for each mistake, each followed by its `help:`.
impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mistakes = match self {
            Self::Input(error) => error.mistakes(),
            Self::NoTimetable { why, .. } => return write!(f, "error: {why}"),
        };
        let shown = mistakes.iter().take(MISTAKES_SHOWN);
        let mut lines: Vec<_> = shown.map(|mistake| format!("error: {mistake}")).collect();
        if mistakes.len() > lines.len() {
            lines.push(format!("error: and {} more", mistakes.len() - lines.len()));
        }
        f.write_str(&lines.join("\n"))
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        Self::Input(mistake.into())
    }
}

impl From<ParamError> for Error {
    fn from(error: ParamError) -> Self {
        Mistake::new(error.to_string()).into()
    }
}

//! What the checker finds: a mismatch, or a report of waste.

use std::fmt::{self, Debug, Display};

/// Something fast disagrees with the cost from scratch.
///
/// Its `Debug` form is its message, so that `unwrap` and `?` in a test print it legibly.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The method at fault: `delta`, `delta_within`, `propose`, `cost` or `restore`.
    pub method: &'static str,
    /// The components under suspicion. A delta is one sum, so they are found by which
    /// component's change goes with the error, over this move and some hundreds more.
    pub components: Vec<&'static str>,
    /// The move, in its `Debug` form, if there was one.
    pub mv: Option<String>,
    /// What the method gave.
    pub found: String,
    /// What it should have given.
    pub expected: String,
    /// The seed of the walk.
    pub seed: u64,
    /// The step of the walk, from 0.
    pub step: u64,
    pub(super) neighborhood: &'static str,
    pub(super) changes: Vec<String>,
    pub(super) help: &'static str,
}

impl Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (method, found, expected) = (self.method, &self.found, &self.expected);
        writeln!(f, "`{method}` gives {found}, but should give {expected}")?;
        if !self.components.is_empty() {
            writeln!(f, "  suspected component: {}", self.components.join(", "))?;
        }
        if let Some(mv) = &self.mv {
            writeln!(f, "  move: {mv} in {}", self.neighborhood)?;
        }
        for change in &self.changes {
            writeln!(f, "  {change}")?;
        }
        writeln!(f, "  seed {}, step {}", self.seed, self.step)?;
        write!(f, "help: {}", self.help)
    }
}

impl Debug for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Mismatch {}

/// What a check without a [`Mismatch`] saw.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CheckReport {
    /// The moves that were made and checked.
    pub moves: u64,
    /// Those of them that left the solution as it was.
    pub null_moves: u64,
    /// The first such move, in its `Debug` form.
    pub first_null_move: Option<String>,
    /// How many moves the first state lists, if it lists them and they are at most 20,000.
    pub listed: Option<usize>,
    /// Those of them that were never drawn, in their `Debug` form.
    pub never_drawn: Vec<String>,
}

impl CheckReport {
    /// Whether there were moves, all changed the solution, and every listed one was drawn.
    pub fn is_clean(&self) -> bool {
        self.moves > 0 && self.null_moves == 0 && self.never_drawn.is_empty()
    }
}

impl Display for CheckReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} moves checked", self.moves)?;
        if let Some(mv) = &self.first_null_move {
            write!(f, "; {} changed nothing, such as {mv}", self.null_moves)?;
        }
        if let (Some(listed), Some(mv)) = (self.listed, self.never_drawn.first()) {
            let never = self.never_drawn.len();
            write!(f, "; {never} of {listed} listed were never drawn, such as {mv}")?;
        }
        Ok(())
    }
}

//! What is wrong with a declaration, or with an assignment for it.

use std::fmt::{self, Display};

use crate::ParamError;

/// The most cells that one table may have, and the most variables and links.
pub(super) const MAX_CELLS: usize = 1 << 26;

/// A declaration is wrong, or an assignment does not fit it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModelError(pub(super) String);

impl Display for ModelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ModelError {}

impl From<ModelError> for ParamError {
    fn from(error: ModelError) -> Self {
        Self::new(error.0)
    }
}

/// Passes a table of `cells`, if it fits in memory.
pub(super) fn affordable(cells: usize) -> Result<(), String> {
    if cells <= MAX_CELLS {
        return Ok(());
    }
    Err(format!(
        "it needs a table of {cells} cells, and the limit is {MAX_CELLS}\n\
         help: number only the keys that can occur"
    ))
}

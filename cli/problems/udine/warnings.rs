//! What a reader has to say besides its result.

use tempra::input::{InputError, Mistake};
use tempra_app::Result;

/// Shows a reader's warnings even if it fails: they often hold the cause.
pub fn warned<T>(read: impl FnOnce(&mut Vec<Mistake>) -> Result<T, InputError>) -> Result<T> {
    let mut warnings = Vec::new();
    let result = read(&mut warnings);
    warnings.iter().for_each(|warning| log::warn!("{warning}"));
    Ok(result?)
}

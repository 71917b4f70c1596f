//! What a problem knows about the standard runners' parameters.

use std::fmt::Display;

use crate::Params;
use crate::runners::Temperatures;

/// A problem's own defaults for the [`standard`](super::standard) runners. What a job sets wins.
///
/// ```
/// use tempra::{catalog::Hints, runners::Temperatures};
/// let hints = Hints::default()
///     .with_temperatures(Temperatures::new(5.0, 0.2)?)
///     .with_param("tabu", "max_tenure", 40);
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub(super) temperatures: Option<Temperatures>,
    params: Vec<(&'static str, &'static str, String)>,
}

impl Hints {
    /// Spares the runners that have temperatures their calibration.
    #[must_use]
    pub fn with_temperatures(mut self, temperatures: Temperatures) -> Self {
        self.temperatures = Some(temperatures);
        self
    }

    /// Replaces the default of one parameter of one method.
    #[must_use]
    pub fn with_param(
        mut self,
        method: &'static str,
        name: &'static str,
        value: impl Display,
    ) -> Self {
        self.params.push((method, name, value.to_string()));
        self
    }

    /// The hints for `method`, overridden by `given`.
    pub(super) fn under(&self, method: &str, given: &Params) -> Params {
        let hints = self.params.iter().filter(|hint| hint.0 == method);
        let hints = hints.map(|(_, name, value)| (*name, value.as_str()));
        hints.chain(given.iter()).collect()
    }
}

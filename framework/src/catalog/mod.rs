//! Searches by name, for command lines, benchmarks and tuners.
//!
//! A problem's crate lists its [`Method`]s: its own, then the [`standard`] ones. It solves a
//! [`Job`] by building the runner that the job names.

mod hints;
mod standard;

pub use hints::Hints;
use serde::Serialize;
pub use standard::{BoxedRunner, runner, runner_or, runner_rebuilding, runner_with, standard};

use crate::{Cost, ParamError, Parameter, Params, Settings};

/// A search that can be asked for by name.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Method {
    /// Its name.
    pub name: &'static str,
    /// What it does, in a line.
    pub summary: &'static str,
    /// What can be set.
    pub parameters: Vec<Parameter>,
}

impl Method {
    /// The name of a problem's best search.
    pub const DEFAULT: &str = "default";

    /// A method without parameters.
    pub fn new(name: &'static str, summary: &'static str) -> Self {
        Self { name, summary, parameters: Vec::new() }
    }

    /// Adds parameters.
    #[must_use]
    pub fn with(mut self, parameters: impl IntoIterator<Item = Parameter>) -> Self {
        self.parameters.extend(parameters);
        self
    }
}

/// A search to run: which method, with what parameters, under what settings.
///
/// ```
/// use tempra::{Settings, catalog::{self, Job}};
/// let job = Job::<i64>::new(Settings::iterations(1000)).with_method("annealing");
/// assert!(job.clone().with_param("alpha", 0.9).check(&catalog::standard()).is_ok());
/// assert!(job.with_param("alfa", 0.9).check(&catalog::standard()).is_err());
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Job<C> {
    /// The name of the [`Method`].
    pub method: String,
    /// The parameters that differ from its defaults.
    pub params: Params,
    /// The stops, seed, threads and observers.
    pub settings: Settings<C>,
}

impl<C> Job<C> {
    /// The default method under these settings.
    pub fn new(settings: Settings<C>) -> Self {
        Self { method: Method::DEFAULT.into(), params: Params::default(), settings }
    }

    /// Chooses the method.
    #[must_use]
    pub fn with_method(mut self, name: impl Into<String>) -> Self {
        self.method = name.into();
        self
    }

    /// Sets one parameter.
    #[must_use]
    pub fn with_param(mut self, name: &str, value: impl std::fmt::Display) -> Self {
        self.params.set(name, value);
        self
    }

    /// Ends the search at this cost, as [`Settings::with_target`] does.
    #[must_use]
    pub fn with_target(mut self, cost: C) -> Self
    where
        C: Cost,
    {
        self.settings = self.settings.with_target(cost);
        self
    }

    /// Checks that the method is among `methods`, and that it knows every parameter that is set.
    pub fn check(&self, methods: &[Method]) -> Result<(), ParamError> {
        let Some(method) = methods.iter().find(|method| method.name == self.method) else {
            return Err(unknown_method(&self.method, methods));
        };
        let names = || method.parameters.iter().map(|parameter| parameter.name);
        match self.params.iter().find(|(name, _)| !names().any(|known| known == *name)) {
            Some((name, _)) => {
                let cause = format!("the search {} has no parameter \"{name}\"", method.name);
                Err(unknown(&cause, names()))
            }
            None => Ok(()),
        }
    }
}

fn unknown_method(name: &str, methods: &[Method]) -> ParamError {
    let cause = format!("there is no search \"{name}\"");
    unknown(&cause, methods.iter().map(|method| method.name))
}

fn unknown<'a>(cause: &str, known: impl Iterator<Item = &'a str>) -> ParamError {
    let known: Vec<_> = known.collect();
    ParamError::new(if known.is_empty() {
        format!("{cause}\nhelp: there is none to choose from")
    } else {
        format!("{cause}\nhelp: choose among {}", known.join(", "))
    })
}

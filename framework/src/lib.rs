//! A local-search framework.
//!
//! A problem is a [`State`] and a [`Neighborhood`], with a [`DeltaCost`] for speed. A [`Runner`]
//! is a metaheuristic, and a [`Search`] brings them together.

pub mod catalog;
mod check;
mod cost;
#[cfg(feature = "input")]
pub mod input;
mod neighborhood;
mod neighborhoods;
mod params;
pub mod recombination;
mod rng;
mod runner;
pub mod runners;
mod search;
mod state;
#[cfg(feature = "tuning")]
pub mod tuning;

pub use check::{CheckReport, Checker, Mismatch, check};
pub use cost::{Breakdown, Cost, HardSoft};
pub use neighborhood::{Change, DeltaCost, Limit, MoveCounts, Neighborhood};
pub use neighborhoods::{FullCost, Sequence, Union};
pub use params::{Domain, ParamError, Parameter, Params};
pub use rng::Rng;
pub use runner::Runner;
pub use search::{Cancel, Outcome, Progress, Search, Settings, Stop};
pub use state::State;

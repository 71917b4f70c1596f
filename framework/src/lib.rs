//! A local-search framework.

mod cost;
#[cfg(feature = "input")]
pub mod input;
mod rng;

pub use cost::{Breakdown, Cost, HardSoft};
pub use rng::Rng;

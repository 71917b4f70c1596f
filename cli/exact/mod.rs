//! Exact methods for examinations: lower bounds and MiniZinc.

mod bound;
mod minizinc;

use clap::Subcommand;
use tempra::catalog::Method;
use tempra_ett::Instance;
use tempra_ett::bound::{Bound, Effort};
use tempra_ett_minizinc::Options;

use crate::error::{Result, Status};
use crate::problems::ett::InstanceFormat;
pub use minizinc::solve;

pub const INSTANCE_FORMATS: &[InstanceFormat] = &[minizinc::FLAT_FORM];

/// The searches that [`solve`] runs.
pub fn methods() -> Vec<Method> {
    vec![Options::method()]
}

/// The bound at which every search stops.
pub fn quick_bound(instance: &Instance) -> Option<i64> {
    Some(Bound::new(instance, &Effort::quick()).value())
}

#[derive(Subcommand)]
pub enum Command {
    /// Prove how much cost no timetable of an examination session can avoid
    Bound(bound::Arguments),
    /// Write the MiniZinc model of an examination session, with its data
    Model(minizinc::Arguments),
}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {
            Self::Bound(arguments) => arguments.run(),
            Self::Model(arguments) => arguments.run(),
        }
    }
}

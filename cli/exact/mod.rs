//! Exact methods for examinations: lower bounds and MiniZinc.

mod bound;

use clap::Subcommand;
use tempra::catalog::Method;
use tempra_ett::bound::{Bound, Effort};
use tempra_ett::{Instance, Solution};

use crate::error::{Error, Result, Status};
use crate::problems::ett::InstanceFormat;
use crate::problems::{Job, Solved};

pub const INSTANCE_FORMATS: &[InstanceFormat] = &[];

pub fn methods() -> Vec<Method> {
    Vec::new()
}

pub fn solve(_: &Instance, _: &Job, _: Option<&Solution>) -> Result<Solved<Solution>> {
    Err(Error::usage("there is no exact search yet", "use another"))
}

pub fn quick_bound(instance: &Instance) -> Option<i64> {
    Some(Bound::new(instance, &Effort::quick()).value())
}

#[derive(Subcommand)]
pub enum Command {
    /// Prove how much cost no timetable of an examination session can avoid
    Bound(bound::Arguments),
}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {
            Self::Bound(arguments) => arguments.run(),
        }
    }
}

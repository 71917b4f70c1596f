//! Examination timetabling as set in track 1 of the International Timetabling Competition 2007.
//!
//! Every exam gets a period and a room. [`Instance`] and [`Solution`] read the competition's files,
//! [`validate`] states the cost plainly, and [`solve`] searches.
//!
//! ```
//! use tempra::{Settings, catalog::Job};
//! use tempra_itc2007_exam::{Instance, solve, validate};
//!
//! let instance = Instance::parse(include_str!("../tests/data/college.exam"))?;
//! let outcome = solve(&instance, &Job::new(Settings::iterations(20_000)), None)?;
//! assert_eq!(validate(&instance, &outcome.solution).total().hard, 0);
//! print!("{}", outcome.solution);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod instance;
mod reader;
mod search;
mod solution;
mod validator;

pub use instance::{Features, Instance};
pub use search::{methods, solve};
pub use solution::{Placement, Solution};
pub use validator::validate;

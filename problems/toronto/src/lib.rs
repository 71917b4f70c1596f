//! Carter's uncapacitated examination timetabling, the Toronto benchmark, on the Tempra framework.
//!
//! Every exam gets a period. No student may sit two exams at once, and exams that share students
//! should lie far apart.
//!
//! ```
//! use tempra::{HardSoft, Settings, catalog::Job};
//! use tempra_toronto::{Instance, solve, validate};
//!
//! // Three exams, two students, five periods.
//! let instance = Instance::parse("1 2\n2 1\n3 1", "1 2\n1 3", 5)?;
//! let outcome = solve(&instance, &Job::new(Settings::iterations(10_000)), None)?;
//! assert_eq!(validate(&instance, &outcome.solution).total(), HardSoft::new(0, 4));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod declared;
mod instance;
mod read;
mod search;
mod solution;
mod validate;

pub use instance::{Features, Instance};
pub use search::{methods, solve};
pub use solution::Solution;
pub use validate::validate;

//! UniTime's examination timetabling problem: its XML files, its criteria to the last digit, and
//! a search.
//!
//! One file holds an [`Instance`] and a timetable of it.
//!
//! ```
//! use tempra::{Settings, catalog::Job};
//! use tempra_unitime_exam::{Instance, Options, solve, validate};
//!
//! # let path = std::path::Path::new("tests/data/college.xml");
//! let instance = Instance::read(path, Options::default())?;
//! let outcome = solve(&instance, &Job::new(Settings::iterations(5000)))?;
//! assert!(outcome.cost < validate(&instance, instance.assigned()).total());
//! print!("{}", instance.write(&outcome.solution));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod criteria;
mod distance;
mod distribution;
mod explain;
mod instance;
mod limits;
mod obstacles;
mod options;
mod read;
mod score;
mod search;
mod solution;
mod total;
mod write;
mod xml;

pub use explain::{Violation, changes, explain, listing};
pub use instance::{Features, Instance};
pub use obstacles::obstacles;
pub use options::{Metric, Options, Sharing};
pub use read::recognises;
pub use score::{criteria, validate};
pub use search::{methods, repair, solve};
pub use solution::{Placement, Solution};
pub use total::Total;

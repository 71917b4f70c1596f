//! Curriculum-based course timetabling, track 3 of ITC-2007, on the Tempra framework.
//!
//! Every lecture of every course gets a period of the week and a room. Courses of one teacher or
//! curriculum must not meet. Rooms should be large enough, a course should keep its room and be
//! spread over the week, and a curriculum's lectures should follow each other.
//!
//! ```
//! use tempra::{HardSoft, Settings, catalog::Job};
//! use tempra_itc2007_course::{Instance, solve, validate};
//!
//! let instance = Instance::parse(
//!     "Name: Tiny\nCourses: 2\nRooms: 1\nDays: 2\nPeriods_per_day: 3\nCurricula: 1\nConstraints: 0
//!      COURSES:\nlatin Rossi 2 2 30\ngreek Bianchi 2 2 20
//!      ROOMS:\nhall 30
//!      CURRICULA:\nclassics 2 latin greek
//!      UNAVAILABILITY_CONSTRAINTS:
//!      END.",
//! )?;
//! let outcome = solve(&instance, &Job::new(Settings::iterations(10_000)), None)?;
//! assert_eq!(validate(&instance, &outcome.solution).total(), HardSoft::ZERO);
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
pub use solution::{Placement, Solution};
pub use validate::validate;

//! Post-enrolment course timetabling, track 2 of ITC-2007, on the Tempra framework.
//!
//! Every event gets one of 45 slots and a room that suits it. No student has two events at once,
//! and some events come before others. Students should be spared the last slot of a day, three
//! events in a row, and days with a single event.
//!
//! ```
//! use tempra::HardSoft;
//! use tempra_itc2007_enrolment::{Instance, Solution, validate};
//!
//! // Two events of one student, a room with one seat, and every slot open to both.
//! let text = format!("2 1 0 1\n1\n1 1\n{}\n0 0\n0 0\n", "1 ".repeat(2 * 45));
//! let instance = Instance::parse(&text)?;
//! let on_two_days = Solution::parse(&instance, "0 0\n9 0\n")?;
//! assert_eq!(validate(&instance, &on_two_days).total(), HardSoft::penalty(2));
//! # Ok::<(), tempra::input::InputError>(())
//! ```

mod instance;
mod leave_out;
mod read;
mod rules;
mod search;
mod solution;
mod validate;

pub use instance::{Features, Instance};
pub use search::{explain, methods, solve};
pub use solution::{Placement, Solution};
pub use validate::validate;

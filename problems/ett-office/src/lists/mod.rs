//! The lists that an office hands out or works through.
//!
//! The seating list and the list of clashes have the students' ids. Nothing else here has.

mod changes;
mod clashes;
mod duties;
mod list;
mod seating;

pub use list::List;

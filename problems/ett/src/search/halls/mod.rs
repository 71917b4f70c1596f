//! Rooms that hold several events at once: those with seats, and those of joint exams.
//!
//! A relocation names only periods for seated events. A [`Plan`] lifts its events out of their
//! rooms, chooses new seats, and prices the result without changing anything. The same plan is
//! made again when the move is, so its choice depends on nothing but the state and the move.

mod choice;
mod estate;
mod friction;
mod plan;
mod usage;

pub use estate::{Estate, Tariff, is_about_seats};
pub use plan::{Plan, Steps};
pub use usage::Halls;

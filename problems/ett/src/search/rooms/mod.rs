//! Rooms: which ones suit an event, which are in use, and the choice of one for a new period.

mod catalog;
mod choice;
mod occupancy;
mod offers;

pub use catalog::Catalog;
pub use occupancy::Occupancy;

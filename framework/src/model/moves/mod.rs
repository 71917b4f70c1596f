//! The moves that follow from a declaration.

mod bench;
mod kinds;
mod lines;
mod mix;
mod rivals;
mod rooms;
mod sieve;
mod single;

pub use mix::{Move, Moves};

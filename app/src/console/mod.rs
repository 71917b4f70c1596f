//! What a command touches outside of itself: the terminal, output files and signals.

pub mod interrupt;
pub mod output;
pub mod table;
pub mod terminal;

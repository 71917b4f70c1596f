//! The basic commands, one a file.

pub mod convert;
pub mod explain;
pub mod generate;
pub mod info;
mod score;
pub mod searches;
pub mod solve;
pub mod validate;

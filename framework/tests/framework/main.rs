//! The framework's tests, through its public API.

mod checker;
mod problems;
mod queens;

//! The `tempra` binary, as its users meet it.

mod fixtures;
mod inputs;
mod inspect;
mod outputs;
mod problems;
mod solve;
mod support;
mod usage;

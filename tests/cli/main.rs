//! The `tempra` binary, as its users meet it.

mod bench;
mod exact;
mod fixtures;
mod inputs;
mod inspect;
#[cfg(feature = "office")]
mod office;
mod outputs;
mod problems;
mod solve;
mod support;
mod tune;
mod usage;

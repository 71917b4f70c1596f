//! The `tempra` binary, as its users meet it.
#![allow(dead_code, reason = "the problems are not yet plugged in")]

mod support;
mod usage;

//! A program that uses every released item with its released signature. That it compiles is the
//! test. The files named after a crate were generated from the release's documentation.

#![allow(warnings, clippy::all)]

#[rustfmt::skip] mod ett;
#[rustfmt::skip] mod ett_minizinc;
#[rustfmt::skip] mod ett_office;
#[rustfmt::skip] mod framework;
mod implementations;
#[rustfmt::skip] mod itc2007_course;
#[rustfmt::skip] mod itc2007_exam;
#[rustfmt::skip] mod toronto;

mod prelude {
    pub use std::fmt::{Debug, Display};
    pub use std::hash::Hash;
    pub use std::path::Path;
    pub use std::time::Duration;
}

//! The shapes of rules. Each is compiled for its closures, and called through [`Shape`].

mod distinct;
mod each;
mod feed;
mod loads;
mod own;
mod pair_table;
mod pairs;
mod pattern;
mod runs;
mod shape;
mod sum;

pub(super) use distinct::Distinct;
pub(super) use each::Each;
pub(super) use feed::Feed;
pub(super) use own::Own;
pub(super) use pairs::Pairs;
pub(super) use pattern::Pattern;
pub use runs::Run;
pub(super) use runs::Runs;
pub(super) use shape::{Shape, Step};
pub(super) use sum::Sum;

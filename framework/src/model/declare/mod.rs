//! From a user's statements to a model.

mod clause;
mod declaration;

mod links;
mod pending;
mod probe;
mod pruning;
mod shapes;
mod ties;

pub use clause::{Clause, Keyed};
pub use declaration::Declaration;
pub use links::pairs_within;

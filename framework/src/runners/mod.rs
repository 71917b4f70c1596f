//! The metaheuristics, one to a file, and the ways to combine them.

mod annealing;
mod hill_climbing;
mod parallel;

pub use annealing::Annealing;
pub use hill_climbing::HillClimbing;
pub use parallel::Parallel;

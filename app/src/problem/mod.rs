//! What a program says about its problem, and the values that pass between the two.

mod declared;
mod definition;
mod facts;
mod input;
mod local;
mod score;
mod solved;
mod solver;
mod task;
mod violation;

pub use definition::Problem;
pub(crate) use definition::methods;
pub use facts::Facts;
pub use input::{Input, Options};
pub use local::Local;
pub use score::{Amount, Costs, Score};
pub use solved::{Changes, Solved};
pub use solver::{Old, Solver};
pub use task::Task;
pub(crate) use task::{Budget, Step};
pub use violation::{CloseUp, Violation};

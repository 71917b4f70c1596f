//! The local search: cost tables, neighbourhoods, and the searches by name.
//!
//! [`solve`] runs a search by name. To extend it, start from a [`Timetable`]: add a cost component
//! with [`CostRule`], or a neighbourhood with [`Relocate`], and use any runner of the framework.

mod climate;
mod delta;
mod lists;
mod methods;
mod model;
mod moves;
mod regions;
mod relocation;
mod rooms;
mod rules;
mod table;
mod timetable;

pub use methods::{improve, methods, neighborhoods, repair, solve};
pub use moves::{MoveEvent, MoveEventOrExam, Relocate, Relocating};
pub use relocation::Relocation;
pub use rules::CostRule;
pub use timetable::Timetable;

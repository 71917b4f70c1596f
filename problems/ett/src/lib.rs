//! University examination timetabling on the Tempra framework.
//!
//! Data flows one way. A [`format::InstanceFile`] is checked into an [`Instance`]. Its rules are
//! lowered to [`terms`], which the [`search`] and the [`bound`] work on. The [`Solution`] is judged
//! by [`validate`], which reads the rules as they are written and shares no table with the search.

mod alternatives;
pub mod bound;
mod diagnose;
mod features;
pub mod format;
pub mod generate;
mod ids;
mod instance;
mod language;
pub mod limits;
mod rules;
pub mod search;
mod solution;
pub mod terms;
mod validate;

pub use alternatives::{Alternative, alternatives};
pub use diagnose::{Obstacle, diagnose};
pub use features::Features;
pub use ids::{EventId, LocationId, Period};
pub use instance::{Event, Instance, Role};
pub use language::Language;
pub use solution::{Assignment, Change, ChangeKind, Placement, Previous, Solution};
pub use validate::{Violation, explain, validate};

//! Proofs that an instance has no feasible timetable, in words.
//!
//! The proofs reason on the hard [`Terms`], so they cover every rule that lowers to them.

mod capacity;
mod clashes;
mod options;

use std::fmt::{self, Display};

use crate::terms::Terms;
use crate::{EventId, Instance};
use options::Options;

/// A reason why no timetable can be feasible. It displays as its sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstacle {
    /// The events that cannot all be placed.
    pub events: Vec<EventId>,
    /// Why not.
    pub sentence: String,
}

impl Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

/// Looks for causes of infeasibility that can be proved without a search.
///
/// Each obstacle is a proof. Finding none does not show that a feasible timetable exists.
pub fn diagnose(instance: &Instance) -> Vec<Obstacle> {
    let terms = Terms::new(instance);
    let options = Options::new(&terms);
    let mut obstacles = clashes::unplaceable(&options);
    // An event without any placement would turn up in every other proof too.
    if obstacles.is_empty() {
        obstacles.extend(clashes::between_fixed_events(&options));
        obstacles.extend(clashes::course_orders(&options));
        obstacles.extend(capacity::shortages(&options));
    }
    // These say the least about the cause.
    if obstacles.is_empty() {
        obstacles.extend(clashes::pairs(&options));
    }
    obstacles
}

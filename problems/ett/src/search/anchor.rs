//! The published timetable that a repair keeps close to.

use tempra::HardSoft;

use crate::{EventId, Placement, Solution};

/// Where the events were, and what it costs to move one.
#[derive(Clone, Debug, Default)]
pub struct Anchor {
    pub placements: Vec<Option<Placement>>,
    pub charge: i64,
}

impl Anchor {
    /// Where an event was, if it costs something to leave there.
    #[inline]
    pub fn of(&self, event: EventId) -> Option<Placement> {
        if self.charge > 0 { self.given(event) } else { None }
    }

    /// Where an event was.
    #[inline]
    pub fn given(&self, event: EventId) -> Option<Placement> {
        *self.placements.get(event.index())?
    }

    pub fn cost(&self, solution: &Solution) -> HardSoft {
        let both = self.placements.iter().zip(solution.placements());
        let moved = both.filter(|(old, new)| old.is_some_and(|old| old != **new));
        HardSoft::penalty(self.charge * moved.count() as i64)
    }
}

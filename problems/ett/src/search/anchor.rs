//! The published timetable that a repair keeps close to.

use tempra::HardSoft;

use crate::{EventId, Placement, Seats, Solution};

/// Where the events were, and what it costs to move one.
#[derive(Clone, Debug, Default)]
pub struct Anchor {
    pub placements: Vec<Option<Placement>>,
    /// Empty, or as long as the placements.
    pub seatings: Vec<Vec<Seats>>,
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

    /// Where its students sat, if that is known.
    #[inline]
    pub fn seating(&self, event: EventId) -> &[Seats] {
        self.seatings.get(event.index()).map_or(&[], Vec::as_slice)
    }

    /// Whether a seating has other rooms than the event is known to have had.
    pub fn is_reseated(&self, event: EventId, new: &[Seats]) -> bool {
        let old = self.seating(event);
        let is_kept = |old: &Seats| new.iter().any(|new| new.room == old.room);
        !old.is_empty() && (old.len() != new.len() || !old.iter().all(is_kept))
    }

    pub fn cost(&self, solution: &Solution) -> HardSoft {
        let has_moved = |&event: &EventId| {
            self.of(event).is_some_and(|old| {
                old != solution[event] || self.is_reseated(event, solution.seating(event))
            })
        };
        let moved = (0..self.placements.len()).map(EventId::new).filter(has_moved);
        HardSoft::penalty(self.charge * moved.count() as i64)
    }
}

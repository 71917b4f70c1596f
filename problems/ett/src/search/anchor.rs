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

    /// Whether a seating moves students from the one that the event is known to have had: its rooms
    /// are others, or one gains students while another loses some.
    pub fn is_reseated(&self, event: EventId, new: &[Seats]) -> bool {
        let Some(old) = self.seatings.get(event.index()) else { return false };
        let (mut gains, mut losses) = (false, false);
        for old in old {
            let Some(new) = new.iter().find(|new| new.room == old.room) else { return true };
            (gains, losses) = (gains || new > old, losses || new < old);
        }
        old.len() != new.len() || gains && losses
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

//! A timetable: a period and a location for each event.

mod file;
mod previous;

use std::ops::{Index, IndexMut};

use crate::{EventId, LocationId, Period};
pub use file::Assignment;
pub use previous::{Change, ChangeKind, Previous};

/// When and where an event takes place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placement {
    /// The period in which it starts.
    pub period: Period,
    /// Its single or composite room, if it has one.
    pub location: Option<LocationId>,
}

/// A placement for each event of an instance, indexed by [`EventId`].
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Solution(Vec<Placement>);

impl Solution {
    /// The timetable with these placements, in the order of the events.
    pub fn new(placements: Vec<Placement>) -> Self {
        Self(placements)
    }

    /// The placements, in the order of the events.
    #[inline]
    pub fn placements(&self) -> &[Placement] {
        &self.0
    }
}

impl Clone for Solution {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    /// Reuses the memory: a search does this for every new best solution.
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl Index<EventId> for Solution {
    type Output = Placement;

    #[inline]
    fn index(&self, event: EventId) -> &Placement {
        &self.0[event.index()]
    }
}

impl IndexMut<EventId> for Solution {
    #[inline]
    fn index_mut(&mut self, event: EventId) -> &mut Placement {
        &mut self.0[event.index()]
    }
}

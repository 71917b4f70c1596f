//! When and where one event takes place.

use crate::{LocationId, Period};

/// When and where an event takes place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placement {
    /// The period in which it starts.
    pub period: Period,
    /// Its single or composite room, if it has one.
    pub location: Option<LocationId>,
}

/// Some students of a [seated](crate::Event::is_seated) event in one room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Seats {
    /// A single room.
    pub room: LocationId,
    /// How many sit there.
    pub students: usize,
}

impl Seats {
    /// So many students in this room.
    pub const fn new(room: LocationId, students: usize) -> Self {
        Self { room, students }
    }
}

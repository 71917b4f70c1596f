//! The one kind of move of an examination timetable: which events go where.

use arrayvec::ArrayVec;

use crate::{EventId, Placement, Solution};

/// New placements for up to [`CAPACITY`](Self::CAPACITY) events, taken all at once.
///
/// Give the locations yourself, or let [`Timetable::relocation`](super::Timetable::relocation)
/// find rooms for the periods that you choose.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Relocation(ArrayVec<(EventId, Placement), { Self::CAPACITY }>);

impl Relocation {
    /// The most events in one relocation.
    pub const CAPACITY: usize = 12;

    /// A relocation of no event.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// The relocation of one event.
    #[inline]
    pub fn of(event: EventId, to: Placement) -> Self {
        let mut relocation = Self::new();
        relocation.0.push((event, to));
        relocation
    }

    /// Sends one more event somewhere. Returns `None`, and changes nothing, if the event is in
    /// the relocation already or there is no space for it.
    #[inline]
    #[must_use]
    pub fn push(&mut self, event: EventId, to: Placement) -> Option<()> {
        if self.moves(event) {
            return None;
        }
        self.0.try_push((event, to)).ok()
    }

    /// The events, with their new placements.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (EventId, Placement)> + Clone + '_ {
        self.0.iter().copied()
    }

    /// Whether the event is in the relocation.
    #[inline]
    pub fn moves(&self, event: EventId) -> bool {
        self.iter().any(|(moved, _)| moved == event)
    }

    /// Where any event would be after this relocation of `solution`.
    #[inline]
    pub fn placement(&self, solution: &Solution, event: EventId) -> Placement {
        let moved = self.iter().find(|(moved, _)| *moved == event);
        moved.map_or(solution[event], |(_, to)| to)
    }

    #[inline]
    pub(super) fn steps(&self) -> &[(EventId, Placement)] {
        &self.0
    }

    #[inline]
    pub(super) fn steps_mut(&mut self) -> &mut [(EventId, Placement)] {
        &mut self.0
    }
}

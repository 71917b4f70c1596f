//! A timetable: where each exam is.

use smallvec::SmallVec;

/// Rooms by their place in the file.
pub(crate) type Rooms = SmallVec<[u16; 8]>;

/// An exam's period and rooms, each by its place in the file, from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Placement {
    pub(crate) period: usize,
    /// In ascending order.
    pub(crate) rooms: Rooms,
}

impl Placement {
    /// The period.
    pub fn period(&self) -> usize {
        self.period
    }

    /// The rooms, in ascending order.
    pub fn rooms(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.rooms.iter().map(|&room| usize::from(room))
    }
}

/// A timetable of one instance. Exams may be unplaced.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution(pub(crate) Vec<Option<Placement>>);

impl Solution {
    /// The placement of each exam, in the order of the file.
    pub fn placements(&self) -> &[Option<Placement>] {
        &self.0
    }

    pub(crate) fn placed(&self) -> impl Iterator<Item = (usize, &Placement)> {
        self.0.iter().enumerate().filter_map(|(exam, place)| Some((exam, place.as_ref()?)))
    }

    #[inline]
    pub(crate) fn period(&self, exam: usize) -> Option<usize> {
        self.0[exam].as_ref().map(|place| place.period)
    }

    /// The exams that are placed in `earlier`, and not in the same way here.
    pub(crate) fn moved_from<'a>(&'a self, earlier: &'a Self) -> impl Iterator<Item = usize> + 'a {
        earlier.placed().map(|(exam, _)| exam).filter(|&exam| self.0[exam] != earlier.0[exam])
    }
}

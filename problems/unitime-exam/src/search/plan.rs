//! A timetable in one allocation, so that keeping the best one is a plain copy.

use std::sync::Arc;

use crate::instance::Instance;
use crate::solution::{Placement, Solution};

const UNPLACED: u16 = u16::MAX;

#[derive(Debug, PartialEq)]
pub(crate) struct Plan {
    /// The period of each exam. Then for each the number of its rooms, and those, padded with 0.
    cells: Vec<u16>,
    /// By exam: where its number of rooms is.
    starts: Arc<[u32]>,
}

impl Clone for Plan {
    fn clone(&self) -> Self {
        Self { cells: self.cells.clone(), starts: Arc::clone(&self.starts) }
    }

    fn clone_from(&mut self, other: &Self) {
        self.cells.clone_from(&other.cells);
        self.starts.clone_from(&other.starts);
    }
}

impl Plan {
    pub(crate) fn empty(instance: &Instance) -> Self {
        let (mut cells, mut starts) = (vec![UNPLACED; instance.exams.len()], Vec::new());
        for exam in &instance.exams {
            starts.push(cells.len() as u32);
            cells.resize(cells.len() + 1 + exam.max_rooms.min(exam.rooms.len()), 0);
        }
        Self { cells, starts: starts.into() }
    }

    #[inline]
    pub(crate) fn period(&self, exam: usize) -> Option<usize> {
        Some(self.cells[exam]).filter(|&period| period != UNPLACED).map(usize::from)
    }

    #[inline]
    pub(crate) fn rooms(&self, exam: usize) -> &[u16] {
        let start = self.starts[exam] as usize;
        &self.cells[start + 1..][..self.cells[start].into()]
    }

    #[inline]
    pub(crate) fn set(&mut self, exam: usize, period: Option<usize>, rooms: &[u16]) {
        let start = self.starts[exam] as usize;
        let before = std::mem::replace(&mut self.cells[start], rooms.len() as u16);
        for index in 0..rooms.len().max(before.into()) {
            self.cells[start + 1 + index] = rooms.get(index).copied().unwrap_or(0);
        }
        self.cells[exam] = period.map_or(UNPLACED, |period| period as u16);
    }

    pub(crate) fn solution(&self) -> Solution {
        let place = |e| Some(Placement { period: self.period(e)?, rooms: self.rooms(e).into() });
        Solution((0..self.starts.len()).map(place).collect())
    }
}

//! The competition takes a timetable with events left out, but none with another hard violation.

use std::collections::HashSet;

use crate::instance::Instance;
use crate::solution::{Placement, Solution};

impl Solution {
    /// Leaves events out until `unplaced` is the only hard rule that is broken.
    ///
    /// Where events are at odds, the one with more students stays, so that the
    /// [distance to feasibility](Self::distance_to_feasibility) is small.
    #[must_use]
    pub fn without_violations(&self, instance: &Instance) -> Self {
        let events = &instance.events;
        let mut orders = vec![Vec::new(); events.len()];
        for &(first, second) in &instance.precedences {
            orders[first].push((second, true));
            orders[second].push((first, false));
        }
        let mut by_size: Vec<_> = (0..events.len()).collect();
        by_size.sort_by_key(|&event| std::cmp::Reverse(events[event].students.len()));

        let mut places: Vec<Option<Placement>> = vec![None; events.len()];
        let (mut taken, mut busy) = (HashSet::new(), vec![0_u64; instance.students.len()]);
        for event in by_size {
            let Some(at) = self.places[event] else { continue };
            let keeps_order = |&(other, is_first): &(usize, bool)| {
                let in_order = |slot| if is_first { at.slot < slot } else { slot < at.slot };
                places[other].is_none_or(|other| in_order(other.slot))
            };
            let students = &events[event].students;
            if instance.suits(event, at.room)
                && instance.is_available(event, at.slot)
                && orders[event].iter().all(keeps_order)
                && students.iter().all(|&student| busy[student] >> at.slot & 1 == 0)
                && taken.insert((at.slot, at.room))
            {
                students.iter().for_each(|&student| busy[student] |= 1 << at.slot);
                places[event] = Some(at);
            }
        }
        Self { places }
    }
}

//! Draws that keep to the processor's caches on large instances.

use tempra::Rng;

use crate::search::Timetable;

/// Up to this many events, the table fits the caches and draws are plainly random.
const SMALL: usize = 2048;
/// The events in the window.
const WINDOW: usize = 64;
/// The draws after which the window moves on by one event.
const DWELL: usize = 4;

/// Draws from a list that is in the order of the events. Where they are many, it draws from a
/// window that moves slowly along the list, so that the same rows are used again and again.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sweep {
    draws: usize,
}

impl Sweep {
    #[inline]
    pub fn pick<'a, T>(
        &mut self,
        timetable: &Timetable,
        items: &'a [T],
        rng: &mut Rng,
    ) -> Option<&'a T> {
        let events = timetable.focus.events().len();
        if events <= SMALL {
            return rng.pick(items);
        }
        self.draws = (self.draws + 1) % (events * DWELL);
        let along = (self.draws / DWELL) as f64 + rng.unit() * WINDOW as f64;
        items.get(((along / events as f64).fract() * items.len() as f64) as usize)
    }
}

//! Moves that draw among the cheap cells of whole rows, so that few draws are wasted.

use tempra::{Limit, Rng};

use super::Relocate;
use super::draft::Draft;
use super::sweep::Sweep;
use crate::search::{Relocation, Timetable};

/// One event goes to a random period among those that the limit allows. With the threshold of
/// annealing as the limit, this is slice sampling from the event's Boltzmann distribution.
#[derive(Clone, Copy, Debug, Default)]
pub struct SlideEvent(Sweep);

impl Relocate for SlideEvent {
    const NAME: &'static str = "slide-event";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let event = self.0.pick(timetable, timetable.focus.draws(), rng)?.index();
        let mut draft = Draft::new(timetable, limit);
        draft.slide(event..event + 1, rng)?;
        Some(draft.finish(rng))
    }
}

/// The share of block moves that change a distance within the block.
const STRETCH: f64 = 0.6;

/// The events of an exam, or of a whole course, slide together. Either they keep their distances,
/// or one end goes first as if it were alone, and the other follows.
#[derive(Clone, Copy, Debug, Default)]
pub struct SlideBlock(Sweep);

impl Relocate for SlideBlock {
    const NAME: &'static str = "slide-block";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let block = self.0.pick(timetable, timetable.focus.blocks(), rng)?.clone();
        let mut draft = Draft::new(timetable, limit);
        if rng.chance(STRETCH) {
            let middle = block.start + 1 + rng.below(block.len() - 1);
            let (mut leader, mut follower) = (block.start..middle, middle..block.end);
            if rng.chance(0.5) {
                std::mem::swap(&mut leader, &mut follower);
            }
            draft.slide_within(leader, block, rng)?;
            draft.slide(follower, rng)?;
        } else {
            draft.slide(block, rng)?;
        }
        Some(draft.finish(rng))
    }
}

//! An exam takes other rooms in its period.

use tempra::{Limit, Rng};

use super::{Draft, Sketch, Stranded, placed_exam};

/// Who is in them gets the best that are left, and so at times do the exams that a constraint ties
/// to its rooms.
#[derive(Clone)]
pub(crate) struct Reroom;

impl Sketch for Reroom {
    const NAME: &str = "Reroom";

    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        _: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let (model, (exam, period)) = (draft.model, placed_exam(draft, rng)?);
        let before = draft.board.plan.rooms(exam);
        let spot = draft.seating.wish(&draft.board, exam, period, before, rng)?;
        (*spot.rooms != *before).then_some(())?;
        draft.lift(exam);
        let links = &model.room_links[exam];
        if !links.is_empty() && rng.chance(0.5) {
            links.iter().for_each(|link| draft.evict(link.other));
        }
        draft.claim(exam, &spot, rng)?;
        draft.seat_all(limit.threshold(), limit, Stranded::GiveUp, rng)
    }
}

//! One exam goes to another period.

use tempra::{Limit, Rng};

use super::{Draft, Sketch, Stranded, picked_exam};

/// It prices all periods at once, and draws among those that the limit allows.
#[derive(Clone)]
pub(crate) struct Shift;

impl Sketch for Shift {
    const NAME: &str = "Shift";

    #[inline]
    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        _: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let (exam, from) = picked_exam(draft, rng)?;
        draft.fill_row(exam, limit.hard_weight(), 1.0);
        let now = f64::from(std::mem::replace(&mut draft.row[from], f32::INFINITY));
        let to = draft.draw_within(now + draft.board.slack(exam, from) + limit.threshold(), rng)?;
        draft.shift(exam, Some(to));
        draft.carry_out(limit, Stranded::GiveUp, rng)
    }
}

//! An exam that is not placed gets a place.

use tempra::{Limit, Rng};

use super::{Draft, Sketch, Stranded};

/// It takes a random period by force, and leaves out at most `victims` exams for that.
#[derive(Clone)]
pub(crate) struct Insert {
    pub(crate) victims: usize,
}

impl Sketch for Insert {
    const NAME: &str = "Insert";

    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        unplaced: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let exam = *rng.pick(unplaced)?;
        draft.shift(exam, Some(usize::from(*rng.pick(&draft.model.domains[exam])?)));
        draft.carry_out(Limit::new(f64::INFINITY, limit.hard_weight()), Stranded::LeaveOut, rng)?;
        let victims = draft.shifts.iter().filter(|shift| shift.1.is_none()).count();
        (draft.shifts[0].1.is_some() && victims <= self.victims).then_some(())
    }
}

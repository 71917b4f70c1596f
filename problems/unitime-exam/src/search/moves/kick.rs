//! An exam takes a period, and those that it would clash with move on.

use smallvec::SmallVec;
use tempra::{Limit, Rng};

use super::{Draft, Sketch, Stranded, picked_exam};

/// The most exams that are kicked out.
const MOST: usize = 5;

/// The period is one that would do but for the clashes. Each exam that is kicked out goes to its
/// cheapest period, which may be the one just left, or stays if the clash costs less.
#[derive(Clone)]
pub(crate) struct Kick;

impl Sketch for Kick {
    const NAME: &str = "Kick";

    #[inline]
    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        _: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let (exam, from) = picked_exam(draft, rng)?;
        let (students, hard_weight) = (&draft.model.crowds[0], limit.hard_weight());
        draft.fill_row(exam, hard_weight, 0.0);
        let now = f64::from(std::mem::replace(&mut draft.row[from], f32::INFINITY));
        let level = now + draft.people.clashes(exam, from, hard_weight) + limit.threshold();
        let to = draft.draw_within(level, rng)?;
        let mut spare = level - f64::from(draft.row[to]);

        let (neighbours, mut kicked) =
            (students.overlaps.neighbours(exam), SmallVec::<[_; 32]>::new());
        draft.board.members(to, |word| neighbours[word], |other| kicked.push(other));
        if kicked.len() > MOST {
            return None;
        }
        draft.shift(exam, Some(to));
        for &other in &kicked {
            let shared = f64::from(students.overlaps.shared(exam, other));
            let (clash, beside) =
                (shared * students.clash(hard_weight), shared * students.back_to_back);
            draft.fill_row(other, hard_weight, 1.0);
            let now = f64::from(draft.row[to]);
            for (period, sign) in [(from, -1.0), (to, 1.0)] {
                draft.row[period] += (sign * clash) as f32;
                students.days.beside(period).for_each(|p| draft.row[p] += (sign * beside) as f32);
            }
            let refuge = draft.cheapest()?;
            spare -= f64::from(draft.row[refuge]) - now;
            // The rows count a crowded day twice for who takes both exams.
            let other_day = students.days.of(from) != students.days.of(to);
            spare += if other_day && refuge != to { shared * students.crowded } else { 0.0 };
            if spare < 0.0 {
                return None;
            }
            if refuge != to {
                draft.shift(other, Some(refuge));
            }
        }
        (draft.shifts.len() > 1).then_some(())?;
        draft.carry_out(limit, Stranded::GiveUp, rng)
    }
}

//! Two periods exchange some of their exams, or all.

use smallvec::SmallVec;
use tempra::{Cost, Limit, Rng};

use super::{Draft, Sketch, Stranded, picked_exam, placed_exam};

/// A Kempe chain of at most `longest` exams. It leaves out an exam whose clash the limit allows.
#[derive(Clone)]
pub(crate) struct Kempe {
    pub(crate) longest: usize,
}

impl Sketch for Kempe {
    const NAME: &str = "Kempe";

    #[inline]
    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        _: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let (model, (first, p)) = (draft.model, picked_exam(draft, rng)?);
        let q = usize::from(*rng.pick(&model.domains[first]).filter(|&&q| usize::from(q) != p)?);
        let (students, hard_weight) = (&model.crowds[0], limit.hard_weight());
        let clash = students.clash(hard_weight);
        let weak = if limit.threshold().is_finite() { limit.threshold() / clash } else { 0.0 };

        // The single moves charge a student with an exam on each side, for whom nothing changes.
        let (mut guess, mut both, mut next) = (0.0, 0, 0);
        let mut met = SmallVec::<[_; 32]>::new();
        draft.shift(first, Some(q));
        while let Some(&(exam, Some(to))) = draft.shifts.get(next) {
            let (from, neighbours) = (p + q - to, students.overlaps.neighbours(exam));
            draft.board.members(to, |word| neighbours[word], |other| met.push(other));
            for other in met.drain(..) {
                let shared = || students.overlaps.shared(exam, other);
                match draft.shift_of(other) {
                    Some(index) if index < next => both += shared(),
                    None if model.allows(other, from)
                        && (weak < 1.0 || f64::from(shared()) > weak) =>
                    {
                        draft.shift(other, Some(from));
                    }
                    _ => {}
                }
            }
            for link in model.period_links[exam].iter().filter(|link| link.binds()) {
                if draft.people.period(link.other).is_some() {
                    model.allows(link.other, to).then(|| draft.shift(link.other, Some(to)))?;
                }
            }
            (draft.shifts.len() <= self.longest).then_some(())?;
            guess += draft.people.of_students(exam, to).weighted(hard_weight);
            guess += f64::from(model.rough(exam)[to] - model.rough(exam)[from]);
            next += 1;
        }
        let days = &students.days;
        let beside =
            if days.beside(p).any(|period| period == q) { students.back_to_back } else { 0.0 };
        let crowded = if days.of(p) == days.of(q) { 0.0 } else { students.crowded };
        guess -= f64::from(both) * (2.0 * (clash - beside) + crowded);
        (next > 1 && guess <= limit.threshold()).then_some(())?;
        draft.carry_out(limit, Stranded::GiveUp, rng)
    }
}

/// Two periods exchange all the exams that may be in both.
#[derive(Clone)]
pub(crate) struct SwapPeriods;

impl Sketch for SwapPeriods {
    const NAME: &str = "SwapPeriods";

    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        _: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        let (model, (_, p)) = (draft.model, placed_exam(draft, rng)?);
        let q = Some(rng.below(model.periods)).filter(|&q| q != p)?;
        let mut exams = SmallVec::<[_; 256]>::new();
        for (from, to) in [(p, q), (q, p)] {
            draft.board.members(from, |_| !0, |exam| exams.push(exam));
            exams
                .drain(..)
                .filter(|&exam| model.allows(exam, to))
                .for_each(|e| draft.shift(e, Some(to)));
        }
        draft.carry_out(limit, Stranded::GiveUp, rng)
    }
}

//! The moves. Each kind only sketches on the [`Draft`], which prices what it has done.

mod chain;
mod insert;
mod kick;
mod reroom;
mod shift;

pub(crate) use insert::Insert;
use tempra::{
    Change, DeltaCost, Domain, Limit, Neighborhood, ParamError, Parameter, Params, Rng, State,
    Union,
};

use super::draft::{Draft, Move};
use super::settle::Stranded;
use super::timetable::Timetable;
use crate::total::Total;
use chain::{Kempe, SwapPeriods};
use kick::Kick;
use reroom::Reroom;
use shift::Shift;

pub(crate) type All = Union<(
    Drafted<Shift>,
    Drafted<Kick>,
    Drafted<Kempe>,
    Drafted<SwapPeriods>,
    Drafted<Reroom>,
    Drafted<Insert>,
)>;

/// The draws of each kind for one shift.
const SHARES: [(&str, f64, &str); 4] = [
    ("kick", 1.0, "kicks for each shift"),
    ("kempe", 1.0, "Kempe chains for each shift"),
    ("swap_periods", 0.002, "exchanges of two periods for each shift"),
    ("reroom", 0.05, "changes of rooms for each shift"),
];
const LONGEST: usize = 30;

pub(crate) fn parameters() -> impl Iterator<Item = Parameter> {
    let share = |(name, share, help): (_, f64, _)| {
        Parameter::new(name, share, help).tuned(Domain::Log(share / 10.0, share * 10.0))
    };
    let chain = Parameter::new("chain", LONGEST, "the most exams in a Kempe chain");
    SHARES.into_iter().map(share).chain([chain.tuned(Domain::Integer(4, 100))])
}

pub(crate) fn all(params: &Params) -> Result<All, ParamError> {
    let mut weights = [1.0, 0.0, 0.0, 0.0, 0.0, 0.1];
    for (weight, (name, default, _)) in weights[1..].iter_mut().zip(SHARES) {
        let share = params.get(name)?.unwrap_or(default);
        *weight =
            ParamError::require(name, share, (0.0..=1e6).contains(&share), "from 0 to 1000000")?;
    }
    let kempe = Kempe { longest: params.get("chain")?.unwrap_or(LONGEST) };
    let insert = Insert { victims: 1 };
    let parts = (
        Drafted(Shift),
        Drafted(Kick),
        Drafted(kempe),
        Drafted(SwapPeriods),
        Drafted(Reroom),
        Drafted(insert),
    );
    Ok(Union::new(parts, weights))
}

/// The moves that the small costs need.
pub(crate) fn small() -> Union<(Drafted<Shift>, Drafted<Reroom>)> {
    Union::new((Drafted(Shift), Drafted(Reroom)), [1.0, 1.0])
}

/// A kind of move.
pub(crate) trait Sketch {
    const NAME: &str;

    /// Makes a random move on the draft. It may give up on one that looks too dear for `limit`.
    fn sketch(
        &self,
        draft: &mut Draft<'_>,
        unplaced: &[usize],
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()>;
}

/// A random exam with its period, if it has one.
#[inline]
fn placed_exam(draft: &Draft<'_>, rng: &mut Rng) -> Option<(usize, usize)> {
    let exam = (draft.model.exams > 0).then(|| rng.below(draft.model.exams))?;
    Some((exam, draft.board.plan.period(exam)?))
}

/// The same, but seldom one that has been changing its period freely.
#[inline]
fn picked_exam(draft: &mut Draft<'_>, rng: &mut Rng) -> Option<(usize, usize)> {
    let exam = draft.picker.draw(rng)?;
    Some((exam, draft.board.plan.period(exam)?))
}

/// A kind of move as a neighbourhood.
#[derive(Clone)]
pub(crate) struct Drafted<K>(pub(crate) K);

impl<'a, K: Sketch> Neighborhood<Timetable<'a>> for Drafted<K> {
    type Move = Move;

    fn name(&self) -> &'static str {
        K::NAME
    }

    fn draw(&mut self, state: &Timetable<'a>, rng: &mut Rng) -> Option<Move> {
        Some(self.propose(state, rng, Limit::new(f64::INFINITY, state.hard_weight))?.0)
    }

    fn apply(&mut self, state: &mut Timetable<'a>, steps: &Move) {
        state.apply(steps);
    }

    fn changes(&mut self, state: &Timetable<'a>, steps: &Move, visit: &mut impl FnMut(Change)) {
        for &(variable, ref spot) in steps {
            let (from, to) = (state.solution().period(variable), spot.as_ref().map(|s| s.period));
            if from != to {
                let [from, to] = [from, to].map(|period| period.map_or(0, |period| period + 1));
                visit(Change { variable, from, to });
            }
        }
    }
}

impl<'a, K: Sketch> DeltaCost<Timetable<'a>> for Drafted<K> {
    fn delta(&mut self, state: &Timetable<'a>, steps: &Move) -> Total {
        state.draft.borrow_mut().delta(steps)
    }

    #[inline]
    fn propose(
        &mut self,
        state: &Timetable<'a>,
        rng: &mut Rng,
        limit: Limit,
    ) -> Option<(Move, Total)> {
        let draft = &mut *state.draft.borrow_mut();
        let found =
            self.0.sketch(draft, &state.unplaced, limit, rng).and_then(|()| draft.result(limit));
        draft.undo();
        draft.picker.note(found.is_some());
        found
    }
}

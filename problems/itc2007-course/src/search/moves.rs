//! What all neighbourhoods share. A move is a few lectures with their new places, and a
//! neighbourhood is only a [`Kind`]: a way to find such moves.

use arrayvec::ArrayVec;
use tempra::{Change, DeltaCost, HardSoft, Limit, Neighborhood, Rng};

use super::delta::{self, Event};
use super::timetable::{Place, Step, Timetable};

/// Steps of distinct lectures, which together break no hard rule.
pub(super) type Move = ArrayVec<Step, 12>;

/// A move with its delta.
pub(super) type Proposal = (Move, HardSoft);

/// The proposal of `steps` that change the soft cost by `soft`, if `limit` allows that.
#[inline]
pub(super) fn offer<const N: usize>(steps: [Step; N], soft: i64, limit: Limit) -> Option<Proposal> {
    let delta = limit.check(HardSoft::penalty(soft))?;
    Some((steps.into_iter().collect(), delta))
}

/// Allows every move.
pub(super) fn no_limit() -> Limit {
    Limit::new(f64::INFINITY, 1.0)
}

/// A kind of move, which starts from a lecture and a target: a period or a room.
pub(super) trait Kind {
    const NAME: &'static str;

    /// How many targets there are.
    #[inline]
    fn targets(timetable: &Timetable) -> usize {
        timetable.model.periods
    }

    /// A random lecture and target.
    #[inline]
    fn pick(timetable: &Timetable, rng: &mut Rng) -> Option<(usize, usize)> {
        let lectures = timetable.model.lectures();
        (lectures > 0).then(|| (rng.below(lectures), rng.below(Self::targets(timetable))))
    }

    /// The move of `lecture` to `target`, if there is one that `limit` allows.
    fn build(
        &mut self,
        timetable: &Timetable,
        lecture: usize,
        target: usize,
        limit: Limit,
    ) -> Option<Proposal>;
}

/// The neighbourhood of one kind of move.
#[derive(Clone, Debug, Default)]
pub(super) struct Moves<K> {
    kind: K,
    events: Vec<Event>,
}

pub(super) fn apply(timetable: &mut Timetable, steps: &[Step]) {
    for step in steps {
        timetable.lift(step.lecture(), step.to);
    }
    for step in steps {
        timetable.put(step.lecture(), step.to);
    }
}

impl<K: Kind> Neighborhood<Timetable<'_>> for Moves<K> {
    type Move = Move;

    fn name(&self) -> &'static str {
        K::NAME
    }

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<Move> {
        self.propose(timetable, rng, no_limit()).map(|(mv, _)| mv)
    }

    fn apply(&mut self, timetable: &mut Timetable, mv: &Move) {
        apply(timetable, mv);
    }

    fn list(&mut self, timetable: &Timetable, moves: &mut impl Extend<Move>) -> bool {
        for lecture in 0..timetable.model.lectures() {
            let build = |target| self.kind.build(timetable, lecture, target, no_limit());
            moves.extend((0..K::targets(timetable)).filter_map(build).map(|(mv, _)| mv));
        }
        true
    }

    /// A course is the variable, since its lectures are alike. A lecture that changes its period
    /// may not return to that period, and one that changes only its room not to that place.
    fn changes(&mut self, timetable: &Timetable, mv: &Move, visit: &mut impl FnMut(Change)) {
        let model = timetable.model;
        let period = |place: Option<Place>| place.map_or(model.periods, Place::period);
        let cell = |place: Place| (1 + place.room()) * (model.periods + 1) + place.period();
        for step in mv {
            let (from, to) = match (timetable.place(step.lecture()), step.to) {
                (Some(old), Some(new)) if old.period() == new.period() => (cell(old), cell(new)),
                (old, new) => (period(old), period(new)),
            };
            let variable = timetable.course(step.lecture());
            visit(Change { variable, from, to });
        }
    }
}

impl<K: Kind> DeltaCost<Timetable<'_>> for Moves<K> {
    fn delta(&mut self, timetable: &Timetable, mv: &Move) -> HardSoft {
        delta::of_steps(timetable, mv, &mut self.events)
    }

    #[inline]
    fn propose(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Proposal> {
        let (lecture, target) = K::pick(timetable, rng)?;
        self.kind.build(timetable, lecture, target, limit)
    }
}

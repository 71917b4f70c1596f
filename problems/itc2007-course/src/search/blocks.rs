//! Two lectures that follow each other move together. One alone would leave both isolated.

use tempra::Limit;

use super::delta::{self, Event};
use super::moves::{Kind, Proposal, no_limit};
use super::periods::{Shift, Swap, can_trade};
use super::timetable::Timetable;

/// A lecture and its rival in the next slot go to two other slots in a row, in either order, each
/// by a [`Shift`] or a [`Swap`].
#[derive(Clone, Debug, Default)]
pub(super) struct BlockMove {
    events: Vec<Event>,
}

impl Kind for BlockMove {
    const NAME: &'static str = "BlockMove";

    fn targets(timetable: &Timetable) -> usize {
        2 * timetable.model.periods
    }

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        first: usize,
        target: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let (from, to) = (timetable.place(first)?.period(), target / 2);
        let is_last =
            |period: usize| timetable.model.times[period].1 + 1 == timetable.model.instance.slots;
        if is_last(from) | is_last(to) | (from.abs_diff(to) < 2) {
            return None;
        }
        let second = timetable.blockers(timetable.course(first), from + 1).single()?;
        let halves = [(first, to + target % 2), (second, to + 1 - target % 2)];
        if !halves.iter().all(|&(lecture, to)| can_trade(timetable, lecture, to)) {
            return None;
        }
        let half = |(lecture, to)| {
            Shift
                .build(timetable, lecture, to, no_limit())
                .or_else(|| Swap.build(timetable, lecture, to, no_limit()))
        };
        let (mut steps, _) = half(halves[0])?;
        steps.extend(half(halves[1])?.0);
        let delta = limit.check(delta::of_steps(timetable, &steps, &mut self.events))?;
        Some((steps, delta))
    }
}

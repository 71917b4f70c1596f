//! Exchanges between two periods that create no clash: Kempe chains, and the periods as a whole.

use tempra::{HardSoft, Rng};

use super::{Kind, draw_tempting_period};
use crate::Placement;
use crate::search::draft::Draft;
use crate::search::links::members;

/// A group goes to another period, the groups that it would clash with come the other way, and so
/// on until nothing clashes. All take the best rooms that are left, the largest group first.
#[derive(Clone, Debug, Default)]
pub struct KempeChain {
    chain: Vec<usize>,
    /// For each of the two periods, the bit set of its groups that are not in the chain.
    outside: [Vec<u64>; 2],
}

impl KempeChain {
    /// Collects the chain, unless its soft cost runs over the budget on the way.
    ///
    /// A chain could still recover from that. But then it is mostly found from another of its
    /// groups, one that gains, and giving up early saves most of the time.
    #[inline]
    fn grow(&mut self, draft: &Draft, first: usize, periods: [usize; 2]) -> Option<()> {
        let timetable = draft.timetable;
        for (outside, period) in self.outside.iter_mut().zip(periods) {
            outside.clear();
            outside.extend_from_slice(timetable.groups_in(period));
        }
        self.outside[0][first / 64] &= !(1 << (first % 64));
        self.chain.clear();
        self.chain.push(first);

        let (mut budget, mut next) = (draft.budget(), 0);
        while let Some(&group) = self.chain.get(next) {
            next += 1;
            let side = usize::from(timetable.period(group) == periods[0]);
            let there = timetable.period_cost(group, periods[side]);
            budget += draft.weigh(timetable.cost_of(group)) - there.soft as f64;
            if budget < 0.0 {
                return None;
            }
            if there.hard > 0 {
                let linked = draft.model.links.bits(group);
                let words = self.outside[side].iter_mut().zip(linked);
                let joining = words.map(|(outside, linked)| {
                    let joining = *outside & linked;
                    *outside ^= joining;
                    joining
                });
                members(joining).for_each(|group| self.chain.push(group));
            }
        }
        Some(())
    }
}

impl Kind for KempeChain {
    const NAME: &str = "KempeChain";

    #[inline]
    fn sketch(&mut self, draft: &mut Draft, first: usize, rng: &mut Rng) -> Option<()> {
        let timetable = draft.timetable;
        let (from, to) = (timetable.period(first), draw_tempting_period(draft, first, rng)?);
        // With nothing in the way it would be a shift.
        if from == to || timetable.hard[first][to] == 0 {
            return None;
        }
        self.grow(draft, first, [from, to])?;
        self.chain.sort_unstable();
        draft.exchange(&self.chain, [from, to])?;
        let mut chain = self.chain.iter();
        chain.try_for_each(|&group| draft.seat_group(group, from + to - timetable.period(group)))
    }
}

/// Two periods exchange all their exams, which keep their rooms.
#[derive(Clone, Debug, Default)]
pub struct PeriodSwap {
    groups: Vec<usize>,
}

impl Kind for PeriodSwap {
    const NAME: &str = "PeriodSwap";

    fn sketch(&mut self, draft: &mut Draft, group: usize, rng: &mut Rng) -> Option<()> {
        let (model, timetable) = (draft.model, draft.timetable);
        let (p, q) = (timetable.period(group), rng.below(model.periods));
        if p == q {
            return None;
        }
        let both = timetable.groups_in(p).iter().zip(timetable.groups_in(q));
        self.groups.clear();
        members(both.map(|(p, q)| p | q)).for_each(|group| self.groups.push(group));
        // At best, every violation of these groups is mended, and none is made.
        let least = self.groups.iter().map(|&group| {
            let from = timetable.period(group);
            let soft = timetable.soft[group][p + q - from];
            HardSoft::penalty(soft.into()) - timetable.period_cost(group, from)
        });
        if draft.weigh(least.sum()) > draft.budget() {
            return None;
        }
        draft.exchange(&self.groups, [p, q])?;
        let mut exams = self.groups.iter().flat_map(|&group| &model.groups[group]);
        exams.try_for_each(|&exam| {
            let old = timetable.place(exam);
            draft.seat(exam, Placement::new(p + q - old.period(), old.room()))
        })
    }
}

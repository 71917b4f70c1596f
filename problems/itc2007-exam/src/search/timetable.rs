//! The state of the search: a timetable with its cost tables.

use tempra::{Breakdown, HardSoft, State};

use super::model::Model;
use super::rows::Rows;
use super::seating::Seating;
use crate::validator::weighted_costs;
use crate::{Placement, Solution};

/// A timetable in which coincident exams always share a period.
#[derive(Clone, Debug)]
pub(super) struct Timetable<'a> {
    pub model: &'a Model<'a>,
    solution: Solution,
    /// By group. It is `nowhere` only while the timetable is being built.
    periods: Vec<u16>,
    /// `[period][word]`: the groups, as a bit set.
    groups: Vec<u64>,
    /// `[group][period]`: what the group would cost there, rooms aside, if the others stay.
    pub soft: Rows,
    pub hard: Rows,
    pub seating: Seating,
}

impl<'a> Timetable<'a> {
    /// A timetable with no exam placed.
    pub fn empty(model: &'a Model<'a>) -> Self {
        Self {
            model,
            solution: Solution(vec![Placement::new(model.nowhere(), 0); model.exams.len()]),
            periods: vec![model.nowhere() as u16; model.groups.len()],
            groups: vec![0; (model.periods + 1) * model.links.words()],
            soft: model.own_soft.clone(),
            hard: model.own_hard.clone(),
            seating: Seating::empty(model),
        }
    }

    /// Coincident exams that are apart in `solution` join the largest of them.
    pub fn restore_group(&mut self, group: usize, solution: &Solution) {
        let exams = &self.model.groups[group];
        let period = solution.0[exams[0]].period();
        for &exam in exams {
            self.put(exam, Placement::new(period, solution.0[exam].room()));
        }
    }

    #[inline]
    pub fn period(&self, group: usize) -> usize {
        self.periods[group].into()
    }

    #[inline]
    pub fn place(&self, exam: usize) -> Placement {
        self.solution.0[exam]
    }

    /// The bit set of the groups in `period`.
    #[inline]
    pub fn groups_in(&self, period: usize) -> &[u64] {
        let words = self.model.links.words();
        &self.groups[period * words..][..words]
    }

    /// What `group` costs in `period`, rooms aside, if the others stay.
    #[inline(always)]
    pub fn period_cost(&self, group: usize, period: usize) -> HardSoft {
        let (hard, soft) = (self.hard[group][period], self.soft[group][period]);
        HardSoft::new(hard.into(), soft.into())
    }

    /// What `exam` adds to the cost of its room.
    #[inline(always)]
    pub fn room_cost(&self, exam: usize) -> HardSoft {
        let (needs, place) = (&self.model.exams[exam], self.place(exam));
        let company = self.seating.company(self.model, needs, place);
        let others = company.without(needs);
        others.cost_of_joining(self.model, needs, place.room())
    }

    /// What the exams of `group` add to the costs of their rooms, each on its own.
    #[inline(always)]
    pub fn rooms_cost(&self, group: usize) -> HardSoft {
        let mut cost = HardSoft::ZERO;
        for &exam in &self.model.groups[group] {
            cost += self.room_cost(exam);
        }
        cost
    }

    /// What `group` costs where it is.
    #[inline(always)]
    pub fn cost_of(&self, group: usize) -> HardSoft {
        self.period_cost(group, self.period(group)) + self.rooms_cost(group)
    }

    #[inline]
    pub fn apply(&mut self, placements: &[(u16, Placement)]) {
        for &(exam, place) in placements {
            self.put(exam.into(), place);
        }
    }

    /// Moves `exam`. If it changes period, the rest of its group must follow.
    #[inline]
    fn put(&mut self, exam: usize, place: Placement) {
        let (model, needs) = (self.model, &self.model.exams[exam]);
        let old = std::mem::replace(&mut self.solution.0[exam], place);
        if old.period() != model.nowhere() {
            self.seating.add(model, needs, old, -1);
        }
        self.seating.add(model, needs, place, 1);
        if self.period(needs.group) != place.period() {
            self.move_group(needs.group, place.period());
        }
    }

    fn move_group(&mut self, group: usize, to: usize) {
        let (model, from) = (self.model, self.period(group));
        self.periods[group] = to as u16;
        let (words, word, bit) = (model.links.words(), group / 64, 1 << (group % 64));
        self.groups[from * words + word] &= !bit;
        self.groups[to * words + word] |= bit;

        let links = model.links.of(group);
        self.soft.follow(links, &model.proximity, from, to);
        let was_placed = from != model.nowhere();
        for link in links {
            let row = &mut self.hard[link.other as usize];
            if link.is_ordered() || !was_placed {
                for (period, hard) in row.iter_mut().enumerate() {
                    let before = i32::from(was_placed) * link.violations(from, period);
                    *hard += link.violations(to, period) - before;
                }
            } else {
                row[from] -= link.if_together;
                row[to] += link.if_together;
            }
        }
    }
}

impl State for Timetable<'_> {
    type Cost = HardSoft;
    type Solution = Solution;

    fn costs(&self) -> Breakdown<HardSoft> {
        let rule_weight = self.model.rule_weight.into();
        weighted_costs(self.model.instance, &self.solution, rule_weight)
    }

    fn solution(&self) -> &Solution {
        &self.solution
    }

    fn restore(&mut self, solution: &Solution) {
        (0..self.model.groups.len()).for_each(|group| self.restore_group(group, solution));
    }

    fn hard_weight(&self) -> f64 {
        self.model.hard_weight
    }
}

//! The instance, compiled for the search.
//!
//! Exams that must coincide form a *group*, which has one period. Most groups are one exam. Groups
//! are numbered from the largest down, so that close numbers mean similar sizes.

use std::cmp::Reverse;

use tempra::HardSoft;

use super::links::{Link, Links};
use super::rows::Rows;
use crate::Instance;
use crate::instance::Rule;

#[derive(Debug)]
pub(super) struct Model<'a> {
    pub instance: &'a Instance,
    pub periods: usize,
    pub rooms: usize,
    /// The exams of each group, the largest first.
    pub groups: Vec<Vec<usize>>,
    pub exams: Vec<Needs>,
    pub durations: usize,
    pub links: Links,
    /// `[period][period]`: the penalty per common student. The row of [`Self::nowhere`] is 0.
    pub proximity: Rows,
    /// `[group][period]`: what does not depend on the other groups.
    pub own_soft: Rows,
    pub own_hard: Rows,
    /// The rooms, the smallest first.
    pub rooms_by_seats: Vec<usize>,
    /// Clashes and missing seats count per student. Any other broken rule counts as an exam of
    /// average size, or the search would break it for the smallest gain.
    pub rule_weight: i32,
    /// Groups to draw from: those that weigh more on the cost stand here more often.
    pub tickets: Vec<u16>,
    /// How much the cost of a typical drawn group varies from period to period.
    pub large_step: f64,
    /// So high that no soft gain buys a violation.
    pub hard_weight: f64,
}

/// What an exam asks of a room.
#[derive(Clone, Copy, Debug)]
pub(super) struct Needs {
    pub group: usize,
    pub seats: i32,
    /// Which of the different durations it has.
    pub duration: usize,
    pub exclusive: bool,
    /// Where the rooms that can hold it begin in `rooms_by_seats`; at worst, at the largest.
    pub first_room: usize,
}

impl<'a> Model<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let groups = coincident_groups(instance);
        let mut rooms_by_seats: Vec<_> = (0..instance.rooms.len()).collect();
        rooms_by_seats.sort_by_key(|&room| instance.rooms[room].seats);
        let exams = needs(instance, &groups, &rooms_by_seats);
        let enrolments = instance.features().enrolments;
        let rule_weight = (enrolments / exams.len()).clamp(1, 1000) as i32;
        let links = links(instance, &exams, groups.len(), rule_weight);
        let (own_soft, own_hard) = own_costs(instance, &exams, groups.len(), rule_weight);
        let mut model = Self {
            instance,
            periods: instance.periods.len(),
            rooms: instance.rooms.len(),
            groups,
            exams,
            durations: instance.durations().len(),
            links,
            proximity: proximity(instance),
            own_soft,
            own_hard,
            rooms_by_seats,
            rule_weight,
            tickets: Vec::new(),
            large_step: 0.0,
            hard_weight: 0.0,
        };
        model.tickets = model.tickets();
        model.large_step = model.measure_large_step();
        let dearest = instance.periods.iter().map(|period| period.penalty);
        let dearest = dearest.chain(instance.rooms.iter().map(|room| room.penalty)).max();
        model.hard_weight = 1000.0 * (model.large_step + f64::from(dearest.unwrap_or(0)) + 1.0);
        model
    }

    /// The period of a group that has none yet.
    pub fn nowhere(&self) -> usize {
        self.periods
    }

    /// The rooms that are large enough for `exam`, the smallest first. There is always one.
    #[inline]
    pub fn rooms_for(&self, exam: usize) -> &[usize] {
        &self.rooms_by_seats[self.exams[exam].first_room..]
    }

    /// What `link` costs with its owner in period `own` and the other group in `other`.
    #[inline]
    pub fn link_cost(&self, link: &Link, own: usize, other: usize) -> HardSoft {
        if other == self.nowhere() {
            return HardSoft::ZERO;
        }
        let soft = link.students * self.proximity[other][own];
        HardSoft::new(link.violations(own, other).into(), soft.into())
    }

    fn common_students(&self, group: usize) -> f64 {
        let links = self.links.of(group).iter();
        links.map(|link| f64::from(link.students)).sum()
    }

    fn tickets(&self) -> Vec<u16> {
        let groups = 0..self.groups.len();
        let weight = |group: usize| {
            let seats = self.exams[self.groups[group][0]].seats;
            let stake = self.common_students(group) + f64::from(seats) + 1.0;
            // The power ¾, by square roots, which round alike on every machine.
            (stake * stake.sqrt()).sqrt()
        };
        let mean = groups.clone().map(weight).sum::<f64>() / groups.len() as f64;
        let tickets = |group| vec![group as u16; (4.0 * weight(group) / mean).ceil() as usize];
        groups.clone().flat_map(tickets).collect()
    }

    /// The root mean square of what a group costs if all are placed at random, over the tickets.
    fn measure_large_step(&self) -> f64 {
        let square = |cost: i32| f64::from(cost) * f64::from(cost);
        let cells = (0..self.periods).flat_map(|period| &self.proximity[period]);
        let per_student = cells.copied().map(square).sum::<f64>() / square(self.periods as i32);
        let step = |group: usize| {
            let links = self.links.of(group).iter();
            (links.map(|link| square(link.students)).sum::<f64>() * per_student).sqrt()
        };
        let steps: f64 = self.tickets.iter().map(|&group| step(group.into())).sum();
        let weights = &self.instance.weights;
        let flat = weights.front_load.max(weights.mixed_durations);
        (steps / self.tickets.len() as f64).max(flat.into())
    }

    /// The smallest penalty that there is.
    pub fn least_step(&self) -> f64 {
        let instance = self.instance;
        let pairs = (0..self.periods).flat_map(|period| self.proximity[period].iter().copied());
        let penalties = pairs
            .chain(instance.periods.iter().map(|period| period.penalty))
            .chain(instance.rooms.iter().map(|room| room.penalty))
            .chain([instance.weights.front_load, instance.weights.mixed_durations]);
        let least = penalties.filter(|&penalty| penalty > 0).min();
        least.unwrap_or(1).into()
    }
}

fn coincident_groups(instance: &Instance) -> Vec<Vec<usize>> {
    let mut group_of: Vec<_> = (0..instance.exams.len()).collect();
    let mut groups: Vec<_> = group_of.iter().map(|&exam| vec![exam]).collect();
    for &(rule, a, b) in &instance.rules {
        let (kept, merged) = (group_of[a], group_of[b]);
        if rule == Rule::Coincidence && kept != merged {
            for exam in std::mem::take(&mut groups[merged]) {
                group_of[exam] = kept;
                groups[kept].push(exam);
            }
        }
    }
    let students = |exam: &usize| instance.exams[*exam].students;
    groups.retain(|exams| !exams.is_empty());
    for exams in &mut groups {
        exams.sort_by_key(|exam| Reverse(students(exam)));
    }
    groups.sort_by_key(|exams| Reverse(exams.iter().map(students).sum::<i32>()));
    groups
}

fn needs(instance: &Instance, groups: &[Vec<usize>], rooms_by_seats: &[usize]) -> Vec<Needs> {
    let mut group_of = vec![0; instance.exams.len()];
    for (group, exams) in groups.iter().enumerate() {
        exams.iter().for_each(|&exam| group_of[exam] = group);
    }
    let durations = instance.durations();
    let exams = instance.exams.iter().zip(group_of);
    exams
        .map(|(exam, group)| Needs {
            group,
            seats: exam.students,
            duration: durations.partition_point(|&minutes| minutes < exam.minutes),
            exclusive: exam.exclusive,
            first_room: rooms_by_seats
                .partition_point(|&room| instance.rooms[room].seats < exam.students)
                .min(rooms_by_seats.len() - 1),
        })
        .collect()
}

/// The links between groups, from both ends. What holds within a group no move can change.
fn links(instance: &Instance, exams: &[Needs], groups: usize, rule_weight: i32) -> Links {
    let mut by_owner = vec![Vec::new(); groups];
    let mut add = |a: usize, b: usize, link: Link| {
        let (owner, other) = (exams[a].group, exams[b].group);
        if owner != other {
            by_owner[owner].push(Link { other: other as u32, ..link });
        }
    };
    for conflict in &instance.conflicts {
        let ([a, b], students) = (conflict.exams, conflict.students);
        let link = Link { students, if_together: students, ..Link::default() };
        add(a, b, link);
        add(b, a, link);
    }
    for &(rule, a, b) in &instance.rules {
        let link = Link { if_together: rule_weight, ..Link::default() };
        let if_reversed = rule_weight * i32::from(rule == Rule::After);
        add(a, b, Link { if_earlier: if_reversed, ..link });
        add(b, a, Link { if_later: if_reversed, ..link });
    }
    Links::new(by_owner)
}

fn proximity(instance: &Instance) -> Rows {
    let periods = instance.periods.len();
    let mut proximity = Rows::new(periods + 1, periods);
    for (a, b) in (0..periods).flat_map(|a| (0..periods).map(move |b| (a, b))) {
        proximity[a][b] = i32::from(instance.within_spread(a, b))
            + i32::from(instance.in_a_row(a, b)) * instance.weights.two_in_a_row
            + i32::from(instance.in_a_day(a, b)) * instance.weights.two_in_a_day;
    }
    proximity
}

fn own_costs(
    instance: &Instance,
    exams: &[Needs],
    groups: usize,
    rule_weight: i32,
) -> (Rows, Rows) {
    let mut soft = Rows::new(groups, instance.periods.len());
    let mut hard = soft.clone();
    let large_exams = instance.large_exams();
    for (exam, needs) in instance.exams.iter().zip(exams) {
        for (index, period) in instance.periods.iter().enumerate() {
            soft[needs.group][index] += period.penalty;
            hard[needs.group][index] += rule_weight * i32::from(exam.minutes > period.minutes);
        }
    }
    for index in 0..instance.periods.len() {
        if instance.is_late(index) {
            for &exam in &large_exams {
                soft[exams[exam].group][index] += instance.weights.front_load;
            }
        }
    }
    (soft, hard)
}

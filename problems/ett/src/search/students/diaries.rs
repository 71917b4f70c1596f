//! How many exams each group of students has on each day.

use super::roll::{Roll, Step};
use crate::Solution;

#[derive(Clone)]
pub struct Diaries {
    /// By day, then by group. Only the groups that the roll watches are counted.
    exams: Vec<u16>,
    /// For each event, its students whose day is crowded.
    crowding: Vec<i32>,
    /// The events that run on into the next day.
    spilling: i32,
}

impl Diaries {
    pub fn new(roll: &Roll) -> Self {
        Self {
            exams: vec![0; roll.days * roll.groups.len()],
            crowding: vec![0; roll.durations.len()],
            spilling: 0,
        }
    }

    /// Where the counts of a period's day begin.
    #[inline]
    fn page(roll: &Roll, period: usize) -> usize {
        roll.day[period] * roll.groups.len()
    }

    pub fn enter(&mut self, roll: &Roll, event: usize, start: usize) {
        let page = &mut self.exams[Self::page(roll, start)..];
        roll.watched[event].iter().for_each(|&(group, _)| page[group as usize] += 1);
        self.spilling += i32::from(roll.spills(event, start));
    }

    pub fn survey(&mut self, roll: &Roll, now: &Solution) {
        for (event, at) in now.placements().iter().enumerate() {
            self.crowding[event] = self.above(roll, event, at.period.index(), roll.limit);
        }
    }

    /// The students of an event who have more than `most` exams on the day of a period.
    #[inline]
    fn above(&self, roll: &Roll, event: usize, period: usize, most: i32) -> i32 {
        let page = &self.exams[Self::page(roll, period)..];
        let over = |&(group, students): &(u32, i32)| {
            students * i32::from(i32::from(page[group as usize]) > most)
        };
        roll.watched[event].iter().map(over).sum()
    }

    #[inline]
    pub fn crowding(&self, event: usize) -> i64 {
        self.crowding[event].into()
    }

    /// Takes a step, and returns the change in the exams beyond the limit.
    pub fn shift(&mut self, roll: &Roll, now: &Solution, Step { event, from, to }: Step) -> i64 {
        self.spilling += i32::from(roll.spills(event, to)) - i32::from(roll.spills(event, from));
        let (left, entered) = (Self::page(roll, from), Self::page(roll, to));
        if left == entered {
            return 0;
        }
        let (before, mut after) = (self.crowding[event], 0);
        for &(group, students) in &roll.watched[event] {
            let group = group as usize;
            self.exams[left + group] -= 1;
            self.exams[entered + group] += 1;
            let [rest, all] = [left, entered].map(|page| i32::from(self.exams[page + group]));
            after += students * i32::from(all > roll.limit);
            if rest == roll.limit {
                self.mark(roll, now, group, from, -students);
            }
            if all - 1 == roll.limit {
                self.mark(roll, now, group, to, students);
            }
        }
        self.crowding[event] = after;
        i64::from(after - before)
    }

    /// Tells the events of a group on a period's day that it has become crowded, or ceased to be.
    #[inline]
    fn mark(&mut self, roll: &Roll, now: &Solution, group: usize, period: usize, students: i32) {
        for &event in roll.groups.exams(group) {
            let day = roll.day[now.placements()[event as usize].period.index()];
            self.crowding[event as usize] += students * i32::from(day == roll.day[period]);
        }
    }

    /// The change in the exams beyond the limit by a step that follows the `earlier` ones.
    #[inline]
    pub fn crowding_delta(&self, roll: &Roll, step: Step, earlier: &[Step]) -> i64 {
        let [from, to] = [step.from, step.to].map(|period| roll.day[period]);
        if from == to {
            return 0;
        }
        let entering = self.above(roll, step.event, step.to, roll.limit - 1);
        let mut delta = i64::from(entering - self.crowding[step.event]);
        if earlier.iter().all(|other| roll.day[other.from] == roll.day[other.to]) {
            return delta;
        }
        for &(group, students) in &roll.watched[step.event] {
            let exams = roll.groups.exams(group as usize);
            let moved = earlier.iter().filter(|other| exams.contains(&(other.event as u32)));
            let change = |day| -> i32 {
                let is_on = |period| i32::from(roll.day[period] == day);
                moved.clone().map(|other| is_on(other.to) - is_on(other.from)).sum()
            };
            let changes = [from, to].map(change);
            if changes != [0, 0] {
                let count = |day| i32::from(self.exams[day * roll.groups.len() + group as usize]);
                let cost = |[left, entered]: [i32; 2]| {
                    i32::from(count(to) + entered >= roll.limit)
                        - i32::from(count(from) + left > roll.limit)
                };
                delta += i64::from(students * (cost(changes) - cost([0, 0])));
            }
        }
        delta
    }

    /// By how much the pairs of a step's event at `start` exceed the clashes that it adds there.
    pub fn overcount(
        &self,
        roll: &Roll,
        now: &Solution,
        step: Step,
        start: usize,
        earlier: &[Step],
    ) -> i64 {
        let page = &self.exams[Self::page(roll, start)..];
        // Two others at once are two others on the day, unless the counts are not up to date.
        let is_plain = earlier.is_empty() && self.spilling == 0 && !roll.spills(step.event, start);
        let least =
            if is_plain { 2 + u16::from(roll.day[start] == roll.day[step.from]) } else { 0 };
        let span = |event: usize| {
            let moved = earlier.iter().find(|other| other.event == event);
            let start = moved.map_or(now.placements()[event].period.index(), |other| other.to);
            start..start + roll.durations[event]
        };
        let mut excess = 0;
        for &(group, students) in &roll.watched[step.event] {
            if page[group as usize] >= least {
                let exams = roll.groups.exams(group as usize).iter().map(|&event| event as usize);
                let others = exams.filter(|&other| other != step.event).map(span);
                for period in start..start + roll.durations[step.event] {
                    let met = others.clone().filter(|span| span.contains(&period)).count();
                    excess += i64::from(students) * met.saturating_sub(1) as i64;
                }
            }
        }
        excess
    }
}

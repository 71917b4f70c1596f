//! Depth-first search through the periods of a group of events.

use super::block::Block;
use super::effort::Allowance;
use super::shapes::Profile;

/// Stands for a broken hard rule. Any value is sound, as feasible timetables never pay it.
const BROKEN: i64 = 1 << 40;

/// What a search for a cheap timetable found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Probe {
    /// There is one within the limit.
    Reached,
    /// Every timetable costs at least this, which is above the limit.
    AtLeast(i64),
    /// The allowance ran out, or the group has no feasible timetable.
    Open,
}

/// The events of a group, some of them placed.
pub(super) struct Exhaustive<'a> {
    /// What each event would cost in each period, given those that are placed.
    rows: Vec<Vec<i64>>,
    /// The least entry of each row, and how often it occurs.
    least: Vec<(i64, usize)>,
    placed: Vec<bool>,
    neighbours: Vec<Vec<(usize, &'a Profile)>>,
}

impl<'a> Exhaustive<'a> {
    /// A search over `events`, which are in order and have no link to any other event.
    pub fn new(block: &'a Block, events: &[usize]) -> Self {
        let row = |&event: &usize| block.costs[event].iter().map(|c| c.unwrap_or(BROKEN)).collect();
        let rows: Vec<Vec<_>> = events.iter().map(row).collect();
        let neighbours = |&event: &usize| {
            let within = |(other, profile)| Some((events.binary_search(&other).ok()?, profile));
            block.neighbours(event).filter_map(within).collect()
        };
        Self {
            least: rows.iter().map(|row| least_of(row)).collect(),
            placed: vec![false; rows.len()],
            neighbours: events.iter().map(neighbours).collect(),
            rows,
        }
    }

    /// The work of placing every event once.
    pub fn dive_work(&self) -> u64 {
        (0..self.rows.len()).map(|e| self.work_of(e)).sum()
    }

    /// Looks for a timetable that costs at most `limit`.
    pub fn probe(mut self, limit: i64, allowance: &mut Allowance) -> Probe {
        match self.descend(0, limit, allowance) {
            Probe::AtLeast(cost) if cost >= BROKEN => Probe::Open,
            probe => probe,
        }
    }

    fn descend(&mut self, paid: i64, limit: i64, allowance: &mut Allowance) -> Probe {
        let open = (0..self.rows.len()).filter(|&event| !self.placed[event]);
        let floor = (open.clone()).fold(paid, |sum, e| sum.saturating_add(self.least[e].0));
        if floor > limit {
            return Probe::AtLeast(floor);
        }
        let Some(event) = open.min_by_key(|&event| self.least[event].1) else {
            return Probe::Reached;
        };
        let mut options: Vec<_> = self.rows[event].iter().copied().zip(0..).collect();
        options.sort_unstable();
        let others = floor - self.least[event].0;
        let mut cheapest = i64::MAX;
        self.placed[event] = true;
        for (cost, period) in options {
            if others + cost > limit {
                cheapest = cheapest.min(others + cost);
                break;
            }
            allowance.spend(self.work_of(event));
            if allowance.is_spent() {
                return Probe::Open;
            }
            self.charge_neighbours(event, period, 1);
            match self.descend(paid + cost, limit, allowance) {
                Probe::AtLeast(cost) => cheapest = cheapest.min(cost),
                end => return end,
            }
            self.charge_neighbours(event, period, -1);
        }
        self.placed[event] = false;
        Probe::AtLeast(cheapest)
    }

    fn charge_neighbours(&mut self, event: usize, period: usize, sign: i64) {
        for &(other, profile) in self.neighbours[event].iter().filter(|n| !self.placed[n.0]) {
            for (cost, between) in self.rows[other].iter_mut().zip(profile.after(period)) {
                *cost += sign * between.unwrap_or(BROKEN);
            }
            self.least[other] = least_of(&self.rows[other]);
        }
    }

    fn work_of(&self, event: usize) -> u64 {
        let entries = (self.neighbours[event].len() + 2) * self.rows[event].len();
        (50 + 2 * entries + 3 * self.rows.len()) as u64
    }
}

fn least_of(row: &[i64]) -> (i64, usize) {
    let least = row.iter().copied().min().unwrap_or(0);
    (least, row.iter().filter(|&&cost| cost == least).count())
}

//! Quotas: at most so many events of a group in any window of days.

use std::ops::Range;

use tempra::HardSoft;

use crate::search::Relocation;
use crate::terms::Terms;
use crate::{EventId, Instance, Period, Solution};

#[derive(Debug)]
struct Quota {
    days: usize,
    windows: usize,
    limit: i32,
    weight: HardSoft,
    /// Where its windows start in the tallies.
    offset: usize,
}

impl Quota {
    /// The windows that hold this day. A window is known by its first day.
    #[inline]
    fn around(&self, day: usize) -> Range<usize> {
        (day + 1).saturating_sub(self.days)..self.windows.min(day + 1)
    }
}

#[derive(Debug)]
pub struct Quotas {
    quotas: Vec<Quota>,
    of_event: Vec<Vec<u32>>,
    day_of: Vec<usize>,
}

/// The events in each window of each quota.
#[derive(Clone, Debug, PartialEq)]
pub struct Tallies {
    counts: Vec<i32>,
    /// For each quota, the events over its limit in all windows.
    excess: Vec<i32>,
}

impl Quotas {
    pub fn new(instance: &Instance, terms: &Terms) -> Self {
        let all_days = instance.periods().div_ceil(instance.slots_per_day());
        let mut of_event = vec![Vec::new(); instance.event_count()];
        let (mut quotas, mut offset) = (Vec::new(), 0);
        for quota in terms.quotas().iter().filter(|quota| quota.events.len() > quota.limit) {
            for event in &quota.events {
                of_event[event.index()].push(quotas.len() as u32);
            }
            let windows = all_days.saturating_sub(quota.days) + 1;
            quotas.push(Quota {
                days: quota.days,
                windows,
                limit: quota.limit as i32,
                weight: quota.weight,
                offset,
            });
            offset += windows;
        }
        let day_of = (0..instance.periods()).map(|period| period / instance.slots_per_day());
        Self { quotas, of_event, day_of: day_of.collect() }
    }

    /// The tallies with no event placed.
    pub fn tallies(&self) -> Tallies {
        Tallies {
            counts: vec![0; self.quotas.iter().map(|quota| quota.windows).sum()],
            excess: vec![0; self.quotas.len()],
        }
    }

    #[inline]
    pub fn day(&self, period: Period) -> usize {
        self.day_of[period.index()]
    }

    /// Records that an event comes to a period (`change` 1) or leaves it (−1).
    pub fn record(&self, tallies: &mut Tallies, event: EventId, period: Period, change: i32) {
        for &index in &self.of_event[event.index()] {
            let quota = &self.quotas[index as usize];
            let mut over = 0;
            for count in &mut tallies.counts[quota.offset..][quota.around(self.day(period))] {
                over += i32::from(*count + change.max(0) > quota.limit);
                *count += change;
            }
            tallies.excess[index as usize] += over * change;
        }
    }

    /// What taking the event out of the session would save.
    pub fn relief(&self, tallies: &Tallies, event: EventId, period: Period) -> HardSoft {
        let indices = self.of_event[event.index()].iter().map(|&index| index as usize);
        let saved = |index: usize| {
            let quota = &self.quotas[index];
            let counts = tallies.counts[quota.offset..][quota.around(self.day(period))].iter();
            quota.weight * counts.filter(|&&count| count > quota.limit).count() as i64
        };
        indices.filter(|&index| tallies.excess[index] > 0).map(saved).sum()
    }

    /// The events move one by one, and each sees the tallies as the earlier ones have left them.
    pub fn delta(&self, tallies: &Tallies, now: &Solution, mv: &Relocation) -> HardSoft {
        let days = |(event, to): (EventId, crate::Placement)| {
            (self.day(now[event].period), self.day(to.period))
        };
        let mut delta = HardSoft::ZERO;
        for (step, (event, to)) in mv.iter().enumerate() {
            let (from, to) = days((event, to));
            if from == to {
                continue;
            }
            for index in &self.of_event[event.index()] {
                let quota = &self.quotas[*index as usize];
                let earlier: arrayvec::ArrayVec<_, { Relocation::CAPACITY }> = mv
                    .iter()
                    .take(step)
                    .filter(|(other, _)| self.of_event[other.index()].contains(index))
                    .map(days)
                    .collect();
                let count = |window: usize| {
                    let holds = |day: usize| i32::from(day.wrapping_sub(window) < quota.days);
                    let moved: i32 =
                        earlier.iter().map(|&(from, to)| holds(to) - holds(from)).sum();
                    tallies.counts[quota.offset + window] + moved
                };
                let (left, entered) = (quota.around(from), quota.around(to));
                let eased = outside(&left, &entered).filter(|&window| count(window) > quota.limit);
                let strained =
                    outside(&entered, &left).filter(|&window| count(window) >= quota.limit);
                delta += quota.weight * (strained.count() as i64 - eased.count() as i64);
            }
        }
        delta
    }
}

/// The part of `windows` that is not in `others`. Neither lies strictly inside the other.
#[inline]
fn outside(windows: &Range<usize>, others: &Range<usize>) -> Range<usize> {
    if windows.start < others.start {
        windows.start..windows.end.min(others.start)
    } else {
        windows.start.max(others.end)..windows.end
    }
}

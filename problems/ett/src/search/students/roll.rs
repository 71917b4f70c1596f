//! Who takes what, and what their hardships cost.

use tempra::HardSoft;
use tempra_sittings::{Counts, Groups};

use crate::Instance;

/// An event that changes its period.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub event: usize,
    pub from: usize,
    pub to: usize,
}

pub struct Roll<'a> {
    pub groups: &'a Groups,
    pub clash: HardSoft,
    pub crowded_day: i64,
    pub back_to_back: i64,
    /// The exams that a day holds at no cost.
    pub(super) limit: i32,
    pub(super) days: usize,
    pub(super) durations: Vec<usize>,
    /// The day of each period, and of those that an event can reach beyond the last.
    pub(super) day: Vec<usize>,
    /// For the same periods: 1 if it has one before it on its day, else 0.
    pub(super) follows: Vec<f32>,
    /// For each event, its groups that could have a crowded day or three exams at once, each with
    /// its students.
    pub(super) watched: Vec<Vec<(u32, i32)>>,
}

impl<'a> Roll<'a> {
    /// `None` if no student has two exams.
    pub fn new(instance: &'a Instance) -> Option<Self> {
        let groups = instance.has_students().then(|| instance.student_groups());
        let groups = groups.filter(|groups| !groups.is_empty())?;
        let durations: Vec<_> = instance.events().map(|e| instance.event(e).duration()).collect();
        let periods = 0..instance.periods() + durations.iter().max()?;
        let (slots, limit) = (instance.slots_per_day(), instance.max_exams_a_day());
        let watched = |event| {
            let all = groups.of(event).iter().map(|&group| group as usize);
            let large = all.filter(|&group| groups.exams(group).len() > limit.min(2));
            large.map(|group| (group as u32, groups.students(group) as i32)).collect()
        };
        Some(Self {
            groups,
            clash: instance.student_clash_cost(),
            crowded_day: instance.weights().crowded_day,
            back_to_back: instance.weights().back_to_back,
            limit: limit.try_into().unwrap_or(i32::MAX),
            days: instance.days(),
            day: periods.clone().map(|period| period / slots).collect(),
            follows: periods.map(|period| f32::from(period % slots > 0)).collect(),
            watched: (0..durations.len()).map(watched).collect(),
            durations,
        })
    }

    #[inline]
    pub(super) fn price(&self, counts: Counts) -> HardSoft {
        let soft = self.crowded_day * counts.crowded + self.back_to_back * counts.back_to_back;
        self.clash * counts.clashes + HardSoft::penalty(soft)
    }

    /// Whether an event that starts in `start` leaves a period of its day after it.
    #[inline]
    pub(super) fn precedes(&self, event: usize, start: usize) -> bool {
        self.day[start] == self.day[start + self.durations[event]]
    }

    /// Whether it runs on into the next day, which breaks a hard rule.
    #[inline]
    pub(super) fn spills(&self, event: usize, start: usize) -> bool {
        self.day[start] != self.day[start + self.durations[event] - 1]
    }

    /// What one student has of two events, each given with its start.
    #[inline]
    pub(super) fn between(&self, a: (usize, usize), b: (usize, usize)) -> Counts {
        let end = |(event, start): (usize, usize)| start + self.durations[event];
        let adjacent = (end(a) == b.1 || end(b) == a.1) && self.day[a.1] == self.day[b.1];
        Counts {
            clashes: end(a).min(end(b)).saturating_sub(a.1.max(b.1)) as i64,
            crowded: 0,
            back_to_back: adjacent.into(),
        }
    }
}

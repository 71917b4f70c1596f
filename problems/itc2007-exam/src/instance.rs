//! A checked instance: exams, periods, rooms, rules and weights.

use std::cmp::Reverse;
use std::collections::BTreeSet;

/// An examination session, as [`read`](Instance::read) from an `.exam` file.
///
/// It has at least one exam, period and room, and no timetable of it costs more than 10⁹.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) exams: Vec<Exam>,
    pub(crate) periods: Vec<Period>,
    pub(crate) rooms: Vec<Room>,
    pub(crate) conflicts: Vec<Conflict>,
    pub(crate) rules: BTreeSet<(Rule, usize, usize)>,
    pub(crate) weights: Weights,
    pub(crate) students: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Exam {
    pub minutes: i32,
    pub students: i32,
    /// Whether it must have its room to itself.
    pub exclusive: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Period {
    /// Year, month and day.
    pub date: [u32; 3],
    pub minutes: i32,
    pub penalty: i32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Room {
    pub seats: i32,
    pub penalty: i32,
}

/// Two exams with common students. Each pair is listed once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conflict {
    pub exams: [usize; 2],
    pub students: i32,
}

/// What the periods of two exams must satisfy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rule {
    /// The first exam is strictly later than the second.
    After,
    Exclusion,
    Coincidence,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Weights {
    pub two_in_a_row: i32,
    pub two_in_a_day: i32,
    /// Not a weight: the greatest distance in periods that costs 1.
    pub period_spread: usize,
    pub mixed_durations: i32,
    pub large_exams: usize,
    pub last_periods: usize,
    pub front_load: i32,
}

/// The size and tightness of an [`Instance`].
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Features {
    /// The number of exams.
    pub exams: usize,
    /// The students who sit at least one exam.
    pub students: usize,
    /// The seats that all exams together need.
    pub enrolments: usize,
    /// The number of periods.
    pub periods: usize,
    /// The number of different dates.
    pub days: usize,
    /// The number of rooms.
    pub rooms: usize,
    /// The different hard constraints on the periods of two exams.
    pub period_constraints: usize,
    /// The exams that must have a room to themselves.
    pub room_constraints: usize,
    /// The share of the pairs of exams that have a common student.
    pub conflict_density: f64,
    /// The enrolments, as a share of the seats of all rooms in all periods.
    pub occupancy: f64,
}

impl Instance {
    /// Its size and tightness.
    pub fn features(&self) -> Features {
        let exams = self.exams.len();
        let enrolments = self.exams.iter().map(|exam| exam.students as usize).sum();
        let seats: usize = self.rooms.iter().map(|room| room.seats as usize).sum();
        let dates: BTreeSet<_> = self.periods.iter().map(|period| period.date).collect();
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        Features {
            exams,
            students: self.students,
            enrolments,
            periods: self.periods.len(),
            days: dates.len(),
            rooms: self.rooms.len(),
            period_constraints: self.rules.len(),
            room_constraints: self.exams.iter().filter(|exam| exam.exclusive).count(),
            conflict_density: share(self.conflicts.len(), exams * (exams - 1) / 2),
            occupancy: share(enrolments, seats * self.periods.len()),
        }
    }

    /// The exams that should not be late: the largest, with ties going to the lower index.
    pub(crate) fn large_exams(&self) -> Vec<usize> {
        let mut exams: Vec<_> = (0..self.exams.len()).collect();
        exams.sort_by_key(|&exam| Reverse(self.exams[exam].students));
        exams.truncate(self.weights.large_exams);
        exams
    }

    /// Whether `period` is one of the last, which large exams should avoid.
    pub(crate) fn is_late(&self, period: usize) -> bool {
        self.periods.len() - period <= self.weights.last_periods
    }

    pub(crate) fn in_a_row(&self, a: usize, b: usize) -> bool {
        a.abs_diff(b) == 1 && self.periods[a].date == self.periods[b].date
    }

    pub(crate) fn in_a_day(&self, a: usize, b: usize) -> bool {
        a.abs_diff(b) > 1 && self.periods[a].date == self.periods[b].date
    }

    pub(crate) fn within_spread(&self, a: usize, b: usize) -> bool {
        (1..=self.weights.period_spread).contains(&a.abs_diff(b))
    }

    /// The different lengths of the exams, ascending.
    pub(crate) fn durations(&self) -> Vec<i32> {
        let durations: BTreeSet<_> = self.exams.iter().map(|exam| exam.minutes).collect();
        durations.into_iter().collect()
    }
}

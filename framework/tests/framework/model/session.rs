//! A small examination session whose optimum is known.

use tempra::catalog::Job;
use tempra::model::{Assignment, Declaration, Model, pairs_within};
use tempra::{HardSoft, Settings};

pub const EXAMS: usize = 24;
/// Three to a day.
pub const PERIODS: usize = 12;
/// Only half of the exams fit into the mornings.
pub const OPTIMUM: HardSoft = HardSoft::penalty(12);

/// Each student has four exams in a row. In the optimum, exam e is on day e mod 4.
pub fn session() -> Declaration<'static, usize> {
    let students: Vec<_> = (0..EXAMS - 3).map(|first| Vec::from_iter(first..first + 4)).collect();
    let mut exams = Model::declare(EXAMS, |_| 0..PERIODS);
    exams.hard("clash").pairs(pairs_within(&students), |a, b| a == b);
    exams.hard("halls").count(PERIODS, |_, period| [period], |_, exams| (exams - 3).max(0));
    exams.soft("same_day").pairs(pairs_within(&students), |a, b| a / 3 == b / 3);
    exams.soft("late").each(|_, period| period % 3);
    exams
}

pub fn job(iterations: u64) -> Job<HardSoft> {
    Job::new(Settings::iterations(iterations))
}

/// These exams in these periods, and the others absent.
pub fn placing(periods: &[(usize, usize)]) -> Assignment {
    let period = |exam| periods.iter().find(|placed| placed.0 == exam).map(|placed| (placed.1, 0));
    (0..EXAMS).map(period).collect()
}

//! The cost as the benchmark defines it, student by student.

use std::collections::BTreeSet;

use tempra::{Breakdown, HardSoft};

use crate::{Instance, Solution};

/// The cost of a solution, by component.
///
/// - `conflicts`, hard: the pairs of exams that have a student and a period in common.
/// - `proximity`, soft: 16, 8, 4, 2 or 1 for every two exams of a student 1 to 5 periods apart.
///
/// # Panics
/// If the solution belongs to an instance with fewer exams.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<HardSoft> {
    let mut conflicts = BTreeSet::new();
    let mut penalty = 0;
    for exams in &instance.students {
        for (index, &exam) in exams.iter().enumerate() {
            for &other in &exams[..index] {
                let (a, b) = (solution.periods[exam], solution.periods[other]);
                if a == b {
                    conflicts.insert((exam, other));
                }
                penalty += proximity(a, b);
            }
        }
    }
    Breakdown::from([
        ("conflicts", HardSoft::violations(conflicts.len() as i64)),
        ("proximity", HardSoft::penalty(penalty)),
    ])
}

/// What one student costs who has exams in these two periods.
#[inline]
pub(crate) fn proximity(period: usize, other: usize) -> i64 {
    [0, 16, 8, 4, 2, 1, 0][period.abs_diff(other).min(6)]
}

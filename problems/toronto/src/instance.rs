//! A checked instance: the exams, who sits them, and which of them share students.

use serde::Serialize;

/// Exams, students and a number of periods.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    /// The ids of the files, ascending. Everywhere else an exam is its index in this list.
    pub(crate) ids: Vec<u32>,
    /// Each student's exams, ascending and distinct.
    pub(crate) students: Vec<Vec<usize>>,
    pub(crate) periods: usize,
    /// For each exam, those that share a student with it, ascending.
    pub(crate) neighbours: Vec<Vec<Neighbour>>,
}

/// An exam that has students in common with another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Neighbour {
    pub exam: u32,
    pub students: i32,
}

/// The size and tightness of an instance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Features {
    /// The number of exams.
    pub exams: usize,
    /// The number of students who sit an exam.
    pub students: usize,
    /// The exams of all students together.
    pub enrolments: usize,
    /// The number of periods.
    pub periods: usize,
    /// The share of the pairs of exams that have a student in common.
    pub conflict_density: f64,
}

impl Instance {
    /// The most exams that an instance may have.
    pub const MAX_EXAMS: usize = 10_000;
    /// The most periods that an instance may have.
    pub const MAX_PERIODS: usize = 1_000;
    /// The most pairs of exams with one student, summed over the students.
    pub const MAX_PAIRS: usize = 10_000_000;

    pub(crate) fn new(ids: Vec<u32>, students: Vec<Vec<usize>>, periods: usize) -> Self {
        let mut fellows = vec![Vec::new(); ids.len()];
        for exams in &students {
            for &exam in exams {
                let others = exams.iter().filter(|&&other| other != exam);
                fellows[exam].extend(others.map(|&other| other as u32));
            }
        }
        let tally = |mut others: Vec<u32>| {
            others.sort_unstable();
            let neighbour = |run: &[u32]| Neighbour { exam: run[0], students: run.len() as i32 };
            others.chunk_by(u32::eq).map(neighbour).collect()
        };
        Self { ids, students, periods, neighbours: fellows.into_iter().map(tally).collect() }
    }

    /// The number of exams.
    pub fn exams(&self) -> usize {
        self.ids.len()
    }

    /// The number of students who sit an exam.
    pub fn students(&self) -> usize {
        self.students.len()
    }

    /// The number of periods.
    pub fn periods(&self) -> usize {
        self.periods
    }

    /// A soft cost as papers state it: divided by the number of students.
    pub fn per_student(&self, soft: i64) -> f64 {
        soft as f64 / self.students().max(1) as f64
    }

    /// The size and tightness of the instance.
    pub fn features(&self) -> Features {
        let conflicts: usize = self.neighbours.iter().map(Vec::len).sum();
        let pairs = self.exams() * (self.exams() - 1);
        Features {
            exams: self.exams(),
            students: self.students(),
            enrolments: self.students.iter().map(Vec::len).sum(),
            periods: self.periods,
            conflict_density: conflicts as f64 / pairs.max(1) as f64,
        }
    }

    /// The number of students who sit both exams.
    pub(crate) fn common_students(&self, exam: usize, other: usize) -> i32 {
        let neighbours = &self.neighbours[exam];
        let found = neighbours.binary_search_by_key(&(other as u32), |n| n.exam);
        found.map_or(0, |index| neighbours[index].students)
    }
}

//! The state of the search: a solution, and how many students each exam shares with each period.

use tempra::{Breakdown, Change, HardSoft, State};

use super::roster::Roster;
use crate::validate::proximity;
use crate::{Instance, Solution, validate};

/// How many periods apart two exams still cost something.
const REACH: usize = 5;
/// The periods within reach of one, rounded up to whole vectors.
const WINDOW: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Timetable<'a> {
    pub instance: &'a Instance,
    pub roster: Roster,
    solution: Solution,
    /// A row for each exam: the students that it shares with the exams of each period. Zeros on
    /// both sides give every period a whole window. A move changes two cells for each neighbour,
    /// where a table of costs would change twenty.
    shared: Vec<i32>,
    row_length: usize,
    conflicts: i64,
}

impl<'a> Timetable<'a> {
    pub fn new(instance: &'a Instance, solution: Solution) -> Self {
        let row_length = instance.periods + WINDOW - 1;
        let mut timetable = Self {
            instance,
            roster: Roster::new(instance.exams(), instance.periods),
            solution,
            shared: vec![0; instance.exams() * row_length],
            row_length,
            conflicts: 0,
        };
        for exam in 0..instance.exams() {
            timetable.enter(exam);
        }
        timetable
    }

    #[inline]
    pub fn period(&self, exam: usize) -> usize {
        self.solution.periods[exam]
    }

    #[inline]
    pub fn has_conflicts(&self) -> bool {
        self.conflicts > 0
    }

    #[inline]
    pub fn is_in_conflict(&self, exam: usize) -> bool {
        self.shared(exam)[self.period(exam)] > 0
    }

    /// The students that `exam` shares with each period.
    #[inline]
    pub fn shared(&self, exam: usize) -> &[i32] {
        &self.shared[exam * self.row_length + REACH..][..self.instance.periods]
    }

    #[inline]
    fn window(&self, exam: usize, period: usize) -> &[i32] {
        &self.shared[exam * self.row_length + period..][..WINDOW]
    }

    /// What `exam` would cost in `period`, with all others where they are.
    #[inline]
    pub fn penalty(&self, exam: usize, period: usize) -> i64 {
        weigh(self.window(exam, period))
    }

    /// The change in the penalty if `exams`, which lie in the periods `a` and `b`, each go to the
    /// other. It is exact if they have no neighbour that stays in either period.
    #[inline]
    pub fn exchange_delta(&self, exams: &[usize], a: usize, b: usize) -> i64 {
        let mut gained = [0; WINDOW];
        for &exam in exams {
            let from = self.period(exam);
            let (old, new) = (self.window(exam, from), self.window(exam, a + b - from));
            for offset in 0..WINDOW {
                gained[offset] += new[offset] - old[offset];
            }
        }
        // Two neighbours that both move keep their distance, though each window saw it change.
        weigh(&gained) + i64::from(gained[REACH]) * proximity(a, b)
    }

    /// Swaps all exams of two periods, without a look at their neighbours.
    pub fn swap_periods(&mut self, a: usize, b: usize) {
        self.roster.swap(a, b);
        for period in [a, b] {
            for exam in self.roster.exams(period) {
                self.solution.periods[exam] = period;
            }
        }
        for row in self.shared.chunks_exact_mut(self.row_length) {
            row.swap(REACH + a, REACH + b);
        }
    }

    pub fn shift(&mut self, exam: usize, to: usize) {
        let from = std::mem::replace(&mut self.solution.periods[exam], to);
        if self.shared(exam)[from] > 0 || self.shared(exam)[to] > 0 {
            let met = |period| self.roster.count_neighbours(exam, period);
            self.conflicts += met(to) - met(from);
        }
        let neighbours = &self.instance.neighbours[exam];
        self.roster.remove(exam, from, neighbours);
        self.roster.add(exam, to, neighbours);
        let (shared, row_length) = (&mut self.shared[REACH..], self.row_length);
        for neighbour in neighbours {
            let row = neighbour.exam as usize * row_length;
            shared[row + from] -= neighbour.students;
            shared[row + to] += neighbour.students;
        }
    }

    /// What tabu search should know of a shift.
    pub fn change(&self, exam: usize, to: usize) -> Change {
        Change { variable: exam, from: self.period(exam), to }
    }

    /// Enters `exam` into the tables, for the first time.
    fn enter(&mut self, exam: usize) {
        let (period, neighbours) = (self.period(exam), &self.instance.neighbours[exam]);
        self.conflicts += self.roster.count_neighbours(exam, period);
        self.roster.add(exam, period, neighbours);
        for neighbour in neighbours {
            let row = neighbour.exam as usize * self.row_length;
            self.shared[row + REACH + period] += neighbour.students;
        }
    }
}

/// The penalty of the students in a window, for an exam at its centre.
/// [`Instance::MAX_PAIRS`] keeps it within 32 bits.
#[inline]
fn weigh(window: &[i32]) -> i64 {
    let at = |distance: usize| window[REACH - distance] + window[REACH + distance];
    i64::from(16 * at(1) + 8 * at(2) + 4 * at(3) + 2 * at(4) + at(5))
}

impl State for Timetable<'_> {
    type Cost = HardSoft;
    type Solution = Solution;

    fn costs(&self) -> Breakdown<HardSoft> {
        validate(self.instance, &self.solution)
    }

    fn cost(&self) -> HardSoft {
        let penalty = |exam| self.penalty(exam, self.period(exam));
        let twice: i64 = (0..self.instance.exams()).map(penalty).sum();
        HardSoft::new(self.conflicts, twice / 2)
    }

    fn solution(&self) -> &Solution {
        &self.solution
    }

    fn restore(&mut self, solution: &Solution) {
        for (exam, &period) in solution.periods.iter().enumerate() {
            if period != self.period(exam) {
                self.shift(exam, period);
            }
        }
    }

    /// More than all students together can cost: Kempe chains need no infeasible ground.
    fn hard_weight(&self) -> f64 {
        let neighbours = self.instance.neighbours.iter().flatten();
        16.0 * neighbours.map(|n| f64::from(n.students)).sum::<f64>() + 1.0
    }
}

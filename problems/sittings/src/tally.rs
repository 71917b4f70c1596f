//! Tables that price an exam in any period at once.

use crate::{Counts, Days, Groups};

/// Stands for no period, and for no day.
const NONE: u32 = u32::MAX;

/// For every exam and period, exactly what the exam would add to the [`Counts`] there.
///
/// A price takes three look-ups. Moving an exam visits each of its groups.
#[derive(Clone, Debug)]
pub struct Tally<'a> {
    groups: &'a Groups,
    days: &'a Days,
    /// The period and the day of each exam.
    at: Vec<[u32; 2]>,
    /// By exam and period: its students with another exam then.
    busy: Vec<i32>,
    /// By exam and period: its students' other exams that are back to back with the period.
    beside: Vec<i32>,
    /// By exam and day: its students whose other exams on that day reach the limit.
    full: Vec<i32>,
}

impl<'a> Tally<'a> {
    /// The tables with no exam placed.
    ///
    /// # Panics
    /// If the limit of exams on a day is 0.
    pub fn new(groups: &'a Groups, days: &'a Days) -> Self {
        assert!(days.limit() > 0, "a day must allow one exam");
        let exams = groups.exam_count();
        Self {
            groups,
            days,
            at: vec![[NONE; 2]; exams],
            busy: vec![0; exams * days.periods()],
            beside: vec![0; exams * days.periods()],
            full: vec![0; exams * days.count()],
        }
    }

    /// Where an exam is.
    #[inline]
    pub fn period(&self, exam: usize) -> Option<usize> {
        Some(self.at[exam][0]).filter(|&period| period != NONE).map(|period| period as usize)
    }

    /// What `exam` adds in `period`, wherever it is now. The delta of moving it is the difference
    /// of two such values.
    #[inline]
    pub fn at(&self, exam: usize, period: usize) -> Counts {
        let cell = exam * self.days.periods() + period;
        Counts {
            clashes: self.busy[cell].into(),
            crowded: self.full[exam * self.days.count() + self.days.of(period)].into(),
            back_to_back: self.beside[cell].into(),
        }
    }

    /// The exact delta of exchanging the periods of two exams.
    ///
    /// # Panics
    /// If one of them is not placed.
    pub fn swap(&self, a: usize, b: usize) -> Counts {
        let ([p, p_day], [q, q_day]) = (self.at[a], self.at[b]);
        assert!(p != NONE && q != NONE, "only placed exams can swap");
        let alone = |exam, from, to| self.at(exam, to as usize) - self.at(exam, from as usize);
        let mut delta = alone(a, p, q) + alone(b, q, p);
        let mut left = if p == q { 0 } else { i64::from(self.groups.shared(a, b)) };
        if self.days.beside(p as usize).any(|period| period == q as usize) {
            delta.back_to_back += 2 * left;
        }
        // Nothing changes for who takes both: take back what the two single moves charged them.
        let (few, other) =
            if self.groups.of(a).len() < self.groups.of(b).len() { (a, b) } else { (b, a) };
        for &group in self.groups.of(few) {
            if left == 0 {
                break;
            }
            let exams = self.groups.exams(group as usize);
            if exams.contains(&(other as u32)) {
                let students = i64::from(self.groups.students(group as usize));
                let count = |part, value| self.count(exams, part, value);
                delta.clashes -=
                    students * [p, q].map(|p| i64::from(count(0, p) == 1)).iter().sum::<i64>();
                if p_day != q_day {
                    let at_limit = |day| i64::from(count(1, day) == self.days.limit());
                    delta.crowded -= students * (at_limit(p_day) + at_limit(q_day));
                }
                left -= students;
            }
        }
        delta
    }

    /// How many of `exams` have `value` as their period (`part` 0) or day (1).
    #[inline]
    fn count(&self, exams: &[u32], part: usize, value: u32) -> u32 {
        exams.iter().map(|&exam| u32::from(self.at[exam as usize][part] == value)).sum()
    }

    /// Moves an exam, places it or takes it out.
    pub fn place(&mut self, exam: usize, period: Option<usize>) {
        let from = self.at[exam];
        let to = period.map_or([NONE; 2], |period| [period as u32, self.days.of(period) as u32]);
        if from == to {
            return;
        }
        let (groups, periods, days) = (self.groups, self.days.periods(), self.days.count());
        let ends = [(from, -1), (to, 1)].map(|end| Some(end).filter(|end| end.0[0] != NONE));
        self.at[exam] = [NONE; 2];

        for ([period, _], sign) in ends.into_iter().flatten() {
            for near in self.days.beside(period as usize) {
                for &(other, shared) in groups.neighbours(exam) {
                    self.beside[other as usize * periods + near] += sign * shared as i32;
                }
            }
        }

        // For another exam of the group, a cell changes if the exams besides these two leave the
        // period empty, or the day one short of its limit.
        let (short, other_day) = (self.days.limit() - 1, from[1] != to[1]);
        for &group in groups.of(exam) {
            let exams = groups.exams(group as usize);
            let students = groups.students(group as usize) as i32;
            for ([period, day], sign) in ends.into_iter().flatten() {
                let (in_period, on_day) = (self.count(exams, 0, period), self.count(exams, 1, day));
                for other in exams.iter().map(|&e| e as usize).filter(|&other| other != exam) {
                    let [its_period, its_day] = self.at[other];
                    let busy = in_period == u32::from(its_period == period);
                    let full = other_day & (on_day == short + u32::from(its_day == day));
                    self.busy[other * periods + period as usize] += sign * students * busy as i32;
                    self.full[other * days + day as usize] += sign * students * full as i32;
                }
            }
        }
        self.at[exam] = to;
    }
}

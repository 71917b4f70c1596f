//! Tables that price an exam in any period at once.

use crate::{Counts, Days, Groups};

/// Stands for no period, and for no day.
const NONE: u32 = u32::MAX;

/// For every exam and period, exactly what the exam would add to the [`Counts`] there.
///
/// A price takes a few look-ups. Moving an exam visits each of its groups.
#[derive(Clone, Debug)]
pub struct Tally<'a> {
    groups: &'a Groups,
    pub(crate) days: &'a Days,
    /// The period and the day of each exam.
    at: Vec<[u32; 2]>,
    /// By group: its exams in each period, then on each day.
    loads: Vec<u16>,
    /// By exam and period: its students' other exams then. A 0 stands before and after each row.
    met: Vec<i32>,
    /// By exam and period: those of `met` beyond each student's first, which clash already.
    surplus: Vec<i32>,
    /// By exam and day: its students whose other exams on that day reach the limit.
    full: Vec<i32>,
    total: Counts,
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
            loads: vec![0; groups.len() * (days.periods() + days.count())],
            met: vec![0; exams * (days.periods() + 1) + 1],
            surplus: vec![0; exams * days.periods()],
            full: vec![0; exams * days.count()],
            total: Counts::default(),
        }
    }

    /// The counts of all students.
    pub fn total(&self) -> Counts {
        self.total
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
        let (periods, met) = (self.days.periods(), self.met(exam));
        let joined = |period: usize| i32::from(self.days.joined[period]);
        Counts {
            clashes: (met[period + 1] - self.surplus[exam * periods + period]).into(),
            crowded: self.full[exam * self.days.count() + self.days.of(period)].into(),
            back_to_back: (joined(period) * met[period] + joined(period + 1) * met[period + 2])
                .into(),
        }
    }

    /// Adds to `row` what [`at`](Self::at) gives for each period, times the weights of a clash, of
    /// a crowded day and of a back-to-back.
    #[inline]
    pub fn add_row(&self, exam: usize, [clash, crowded, beside]: [f32; 3], row: &mut [f32]) {
        let (periods, days, met) = (self.days.periods(), self.days.count(), self.met(exam));
        // Slices of one known length let the compiler use vectors.
        let (row, surplus) = (&mut row[..periods], &self.surplus[exam * periods..][..periods]);
        let (before, within, after) = (&met[..periods], &met[1..][..periods], &met[2..][..periods]);
        let (early, late) = (&self.days.joined[..periods], &self.days.joined[1..][..periods]);
        for p in 0..periods {
            let near = (before[p] & -i32::from(early[p])) + (after[p] & -i32::from(late[p]));
            row[p] += clash * (within[p] - surplus[p]) as f32 + beside * near as f32;
        }
        let full = &self.full[exam * days..][..days];
        for (cost, &day) in row.iter_mut().zip(&self.days.day) {
            *cost += crowded * full[day as usize] as f32;
        }
    }

    #[inline]
    fn met(&self, exam: usize) -> &[i32] {
        &self.met[exam * (self.days.periods() + 1)..][..self.days.periods() + 2]
    }

    /// The students of a group, and how many exams each has in a period and on its day.
    #[inline]
    pub(crate) fn load(&self, group: usize, period: usize) -> (i64, [i32; 2]) {
        let (periods, width) = (self.days.periods(), self.days.periods() + self.days.count());
        let load = |slot: usize| i32::from(self.loads[group * width + slot]);
        (self.groups.students(group).into(), [load(period), load(periods + self.days.of(period))])
    }

    /// The exact delta of moving one exam, placing it or taking it out.
    #[inline]
    pub fn shift(&self, exam: usize, period: Option<usize>) -> Counts {
        let at = |period: Option<usize>| period.map(|p| self.at(exam, p)).unwrap_or_default();
        at(period) - at(self.period(exam))
    }

    /// The exact delta of exchanging the periods of two exams.
    ///
    /// # Panics
    /// If one of them is not placed.
    pub fn swap(&self, a: usize, b: usize) -> Counts {
        let (p, q) = self.period(a).zip(self.period(b)).expect("only placed exams can swap");
        let mut delta = self.shift(a, Some(q)) + self.shift(b, Some(p));
        let mut left = if p == q { 0 } else { i64::from(self.groups.shared(a, b)) };
        if self.days.beside(p).any(|period| period == q) {
            delta.back_to_back += 2 * left;
        }
        // Nothing changes for who takes both: take back what the two single moves charged them.
        let (few, other) =
            if self.groups.of(a).len() < self.groups.of(b).len() { (a, b) } else { (b, a) };
        let other_day = self.days.of(p) != self.days.of(q);
        for group in self.groups.of(few).iter().map(|&group| group as usize) {
            if left == 0 {
                break;
            }
            if self.groups.exams(group).contains(&(other as u32)) {
                for (students, [in_period, on_day]) in [p, q].map(|end| self.load(group, end)) {
                    let at_limit = other_day && on_day as u32 == self.days.limit();
                    delta.clashes -= students * i64::from(in_period == 1);
                    delta.crowded -= students * i64::from(at_limit);
                }
                left -= i64::from(self.groups.students(group));
            }
        }
        delta
    }

    /// Moves an exam, places it or takes it out.
    pub fn place(&mut self, exam: usize, period: Option<usize>) {
        let from = self.at[exam];
        let to = period.map_or([NONE; 2], |period| [period as u32, self.days.of(period) as u32]);
        if from == to {
            return;
        }
        self.total += self.shift(exam, period);
        for (end, sign) in [(from, -1), (to, 1)] {
            if end[0] != NONE {
                self.book(exam, end, sign, from[1] != to[1]);
            }
        }
        self.at[exam] = to;
    }

    /// Adds an exam to a period (`sign` 1) or takes it from there (−1), and so with the day if that
    /// changes.
    #[inline]
    fn book(&mut self, exam: usize, [period, day]: [u32; 2], sign: i32, other_day: bool) {
        let Self { groups, at, loads, met, surplus, full, .. } = self;
        let (periods, days, limit) = (self.days.periods(), self.days.count(), self.days.limit());
        for &(other, shared) in groups.neighbours(exam) {
            met[other as usize * (periods + 1) + 1 + period as usize] += sign * shared as i32;
        }
        for group in groups.of(exam).iter().map(|&group| group as usize) {
            // Returns the load without this exam.
            let mut count = |slot: usize| {
                let load = &mut loads[group * (periods + days) + slot];
                let before = std::mem::replace(load, load.wrapping_add_signed(sign as i16));
                u32::from(before.min(*load))
            };
            let students = sign * groups.students(group) as i32;
            let others = || groups.exams(group).iter().map(|&other| other as usize);
            let in_period = count(period as usize);
            if in_period > 0 {
                for other in others() {
                    let third = (other != exam) & (in_period > u32::from(at[other][0] == period));
                    surplus[other * periods + period as usize] += students * i32::from(third);
                }
            }
            if !other_day {
                continue;
            }
            // A cell changes if the exams besides these two leave the day one short of its limit.
            let on_day = count(periods + day as usize) + 1;
            if on_day.wrapping_sub(limit) <= 1 {
                for other in others() {
                    let tips = (other != exam) & (on_day - limit == u32::from(at[other][1] == day));
                    full[other * days + day as usize] += students * i32::from(tips);
                }
            }
        }
    }
}

//! Counting student by student.

use std::ops::{Add, AddAssign, Mul, Sub};

use crate::{Days, Groups};

/// What students suffer, or a change in that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// Per student and period, the exams beyond the first.
    pub clashes: i64,
    /// Per student and day, the exams beyond the limit.
    pub crowded: i64,
    /// Per student, the pairs of exams that are back to back.
    pub back_to_back: i64,
}

impl Add for Counts {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            clashes: self.clashes + other.clashes,
            crowded: self.crowded + other.crowded,
            back_to_back: self.back_to_back + other.back_to_back,
        }
    }
}

impl Mul<i64> for Counts {
    type Output = Self;
    #[inline]
    fn mul(self, times: i64) -> Self {
        Self {
            clashes: self.clashes * times,
            crowded: self.crowded * times,
            back_to_back: self.back_to_back * times,
        }
    }
}

impl Sub for Counts {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + other * -1
    }
}

impl AddAssign for Counts {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// Counts from the exams' periods alone. It keeps only scratch space, so nothing has to be
/// updated when an exam moves.
#[derive(Clone, Debug)]
pub struct Counter<'a> {
    groups: &'a Groups,
    days: &'a Days,
    /// One student's exams in each period and on each day. All 0 between calls.
    in_period: Vec<u32>,
    on_day: Vec<u32>,
    taken: Vec<u32>,
    /// The groups that the present call has counted bear its stamp.
    stamps: Vec<u32>,
    stamp: u32,
}

impl<'a> Counter<'a> {
    /// A counter for these students and this calendar.
    pub fn new(groups: &'a Groups, days: &'a Days) -> Self {
        Self {
            groups,
            days,
            in_period: vec![0; days.periods()],
            on_day: vec![0; days.count()],
            taken: Vec::new(),
            stamps: vec![0; groups.len()],
            stamp: 0,
        }
    }

    /// The counts of one student whose exams are in these periods.
    #[inline]
    pub fn student(&mut self, periods: impl IntoIterator<Item = usize>) -> Counts {
        let mut counts = Counts::default();
        for period in periods {
            let day = self.days.of(period);
            counts.clashes += i64::from(self.in_period[period] > 0);
            counts.crowded += i64::from(self.on_day[day] >= self.days.limit());
            self.days.beside(period).for_each(|p| counts.back_to_back += self.in_period[p] as i64);
            self.in_period[period] += 1;
            self.on_day[day] += 1;
            self.taken.push(period as u32);
        }
        for period in self.taken.drain(..) {
            self.in_period[period as usize] = 0;
            self.on_day[self.days.of(period as usize)] = 0;
        }
        counts
    }

    /// The counts of all the students of a group.
    #[inline]
    pub fn group(&mut self, group: usize, period: impl Fn(usize) -> Option<usize>) -> Counts {
        let periods = self.groups.exams(group).iter().filter_map(|&exam| period(exam as usize));
        self.student(periods) * i64::from(self.groups.students(group))
    }

    /// The counts of all students.
    pub fn total(&mut self, period: impl Fn(usize) -> Option<usize>) -> Counts {
        (0..self.groups.len()).fold(Counts::default(), |sum, g| sum + self.group(g, &period))
    }

    /// The exact change from the periods `before` to those `after`, which differ only for the
    /// exams `moved`.
    pub fn delta(
        &mut self,
        moved: impl IntoIterator<Item = usize>,
        before: impl Fn(usize) -> Option<usize>,
        after: impl Fn(usize) -> Option<usize>,
    ) -> Counts {
        if self.stamp == u32::MAX {
            self.stamps.fill(0);
            self.stamp = 0;
        }
        self.stamp += 1;
        let (groups, mut delta) = (self.groups, Counts::default());
        for exam in moved {
            for group in groups.of(exam).iter().map(|&group| group as usize) {
                if std::mem::replace(&mut self.stamps[group], self.stamp) != self.stamp {
                    delta += self.group(group, &after) - self.group(group, &before);
                }
            }
        }
        delta
    }
}

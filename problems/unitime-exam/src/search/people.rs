//! The counts of students and instructors. They are slow to change, so they price a move from
//! their tables, and follow only one that is made.

use tempra_sittings::{Joint, Tally};

use super::model::{Crowd, Model};
use crate::total::Total;

/// An exam, and its next period.
pub(crate) type Shift = (usize, Option<usize>);

#[derive(Clone)]
pub(crate) struct People<'a>(Vec<(&'a Crowd, Tally<'a>, Joint)>);

impl<'a> People<'a> {
    pub(crate) fn new(model: &'a Model<'a>) -> Self {
        let tables = |c: &'a Crowd| (c, Tally::new(&c.groups, &c.days), Joint::new(&c.groups));
        Self(model.crowds.iter().map(tables).collect())
    }

    pub(crate) fn cost(&self) -> Total {
        self.0
            .iter()
            .fold(Total::default(), |sum, (crowd, tally, _)| sum + crowd.price(tally.total()))
    }

    /// The period that the exam has until the move in hand is made.
    #[inline]
    pub(crate) fn period(&self, exam: usize) -> Option<usize> {
        self.0[0].1.period(exam)
    }

    /// What the students alone would be charged for one shift.
    #[inline]
    pub(crate) fn of_students(&self, exam: usize, period: usize) -> Total {
        self.0[0].0.price(self.0[0].1.shift(exam, Some(period)))
    }

    #[inline]
    pub(crate) fn delta(&mut self, shifts: &[Shift]) -> Total {
        let mut delta = Total::default();
        for (crowd, tally, joint) in &mut self.0 {
            delta += crowd.price(joint.delta(tally, &crowd.overlaps, shifts));
        }
        delta
    }

    /// Adds what the exam costs in each period, with the students' clashes at `clashes` times
    /// their weight.
    #[inline]
    pub(crate) fn add_row(&self, exam: usize, hard_weight: f64, clashes: f32, row: &mut [f32]) {
        for (index, (crowd, tally, _)) in self.0.iter().enumerate() {
            if !crowd.groups.of(exam).is_empty() {
                let mut weights = crowd.weights(hard_weight);
                weights[0] *= if index == 0 { clashes } else { 1.0 };
                tally.add_row(exam, weights, row);
            }
        }
    }

    /// What the students' clashes cost the exam in a period.
    #[inline]
    pub(crate) fn clashes(&self, exam: usize, period: usize, hard_weight: f64) -> f64 {
        self.0[0].0.clash(hard_weight) * self.0[0].1.at(exam, period).clashes as f64
    }

    #[inline]
    pub(crate) fn place(&mut self, exam: usize, period: Option<usize>) {
        self.0.iter_mut().for_each(|(_, tally, _)| tally.place(exam, period));
    }
}

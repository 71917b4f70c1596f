//! A move in the making: changes to the board that are priced as they are made, and taken back.

use smallvec::SmallVec;
use tempra::{Limit, Rng};

use super::board::{Board, Spot};
use super::model::Model;
use super::people::{People, Shift};
use super::picker::Picker;
use super::seating::Seating;
use crate::solution::Rooms;
use crate::total::Total;

/// Different exams, each with its next spot.
pub(crate) type Move = SmallVec<[(usize, Option<Spot>); 2]>;

#[derive(Clone)]
pub(crate) struct Draft<'a> {
    pub(crate) model: &'a Model<'a>,
    pub(crate) board: Board<'a>,
    pub(crate) people: People<'a>,
    pub(crate) seating: Seating,
    pub(crate) picker: Picker,
    /// The changes of period that the move intends.
    pub(crate) shifts: Vec<Shift>,
    /// The exams that are lifted and wait for rooms, each with its period. The last is next.
    pub(crate) waiting: Vec<(usize, usize)>,
    /// A cost for each period.
    pub(crate) row: Vec<f32>,
    /// What the board's cost has changed by.
    pub(crate) spent: Total,
    /// What `shifts` cost the people, once that is known.
    pub(crate) suffered: Option<Total>,
    /// The exams touched, with their spots before.
    log: Vec<(usize, Option<Spot>)>,
    /// By exam: its place in `shifts`, and in `log`, from 1.
    shifted: Vec<u16>,
    logged: Vec<u16>,
}

impl<'a> Draft<'a> {
    pub(crate) fn new(model: &'a Model<'a>) -> Self {
        Self {
            model,
            board: Board::new(model),
            people: People::new(model),
            seating: Seating::default(),
            picker: Picker::new(model.exams),
            shifts: Vec::new(),
            waiting: Vec::new(),
            row: vec![0.0; model.periods],
            spent: Total::default(),
            suffered: None,
            log: Vec::new(),
            shifted: vec![0; model.exams],
            logged: vec![0; model.exams],
        }
    }

    /// Intends a period for an exam.
    #[inline]
    pub(crate) fn shift(&mut self, exam: usize, period: Option<usize>) {
        self.suffered = None;
        match self.shift_of(exam) {
            Some(index) => self.shifts[index].1 = period,
            None => {
                self.shifts.push((exam, period));
                self.shifted[exam] = self.shifts.len() as u16;
            }
        }
    }

    /// The exam's place in `shifts`.
    #[inline]
    pub(crate) fn shift_of(&self, exam: usize) -> Option<usize> {
        usize::from(self.shifted[exam]).checked_sub(1)
    }

    /// The rooms that a lifted exam had before the move.
    #[inline]
    pub(crate) fn rooms_before(&self, exam: usize) -> Rooms {
        let spot = self.log[usize::from(self.logged[exam]) - 1].1.as_ref();
        spot.map(|spot| Rooms::from_slice(&spot.rooms)).unwrap_or_default()
    }

    /// Takes an exam off the board, if it is on it. Every exam is lifted before it is put.
    #[inline]
    pub(crate) fn lift(&mut self, exam: usize) {
        let spot = self.board.spot(exam);
        if let Some(spot) = &spot {
            let (alone, ties) = self.board.price(exam, spot, &mut self.seating.nearby);
            self.spent += Total::UNPLACED - alone - Total::penalty(ties);
            self.board.lift(exam);
        }
        if self.logged[exam] == 0 {
            self.log.push((exam, spot));
            self.logged[exam] = self.log.len() as u16;
        }
    }

    /// Puts an exam into vacant rooms, unless that breaks a hard constraint.
    #[inline]
    pub(crate) fn put(&mut self, exam: usize, spot: &Spot) -> Option<()> {
        let (alone, ties) = self.board.price(exam, spot, &mut self.seating.nearby);
        ties.is_finite().then(|| {
            self.spent += alone + Total::penalty(ties) - Total::UNPLACED;
            self.board.put(exam, spot);
        })
    }

    /// What `shifts` cost the people.
    #[inline]
    pub(crate) fn suffering(&mut self) -> Total {
        *self.suffered.get_or_insert_with(|| self.people.delta(&self.shifts))
    }

    /// The move as it stands, with its delta, if it changes something and `limit` allows it.
    pub(crate) fn result(&mut self, limit: Limit) -> Option<(Move, Total)> {
        let delta = limit.check(self.suffering() + self.spent)?;
        let steps = self.log.iter().map(|(exam, before)| (*exam, self.board.spot(*exam), before));
        let steps: Move =
            steps.filter(|step| step.1 != *step.2).map(|step| (step.0, step.1)).collect();
        (!steps.is_empty()).then_some((steps, delta))
    }

    /// Takes everything back.
    #[inline]
    pub(crate) fn undo(&mut self) {
        self.shifts.drain(..).for_each(|(exam, _)| self.shifted[exam] = 0);
        self.suffered = None;
        if !self.log.is_empty() {
            self.board.set(&self.log);
            self.log.drain(..).for_each(|(exam, _)| self.logged[exam] = 0);
            self.waiting.clear();
            self.spent = Total::default();
        }
    }

    /// The delta of a finished move.
    pub(crate) fn delta(&mut self, steps: &Move) -> Total {
        steps.iter().for_each(|step| self.lift(step.0));
        for (exam, spot) in steps {
            self.shift(*exam, spot.as_ref().map(|spot| spot.period));
            spot.as_ref().and_then(|spot| self.put(*exam, spot));
        }
        let delta = self.suffering() + self.spent;
        self.undo();
        delta
    }

    /// Sets `row` to about what the exam would cost in each period, without its rooms. The exams
    /// that must go with it count too, and the students' clashes at `clashes` times their weight.
    #[inline]
    pub(crate) fn fill_row(&mut self, exam: usize, hard_weight: f64, clashes: f32) {
        let model = self.model;
        self.row.fill(0.0);
        self.add_row(exam, hard_weight, clashes);
        for link in &model.period_links[exam] {
            if link.binds()
                && self.shift_of(link.other).is_none()
                && self.people.period(link.other).is_some()
            {
                self.add_row(link.other, hard_weight, clashes);
            } else if let Some(other) = self.people.period(link.other).filter(|_| !link.is_hard()) {
                let broken =
                    self.row.iter_mut().enumerate().filter(|p| !model.holds(link, p.0, other));
                broken.for_each(|(_, cost)| *cost += link.cost as f32);
            }
        }
    }

    #[inline]
    fn add_row(&mut self, exam: usize, hard_weight: f64, clashes: f32) {
        self.row.iter_mut().zip(self.model.rough(exam)).for_each(|(cost, own)| *cost += own);
        self.people.add_row(exam, hard_weight, clashes, &mut self.row);
        if self.model.has_hard_absences {
            for (period, cost) in self.row.iter_mut().enumerate() {
                *cost += (hard_weight * self.model.own(exam, period).hard as f64) as f32;
            }
        }
    }

    /// Any period whose cost in `row` is at most `level`.
    #[inline]
    pub(crate) fn draw_within(&self, level: f64, rng: &mut Rng) -> Option<usize> {
        let level = (level as f32).min(f32::MAX);
        let count = self.row.iter().map(|&cost| u32::from(cost <= level)).sum::<u32>();
        let chosen = (count > 0).then(|| rng.below(count as usize))?;
        (0..self.row.len()).filter(|&period| self.row[period] <= level).nth(chosen)
    }

    /// The period of the least finite cost in `row`.
    #[inline]
    pub(crate) fn cheapest(&self) -> Option<usize> {
        let least =
            self.row.iter().fold(f32::MAX, |least, &cost| if cost < least { cost } else { least });
        self.row.iter().position(|&cost| cost == least)
    }
}

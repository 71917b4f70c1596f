//! The price of moving several exams at once.

use crate::{Counts, Groups, Overlaps, Tally};

/// Prices a move of several exams as the sum of their single moves, and corrects that for the
/// students who take two of them. It holds scratch space alone.
#[derive(Clone, Debug)]
pub struct Joint {
    /// By group: what earlier exams of the move add to the period and the day that this one leaves,
    /// and to those that it enters. All 0 between calls.
    added: Vec<[i16; 4]>,
    touched: Vec<u32>,
}

impl Joint {
    /// Scratch space for these groups.
    pub fn new(groups: &Groups) -> Self {
        Self { added: vec![[0; 4]; groups.len()], touched: Vec::new() }
    }

    /// The exact delta of giving different exams these periods. `tally` and `overlaps` are of the
    /// same groups as `self`.
    pub fn delta(
        &mut self,
        tally: &Tally<'_>,
        overlaps: &Overlaps,
        moves: &[(usize, Option<usize>)],
    ) -> Counts {
        let (days, mut delta) = (tally.days, Counts::default());
        let limit = days.limit().min(u16::MAX.into()) as i32;
        let day = |period: Option<usize>| period.map(|period| days.of(period));
        let beside = |p: Option<usize>, q: Option<usize>| {
            i64::from(p.zip(q).is_some_and(|(p, q)| p.abs_diff(q) == 1 && days.joined[p.max(q)]))
        };
        for (index, &(exam, to)) in moves.iter().enumerate() {
            let from = tally.period(exam);
            delta += tally.shift(exam, to);
            for &(earlier, went) in &moves[..index] {
                let Some((students, groups)) = overlaps.common(exam, earlier) else { continue };
                let was = tally.period(earlier);
                let near =
                    beside(to, went) - beside(to, was) - beside(from, went) + beside(from, was);
                delta.back_to_back += near * i64::from(students);
                let in_period = |p| i16::from(went == p) - i16::from(was == p);
                let on_day = |p| i16::from(day(went) == day(p)) - i16::from(day(was) == day(p));
                let adds = [in_period(from), on_day(from), in_period(to), on_day(to)];
                if adds != [0; 4] {
                    for &group in groups {
                        let added = &mut self.added[group as usize];
                        *added = std::array::from_fn(|slot| added[slot] + adds[slot]);
                    }
                    self.touched.extend_from_slice(groups);
                }
            }
            // An exam that keeps its period, or its day, changes nothing there.
            let (shifts, other_day) = (i64::from(from != to), i64::from(day(from) != day(to)));
            for group in self.touched.drain(..).map(|group| group as usize) {
                let added = std::mem::take(&mut self.added[group]).map(i32::from);
                let mut correct = |period: Option<usize>, added: &[i32], itself: i32, sign: i64| {
                    let Some(period) = period else { return };
                    let (students, loads) = tally.load(group, period);
                    let tips = |slot: usize, limit: i32| {
                        let others = loads[slot] - itself;
                        i64::from(others + added[slot] >= limit) - i64::from(others >= limit)
                    };
                    delta.clashes += sign * students * shifts * tips(0, 1);
                    delta.crowded += sign * students * other_day * tips(1, limit);
                };
                correct(from, &added[..2], 1, -1);
                correct(to, &added[2..], 0, 1);
            }
        }
        delta
    }
}

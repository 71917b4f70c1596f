//! The cost of the runs and rests on a line of any length.

use std::ops::Range;

use super::feed::Feed;
use super::loads::Loads;
use super::shape::{Shape, Step};
use crate::model::assignment::{Assignment, Edit, Site, Spot};
use crate::model::key::Price;
use crate::model::rule::Bill;

/// A stretch of a line whose slots are all taken, or all free, and that cannot be extended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// Whether its slots are taken. If not, it is a rest.
    pub taken: bool,
    /// Its first slot.
    pub start: usize,
    /// The number of its slots.
    pub length: usize,
    /// Whether it includes the first or the last slot of the line.
    pub at_edge: bool,
}

/// The taken slots of one line, as bits.
#[derive(Clone, Copy)]
struct Line<'l> {
    words: &'l [u64],
    slots: usize,
}

impl Line<'_> {
    #[inline(always)]
    fn is_taken(self, slot: usize) -> bool {
        self.words[slot / 64] >> (slot % 64) & 1 != 0
    }

    /// The slot after the run that holds `slot`, whose state is `taken`.
    #[inline(always)]
    fn end(self, mut slot: usize, taken: bool) -> usize {
        let flip = 0_u64.wrapping_sub(u64::from(taken));
        while slot < self.slots {
            let others = (self.words[slot / 64] ^ flip) >> (slot % 64);
            if others != 0 {
                return self.slots.min(slot + others.trailing_zeros() as usize);
            }
            slot = (slot | 63) + 1;
        }
        self.slots
    }

    /// The first slot of the run that holds `slot`.
    #[inline(always)]
    fn start(self, mut slot: usize) -> usize {
        let flip = 0_u64.wrapping_sub(u64::from(self.is_taken(slot)));
        loop {
            let others = (self.words[slot / 64] ^ flip) << (63 - slot % 64);
            if others != 0 {
                return slot + 1 - others.leading_zeros() as usize;
            } else if slot < 64 {
                return 0;
            }
            slot = (slot & !63) - 1;
        }
    }

    /// Visits the runs from the one that begins at `start` to the one that holds `last`.
    #[inline(always)]
    fn runs(self, mut start: usize, last: usize, mut visit: impl FnMut(Run)) {
        let mut taken = self.is_taken(start);
        while start <= last {
            let end = self.end(start, taken);
            let at_edge = (start == 0) | (end == self.slots);
            visit(Run { taken, start, length: end - start, at_edge });
            (start, taken) = (end, !taken);
        }
    }
}

#[derive(Clone)]
pub(in crate::model) struct Runs<F, C> {
    lines: usize,
    slots: usize,
    feed: Feed<F>,
    price: C,
    /// By line and slot, tagged with both.
    takers: Loads<(u32, u32)>,
    taken: Vec<u64>,
    /// Equal to `taken`, except during a trial.
    next: Vec<u64>,
    /// For each line, the first and the last slot that a trial has changed.
    changed: Vec<Option<(u32, u32)>>,
    touched: Vec<u32>,
}

impl<F, C> Runs<F, C> {
    pub(in crate::model) fn new((lines, slots): (usize, usize), feed: Feed<F>, price: C) -> Self {
        let (takers, taken) = (Loads::new(lines * slots), vec![0; lines * slots.div_ceil(64)]);
        let (next, changed, touched) = (taken.clone(), vec![None; lines], Vec::new());
        Self { lines, slots, feed, price, takers, taken, next, changed, touched }
    }
}

#[inline(always)]
fn words(line: usize, slots: usize) -> Range<usize> {
    line * slots.div_ceil(64)..(line + 1) * slots.div_ceil(64)
}

impl<'a, I, F, P, C> Shape<'a> for Runs<F, C>
where
    I: Iterator<Item = (usize, usize)>,
    F: Fn(Site, Spot) -> I + Clone + Send + 'a,
    P: Price,
    C: Fn(usize, Run) -> P + Clone + Send + 'a,
{
    fn cost(&self, assignment: &Assignment, bill: &mut Bill) {
        let slots = self.slots;
        let mut is_taken = vec![false; self.lines * slots];
        let feeders = self.feed.all(assignment, bill, |(line, slot)| {
            is_taken[line * slots + slot] = true;
            line * slots + slot
        });
        for line in 0..self.lines {
            let (first, mut start) = (line * slots, 0);
            for stretch in is_taken[first..first + slots].chunk_by(|a, b| a == b) {
                let (length, end) = (stretch.len(), start + stretch.len());
                let run =
                    Run { taken: stretch[0], start, length, at_edge: start == 0 || end == slots };
                // A rest is blamed on the variables at its two ends.
                let cells = first + start.saturating_sub(1)..first + slots.min(end + 1);
                bill.charge_with((self.price)(line, run), || {
                    (vec![line, start], feeders.of(cells))
                });
                start = end;
            }
        }
    }

    fn delta(&mut self, step: &Step) -> i64 {
        let Self { takers, next, changed, touched, .. } = self;
        let slots = self.slots;
        self.feed.changes(step.edits, |(line, slot), sign| {
            takers.try_adding(line * slots + slot, (line as u32, slot as u32), sign);
        });
        takers.undo(|(line, slot), old, new| {
            if (old > 0) != (new > 0) {
                next[words(line as usize, slots).start + slot as usize / 64] ^= 1 << (slot % 64);
                let span = changed[line as usize].get_or_insert_with(|| {
                    touched.push(line);
                    (slot, slot)
                });
                *span = (span.0.min(slot), span.1.max(slot));
            }
        });
        let mut delta = 0;
        while let Some(line) = touched.pop().map(|line| line as usize) {
            let (first, last) = changed[line].take().unwrap_or_default();
            let old = Line { words: &self.taken[words(line, slots)], slots };
            let new = Line { words: &next[words(line, slots)], slots };
            // The slots beside the changed ones lie in runs whose far ends stay where they are.
            let start = if first == 0 { 0 } else { old.start(first as usize - 1) };
            let last = (last as usize + 1).min(slots - 1);
            old.runs(start, last, |run| delta -= (self.price)(line, run).total());
            new.runs(start, last, |run| delta += (self.price)(line, run).total());
            let base = words(line, slots).start;
            let mut word = base + start / 64;
            while word <= base + last / 64 {
                next[word] = self.taken[word];
                word += 1;
            }
        }
        delta
    }

    fn apply(&mut self, edits: &[Edit]) {
        self.feed.changes(edits, |(line, slot), sign| {
            let is_taken = self.takers.add(line * self.slots + slot, sign) > 0;
            let (word, bit) = (words(line, self.slots).start + slot / 64, slot % 64);
            self.taken[word] = self.taken[word] & !(1 << bit) | u64::from(is_taken) << bit;
            self.next[word] = self.taken[word];
        });
    }

    fn boxed(&self) -> Box<dyn Shape<'a> + 'a> {
        Box::new(self.clone())
    }
}

//! The order in which the rules price one kind of move, and when they give up on it.
//!
//! Giving up rests on a guess at what the other rules could still gain. It only ever rejects: a
//! move that passes has its exact delta. Audits price some moves in full, which gives every move a
//! chance, and teaches the guesses.

use std::cmp::Reverse;

use super::bench::Bench;
use crate::model::assignment::Assignment;
use crate::model::draft::Draft;
use crate::model::entry::{Entry, Terms};
use crate::model::store::Model;
use crate::{HardSoft, Limit};

/// One move in this many is an audit.
const AUDIT: u32 = 32;
/// The audits between two reviews.
const REVIEW: u32 = 256;

/// The most that some soft rules have gained lately.
#[derive(Clone, Copy, Debug)]
struct Gain {
    guess: i64,
    seen: i64,
}

impl Gain {
    const UNKNOWN: Self = Self { guess: 1 << 50, seen: 0 };

    fn review(&mut self) {
        let faded = if self.guess == Self::UNKNOWN.guess { 0 } else { self.guess - self.guess / 8 };
        self.guess = std::mem::take(&mut self.seen).max(faded - 1);
    }
}

/// Rules by their index, in stages.
#[derive(Clone, Debug)]
pub(super) struct Sieve {
    /// The hard rules on values, with how often each has objected. The strictest comes first.
    hard: Vec<(usize, u32)>,
    /// The soft rules on values.
    soft: Vec<usize>,
    on_rooms: Vec<usize>,
    implied: Vec<usize>,
    /// Whether rooms have a price, so that finding them is dearer than the soft rules on values.
    seats_last: bool,
    of_soft: Gain,
    of_rooms: Gain,
    moves: u32,
    /// How many rules it knows.
    rules: usize,
}

impl Sieve {
    pub(super) fn new(rules: &[Entry]) -> Self {
        let those = |wanted: &dyn Fn(&Terms) -> bool| -> Vec<_> {
            (0..rules.len()).filter(|&index| wanted(&rules[index].terms)).collect()
        };
        let hard = those(&|terms| terms.hard && !terms.by_room && !terms.implied);
        let on_rooms = those(&|terms| terms.by_room && !terms.implied);
        Self {
            hard: hard.into_iter().map(|index| (index, 0)).collect(),
            soft: those(&|terms| !terms.hard && !terms.by_room),
            seats_last: !on_rooms.is_empty(),
            on_rooms,
            implied: those(&|terms| terms.implied),
            of_soft: Gain::UNKNOWN,
            of_rooms: Gain::UNKNOWN,
            moves: 0,
            rules: rules.len(),
        }
    }

    /// Seats the draft, and returns its delta if `limit` allows it.
    #[inline(always)]
    pub(super) fn price(
        &mut self,
        model: &Model,
        bench: &mut Bench,
        mut limit: Limit,
    ) -> Option<HardSoft> {
        let rules = &mut model.rules.borrow_mut()[..];
        self.moves = self.moves.wrapping_add(1);
        if self.moves.is_multiple_of(AUDIT) || rules.len() != self.rules {
            let (delta, stress) = self.audit(model, rules, bench)?;
            return lowered(limit, stress).check(delta);
        }
        let Bench { draft, seating, work, .. } = bench;
        let (before, size) = (&model.assignment, draft.edits.len() as u64);
        let mut delta = HardSoft::ZERO;
        let moves_values = draft.edits.len() > draft.reseated;
        if moves_values {
            for &(index, _) in &self.hard {
                delta.hard += rules[index].delta(before, draft);
                if delta.hard > 0 && model.is_tidy() {
                    limit.check(delta - HardSoft::penalty(self.of_soft.guess))?;
                }
            }
        }
        if !self.seats_last {
            seating.seat(model, rules, draft)?;
        }
        if moves_values {
            *work += 2 * size;
            let (soft, stress) = self.soft(before, rules, draft);
            (delta.soft, limit) = (soft, lowered(limit, stress));
        }
        if self.seats_last {
            if model.is_tidy() {
                limit.check(delta - HardSoft::penalty(self.of_rooms.guess))?;
            }
            *work += 2 * size;
            seating.seat(model, rules, draft)?;
            self.on_rooms.iter().for_each(|&index| delta += rules[index].cost(before, draft));
        }
        if !model.is_tidy() {
            self.implied.iter().for_each(|&index| delta.hard += rules[index].delta(before, draft));
        }
        limit.check(delta)
    }

    /// The delta of the soft rules on values, and what their stress adds to it.
    #[inline(always)]
    fn soft(&self, before: &Assignment, rules: &mut [Entry], draft: &Draft) -> (i64, f64) {
        self.soft.iter().fold((0, 0.0), |(sum, stress), &index| {
            let delta = rules[index].delta(before, draft);
            (sum + delta, stress + rules[index].stress * delta as f64)
        })
    }

    #[cold]
    fn audit(
        &mut self,
        model: &Model,
        rules: &mut [Entry],
        bench: &mut Bench,
    ) -> Option<(HardSoft, f64)> {
        if rules.len() != self.rules {
            *self = Self::new(rules);
        } else if self.moves.is_multiple_of(AUDIT * REVIEW) || self.moves == AUDIT * 32 {
            self.hard.sort_by_key(|&(_, objections)| Reverse(objections));
            self.hard.iter_mut().for_each(|(_, objections)| *objections /= 2);
            self.of_soft.review();
            self.of_rooms.review();
        }
        bench.seating.seat(model, rules, &mut bench.draft)?;
        let (soft, stress) = self.soft(&model.assignment, rules, &bench.draft);
        let mut cost = |index: usize| rules[index].cost(&model.assignment, &bench.draft);
        let rooms: HardSoft = self.on_rooms.iter().map(|&index| cost(index)).sum();
        let mut delta =
            rooms + HardSoft::penalty(soft) + self.implied.iter().map(|&i| cost(i)).sum();
        for (index, objections) in &mut self.hard {
            let own = cost(*index);
            *objections += u32::from(own.hard > 0);
            delta += own;
        }
        self.of_soft.seen = self.of_soft.seen.max(-delta.soft);
        self.of_rooms.seen = self.of_rooms.seen.max(-rooms.soft);
        Some((delta, stress))
    }
}

#[inline(always)]
fn lowered(limit: Limit, by: f64) -> Limit {
    Limit::new(limit.threshold() - by, limit.hard_weight())
}

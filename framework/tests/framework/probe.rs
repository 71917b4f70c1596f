//! A problem that is only a number, and a neighbourhood that records what a runner asks of it.

use std::cell::RefCell;

use tempra::{Breakdown, DeltaCost, Limit, Neighborhood, Rng, State};

/// A state that is its own cost.
#[derive(Clone, Debug)]
pub struct Number(pub i64);

impl State for Number {
    type Cost = i64;
    type Solution = i64;

    fn costs(&self) -> Breakdown<i64> {
        [("number", self.0)].into()
    }

    fn solution(&self) -> &i64 {
        &self.0
    }

    fn restore(&mut self, number: &i64) {
        self.0 = *number;
    }
}

/// Adds the next of some steps, round and round. Without steps it has no move.
#[derive(Clone, Debug)]
pub struct Steps(Vec<i64>, usize);

impl Steps {
    pub fn new(steps: &[i64]) -> Self {
        Self(steps.to_vec(), 0)
    }
}

impl Neighborhood<Number> for Steps {
    type Move = i64;

    fn draw(&mut self, _: &Number, _: &mut Rng) -> Option<i64> {
        self.1 += 1;
        Some(self.0[(self.1 - 1).checked_rem(self.0.len())?])
    }

    fn apply(&mut self, number: &mut Number, step: &i64) {
        number.0 += step;
    }
}

impl DeltaCost<Number> for Steps {
    fn delta(&mut self, _: &Number, step: &i64) -> i64 {
        *step
    }
}

/// [`Steps`] that note the threshold of each iteration.
pub struct Probe<'a>(pub Steps, pub &'a RefCell<Vec<f64>>);

impl Neighborhood<Number> for Probe<'_> {
    type Move = i64;

    fn draw(&mut self, number: &Number, rng: &mut Rng) -> Option<i64> {
        self.0.draw(number, rng)
    }

    fn apply(&mut self, number: &mut Number, step: &i64) {
        self.0.apply(number, step);
    }
}

impl DeltaCost<Number> for Probe<'_> {
    fn delta(&mut self, _: &Number, step: &i64) -> i64 {
        *step
    }

    fn propose(&mut self, number: &Number, rng: &mut Rng, limit: Limit) -> Option<(i64, i64)> {
        self.1.borrow_mut().push(limit.threshold());
        let step = self.draw(number, rng)?;
        Some((step, limit.check(step)?))
    }
}

/// The thresholds that `runner` uses in so many iterations from cost 0, with seed 0.
pub fn thresholds<R>(runner: &R, steps: &[i64], iterations: u64) -> Vec<f64>
where
    R: for<'a> tempra::Runner<Number, Probe<'a>>,
{
    let seen = RefCell::default();
    let search = tempra::Search::new(Number(0), &tempra::Settings::iterations(iterations));
    search.solve(runner, Probe(Steps::new(steps), &seen));
    seen.into_inner()
}

/// A runner made of a closure.
pub struct Script<F>(pub F);

impl<S: State, N, F: Fn(&mut tempra::Search<S>, &mut N)> tempra::Runner<S, N> for Script<F> {
    fn run(&self, search: &mut tempra::Search<S>, moves: &mut N) {
        (self.0)(search, moves);
    }
}

/// A runner that takes every move.
#[derive(Clone)]
pub struct Walk;

impl<S: State, N: DeltaCost<S>> tempra::Runner<S, N> for Walk {
    fn run(&self, search: &mut tempra::Search<S>, moves: &mut N) {
        while search.running() {
            search.try_move(moves, f64::INFINITY);
        }
    }
}

//! Parallel tempering, and the replicas that it walks.

use std::cell::Cell;

use tempra::runners::{ParallelTempering, Temperatures};
use tempra::{Breakdown, DeltaCost, Neighborhood, Rng, Search, Settings, State};

use crate::probe::{Number, Steps, thresholds};

fn ladder(t0: f64, tf: f64, replicas: usize) -> ParallelTempering {
    ParallelTempering::new(Temperatures::new(t0, tf).unwrap()).replicas(replicas).unwrap()
}

fn means(thresholds: &[f64], length: usize) -> Vec<f64> {
    thresholds.chunks(length).map(|sweep| sweep.iter().sum::<f64>() / length as f64).collect()
}

#[test]
fn replicas_take_turns_on_a_geometric_ladder_that_slides_by_what_it_does_not_span() {
    for (span, expected) in [(1.0, [256.0, 16.0, 1.0, 256.0]), (0.5, [256.0, 64.0, 16.0, 64.0])] {
        let runner = ladder(256.0, 1.0, 3).span(span).unwrap().sweep(4000).unwrap();
        let found = means(&thresholds(&runner, &[0], 24_000), 4000);
        assert!(found.iter().zip(expected).all(|(f, e)| (f / e - 1.0).abs() < 0.1), "{found:?}");
    }
}

#[test]
fn the_lower_replica_sinks_to_the_cold_rung() {
    // The hot turn gains 10 and the cold one 1. Without trades the best would be -100.
    let runner = ladder(1e-3, 1e-6, 2).span(1.0).unwrap().sweep(1).unwrap();
    let search = Search::new(Number(0), &Settings::iterations(20));
    assert_eq!(search.solve(&runner, Steps::new(&[-10, -1])).cost, -55);
}

#[test]
fn an_exchange_keeps_the_best_solution_and_both_costs() {
    let mut search = Search::new(Number(7), &Settings::iterations(1));
    let mut replica = search.replica();
    search.try_move(&mut Steps::new(&[-2]), 0.0);
    search.exchange(&mut replica);
    assert_eq!((search.cost(), search.state().0, replica.cost(), *search.best()), (7, 7, 5, 5));
}

/// Counts how often its caches would be rebuilt.
#[derive(Clone)]
struct Dear<'a>(i64, &'a Cell<u32>);

impl State for Dear<'_> {
    type Cost = i64;
    type Solution = i64;

    fn costs(&self) -> Breakdown<i64> {
        self.1.set(self.1.get() + 1);
        [("distance", self.0.abs())].into()
    }

    fn solution(&self) -> &i64 {
        &self.0
    }

    fn restore(&mut self, &number: &i64) {
        self.1.set(self.1.get() + 1);
        self.0 = number;
    }
}

struct Nudge;

impl Neighborhood<Dear<'_>> for Nudge {
    type Move = i64;

    fn draw(&mut self, _: &Dear, rng: &mut Rng) -> Option<i64> {
        Some(rng.below(3) as i64 - 1)
    }

    fn apply(&mut self, state: &mut Dear, step: &i64) {
        state.0 += step;
    }
}

impl DeltaCost<Dear<'_>> for Nudge {
    fn delta(&mut self, state: &Dear, step: &i64) -> i64 {
        (state.0 + step).abs() - state.0.abs()
    }
}

#[test]
fn a_turn_neither_restores_nor_recounts() {
    let rebuilt = Cell::new(0);
    let search = Search::new(Dear(500, &rebuilt), &Settings::iterations(100_000));
    assert_eq!(search.solve(&ladder(5.0, 0.5, 8), Nudge).cost, 0);
    assert!(rebuilt.get() <= 4, "{}", rebuilt.get());
}

//! Ruin and recreate, in a problem's own ways.

use std::sync::Mutex;

use tempra::catalog::{self, Hints, Job};
use tempra::runners::{RuinRecreate, Temperatures};
use tempra::{Outcome, Rebuild, Rng, Search, Settings};

use crate::probe::{Number, Steps};

/// Each way to ruin adds its step to the number, and takes so many iterations.
#[derive(Clone)]
struct Ways<'a> {
    steps: [(i64, u64); 2],
    taken: usize,
    sizes: &'a Mutex<Vec<usize>>,
}

impl Rebuild<Number> for Ways<'_> {
    const RUINS: &'static [&'static str] = &["First", "Second"];

    fn ruin(&mut self, number: &mut Number, way: usize, size: usize, _: &mut Rng) {
        self.sizes.lock().unwrap().push(size);
        self.taken = way;
        // What is half built looks cheap, and must never become the best solution.
        number.0 -= 1_000_000;
    }

    fn recreate(&mut self, number: &mut Number, _: usize, _: f64, _: &mut Rng) -> u64 {
        number.0 += 1_000_000 + self.steps[self.taken].0;
        self.steps[self.taken].1
    }
}

fn solve(steps: [(i64, u64); 2], temperature: f64) -> (Outcome<i64, i64>, Vec<usize>) {
    let sizes = Mutex::default();
    let range = Temperatures::new(temperature, 0.999 * temperature).unwrap();
    let runner = RuinRecreate::new(range).size(11).unwrap();
    let runner = runner.with(Ways { steps, taken: 0, sizes: &sizes });
    let search = Search::new(Number(0), &Settings::iterations(20_000));
    (search.solve(&runner, Steps::new(&[])), sizes.into_inner().unwrap())
}

/// The iterations and the kept rounds of a way.
fn counts(outcome: &Outcome<i64, i64>, way: &str) -> (u64, u64) {
    let counts = outcome.moves.iter().find(|counts| counts.name == way).unwrap();
    (counts.tried, counts.accepted)
}

#[test]
fn the_way_that_gains_gets_most_of_the_budget_and_losses_are_undone() {
    let (outcome, _) = solve([(50, 1), (-1, 1)], 0.01);
    let (first, second) = (counts(&outcome, "First"), counts(&outcome, "Second"));
    assert!((500..2000).contains(&first.0), "{first:?}");
    assert_eq!((first.0 + second.0, first.1, outcome.cost), (20_000, 0, -(second.1 as i64)));
}

#[test]
fn of_two_ways_that_gain_alike_the_quicker_gets_more() {
    let (outcome, _) = solve([(-1, 1), (-1, 9)], 0.01);
    assert!(counts(&outcome, "First").0 > 3 * counts(&outcome, "Second").0);
    assert_eq!(outcome.iterations, 20_000);
}

#[test]
fn a_loss_is_kept_by_the_rule_of_metropolis() {
    let (tried, kept) = counts(&solve([(1, 1), (1, 0)], 1.0).0, "First");
    assert!((kept as f64 / tried as f64 - (-1.0_f64).exp()).abs() < 0.03);
}

#[test]
fn sizes_go_from_one_to_the_most() {
    let sizes: std::collections::BTreeSet<_> = solve([(0, 1); 2], 1.0).1.into_iter().collect();
    assert!(sizes.into_iter().eq(1..=11));
}

#[test]
fn the_catalog_uses_the_ways_for_ruin_and_recreate_alone() {
    for (method, is_used) in [("ruin-recreate", true), ("annealing", false)] {
        let sizes = Mutex::default();
        let ways = Ways { steps: [(-1, 1); 2], taken: 0, sizes: &sizes };
        let job = Job::new(Settings::iterations(1000)).with_method(method);
        let runner = catalog::runner_rebuilding(&job, &Hints::default(), ways).unwrap();
        let outcome = Search::new(Number(0), &job.settings).solve(&runner, Steps::new(&[1]));
        assert_eq!(outcome.cost < 0, is_used, "{method}");
    }
}

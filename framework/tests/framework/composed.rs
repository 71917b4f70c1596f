//! Neighbourhoods made of neighbourhoods.

use tempra::runners::HillClimbing;
use tempra::{DeltaCost, FullCost, MoveCounts, Search, Sequence, Settings, Union, check};

use crate::probe::{Number, Steps};
use crate::problems::{Coloring, Recolor};

const ITERATIONS: u64 = 1_000_003;

fn counts(moves: impl DeltaCost<Number>) -> Vec<MoveCounts> {
    let search = Search::new(Number(0), &Settings::iterations(ITERATIONS));
    let counts = search.solve(&HillClimbing::default(), moves).moves;
    assert_eq!(counts.iter().map(|part| part.tried).sum::<u64>(), ITERATIONS);
    counts
}

fn share(counts: &MoveCounts) -> f64 {
    counts.tried as f64 / ITERATIONS as f64
}

/// Steps that always gain, and steps under another name that never do.
fn good_and_bad() -> (Steps, Sequence<Number, Steps, Steps>) {
    (Steps::new(&[-1]), Sequence::new(Steps::new(&[2]), Steps::new(&[-1])))
}

#[test]
fn a_union_draws_by_its_weights_and_counts_each_part() {
    let counts = counts(Union::new(good_and_bad(), [3.0, 1.0]));
    assert!((share(&counts[0]) - 0.75).abs() < 0.01);
    assert_eq!((counts[0].name, counts[0].improving), ("Steps", counts[0].tried));
    assert_eq!((counts[1].name, counts[1].accepted), ("Sequence", 0));
}

#[test]
fn a_part_of_weight_zero_is_left_out() {
    assert_eq!(counts(Union::new(good_and_bad(), [1.0, 0.0]).adaptive()).len(), 1);
}

#[test]
fn an_adaptive_union_favours_success_but_starves_no_part() {
    let bad = share(&counts(Union::new(good_and_bad(), [1.0, 1.0]).adaptive())[1]);
    assert!((0.1..0.3).contains(&bad), "{bad}");
}

#[test]
fn nested_unions_report_their_leaves() {
    let inner = Union::new(good_and_bad(), [1.0, 1.0]);
    let counts = counts(Union::new((inner, Steps::new(&[0])), [1.0, 1.0]));
    assert_eq!(counts.iter().map(|part| part.name).collect::<Vec<_>>(), ["Steps", "Sequence"]);
    assert!((share(&counts[1]) - 0.25).abs() < 0.01);
}

#[test]
#[should_panic(expected = "weights of a union")]
fn a_union_refuses_a_negative_weight() {
    let _ = Union::new(good_and_bad(), [2.0, -1.0]);
}

#[test]
fn a_sequence_takes_a_step_uphill_that_the_second_move_pays_for() {
    let search = Search::new(Number(0), &Settings::iterations(10));
    let moves = Sequence::new(Steps::new(&[5]), Steps::new(&[-6]));
    assert_eq!(search.solve(&HillClimbing::default(), moves).solution, -10);
}

#[test]
fn a_sequence_prices_its_second_move_after_the_first() {
    let moves = Sequence::new(Recolor, Sequence::new(FullCost::new(Recolor), Recolor));
    assert!(check(Coloring::new(6), moves).unwrap().moves > 0);
}

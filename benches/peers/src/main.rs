//! Tempra's annealing against a hand-written loop and three other crates, as Markdown tables.
//!
//! All start from the same solution, cool over the same temperatures, and share the code of the
//! moves and deltas. Their runs are interleaved, so that a busy machine slows all alike.

mod by_hand;
mod problems;
mod with_argmin;
mod with_localsearch;
mod with_metalforge;
mod with_tempra;

use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use problems::{Problem, Queens, Salesman};

/// The length of a timed run. It is the same for all, since it decides how many moves are accepted.
const MOVES: u64 = 500_000;
/// A contestant's time per move is the median of so many runs.
const REPEATS: usize = 60;
/// The contestants that clone their states run only in every so many of the repeats.
const SELDOM: usize = 20;
/// The time that each has in the comparison of costs.
const EQUAL_SECONDS: f64 = 0.03;
/// A contestant's cost is the mean over so many seeds.
const SEEDS: u64 = 7;

const NAMES: [&str; 6] = [
    "Tempra",
    "hand-written",
    "hand-written, SplitMix64",
    "metalforge 0.3",
    "argmin 0.11",
    "localsearch 0.26",
];

/// Anneals from a start, for so many moves, with a seed, and returns the best order.
type Contestant<P> = fn(&P, u64, u64) -> Vec<u32>;

fn contestants<P: Problem>() -> [(Contestant<P>, usize); 6] {
    [
        (with_tempra::anneal, 1),
        (by_hand::with_chacha, 1),
        (by_hand::with_splitmix, 1),
        (with_metalforge::anneal, 1),
        (with_argmin::anneal, SELDOM),
        (with_localsearch::anneal, SELDOM),
    ]
}

/// The figures of all contestants on one problem, in the order of [`NAMES`].
struct Column {
    title: &'static str,
    nanoseconds: [f64; 6],
    ratios: [f64; 6],
    costs: [f64; 6],
}

/// One timed run: its seconds per move, and their ratio to Tempra's in the same repeat.
struct Run {
    per_move: f64,
    ratio: f64,
}

/// Times a run with a new seed: a processor that has just seen a walk would predict its branches.
fn seconds<P: Problem>(anneal: Contestant<P>, start: &P, moves: u64) -> f64 {
    static SEED: AtomicU64 = AtomicU64::new(0);
    let seed = SEED.fetch_add(1, Ordering::Relaxed);
    let clock = Instant::now();
    black_box(anneal(black_box(start), moves, seed));
    clock.elapsed().as_secs_f64()
}

fn measure<P: Problem>(title: &'static str, start: &P) -> Column {
    with_tempra::check(start);
    let same_walk = with_tempra::anneal(start, MOVES, 0) == by_hand::with_chacha(start, MOVES, 0);
    assert!(same_walk, "the hand-written loop must do the same work as Tempra");

    let mut runs: [Vec<Run>; 6] = Default::default();
    for repeat in 0..REPEATS {
        let mut tempra = None;
        for (runs, (anneal, every)) in runs.iter_mut().zip(contestants()) {
            if repeat % every == 0 {
                let per_move = seconds(anneal, start, MOVES) / MOVES as f64;
                let ratio = per_move / *tempra.get_or_insert(per_move);
                runs.push(Run { per_move, ratio });
            }
        }
    }
    let typical = |figure: fn(&Run) -> f64| {
        runs.each_ref().map(|runs| median(runs.iter().map(figure).collect()))
    };
    let per_move = typical(|run| run.per_move);
    Column {
        title,
        nanoseconds: per_move.map(|seconds| seconds * 1e9),
        ratios: typical(|run| run.ratio),
        costs: std::array::from_fn(|i| cost_at_equal_time(contestants()[i].0, start, per_move[i])),
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// A schedule needs its length in advance, so each gets the moves that fit into the time.
fn cost_at_equal_time<P: Problem>(anneal: Contestant<P>, start: &P, per_move: f64) -> f64 {
    let guess = EQUAL_SECONDS / per_move;
    let trials = (0..3).map(|_| seconds(anneal, start, guess as u64));
    let moves = (guess * EQUAL_SECONDS / trials.fold(f64::INFINITY, f64::min)) as u64;
    let costs = (0..SEEDS).map(|seed| start.cost_of(&anneal(start, moves, seed)));
    costs.sum::<i64>() as f64 / SEEDS as f64
}

fn print_table(heading: &str, columns: &[Column], cell: impl Fn(&Column, usize) -> String) {
    let titles: Vec<_> = columns.iter().map(|column| column.title).collect();
    println!("| {heading} | {} |", titles.join(" | "));
    println!("| --- |{}", " ---: |".repeat(columns.len()));
    for (row, name) in NAMES.iter().enumerate() {
        let cells: Vec<_> = columns.iter().map(|column| cell(column, row)).collect();
        println!("| {name} | {} |", cells.join(" | "));
    }
    println!();
}

fn main() {
    let columns = [
        measure("100 queens", &Queens::new(100)),
        measure("1,000 queens", &Queens::new(1000)),
        measure("100 cities", &Salesman::new(100)),
        measure("1,000 cities", &Salesman::new(1000)),
    ];
    print_table("ns per move (times Tempra's)", &columns, |column, row| {
        format!("{:.1} ({:.2})", column.nanoseconds[row], column.ratios[row])
    });
    let heading = format!("mean cost after {} ms", EQUAL_SECONDS * 1e3);
    print_table(&heading, &columns, |column, row| format!("{:.1}", column.costs[row]));

    let each = |figure: fn(&Column) -> f64| {
        columns.each_ref().map(|c| format!("{:.2}", figure(c))).join(", ")
    };
    println!(
        "Tempra takes {} times as long as the hand-written loop.",
        each(|column| 1.0 / column.ratios[1])
    );
    println!(
        "With metalforge's generator, SplitMix64, in place of ChaCha8, that loop changes by {} ns per move.",
        each(|column| column.nanoseconds[2] - column.nanoseconds[1])
    );
}

//! One problem, declared in Tempra, with hand-written deltas, in Timefold and in SolverForge.
//!
//! A word as argument keeps to the contestants whose names have it.

mod by_hand;
mod inside;
#[path = "../../../../examples/invigilators.rs"]
#[allow(dead_code, reason = "only its declaration is used")]
mod invigilators;
mod outside;
mod problem;
mod run;

use std::error::Error;

use outside::Peer;
use run::Run;
use tempra::HardSoft;

/// A short budget and a long one, in seconds. The long run gives the moves a second.
const BUDGETS: [f64; 2] = [0.1, 10.0];
/// Each figure is the median over so many seeds.
const SEEDS: u64 = 3;
/// The runs of the comparison of single moves, and their length.
const LIKE_FOR_LIKE: (u64, u64) = (15, 5_000_000);

#[derive(Clone, Copy)]
enum Contestant {
    Inside(fn(f64, u64) -> Run),
    /// With the name of its configuration.
    Outside(Peer, &'static str),
}

const CONTESTANTS: [(&str, Contestant); 6] = [
    ("Tempra, declared", Contestant::Inside(inside::declared)),
    ("Tempra, hand-written deltas", Contestant::Inside(inside::by_hand)),
    ("Timefold 1.24, default", Contestant::Outside(Peer::Timefold, "default")),
    ("Timefold 1.24, tuned", Contestant::Outside(Peer::Timefold, "tuned")),
    ("SolverForge 0.24, default", Contestant::Outside(Peer::SolverForge, "default")),
    ("SolverForge 0.24, tuned", Contestant::Outside(Peer::SolverForge, "tuned")),
];

impl Contestant {
    fn solve(self, seconds: f64, seed: u64) -> Result<Run, Box<dyn Error>> {
        match self {
            Self::Inside(solve) => Ok(solve(seconds, seed)),
            Self::Outside(peer, config) => peer.solve(config, seconds, seed),
        }
    }
}

fn median<T: PartialOrd>(values: impl Iterator<Item = T>) -> T {
    let mut values: Vec<_> = values.collect();
    values.sort_by(|a, b| a.partial_cmp(b).expect("no NaN"));
    values.swap_remove(values.len() / 2)
}

fn typical_cost(runs: &[Run]) -> String {
    match median(runs.iter().map(|run| (run.cost.is_none(), run.cost))).1 {
        None => "no roster yet".into(),
        Some(HardSoft { hard: 0, soft }) => soft.to_string(),
        Some(cost) => cost.to_string(),
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    tempra::check(by_hand::Roster::default(), by_hand::moves([1.0; 2]))?;
    let word = std::env::args().skip(1).find(|word| word != "--bench").unwrap_or_default();
    let chosen: Vec<_> = CONTESTANTS.into_iter().filter(|(name, _)| name.contains(&word)).collect();
    for (_, contestant) in &chosen {
        if let Contestant::Outside(peer, _) = contestant {
            peer.build()?;
        }
    }

    // They take turns, so that a busy machine slows all alike.
    let mut runs: Vec<[Vec<Run>; 2]> = chosen.iter().map(|_| Default::default()).collect();
    for seed in 1..=SEEDS {
        for ((name, contestant), runs) in chosen.iter().zip(&mut runs) {
            eprintln!("seed {seed}: {name}");
            for (seconds, runs) in BUDGETS.into_iter().zip(runs) {
                runs.push(contestant.solve(seconds, seed)?);
            }
        }
    }
    let [short, long] = BUDGETS;
    println!("| | million moves a second | cost at {short} s | cost at {long} s |");
    println!("| --- | ---: | ---: | ---: |");
    for ((name, _), [short, long]) in chosen.iter().zip(&runs) {
        let rate = median(long.iter().map(|run| run.moves_a_second)) / 1e6;
        println!("| {name} | {rate:.3} | {} | {} |", typical_cost(short), typical_cost(long));
    }

    let (repeats, moves) = LIKE_FOR_LIKE;
    let times: Vec<_> = (0..repeats).map(|seed| inside::like_for_like(moves, seed)).collect();
    let [declared, by_hand] = [0, 1].map(|side| median(times.iter().map(|both| both[side])));
    let ratio = median(times.iter().map(|[declared, by_hand]| declared / by_hand));
    println!(
        "\nA move takes {declared:.1} ns declared and {by_hand:.1} ns by hand: {ratio:.2} times."
    );
    Ok(())
}

//! The two contestants on Tempra.

use std::time::{Duration, Instant};

use tempra::catalog::Job;
use tempra::model::{Model, Moves};
use tempra::runners::{Annealing, FeasibilityFirst};
use tempra::{HardSoft, MoveCounts, Outcome, Search, Settings};

use crate::by_hand::{self, Roster};
use crate::invigilators;
use crate::problem::DAYS;
use crate::run::Run;

fn declare() -> Model<'static> {
    invigilators::declare(DAYS).expect("a sound declaration")
}

/// The time counts from now, so it covers the set-up.
fn settings(seconds: f64, seed: u64) -> Settings<HardSoft> {
    let time = Duration::from_secs_f64(seconds);
    Settings::time(time).with_deadline(Instant::now() + time).with_seed(seed)
}

fn judged(outcome: Outcome<Vec<usize>, HardSoft>, seconds: f64) -> Run {
    let seconds = seconds.max(outcome.elapsed.as_secs_f64());
    Run::judged(outcome.iterations as f64, seconds, &outcome.solution, outcome.cost)
}

/// The declared model under its default search.
pub fn declared(seconds: f64, seed: u64) -> Run {
    let job = Job::new(settings(seconds, seed));
    let outcome = declare().solve(&job).expect("the default search");
    judged(outcome.map(|roster| roster.values().collect()), seconds)
}

/// The hand-written deltas under annealing that calibrates itself.
pub fn by_hand(seconds: f64, seed: u64) -> Run {
    let settings = settings(seconds, seed);
    let runner = FeasibilityFirst::new(Annealing::default());
    judged(
        Search::new(Roster::default(), &settings).solve(&runner, by_hand::moves([1.0; 2])),
        seconds,
    )
}

/// The nanoseconds of a move, declared and by hand. Both make so many moves from the same start,
/// over the same temperatures, with the same shares of changes and swaps.
pub fn like_for_like(moves: u64, seed: u64) -> [f64; 2] {
    let (model, settings) = (declare(), Settings::iterations(moves).with_seed(seed));
    let range = model.temperatures();
    let annealing = Annealing::new(range.start(), range.end()).expect("falling temperatures");
    let start = Roster::new(tempra::State::solution(&model).values().collect());

    let declared = Search::new(model.clone(), &settings).solve(&annealing, Moves::new(&model));
    let tried = |name| {
        let counts = declared.moves.iter().filter(|counts: &&MoveCounts| counts.name == name);
        counts.map(|counts| counts.tried as f64).sum()
    };
    let mix = by_hand::moves(["Change", "Swap"].map(tried));
    let by_hand = Search::new(start, &settings).solve(&annealing, mix);
    [declared.elapsed, by_hand.elapsed].map(|time| time.as_secs_f64() * 1e9 / moves as f64)
}

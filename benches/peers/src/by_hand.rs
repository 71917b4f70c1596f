//! Annealing without any framework, as fast as we know how to write it.
//!
//! It has Tempra's tricks: the threshold from a table of logarithms, a temperature that is
//! constant within a level, and a best solution that is copied only when it is left. It has no
//! clock, no counters, no observers and no stop but the number of moves.

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use crate::problems::Problem;

pub fn with_chacha<P: Problem>(start: &P, moves: u64, seed: u64) -> Vec<u32> {
    anneal(start.clone(), moves, tempra::Rng::new(seed).fork())
}

pub fn with_splitmix<P: Problem>(start: &P, moves: u64, seed: u64) -> Vec<u32> {
    anneal(start.clone(), moves, SplitMix64::seed_from_u64(seed))
}

fn anneal<P: Problem>(mut state: P, moves: u64, mut rng: impl RngCore) -> Vec<u32> {
    const ALPHA: f64 = 0.99;
    let minus_ln: [f64; 256] = std::array::from_fn(|i| -((256.5 + i as f64) / 512.0).ln());
    let (mut temperature, coldest) = state.temperatures();
    let per_level = (moves as f64 / (coldest / temperature).log(ALPHA)).ceil() as u64;

    let mut cost = state.full_cost();
    let (mut best, mut best_cost, mut unsaved) = (state.order().clone(), cost, false);
    let mut left = moves;
    while left > 0 {
        for _ in 0..per_level.min(left) {
            let bits = f64::from(rng.next_u32() | 1).to_bits();
            let halvings = 1054 - (bits >> 52) as i32;
            let mantissa = usize::from((bits >> 44) as u8);
            let exponential = f64::from(halvings) * std::f64::consts::LN_2 + minus_ln[mantissa];

            let mv = state.draw(|n| ((u64::from(rng.next_u32()) * n as u64) >> 32) as usize);
            let delta = state.delta(mv);
            if delta as f64 <= temperature * exponential {
                if unsaved && delta > 0 {
                    best.clone_from(state.order());
                    unsaved = false;
                }
                state.apply(mv);
                cost += delta;
                if cost < best_cost {
                    (best_cost, unsaved) = (cost, true);
                }
            }
        }
        left = left.saturating_sub(per_level);
        temperature *= ALPHA;
    }
    if unsaved { state.order().clone() } else { best }
}

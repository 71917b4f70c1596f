//! A choice among operators that learns which of them pay.

use crate::Rng;

/// The rounds between two adaptations, for each option.
const SEGMENT: u32 = 25;
/// How far a weight moves towards its new target in one adaptation.
const REACTION: f64 = 0.2;
/// The share of the effort that is split evenly, so that no option starves.
const FLOOR: f64 = 0.1;

#[derive(Clone, Debug)]
struct Pocket {
    /// Its score per iteration, as a share of that of all. The weights sum to 1.
    weight: f64,
    /// The iterations of one use, on average.
    length: f64,
    /// Of the present segment.
    score: f64,
    iterations: f64,
}

/// Gives each option a share of the iterations that follows its recent score per iteration.
#[derive(Clone, Debug)]
pub(super) struct Roulette {
    pockets: Vec<Pocket>,
    rounds: u32,
}

impl Roulette {
    pub(super) fn new(options: usize) -> Self {
        let weight = 1.0 / options as f64;
        let pocket = Pocket { weight, length: 1.0, score: 0.0, iterations: 0.0 };
        Self { pockets: vec![pocket; options], rounds: 0 }
    }

    pub(super) fn spin(&self, rng: &mut Rng) -> usize {
        let chance = |pocket: &Pocket| pocket.weight / pocket.length;
        let mut rest = rng.unit() * self.pockets.iter().map(chance).sum::<f64>();
        let is_hit = |pocket: &Pocket| {
            rest -= chance(pocket);
            rest < 0.0
        };
        self.pockets.iter().position(is_hit).unwrap_or(0)
    }

    /// Hears what a use of `option` scored, and how many iterations it took.
    pub(super) fn reward(&mut self, option: usize, score: f64, iterations: u64) {
        let (pocket, iterations) = (&mut self.pockets[option], iterations.max(1) as f64);
        pocket.score += score;
        pocket.iterations += iterations;
        pocket.length += REACTION * (iterations - pocket.length);
        self.rounds += 1;
        if self.rounds == SEGMENT * self.pockets.len() as u32 {
            self.adapt();
        }
    }

    fn adapt(&mut self) {
        let rate = |pocket: &Pocket| pocket.score / pocket.iterations.max(1.0);
        let total: f64 = self.pockets.iter().map(rate).sum();
        let even = 1.0 / self.pockets.len() as f64;
        for pocket in &mut self.pockets {
            let earned = if total > 0.0 { rate(pocket) / total } else { even };
            pocket.weight += REACTION * (FLOOR * even + (1.0 - FLOOR) * earned - pocket.weight);
            (pocket.score, pocket.iterations) = (0.0, 0.0);
        }
        self.rounds = 0;
    }
}

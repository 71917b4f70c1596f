//! The search for cuts that the fractional timetable violates.

use tempra::Rng;

use super::family::Family;
use super::window::{Index, Window};

/// A member with less than this inside the window is left out of its cuts.
const TRACE: f64 = 0.01;
/// Cliques grow from members with more than this inside the window.
const SEED: f64 = 0.08;
/// A cut that is violated by less is not worth its upkeep.
const VIOLATION: f64 = 0.06;
/// A cut has a cell for each pair, so its size is limited.
const LARGEST: usize = 64;

/// A member that is a neighbour of the whole clique so far.
#[derive(Clone, Copy)]
struct Candidate {
    member: usize,
    /// The sum of its pairs with the clique.
    together: f64,
    /// A random factor that varies the greedy choice.
    appeal: f64,
}

/// Grows cliques greedily, from random members.
pub(super) struct CliqueFinder {
    rng: Rng,
    seeds: Vec<usize>,
    covered: Vec<bool>,
    candidates: Vec<Candidate>,
    clique: Vec<usize>,
}

impl CliqueFinder {
    pub fn new() -> Self {
        Self {
            rng: Rng::new(0),
            seeds: Vec::new(),
            covered: Vec::new(),
            candidates: Vec::new(),
            clique: Vec::new(),
        }
    }

    /// Adds violated cuts to a window that holds `inside` of each member. Returns the work done.
    pub fn separate(
        &mut self,
        family: &Family,
        window: &mut Window,
        index: &mut Index,
        inside: &[f64],
    ) -> u64 {
        let mut work = 0;
        self.seeds.clear();
        (self.seeds).extend((0..inside.len()).filter(|&member| inside[member] > SEED));
        self.rng.shuffle(&mut self.seeds);
        self.covered.clear();
        self.covered.resize(inside.len(), false);
        while let Some(seed) = self.seeds.pop() {
            if self.covered[seed] {
                continue;
            }
            let together = |pair| index.cell(pair).and_then(|c| window.together.get(c));
            let together = |pair| together(pair).copied().unwrap_or(0.0);
            let violated = self.grow(family, seed, inside, together, &mut work);
            for &member in &self.clique {
                self.covered[member] = true;
            }
            if let Some((size, slope)) = violated {
                window.add_cut(family, &self.clique[..size], slope, index);
                work += (200 + 10 * size * size) as u64;
            }
        }
        work
    }

    /// Grows a clique. Returns the size and slope at which it was most violated, if it was.
    fn grow(
        &mut self,
        family: &Family,
        seed: usize,
        inside: &[f64],
        together: impl Fn(usize) -> f64,
        work: &mut u64,
    ) -> Option<(usize, i64)> {
        self.clique.clear();
        self.clique.push(seed);
        self.candidates.clear();
        for edge in family.edges[seed].iter().filter(|e| inside[e.member] > TRACE) {
            self.candidates.push(Candidate {
                member: edge.member,
                together: together(edge.pair),
                appeal: 1.0 + self.rng.unit(),
            });
        }
        *work += 20 + 8 * family.edges[seed].len() as u64;
        let (mut count, mut pairs) = (inside[seed], 0.0);
        let (mut best, mut most) = (None, VIOLATION);
        while self.clique.len() < LARGEST {
            // The slope that will suit the clique once it has grown a little more.
            let slope = (count + 0.7).floor().max(1.0);
            let gain = |c: &Candidate| (slope * inside[c.member] - c.together) * c.appeal;
            let candidates = self.candidates.iter().copied();
            let next = candidates.max_by(|a, b| gain(a).total_cmp(&gain(b)));
            let Some(next) = next.filter(|next| gain(next) > 0.0) else {
                break;
            };
            self.clique.push(next.member);
            count += inside[next.member];
            pairs += next.together;
            let slope = count.floor();
            let violation = slope * count - slope * (slope + 1.0) / 2.0 - pairs;
            if violation > most {
                (best, most) = (Some((self.clique.len(), slope as i64)), violation);
            }
            *work += 20 * self.candidates.len() as u64;
            self.candidates.retain_mut(|candidate| {
                let pair = family.pair(next.member, candidate.member);
                pair.inspect(|&pair| candidate.together += together(pair)).is_some()
            });
        }
        best
    }
}

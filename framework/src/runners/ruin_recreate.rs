//! Ruin and recreate, with adaptive weights.

use super::kick::shake;
use super::roulette::Roulette;
use super::temperatures::Range;
use super::{HillClimbing, Temperatures};
use crate::{Cost, DeltaCost, MoveCounts, ParamError, Rebuild, Runner, Search, State};

/// The scores of a round that finds a new best solution, that gains, and that loses but is kept.
const SCORES: (f64, f64, f64) = (33.0, 13.0, 9.0);
/// The ways to ruin by moves: each move is the cheapest uphill of so many.
const SAMPLES: [u64; 3] = [1, 12, 128];
/// The ways to recreate by moves: hill climbing with these idle limits.
const PATIENCE: [u64; 3] = [500, 4000, 32_000];

/// Adaptive large neighbourhood search, or ALNS (Ropke and Pisinger, 2006).
///
/// A round ruins a part of the solution and recreates it. One that loses Δ > 0 is kept with
/// probability e^(−Δ/T), while T falls geometrically. The way to ruin, the way to recreate and
/// the size are each drawn by weights that follow their recent success per iteration.
///
/// A problem brings its own ways as a [`Rebuild`], through [`with`](Self::with). Without them
/// it ruins by moves uphill, wild or gentle, and recreates by hill climbing, short or long.
///
/// ```
/// use tempra::runners::{RuinRecreate, Temperatures};
/// let runner = RuinRecreate::new(Temperatures::new(5.0, 0.2)?).size(50)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct RuinRecreate {
    range: Range,
    size: usize,
}

/// [`RuinRecreate`] in a problem's own ways. It needs the search's moves only to calibrate.
#[derive(Clone, Debug)]
pub struct Rebuilding<R> {
    runner: RuinRecreate,
    ways: R,
}

/// What one round does.
#[derive(Clone, Copy)]
struct Plan {
    ruin: usize,
    recreation: usize,
    size: usize,
}

impl Default for RuinRecreate {
    /// [Calibrates](Temperatures::calibrate) its temperatures, and has a size of 16.
    fn default() -> Self {
        Self::over(Range::default())
    }
}

impl RuinRecreate {
    /// Like the default, over these temperatures.
    pub fn new(temperatures: Temperatures) -> Self {
        Self::over(temperatures.into())
    }

    pub(crate) fn over(range: Range) -> Self {
        Self { range, size: 16 }
    }

    /// Sets the most that a round ruins, from 1 to 10⁶ variables or moves.
    pub fn size(mut self, size: usize) -> Result<Self, ParamError> {
        let valid = (1..=1_000_000).contains(&size);
        self.size = ParamError::require("size", size, valid, "from 1 to 1e6")?;
        Ok(self)
    }

    /// Ruins and recreates in these `ways`. Each run works on a clone of them.
    pub fn with<R>(self, ways: R) -> Rebuilding<R> {
        Rebuilding { runner: self, ways }
    }

    /// Plays rounds until the search ends. `round` is given the greatest loss that would be kept.
    fn play<S: State>(
        &self,
        search: &mut Search<S>,
        range: Temperatures,
        (ruins, recreations): (usize, usize),
        mut round: impl FnMut(&mut Search<S>, Plan, f64),
    ) {
        // Sizes come in octaves, from the greatest down.
        let octaves = self.size.ilog2() as usize + 1;
        let mut wheels = [ruins, recreations, octaves].map(Roulette::new);
        let mut home = search.state().solution().clone();
        while search.running() {
            let drawn = wheels.each_ref().map(|wheel| wheel.spin(search.rng()));
            let [ruin, recreation, octave] = drawn;
            let most = self.size >> octave;
            let size = most - search.rng().below(most.div_ceil(2));
            let threshold = range.at(search.progress()) * search.rng().exponential();

            let (start, cost, best) = (search.iterations(), search.cost(), search.best_cost());
            round(search, Plan { ruin, recreation, size }, threshold);
            let loss = search.weigh(search.cost() - cost);
            if loss <= threshold {
                home.clone_from(search.state().solution());
            } else {
                search.return_to(&home, cost);
            }

            // The same cost is most likely the same solution, which earns nothing.
            let is_same = loss.abs() <= S::Cost::ROUNDING * search.weigh(cost).abs();
            let score = match () {
                () if is_same || loss > threshold => 0.0,
                () if search.best_cost() < best => SCORES.0,
                () if loss < 0.0 => SCORES.1,
                () => SCORES.2,
            };
            for (wheel, option) in wheels.iter_mut().zip(drawn) {
                wheel.reward(option, score, search.iterations() - start);
            }
        }
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for RuinRecreate {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let range = self.range.settle(search, moves);
        let round = |search: &mut Search<S>, plan: Plan, _| {
            shake(search, moves, plan.size, SAMPLES[plan.ruin]);
            HillClimbing::default().idle_limit(PATIENCE[plan.recreation]).run(search, moves);
        };
        search.remainder(|search| self.play(search, range, (SAMPLES.len(), PATIENCE.len()), round));
    }
}

impl<S: State, N: DeltaCost<S>, R: Rebuild<S> + Clone> Runner<S, N> for Rebuilding<R> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        const { assert!(!R::RUINS.is_empty() && R::RECREATIONS > 0, "a Rebuild needs a way of each") };
        let range = self.runner.range.settle(search, moves);
        let mut ways = self.ways.clone();
        let round = |search: &mut Search<S>, plan: Plan, threshold| {
            let (cost, hard_weight) = (search.cost(), search.hard_weight());
            let priced = search.edit(|state, rng| {
                ways.ruin(state, plan.ruin, plan.size, rng);
                ways.recreate(state, plan.recreation, hard_weight, rng)
            });
            let loss = search.weigh(search.cost() - cost);
            search.spend(MoveCounts {
                name: R::RUINS[plan.ruin],
                tried: priced.max(1),
                accepted: u64::from(loss <= threshold),
                improving: u64::from(loss < 0.0),
            });
        };
        let options = (R::RUINS.len(), R::RECREATIONS);
        search.remainder(|search| self.runner.play(search, range, options, round));
    }
}

//! The problems in localsearch: one trial per iteration, no patience limit, no return to the best.

use std::num::NonZero;

use localsearch::optim::{LocalSearchOptimizer, SimulatedAnnealingOptimizer};
use localsearch::{Duration, LocalsearchError, OptModel};
use ordered_float::NotNan;
use rand::Rng;

use crate::problems::Problem;

type Score = NotNan<f64>;

pub fn anneal<P: Problem>(start: &P, moves: u64, seed: u64) -> Vec<u32> {
    let (t0, tf) = start.temperatures();
    // It works with the inverse of the temperature.
    let (beta, rate) = (1.0 / t0, (t0 / tf).powf(1.0 / moves as f64));
    let (never, always) = (usize::MAX, NonZero::<usize>::MIN);
    let (best, _) = SimulatedAnnealingOptimizer::new(never, 1, never, beta, rate, always)
        .with_seed(seed)
        .run(&Model(start), None, moves as usize, Duration::MAX)
        .expect("the model never fails");
    best.order().clone()
}

struct Model<'a, P>(&'a P);

impl<P: Problem> OptModel for Model<'_, P> {
    type ScoreType = Score;
    type SolutionType = P;
    type TransitionType = ();

    fn generate_random_solution<R: Rng>(&self, _: &mut R) -> Result<(P, Score), LocalsearchError> {
        Ok((self.0.clone(), (self.0.full_cost() as i32).into()))
    }

    fn generate_trial_solution<R: Rng>(
        &self,
        mut state: P,
        score: Score,
        rng: &mut R,
    ) -> (P, (), Score) {
        let mv = state.draw(|n| ((u64::from(rng.next_u32()) * n as u64) >> 32) as usize);
        let delta = Score::from(state.delta(mv) as i32);
        state.apply(mv);
        (state, (), score + delta)
    }

    /// Spares the one trial the default's second clone and its thread pool.
    fn generate_trial_solutions<R: Rng + Send>(
        &self,
        state: P,
        score: Score,
        rngs: &mut [R],
    ) -> Vec<(P, (), Score)> {
        vec![self.generate_trial_solution(state, score, &mut rngs[0])]
    }
}

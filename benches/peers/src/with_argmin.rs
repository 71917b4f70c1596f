//! The problems in argmin. A neighbour is a new state, which carries its cost, updated by the delta.

use std::cell::RefCell;

use argmin::core::{CostFunction, Error, Executor};
use argmin::solver::simulatedannealing::{Anneal, SATempFunc, SimulatedAnnealing};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use crate::problems::Problem;

pub fn anneal<P: Problem>(start: &P, moves: u64, seed: u64) -> Vec<u32> {
    let (t0, tf) = start.temperatures();
    let cooling = SATempFunc::Exponential((tf / t0).powf(1.0 / moves as f64));
    let solver = SimulatedAnnealing::new_with_rng(t0, Xoshiro256PlusPlus::seed_from_u64(seed))
        .expect("t0 is above 0")
        .with_temp_func(cooling);
    let model = Model::<P> {
        rng: Xoshiro256PlusPlus::seed_from_u64(!seed).into(),
        problem: std::marker::PhantomData,
    };
    let result = Executor::new(model, solver)
        .configure(|state| state.param((start.clone(), start.full_cost())).max_iters(moves))
        .timer(false)
        .run()
        .expect("the model never fails");
    let (best, _) = result.state.best_param.expect("the start is a solution");
    best.order().clone()
}

struct Model<P> {
    rng: RefCell<Xoshiro256PlusPlus>,
    problem: std::marker::PhantomData<P>,
}

impl<P: Problem> CostFunction for Model<P> {
    type Param = (P, i64);
    type Output = f64;

    fn cost(&self, (_, cost): &(P, i64)) -> Result<f64, Error> {
        Ok(*cost as f64)
    }
}

impl<P: Problem> Anneal for Model<P> {
    type Param = (P, i64);
    type Output = (P, i64);
    type Float = f64;

    fn anneal(&self, (state, cost): &(P, i64), _: f64) -> Result<(P, i64), Error> {
        let mut rng = self.rng.borrow_mut();
        let mv = state.draw(|n| ((u64::from(rng.next_u32()) * n as u64) >> 32) as usize);
        let mut next = state.clone();
        next.apply(mv);
        Ok((next, cost + state.delta(mv)))
    }
}

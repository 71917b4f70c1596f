//! The least that a program had to write for each trait.

use tempra::recombination::Regions;
use tempra::{Breakdown, DeltaCost, HardSoft, Neighborhood, Rng, Runner, Search, State};

struct Own;

impl State for Own {
    type Cost = i64;
    type Solution = ();

    fn costs(&self) -> Breakdown<i64> {
        Breakdown::default()
    }

    fn solution(&self) -> &() {
        &()
    }

    fn restore(&mut self, _: &()) {}
}

impl Regions for Own {
    fn variables(&self) -> usize {
        0
    }

    fn focus(&mut self, _: usize, _: &mut Rng) -> usize {
        0
    }

    fn graft(&mut self, _: &(), _: &mut Rng) {}

    fn adopt(&mut self, _: &(), _: &mut Rng) {}
}

impl Neighborhood<Own> for Own {
    type Move = ();

    fn draw(&mut self, _: &Own, _: &mut Rng) -> Option<()> {
        None
    }

    fn apply(&mut self, _: &mut Own, _: &()) {}
}

impl DeltaCost<Own> for Own {
    fn delta(&mut self, _: &Own, _: &()) -> i64 {
        0
    }
}

impl<S: State, N> Runner<S, N> for Own {
    fn run(&self, _: &mut Search<S>, _: &mut N) {}
}

impl tempra_ett::search::CostRule for Own {
    fn name(&self) -> &'static str {
        "own"
    }

    fn cost(&self, _: &tempra_ett::Solution) -> HardSoft {
        HardSoft::ZERO
    }
}

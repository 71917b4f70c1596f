//! No runner allocates per move.

use tempra::catalog::{self, Job};
use tempra::runners::Annealing;
use tempra::{Runner, Search, Settings, Union};

use crate::problems::{Coloring, Recolor};

type Moves = Union<(Recolor, Recolor)>;

fn allocations(runner: &impl Runner<Coloring, Moves>, iterations: u64) -> u64 {
    let search = Search::new(Coloring::new(50), &Settings::iterations(iterations));
    let moves = Union::new((Recolor, Recolor), [1.0, 1.0]).adaptive();
    allocation_counter::measure(|| drop(search.solve(runner, moves))).count_total
}

#[test]
fn annealing_allocates_as_often_in_a_million_moves_as_in_none() {
    let annealing = Annealing::new(2.0, 0.1).unwrap().cutoff(0.2).unwrap();
    assert_eq!(allocations(&annealing, 1_000_000), allocations(&annealing, 0));
}

#[test]
fn standard_runners_allocate_only_per_round() {
    for method in catalog::standard() {
        let job = Job::new(Settings::iterations(0)).with_method(method.name);
        let runner = catalog::runner(&job).unwrap();
        let count = allocations(&runner, 500_000) - allocations(&runner, 0);
        assert!(count < 150, "{}: {count}", method.name);
    }
}

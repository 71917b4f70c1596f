//! The smallest problem: place N queens on an N × N board so that none attacks another.

use tempra::runners::Annealing;
use tempra::{Breakdown, DeltaCost, Neighborhood, Rng, Search, Settings, State};

/// The column of the queen in each row. It is a permutation, so only diagonals can clash.
#[derive(Clone)]
pub struct Queens(pub Vec<usize>);

impl Queens {
    /// How many queens in `rows` share a diagonal with this square.
    fn attacks(&self, row: usize, column: usize, rows: impl Iterator<Item = usize>) -> i64 {
        let attacks = |&other: &usize| row.abs_diff(other) == column.abs_diff(self.0[other]);
        rows.filter(attacks).count() as i64
    }
}

impl State for Queens {
    type Cost = i64;
    type Solution = Vec<usize>;

    fn costs(&self) -> Breakdown<i64> {
        let attacks = (0..self.0.len()).map(|row| self.attacks(row, self.0[row], 0..row));
        [("attacks", attacks.sum())].into()
    }

    fn solution(&self) -> &Vec<usize> {
        &self.0
    }

    fn restore(&mut self, columns: &Vec<usize>) {
        self.0.clone_from(columns);
    }
}

/// Two queens exchange their columns.
pub struct Swap;

impl Neighborhood<Queens> for Swap {
    type Move = (usize, usize);

    fn draw(&mut self, queens: &Queens, rng: &mut Rng) -> Option<Self::Move> {
        let (a, b) = (rng.below(queens.0.len()), rng.below(queens.0.len()));
        (a != b).then_some((a, b))
    }

    fn apply(&mut self, queens: &mut Queens, &(a, b): &Self::Move) {
        queens.0.swap(a, b);
    }
}

impl DeltaCost<Queens> for Swap {
    fn delta(&mut self, queens: &Queens, &(a, b): &Self::Move) -> i64 {
        let others = || (0..queens.0.len()).filter(|&row| row != a && row != b);
        let at = |row, column_of: usize| queens.attacks(row, queens.0[column_of], others());
        at(a, b) + at(b, a) - at(a, a) - at(b, b)
    }
}

#[cfg_attr(test, test)]
fn main() {
    let queens = Queens((0..50).collect());
    tempra::check(queens.clone(), Swap).unwrap();
    let settings = Settings::iterations(2_000_000).with_target(0);
    let outcome = Search::new(queens, &settings).solve(&Annealing::default(), Swap);
    println!("{} attacks: {:?}", outcome.cost, outcome.solution);
    assert_eq!(outcome.cost, 0);
}

// N-Queens, the problem of the tests and of the doctests. The doctests `include!` this file.

/// The column of the queen in each row: a permutation.
#[derive(Clone, Debug)]
pub struct Queens(Vec<usize>);

impl Queens {
    pub fn new(size: usize) -> Self {
        Self((0..size).collect())
    }

    /// The queens in `rows` that a queen at (`row`, `column`) attacks.
    fn attacks(&self, row: usize, column: usize, rows: impl Iterator<Item = usize>) -> i64 {
        let attacked = |&other: &usize| row.abs_diff(other) == column.abs_diff(self.0[other]);
        rows.filter(attacked).count() as i64
    }
}

impl tempra::State for Queens {
    type Cost = i64;
    type Solution = Vec<usize>;

    fn costs(&self) -> tempra::Breakdown<i64> {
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

/// Exchanges the columns of two rows. It has neither `list` nor `changes`.
#[derive(Clone, Debug)]
pub struct Swap;

impl tempra::Neighborhood<Queens> for Swap {
    type Move = (usize, usize);

    fn draw(&mut self, queens: &Queens, rng: &mut tempra::Rng) -> Option<(usize, usize)> {
        let (a, b) = (rng.below(queens.0.len()), rng.below(queens.0.len()));
        (a != b).then_some((a, b))
    }

    fn apply(&mut self, queens: &mut Queens, &(a, b): &(usize, usize)) {
        queens.0.swap(a, b);
    }
}

impl tempra::DeltaCost<Queens> for Swap {
    fn delta(&mut self, queens: &Queens, &(a, b): &(usize, usize)) -> i64 {
        let others = || (0..queens.0.len()).filter(|&row| row != a && row != b);
        let at = |row, from: usize| queens.attacks(row, queens.0[from], others());
        at(a, b) + at(b, a) - at(a, a) - at(b, b)
    }
}

//! The rank tests of a race. They give the same figures as R's `friedman.test` and `wilcox.test`.

use std::cmp::Ordering;

use statrs::function::beta::beta_reg;
use statrs::function::gamma::gamma_ur;

use crate::Cost;

/// Friedman's test, corrected for ties: do some columns of a table tend to cost less than others?
///
/// ```
/// let table = [[1, 5, 9], [2, 4, 4], [3, 8, 7], [1, 2, 6], [4, 6, 9]];
/// let test = tempra::tuning::Friedman::test(&table);
/// assert_eq!(test.rank_sums(), [5.0, 11.5, 13.5]);
/// assert!(test.p_value() < 0.05 && test.p_value_against_best(2) < 0.05);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Friedman {
    rows: f64,
    rank_sums: Vec<f64>,
    /// The sum of the squares of all ranks.
    squares: f64,
}

impl Friedman {
    /// Ranks each row of `table` from 1, the lowest cost first and infeasible ones last.
    ///
    /// # Panics
    /// If the rows differ in length.
    pub fn test<C: Cost>(table: &[impl AsRef<[C]>]) -> Self {
        let columns = table.first().map_or(0, |row| row.as_ref().len());
        let (mut rank_sums, mut squares) = (vec![0.0; columns], 0.0);
        for row in table {
            assert_eq!(row.as_ref().len(), columns, "the rows differ in length");
            for (sum, rank) in rank_sums.iter_mut().zip(ranks(row.as_ref(), compare)) {
                *sum += rank;
                squares += rank * rank;
            }
        }
        Self { rows: table.len() as f64, rank_sums, squares }
    }

    /// The sum of each column's ranks. Equal costs share the mean of their ranks.
    pub fn rank_sums(&self) -> &[f64] {
        &self.rank_sums
    }

    /// The χ² statistic. It is 0 if every row is one tie.
    pub fn statistic(&self) -> f64 {
        let columns = self.rank_sums.len() as f64;
        let expected = self.rows * (columns + 1.0) / 2.0;
        let deviations = self.rank_sums.iter().map(|sum| sum - expected);
        let between: f64 = deviations.map(|deviation| deviation * deviation).sum();
        if between == 0.0 {
            return 0.0;
        }
        let within = self.squares - expected * columns * (columns + 1.0) / 2.0;
        (columns - 1.0) * between / within
    }

    /// The chance of so large a statistic if all columns are alike.
    pub fn p_value(&self) -> f64 {
        match self.statistic() {
            0.0 => 1.0,
            statistic => gamma_ur((self.rank_sums.len() - 1) as f64 / 2.0, statistic / 2.0),
        }
    }

    /// The two-sided p-value of Conover's comparison of `column` with the column of least rank
    /// sum, by Student's t. It means something only once the test as a whole is significant.
    ///
    /// # Panics
    /// If there is no such column.
    pub fn p_value_against_best(&self, column: usize) -> f64 {
        let best = self.rank_sums.iter().copied().fold(f64::INFINITY, f64::min);
        let lead = self.rank_sums[column] - best;
        let freedom = (self.rows - 1.0) * (self.rank_sums.len() - 1) as f64;
        if lead == 0.0 || freedom == 0.0 {
            return 1.0;
        }
        let squared_sums: f64 = self.rank_sums.iter().map(|sum| sum * sum).sum();
        // With t² = lead² · freedom / spread. This form also holds if all rows agree: spread 0.
        let spread = (2.0 * (self.rows * self.squares - squared_sums)).max(0.0);
        beta_reg(freedom / 2.0, 0.5, spread / (spread + lead * lead))
    }
}

/// Wilcoxon's signed-rank test, two-sided: does one of two paired samples tend to cost less?
///
/// Equal pairs are left out. The p-value is exact for under 50 pairs without equal pairs or tied
/// differences, and otherwise from the normal approximation with continuity correction. A
/// difference in hard violations ranks above every difference in soft cost.
///
/// ```
/// let test = tempra::tuning::Wilcoxon::test((1..=6).map(|n| (n, 2 * n)));
/// assert_eq!((test.statistic(), test.p_value()), (0.0, 0.03125));
/// assert!(test.favours_first());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Wilcoxon {
    statistic: f64,
    expected: f64,
    p_value: f64,
}

impl Wilcoxon {
    /// Tests these pairs of costs.
    pub fn test<C: Cost>(pairs: impl IntoIterator<Item = (C, C)>) -> Self {
        let (equal, unequal): (Vec<_>, Vec<_>) =
            pairs.into_iter().partition(|(a, b)| compare(a, b).is_eq());
        let ranks = ranks(&unequal, |a, b| {
            let (a, b) = (distance(a), distance(b));
            a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))
        });
        let lost = unequal.iter().map(|(a, b)| compare(a, b).is_gt());
        let lost_ranks = lost.zip(&ranks).filter(|(lost, _)| *lost);
        let statistic = lost_ranks.fold(0.0, |sum, (_, rank)| sum + rank);

        let n = ranks.len();
        let expected = (n * (n + 1)) as f64 / 4.0;
        let squares: f64 = ranks.iter().map(|rank| rank * rank).sum();
        // Shared ranks lower the sum of squares below that of 1, 2, …, n.
        let untied = squares == expected * (4 * n + 2) as f64 / 3.0;
        let deviation = (statistic - expected).abs();
        let p_value = if deviation == 0.0 {
            1.0
        } else if n < 50 && untied && equal.is_empty() {
            (2.0 * signed_rank_tail(n, (expected - deviation) as usize)).min(1.0)
        } else {
            libm::erfc((deviation - 0.5).abs() / (squares / 2.0).sqrt())
        };
        Self { statistic, expected, p_value }
    }

    /// The sum of the ranks of the pairs in which the first costs more.
    pub fn statistic(&self) -> f64 {
        self.statistic
    }

    /// The chance of so uneven a statistic if both samples are alike.
    pub fn p_value(&self) -> f64 {
        self.p_value
    }

    /// Whether the ranks lean towards the first sample costing less, significantly or not.
    pub fn favours_first(&self) -> bool {
        self.statistic < self.expected
    }
}

/// How far apart two costs are: in hard violations, or if in none, in soft cost.
fn distance<C: Cost>(&(a, b): &(C, C)) -> (f64, f64) {
    match (a.hard() - b.hard()).abs() {
        0.0 => (0.0, (a.soft() - b.soft()).abs()),
        hard => (hard, 0.0),
    }
}

/// The chance that a random subset of `1..=n` sums to at most `limit`.
fn signed_rank_tail(n: usize, limit: usize) -> f64 {
    let mut subsets = vec![0u64; limit + 1];
    subsets[0] = 1;
    for rank in 1..=n {
        for sum in (rank..=limit).rev() {
            subsets[sum] += subsets[sum - rank];
        }
    }
    subsets.iter().sum::<u64>() as f64 / (1u64 << n) as f64
}

/// A total order of costs: the feasible, the infeasible, and last what is not a number.
pub(super) fn compare<C: Cost>(a: &C, b: &C) -> Ordering {
    let class = |cost: &C| (cost.partial_cmp(cost).is_none(), !cost.is_feasible());
    let within_class = a.partial_cmp(b).unwrap_or(Ordering::Equal);
    class(a).cmp(&class(b)).then(within_class)
}

/// The rank of each item, from 1. Equal items share the mean of their ranks.
fn ranks<T>(items: &[T], order: impl Fn(&T, &T) -> Ordering) -> Vec<f64> {
    let mut sorted: Vec<_> = (0..items.len()).collect();
    sorted.sort_by(|&a, &b| order(&items[a], &items[b]));
    let (mut ranks, mut below) = (vec![0.0; items.len()], 0);
    for tie in sorted.chunk_by(|&a, &b| order(&items[a], &items[b]).is_eq()) {
        for &item in tie {
            ranks[item] = below as f64 + (tie.len() + 1) as f64 / 2.0;
        }
        below += tie.len();
    }
    ranks
}

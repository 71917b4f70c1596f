//! The candidate solution that a search walks through.

use crate::{Breakdown, Cost};

/// A candidate solution, with whatever caches make moves cheap.
///
/// The [`Solution`](State::Solution) is the light part: the decisions alone. A search keeps its
/// best one by `clone_from`, and never copies the caches for that.
///
/// ```
/// use tempra::{Breakdown, State};
///
/// /// Numbers that should be in ascending order.
/// struct Order(Vec<u32>);
///
/// impl State for Order {
///     type Cost = i64;
///     type Solution = Vec<u32>;
///
///     fn costs(&self) -> Breakdown<i64> {
///         let descents = self.0.windows(2).filter(|pair| pair[0] > pair[1]);
///         [("descents", descents.count() as i64)].into()
///     }
///
///     fn solution(&self) -> &Vec<u32> {
///         &self.0
///     }
///
///     fn restore(&mut self, solution: &Vec<u32>) {
///         self.0.clone_from(solution);
///     }
/// }
///
/// assert_eq!(Order(vec![2, 1, 3]).cost(), 1);
/// ```
pub trait State {
    /// A number, or [`HardSoft`](crate::HardSoft).
    type Cost: Cost;

    /// The decisions, without the caches.
    type Solution: Clone;

    /// The cost from scratch, by component. Write it for clarity: a search calls it seldom, and
    /// deltas are checked against it.
    fn costs(&self) -> Breakdown<Self::Cost>;

    /// The present decisions.
    fn solution(&self) -> &Self::Solution;

    /// Takes on these decisions, and brings the caches in line.
    fn restore(&mut self, solution: &Self::Solution);

    /// The total of [`costs`](State::costs). Override it if the caches know it already.
    fn cost(&self) -> Self::Cost {
        self.costs().total()
    }

    /// What one hard violation weighs against the soft cost when a search begins.
    ///
    /// A weight of a few typical soft costs lets the search cross infeasible ground. The best
    /// solution is judged hard first whatever the weight.
    fn hard_weight(&self) -> f64 {
        1e6
    }
}

//! What a problem must offer to be ruined and recreated in its own terms.

use crate::{Rng, State};

/// Ways to take a part of a solution out, and ways to put it back, for
/// [`RuinRecreate`](crate::runners::RuinRecreate).
///
/// Every [`ruin`](Self::ruin) is followed at once by a [`recreate`](Self::recreate), and nothing
/// looks at the state between the two. What was taken out is kept in `self`.
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() -> Result<(), tempra::ParamError> {
/// use tempra::{Rebuild, Rng, Search, Settings, runners::RuinRecreate};
///
/// /// Deals out anew the columns of a band of rows.
/// #[derive(Clone, Default)]
/// struct Band(std::ops::Range<usize>);
///
/// impl Rebuild<Queens> for Band {
///     fn ruin(&mut self, queens: &mut Queens, _: usize, size: usize, rng: &mut Rng) {
///         let first = rng.below(queens.0.len());
///         self.0 = first..queens.0.len().min(first + size);
///     }
///
///     fn recreate(&mut self, queens: &mut Queens, _: usize, _: f64, rng: &mut Rng) -> u64 {
///         rng.shuffle(&mut queens.0[self.0.clone()]);
///         1
///     }
/// }
///
/// let runner = RuinRecreate::default().size(4)?.with(Band::default());
/// let outcome = Search::new(Queens::new(8), &Settings::iterations(20_000)).solve(&runner, Swap);
/// assert_eq!(outcome.cost, 0);
/// # Ok(()) }
/// ```
pub trait Rebuild<S: State> {
    /// The names of the ways to ruin, for reports. There must be at least one.
    const RUINS: &'static [&'static str] = &["Ruin"];

    /// How many ways to recreate there are: at least one.
    const RECREATIONS: usize = 1;

    /// Takes about `size` variables out, in the `way` that has this index in [`RUINS`](Self::RUINS).
    fn ruin(&mut self, state: &mut S, way: usize, size: usize, rng: &mut Rng);

    /// Puts them back in the given `way`, with a hard violation worth `hard_weight`.
    /// Returns how many options it priced: each counts as an iteration.
    fn recreate(&mut self, state: &mut S, way: usize, hard_weight: f64, rng: &mut Rng) -> u64;
}

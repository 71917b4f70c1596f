//! One runner after another.

use crate::{ParamError, Runner, Search, State};

/// Runs one runner, then another from the best solution so far. Chains nest.
///
/// ```
/// use tempra::runners::{Annealing, Chain, SteepestDescent};
/// let polished = Chain::new(Annealing::default(), 0.95, SteepestDescent::default())?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Chain<A, B> {
    first: A,
    share: f64,
    second: B,
}

impl<A, B> Chain<A, B> {
    /// Gives `first` at most `share` of the budget, from 0 to 1, and `second` all that is left.
    pub fn new(first: A, share: f64, second: B) -> Result<Self, ParamError> {
        let share = ParamError::fraction("share", share)?;
        Ok(Self { first, share, second })
    }
}

impl<S: State, N, A: Runner<S, N>, B: Runner<S, N>> Runner<S, N> for Chain<A, B> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        search.within(self.share, |search| self.first.run(search, moves));
        search.restore_best();
        search.remainder(|search| self.second.run(search, moves));
    }
}

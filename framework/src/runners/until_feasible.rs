//! A first stage that ends with the first feasible solution.

use crate::{Runner, Search, State};

/// Runs a runner only until the best solution is feasible, which may be not at all.
/// In a [`Chain`](super::Chain), what it leaves of its share goes to the next stage.
///
/// ```
/// use tempra::runners::{Annealing, Chain, Tabu, UntilFeasible};
/// let two_stages = Chain::new(UntilFeasible(Tabu::default()), 0.5, Annealing::default())?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct UntilFeasible<R>(pub R);

impl<S: State, N, R: Runner<S, N>> Runner<S, N> for UntilFeasible<R> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        search.until_feasible(|search| {
            if search.running() {
                self.0.run(search, moves);
            }
        });
    }
}

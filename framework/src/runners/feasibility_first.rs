//! A hard weight that rises until the search is feasible.

use crate::{Cost, ParamError, Runner, Search, State};

/// Makes a runner end feasible although its hard weight starts low.
///
/// The weight *w* is reviewed 512 times over the budget. If the search has met no feasible
/// solution since the last review, *w* ← 1.1 *w*; if it has, *w* ← *w* / 1.1, but never below where
/// it started. If the runner ends early and the best solution is infeasible, it runs again with
/// *w* ← 4 *w*. It changes nothing for a problem without hard costs.
///
/// Put it inside [`Parallel`](super::Parallel), so that each thread has its full number of reviews.
///
/// ```
/// use tempra::runners::{Annealing, FeasibilityFirst, Parallel};
/// let runner = Parallel(FeasibilityFirst::new(Annealing::default()).patience(0.5)?);
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct FeasibilityFirst<R> {
    runner: R,
    patience: f64,
}

impl<R> FeasibilityFirst<R> {
    /// Wraps `runner`, with a patience of 0.05.
    pub fn new(runner: R) -> Self {
        let patience = 0.05;
        Self { runner, patience }
    }

    /// Sets the share of the budget before the first review, from 0 to 1.
    pub fn patience(mut self, share: f64) -> Result<Self, ParamError> {
        self.patience = ParamError::fraction("patience", share)?;
        Ok(self)
    }
}

impl<S: State, N, R: Runner<S, N>> Runner<S, N> for FeasibilityFirst<R> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        search.under_pressure(self.patience, |search| {
            self.runner.run(search, moves);
            while !search.best_cost().is_feasible() && search.running() && search.press(4.0) {
                self.runner.run(search, moves);
            }
        });
    }
}

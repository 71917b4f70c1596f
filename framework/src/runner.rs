//! The trait of metaheuristics.

use crate::{Search, State};

/// A metaheuristic: it decides which moves of `N` a search takes.
///
/// A runner holds only its parameters. Implement it for every state and neighbourhood, and it
/// works on every problem, under any budget, on threads and in chains:
///
/// ```
/// use tempra::{DeltaCost, Runner, Search, State};
///
/// /// Accepts any move within a threshold that falls to 0.
/// struct ThresholdAccepting(f64);
///
/// impl<S: State, N: DeltaCost<S>> Runner<S, N> for ThresholdAccepting {
///     fn run(&self, search: &mut Search<S>, moves: &mut N) {
///         while search.running() {
///             search.try_move(moves, self.0 * (1.0 - search.progress()));
///         }
///     }
/// }
/// ```
pub trait Runner<S: State, N> {
    /// Searches from the present state until the search stops [`running`](Search::running),
    /// or until there is nothing more to do.
    fn run(&self, search: &mut Search<S>, moves: &mut N);
}

impl<S: State, N, R: Runner<S, N> + ?Sized> Runner<S, N> for &R {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        (**self).run(search, moves);
    }
}

impl<S: State, N, R: Runner<S, N> + ?Sized> Runner<S, N> for Box<R> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        (**self).run(search, moves);
    }
}

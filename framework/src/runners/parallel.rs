//! Independent runs on several threads.

use crate::{Neighborhood, Runner, Search, State};

/// Runs a runner on each of the search's [threads](crate::Settings::with_threads), with a
/// generator each, and ends at the best result.
#[derive(Clone, Debug)]
pub struct Parallel<R>(pub R);

impl<S, N, R> Runner<S, N> for Parallel<R>
where
    S: State<Solution: Send> + Clone + Send,
    N: Neighborhood<S> + Clone + Send,
    R: Runner<S, N> + Sync,
{
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        search.in_parallel(moves, |search, moves| self.0.run(search, moves));
        search.restore_best();
    }
}

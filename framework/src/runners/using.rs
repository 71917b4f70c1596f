//! A runner with a neighbourhood of its own.

use crate::{Neighborhood, Runner, Search, State};

/// Runs a runner with other moves than the search's: for one stage of a [`Chain`](super::Chain),
/// or for the kicks of [`Iterated`](super::Iterated). Each run works on a clone of the moves.
#[derive(Clone, Debug)]
pub struct Using<R, M>(pub R, pub M);

impl<S, N, R, M> Runner<S, N> for Using<R, M>
where
    S: State,
    N: Neighborhood<S>,
    R: Runner<S, M>,
    M: Neighborhood<S> + Clone,
{
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let mut own = self.1.clone();
        search.collect_counts(moves);
        self.0.run(search, &mut own);
        search.collect_counts(&mut own);
    }
}

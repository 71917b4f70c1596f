//! The best of many moves, listed or sampled, for the runners that choose.

use crate::{DeltaCost, Search, State};

/// The cheapest admitted move so far. Its delta is the limit for the next, which can give up early.
pub(super) struct Choice<S: State, N: DeltaCost<S>> {
    pub(super) best: Option<(N::Move, S::Cost)>,
    limit: f64,
    ties: usize,
}

impl<S: State, N: DeltaCost<S>> Choice<S, N> {
    /// Only moves whose weighted delta is at most `limit` count.
    pub(super) fn new(limit: f64) -> Self {
        Self { best: None, limit, ties: 0 }
    }

    /// Looks at `listed`, for as long as the search runs.
    pub(super) fn among(
        mut self,
        search: &mut Search<S>,
        moves: &mut N,
        listed: &[N::Move],
        mut admit: impl FnMut(&Search<S>, &mut N, &N::Move, S::Cost) -> bool,
    ) -> Self {
        for mv in listed {
            if !search.running() {
                break;
            }
            if let Some(delta) = search.evaluate(moves, mv, self.limit)
                && admit(search, moves, mv, delta)
            {
                self.offer(search, mv.clone(), delta);
            }
        }
        self
    }

    /// Looks at up to `draws` random moves, until one has a weighted delta below `enough`.
    pub(super) fn sampled(
        mut self,
        search: &mut Search<S>,
        moves: &mut N,
        (draws, enough): (u64, f64),
        mut admit: impl FnMut(&Search<S>, &mut N, &N::Move, S::Cost) -> bool,
    ) -> Self {
        for _ in 0..draws {
            if self.limit < enough || !search.running() {
                break;
            }
            if let Some((mv, delta)) = search.sample(moves, self.limit)
                && admit(search, moves, &mv, delta)
            {
                self.offer(search, mv, delta);
            }
        }
        self
    }

    /// Equal moves have equal chances, wherever they stand in a list.
    fn offer(&mut self, search: &mut Search<S>, mv: N::Move, delta: S::Cost) {
        let value = search.weigh(delta);
        self.ties = if value < self.limit { 1 } else { self.ties + 1 };
        self.limit = value;
        if self.ties == 1 || search.rng().below(self.ties) == 0 {
            self.best = Some((mv, delta));
        }
    }
}

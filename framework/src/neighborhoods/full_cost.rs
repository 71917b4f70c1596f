//! A delta for a neighbourhood that has none yet.

use super::Shadow;
use crate::{Change, DeltaCost, Neighborhood, Rng, State};

/// Gives any neighbourhood a slow, correct delta: it makes the move on a copy of the state and
/// computes the full cost. Start with it, and write a [`DeltaCost`] when speed matters.
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() {
/// use tempra::{DeltaCost, FullCost};
///
/// let (queens, mv) = (Queens::new(8), (0, 1));
/// assert_eq!(FullCost::new(Swap).delta(&queens, &mv), Swap.delta(&queens, &mv));
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct FullCost<S, N> {
    moves: N,
    shadow: Shadow<S>,
}

impl<S, N> FullCost<S, N> {
    /// Wraps `moves`, for use on the states of one instance.
    pub fn new(moves: N) -> Self {
        Self { moves, shadow: Shadow(None) }
    }
}

impl<S: State, N: Neighborhood<S>> Neighborhood<S> for FullCost<S, N> {
    type Move = N::Move;

    fn draw(&mut self, state: &S, rng: &mut Rng) -> Option<N::Move> {
        self.moves.draw(state, rng)
    }

    fn apply(&mut self, state: &mut S, mv: &N::Move) {
        self.moves.apply(state, mv);
    }

    fn name(&self) -> &'static str {
        self.moves.name()
    }

    fn list(&mut self, state: &S, moves: &mut impl Extend<N::Move>) -> bool {
        self.moves.list(state, moves)
    }

    fn changes(&mut self, state: &S, mv: &N::Move, visit: &mut impl FnMut(Change)) {
        self.moves.changes(state, mv, visit);
    }
}

impl<S: State + Clone, N: Neighborhood<S>> DeltaCost<S> for FullCost<S, N> {
    fn delta(&mut self, state: &S, mv: &N::Move) -> S::Cost {
        self.shadow.after(state, &mut self.moves, mv).cost() - state.cost()
    }
}

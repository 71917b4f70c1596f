//! Two moves as one.

use super::Shadow;
use crate::{Change, Cost, DeltaCost, Limit, Neighborhood, Rng, State};

/// A move of one neighbourhood, then a move of another, accepted or refused together.
///
/// The second is drawn and priced on a copy of the state on which the first is made. That costs a
/// [`restore`](State::restore) per draw: it shows whether a compound move is worth writing by hand.
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() {
/// let two_swaps = tempra::Sequence::new(Swap, Swap);
/// assert!(tempra::check(Queens::new(8), two_swaps).is_ok());
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Sequence<S, A, B> {
    first: A,
    second: B,
    shadow: Shadow<S>,
}

impl<S, A, B> Sequence<S, A, B> {
    /// `first`, then `second`, for use on the states of one instance.
    pub fn new(first: A, second: B) -> Self {
        let shadow = Shadow(None);
        Self { first, second, shadow }
    }
}

impl<S: State + Clone, A: Neighborhood<S>, B: Neighborhood<S>> Neighborhood<S>
    for Sequence<S, A, B>
{
    type Move = (A::Move, B::Move);

    fn draw(&mut self, state: &S, rng: &mut Rng) -> Option<Self::Move> {
        let first = self.first.draw(state, rng)?;
        let between = self.shadow.after(state, &mut self.first, &first);
        Some((first, self.second.draw(between, rng)?))
    }

    fn apply(&mut self, state: &mut S, (first, second): &Self::Move) {
        self.first.apply(state, first);
        self.second.apply(state, second);
    }

    fn changes(&mut self, state: &S, (first, second): &Self::Move, visit: &mut impl FnMut(Change)) {
        self.first.changes(state, first, visit);
        let between = self.shadow.after(state, &mut self.first, first);
        self.second.changes(between, second, visit);
    }
}

impl<S: State + Clone, A: DeltaCost<S>, B: DeltaCost<S>> DeltaCost<S> for Sequence<S, A, B> {
    fn delta(&mut self, state: &S, (first, second): &Self::Move) -> S::Cost {
        let delta = self.first.delta(state, first);
        let between = self.shadow.after(state, &mut self.first, first);
        delta + self.second.delta(between, second)
    }

    fn propose(&mut self, state: &S, rng: &mut Rng, limit: Limit) -> Option<(Self::Move, S::Cost)> {
        let first = self.first.draw(state, rng)?;
        let spent = self.first.delta(state, &first);
        let between = self.shadow.after(state, &mut self.first, &first);
        let left = limit.threshold() - spent.weighted(limit.hard_weight());
        let (second, rest) =
            self.second.propose(between, rng, Limit::new(left, limit.hard_weight()))?;
        Some(((first, second), limit.check(spent + rest)?))
    }
}

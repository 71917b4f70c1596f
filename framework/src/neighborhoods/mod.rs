//! Neighbourhoods made of other neighbourhoods.

mod full_cost;
mod mixer;
mod sequence;
mod union;

pub use full_cost::FullCost;
pub(crate) use mixer::Mixer;
pub use sequence::Sequence;
pub use union::Union;

use crate::{Neighborhood, State};

/// A private copy of the state, on which moves can be tried. It is cloned once, and afterwards
/// follows the real state by [`State::restore`].
#[derive(Clone, Debug)]
struct Shadow<S>(Option<S>);

impl<S: State + Clone> Shadow<S> {
    /// `state` as it would be after `mv`.
    fn after<N: Neighborhood<S>>(&mut self, state: &S, moves: &mut N, mv: &N::Move) -> &S {
        let shadow = self.0.get_or_insert_with(|| state.clone());
        shadow.restore(state.solution());
        moves.apply(shadow, mv);
        shadow
    }
}

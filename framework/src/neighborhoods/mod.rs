//! Neighbourhoods made of other neighbourhoods.

mod full_cost;
mod mixer;
mod union;

pub use full_cost::FullCost;
pub use union::Union;

use crate::State;

/// A private copy of the state, on which moves can be tried. It is cloned once, and afterwards
/// follows the real state by [`State::restore`].
#[derive(Clone, Debug)]
struct Shadow<S>(Option<S>);

impl<S: State + Clone> Shadow<S> {
    fn of(&mut self, state: &S) -> &mut S {
        let shadow = self.0.get_or_insert_with(|| state.clone());
        shadow.restore(state.solution());
        shadow
    }
}

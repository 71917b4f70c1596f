//! The scratch space in which moves are put together.

use crate::model::choice::Choice;
use crate::model::draft::{Draft, Wishes};
use crate::model::seating::Seating;
use crate::model::store::Model;

#[derive(Clone, Debug)]
pub(super) struct Bench {
    pub(super) draft: Draft,
    pub(super) seating: Seating,
    pub(super) choice: Choice,
    pub(super) wishes: Wishes,
    /// A bit set of the variables that may still join a chain.
    pub(super) outside: Vec<u64>,
    /// The greatest delta that would be accepted. A move may give up by it, and do nothing else.
    pub(super) threshold: f64,
    /// Roughly how many variables were priced.
    pub(super) work: u64,
}

impl Bench {
    pub(super) fn new(model: &Model) -> Self {
        let (draft, choice, wishes, outside) = Default::default();
        let seating = Seating::new(model);
        Self { draft, seating, choice, wishes, outside, threshold: f64::INFINITY, work: 0 }
    }

    /// Another open value of `variable`.
    #[inline(always)]
    pub(super) fn target(&mut self, model: &Model, variable: usize) -> Option<u32> {
        self.draft.dice.other(model.open.values.list(variable), model.spot(variable).value)
    }
}

//! What a model asks of a rule.

use crate::model::assignment::{Assignment, Edit, Spot};
use crate::model::graph::Graph;
use crate::model::rule::Bill;

/// A move, as the rules see it.
pub(in crate::model) struct Step<'s> {
    pub(in crate::model) before: &'s Assignment,
    pub(in crate::model) edits: &'s [Edit],
    /// Two values, if the move only trades these, and takes along every rival that has either.
    pub(in crate::model) closed: Option<(u32, u32)>,
}

/// A [`Rule`](crate::model::Rule), with what the derived moves can learn from it.
pub(in crate::model) trait Shape<'a>: Send {
    fn cost(&self, assignment: &Assignment, bill: &mut Bill);

    fn delta(&mut self, step: &Step) -> i64;

    /// Adds to each of `prices` the delta of its edit alone, times `weight`.
    fn alone(&mut self, before: &Assignment, edits: &[Edit], weight: i64, prices: &mut [i64]) {
        for (edit, price) in edits.chunks(1).zip(prices) {
            let delta = self.delta(&Step { before, edits: edit, closed: None });
            *price = price.saturating_add(weight.saturating_mul(delta));
        }
    }

    fn apply(&mut self, edits: &[Edit]);

    fn boxed(&self) -> Box<dyn Shape<'a> + 'a>;

    /// Lists, in both directions, the pairs of variables that the rule ties. With `rivals`, only
    /// those that it charges for sharing any value.
    fn links(&self, _rivals: bool, _links: &mut Vec<(u32, u32)>) {}

    /// The group that `variable` belongs to at `spot`, if the rule counts the keys of groups.
    fn group(&self, _variable: usize, _spot: Spot) -> Option<usize> {
        None
    }

    /// Hears which variables are rivals under the hard rules.
    fn meet(&mut self, _rivals: &Graph) {}

    /// Lists the variables that would break the rule together with `variable` at `spot`.
    fn blockers(&self, _variable: usize, _spot: Spot, _blockers: &mut Vec<u32>) {}
}

impl<'a> Clone for Box<dyn Shape<'a> + 'a> {
    fn clone(&self) -> Self {
        self.boxed()
    }
}

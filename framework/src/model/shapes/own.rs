//! A user's own shape.

use super::shape::{Shape, Step};
use crate::model::assignment::{Assignment, Edit};
use crate::model::rule::{Bill, Rule};

#[derive(Clone)]
pub(in crate::model) struct Own<R>(pub(in crate::model) R);

impl<'a, R: Rule + Clone + 'a> Shape<'a> for Own<R> {
    fn cost(&self, assignment: &Assignment, bill: &mut Bill) {
        self.0.cost(assignment, bill);
    }

    fn delta(&mut self, step: &Step) -> i64 {
        self.0.delta(step.before, step.edits)
    }

    fn apply(&mut self, edits: &[Edit]) {
        self.0.apply(edits);
    }

    fn boxed(&self) -> Box<dyn Shape<'a> + 'a> {
        Box::new(self.clone())
    }
}

//! The trait behind every rule, and the bill that a rule writes.

use super::assignment::{Assignment, Edit};
use super::key::Price;

/// A shape of your own: a cost from scratch, its delta, and the upkeep of its caches.
///
/// Its caches start with every variable absent, and hear of each change through
/// [`apply`](Rule::apply). No variable occurs twice in `edits`. [`check`](crate::check()) tests
/// that the delta is right.
///
/// ```
/// use tempra::model::{Assignment, Bill, Edit, Model, Moves, Rule};
///
/// /// The highest value in use.
/// #[derive(Clone)]
/// struct Makespan(Vec<i32>);
///
/// impl Makespan {
///     fn count(&mut self, edits: &[Edit], sign: i32) -> i64 {
///         for edit in edits {
///             edit.before().inspect(|&(value, _)| self.0[value] -= sign);
///             edit.after().inspect(|&(value, _)| self.0[value] += sign);
///         }
///         self.0.iter().rposition(|&users| users > 0).unwrap_or(0) as i64
///     }
/// }
///
/// impl Rule for Makespan {
///     fn cost(&self, assignment: &Assignment, bill: &mut Bill) {
///         bill.charge(assignment.values().max().unwrap_or(0), []);
///     }
///
///     fn delta(&mut self, _: &Assignment, edits: &[Edit]) -> i64 {
///         self.count(edits, 1) - self.count(edits, -1)
///     }
///
///     fn apply(&mut self, edits: &[Edit]) {
///         self.count(edits, 1);
///     }
/// }
///
/// let mut jobs = Model::declare(5, |_| 0..9);
/// jobs.soft("makespan").own(Makespan(vec![0; 9]));
/// let model = jobs.build()?;
/// assert!(tempra::check(model.clone(), Moves::new(&model)).is_ok());
/// # Ok::<(), tempra::model::ModelError>(())
/// ```
pub trait Rule: Send {
    /// Charges each violation in `assignment`, from scratch.
    fn cost(&self, assignment: &Assignment, bill: &mut Bill);

    /// The cost after `edits` minus that of `assignment`. It may write in scratch space, and must
    /// leave the caches as they were.
    fn delta(&mut self, assignment: &Assignment, edits: &[Edit]) -> i64;

    /// Brings the caches in line with `edits`.
    fn apply(&mut self, edits: &[Edit]) {
        let _ = edits;
    }
}

/// One violation, as a rule charges it.
#[derive(Debug)]
pub(super) struct Item {
    /// Which of the rule's names it counts under.
    pub(super) part: usize,
    pub(super) cost: i64,
    pub(super) key: Vec<usize>,
    pub(super) variables: Vec<usize>,
}

/// The violations of one rule.
#[derive(Debug)]
pub struct Bill {
    /// For each of the rule's names, the sum of the charges and their number.
    pub(super) sums: Vec<(i64, i64)>,
    /// Kept only for an explanation.
    pub(super) items: Option<Vec<Item>>,
}

impl Bill {
    pub(super) fn new(names: usize, itemised: bool) -> Self {
        Self { sums: vec![(0, 0); names], items: itemised.then(Vec::new) }
    }

    /// Adds a violation with the variables that cause it. A price of 0 is none.
    pub fn charge(&mut self, price: impl Price, variables: impl IntoIterator<Item = usize>) {
        self.charge_with(price, || (Vec::new(), variables.into_iter().collect()));
    }

    /// Like [`charge`](Self::charge), with a key and variables that are found only if wanted.
    pub(super) fn charge_with<P: Price>(
        &mut self,
        price: P,
        details: impl FnOnce() -> (Vec<usize>, Vec<usize>),
    ) {
        let parts = (0..P::PARTS).map(|part| (part, price.part(part))).filter(|part| part.1 != 0);
        let last = self.sums.len() - 1;
        for (part, cost) in parts.clone() {
            let sum = &mut self.sums[part.min(last)];
            *sum = (sum.0 + cost, sum.1 + 1);
        }
        if let (Some(items), Some(_)) = (&mut self.items, parts.clone().next()) {
            let (key, variables) = details();
            items.extend(parts.map(|(part, cost)| Item {
                part: part.min(last),
                cost,
                key: key.clone(),
                variables: variables.clone(),
            }));
        }
    }
}

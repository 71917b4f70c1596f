//! What an assignment costs, by rule and by violation.

use std::fmt::{self, Display};

use super::assignment::Assignment;
use super::error::ModelError;
use super::store::Model;
use crate::{Breakdown, HardSoft};

/// The most variables that a violation's text names.
const MOST_NAMED: usize = 4;

/// One place where a rule is broken. It is displayed as its subject and its variables by name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The name of the rule.
    pub rule: &'static str,
    /// What it costs.
    pub cost: HardSoft,
    /// The cell, group or line where it lies, in the words of [`Keyed::about`](super::Keyed::about)
    /// or else in numbers. It is empty under a rule that has no keys.
    pub subject: String,
    /// The variables that cause it.
    pub variables: Vec<usize>,
    /// Their names, as in [`Declaration::named`](super::Declaration::named).
    pub names: Vec<String>,
}

impl Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.subject.is_empty() || self.names.is_empty() { "" } else { ": " };
        let (named, others) = self.names.split_at(self.names.len().min(MOST_NAMED));
        write!(f, "{}{colon}{}", self.subject, named.join(", "))?;
        if others.is_empty() { Ok(()) } else { write!(f, " and {} more", others.len()) }
    }
}

impl Model<'_> {
    /// The cost of `assignment` under each rule. A variable that is absent counts under none.
    ///
    /// # Errors
    /// If it has another number of variables, or a value or a room outside its declared domain.
    pub fn validate(&self, assignment: &Assignment) -> Result<Breakdown<HardSoft>, ModelError> {
        self.admit(assignment)?;
        Ok(self.breakdown(assignment, true))
    }

    /// The violations that make up [`validate`](Self::validate), the dearest first.
    ///
    /// # Errors
    /// As for [`validate`](Self::validate).
    pub fn explain(&self, assignment: &Assignment) -> Result<Vec<Violation>, ModelError> {
        self.admit(assignment)?;
        let name = |&variable: &usize| {
            let spot = assignment.0.get(variable).filter(|spot| spot.is_set());
            (self.namer)(variable, spot.copied())
        };
        let mut violations = Vec::new();
        for rule in self.rules.borrow().iter() {
            let terms = &rule.terms;
            let items = rule.bill(assignment, true).items.into_iter().flatten();
            violations.extend(items.map(|item| Violation {
                rule: terms.names[item.part],
                cost: terms.cost(if terms.once { 1 } else { item.cost }),
                subject: match (&terms.about, &item.key[..]) {
                    (_, []) => String::new(),
                    (Some(about), key) => about(key),
                    (None, key) => format!("at {key:?}"),
                },
                names: item.variables.iter().map(name).collect(),
                variables: item.variables,
            }));
        }
        violations.retain(|violation| violation.cost != HardSoft::ZERO);
        violations.sort_by_key(|violation| (-violation.cost.hard, -violation.cost.soft));
        Ok(violations)
    }

    /// As a report counts, or else as the search does.
    pub(super) fn breakdown(&self, assignment: &Assignment, reported: bool) -> Breakdown<HardSoft> {
        let mut costs = Breakdown::default();
        for rule in self.rules.borrow().iter() {
            let (terms, bill) = (&rule.terms, rule.bill(assignment, false));
            for (name, (price, count)) in terms.names.iter().zip(bill.sums) {
                costs.add(name, terms.cost(if reported && terms.once { count } else { price }));
            }
        }
        costs
    }

    /// Passes an assignment that the rules can price.
    pub(super) fn admit(&self, assignment: &Assignment) -> Result<(), ModelError> {
        let (given, wanted) = (assignment.variables(), self.variables());
        if given != wanted {
            let cause = format!("the assignment has {given} variables, and the model has {wanted}");
            return Err(ModelError(cause));
        }
        let frame = &self.declared;
        for (variable, spot) in assignment.placed() {
            let outside = if !frame.values.has(variable, spot.value) {
                format!("value {}", spot.value)
            } else if !frame.rooms.has(variable, spot.room) {
                format!("room {}", spot.room)
            } else {
                continue;
            };
            let name = (self.namer)(variable, None);
            return Err(ModelError(format!("{name} has {outside}, which is not in its domain")));
        }
        Ok(())
    }
}

//! Which component is behind a wrong sum.
//!
//! A component that is forgotten, or has the wrong sign or weight, makes an error in proportion to
//! its own change. So the suspect is the one whose changes are most nearly parallel to the errors.

use crate::{Breakdown, Cost};

/// Sums over the moves seen, from which the cosines follow.
#[derive(Default)]
pub(super) struct Blame(Vec<Evidence>);

struct Evidence {
    component: &'static str,
    change_times_error: f64,
    change_squared: f64,
}

impl Blame {
    pub(super) fn add<C: Cost>(&mut self, changes: &Breakdown<C>, error: C) {
        let dot = |a: C, b: C| a.hard() * b.hard() + a.soft() * b.soft();
        for (component, change) in changes.iter() {
            let known = self.0.iter().position(|e| e.component == component);
            let index = known.unwrap_or_else(|| {
                self.0.push(Evidence { component, change_times_error: 0.0, change_squared: 0.0 });
                self.0.len() - 1
            });
            self.0[index].change_times_error += dot(change, error);
            self.0[index].change_squared += dot(change, change);
        }
    }

    /// The likeliest components, best first. Without any evidence, that is all of them.
    pub(super) fn suspects(mut self) -> Vec<&'static str> {
        let score = |e: &Evidence| (e.change_times_error.abs() / e.change_squared.sqrt()).max(0.0);
        self.0.sort_by(|a, b| score(b).total_cmp(&score(a)));
        let bar = 0.8 * self.0.first().map_or(0.0, score);
        let likely = self.0.iter().filter(|evidence| score(evidence) >= bar);
        likely.map(|evidence| evidence.component).collect()
    }
}

/// `after` minus `before`, by component.
pub(super) fn difference<C: Cost>(after: &Breakdown<C>, before: &Breakdown<C>) -> Breakdown<C> {
    let negated = before.iter().map(|(name, cost)| (name, C::zero() - cost));
    after.iter().chain(negated).collect()
}

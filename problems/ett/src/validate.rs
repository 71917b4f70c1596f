//! The cost of a timetable, as the rules state it: by component, or violation by violation.

use std::cmp::Reverse;
use std::fmt::{self, Display};

use tempra::{Breakdown, HardSoft};

use crate::rules::Audit;
use crate::{EventId, Instance, Solution};

/// The components that every instance has.
const COMPONENTS: [&str; 11] = [
    "conflict",
    "room_occupation",
    "precedence",
    "forbidden_period",
    "room_request",
    "room_unavailable",
    "soft_conflict",
    "directed_distance",
    "undirected_distance",
    "period_preference",
    "room_preference",
];

/// A broken rule or an unmet wish. It displays as its sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The component of the cost that it counts in.
    pub component: &'static str,
    /// What it costs: either hard or soft, and never nothing.
    pub cost: HardSoft,
    /// The events involved.
    pub events: Vec<EventId>,
    /// What is wrong, with names and dates.
    pub sentence: String,
}

impl Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

/// The cost of a timetable by component. Each component is either hard or soft.
///
/// The eleven standard components come first, then those of the further rules that the instance
/// uses, whether or not they cost anything.
///
/// # Panics
/// If `solution` is not a timetable of `instance`.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<HardSoft> {
    let further = instance.rules().flat_map(|rule| rule.components());
    let names = COMPONENTS.into_iter().chain(further);
    let mut costs: Breakdown<_> = names.map(|name| (name, HardSoft::ZERO)).collect();
    Audit::run(instance, solution, None, &mut |found| costs.add(found.component, found.cost));
    costs
}

/// Every violation of a timetable, worst first. Their costs add up to that of [`validate`].
///
/// # Panics
/// If `solution` is not a timetable of `instance`.
pub fn explain(instance: &Instance, solution: &Solution) -> Vec<Violation> {
    let mut violations = Vec::new();
    Audit::run(instance, solution, None, &mut |found| violations.push(found.to_violation()));
    violations.sort_by_key(|violation| Reverse(violation.cost));
    violations
}

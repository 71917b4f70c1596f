//! Cost components that a user adds from outside.

use std::sync::Arc;

use tempra::{Breakdown, HardSoft};

use crate::Solution;
use crate::search::Relocation;

/// A cost component of your own. [`Timetable::with_rule`](crate::search::Timetable::with_rule)
/// adds it, and every neighbourhood and runner then heeds it.
///
/// ```
/// use tempra::HardSoft;
/// use tempra_ett::{Placement, Solution};
/// use tempra_ett::search::{CostRule, Relocation};
///
/// /// Each event costs its period, so that the session ends early.
/// struct Early;
///
/// impl CostRule for Early {
///     fn name(&self) -> &'static str {
///         "early"
///     }
///
///     fn cost(&self, solution: &Solution) -> HardSoft {
///         solution.placements().iter().copied().map(late).sum()
///     }
///
///     fn delta(&self, solution: &Solution, mv: &Relocation) -> HardSoft {
///         mv.iter().map(|(event, to)| late(to) - late(solution[event])).sum()
///     }
/// }
///
/// fn late(at: Placement) -> HardSoft {
///     HardSoft::penalty(at.period.index() as i64)
/// }
/// ```
pub trait CostRule: Send + Sync {
    /// The name of the component.
    fn name(&self) -> &'static str;

    /// The cost from scratch. Neither of its parts may be negative.
    fn cost(&self, solution: &Solution) -> HardSoft;

    /// The cost after the relocation, minus the cost before it. The default copies the solution
    /// and computes both: override it for speed.
    fn delta(&self, solution: &Solution, mv: &Relocation) -> HardSoft {
        let mut after = solution.clone();
        mv.iter().for_each(|(event, to)| after[event] = to);
        self.cost(&after) - self.cost(solution)
    }
}

/// The user's rules, and their present cost.
#[derive(Clone, Default)]
pub struct CustomRules<'a> {
    rules: Vec<Arc<dyn CostRule + 'a>>,
    pub total: HardSoft,
}

impl<'a> CustomRules<'a> {
    pub fn add(&mut self, rule: impl CostRule + 'a, solution: &Solution) {
        self.total += rule.cost(solution);
        self.rules.push(Arc::new(rule));
    }

    #[inline]
    pub fn in_use(&self) -> bool {
        !self.rules.is_empty()
    }

    pub fn costs(&self, solution: &Solution) -> Breakdown<HardSoft> {
        self.rules.iter().map(|rule| (rule.name(), rule.cost(solution))).collect()
    }

    pub fn delta(&self, solution: &Solution, mv: &Relocation) -> HardSoft {
        self.rules.iter().map(|rule| rule.delta(solution, mv)).sum()
    }
}

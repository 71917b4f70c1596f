//! The sizes of an instance's soft costs, from which temperatures and the hard weight follow.

use tempra::HardSoft;

use super::halt::Halt;
use super::rooms::Catalog;
use crate::Instance;
use crate::terms::Terms;

/// The two ends of the scale of an instance's soft costs.
#[derive(Clone, Copy, Debug)]
pub struct Climate {
    /// The least by which a soft term changes between neighbouring choices.
    smallest: f64,
    /// The soft barrier that an event must cross to get elsewhere: the most by which a term changes
    /// in one step, or what it costs to pass a related event, whichever is more.
    barrier: f64,
}

impl Climate {
    pub fn new(instance: &Instance, terms: &Terms, rooms: &Catalog, halt: &Halt) -> Option<Self> {
        let periods = instance.periods();
        let (mut smallest, mut largest) = (i64::MAX, 0);
        let mut note = |step: i64| {
            if step != 0 {
                (smallest, largest) = (smallest.min(step.abs()), largest.max(step.abs()));
            }
        };
        for event in instance.events() {
            halt.check()?;
            steps(terms.period_costs(event)).for_each(&mut note);
            let tiers = rooms.need(event).tiers.windows(2);
            tiers.for_each(|tiers| note(tiers[1].cost - tiers[0].cost));
        }
        for gap in terms.gaps() {
            halt.check()?;
            let distances = 1 - periods as i32..periods as i32;
            steps(distances.map(|distance| gap.cost(distance)).collect()).for_each(&mut note);
        }
        terms.quotas().iter().for_each(|quota| note(quota.weight.soft));
        terms.ties().iter().for_each(|tie| note(tie.cost.soft));
        let course = |event| instance.event(event).course();
        let pairs = terms.pairs().iter();
        let strangers = pairs.filter(|pair| course(pair.first) != course(pair.second));
        let of_gap: Vec<_> = terms.gaps().iter().map(|gap| gap.cost(0).soft).collect();
        let mut contacts: Vec<_> = strangers.map(|pair| of_gap[pair.gap]).collect();
        // A few special constraints do not set the scale.
        let rank = contacts.len() * 19 / 20;
        let contact = if contacts.is_empty() { 0 } else { *contacts.select_nth_unstable(rank).1 };
        Some(Self {
            smallest: smallest.min(largest).max(1) as f64,
            barrier: largest.max(contact).max(1) as f64,
        })
    }

    /// A temperature at which a timetable is still fluid.
    pub fn hot(self) -> f64 {
        (0.15 * self.barrier).max(self.smallest)
    }

    /// A temperature at which it is frozen.
    pub fn cold(self) -> f64 {
        0.1 * self.smallest
    }

    /// Low enough that the search passes through violations, and high enough that it does not
    /// settle in them.
    pub fn hard_weight(self) -> f64 {
        (1.4 * self.barrier).max(8.0 * self.smallest)
    }
}

/// The differences between neighbouring costs, leaving out those that break a hard rule.
fn steps(mut costs: Vec<HardSoft>) -> impl Iterator<Item = i64> {
    costs.retain(|cost| cost.hard == 0);
    (1..costs.len()).map(move |index| costs[index].soft - costs[index - 1].soft)
}

//! The sizes of an instance's soft costs, from which temperatures and the hard weight follow.

use tempra::HardSoft;

use super::rooms::Catalog;
use crate::EventId;
use crate::terms::Terms;

/// The smallest and the largest step by which one soft term changes between neighbouring choices.
#[derive(Clone, Copy, Debug)]
pub struct Climate {
    pub smallest: f64,
    pub largest: f64,
}

impl Climate {
    pub fn new(terms: &Terms, rooms: &Catalog, (events, periods): (usize, usize)) -> Self {
        let (mut smallest, mut largest) = (i64::MAX, 0);
        let mut note = |step: i64| {
            if step != 0 {
                (smallest, largest) = (smallest.min(step.abs()), largest.max(step.abs()));
            }
        };
        for event in (0..events).map(EventId::new) {
            steps(terms.period_costs(event)).for_each(&mut note);
            let tiers = rooms.need(event).tiers.windows(2);
            tiers.for_each(|tiers| note(tiers[1].cost - tiers[0].cost));
        }
        for gap in terms.gaps() {
            let distances = 1 - periods as i32..periods as i32;
            steps(distances.map(|distance| gap.cost(distance)).collect()).for_each(&mut note);
        }
        terms
            .quotas()
            .iter()
            .for_each(|quota| note(quota.weight.soft));
        terms.ties().iter().for_each(|tie| note(tie.cost.soft));
        Self {
            smallest: smallest.min(largest).max(1) as f64,
            largest: largest.max(1) as f64,
        }
    }
}

/// The differences between neighbouring costs, leaving out those that break a hard rule.
fn steps(mut costs: Vec<HardSoft>) -> impl Iterator<Item = i64> {
    costs.retain(|cost| cost.hard == 0);
    (1..costs.len()).map(move |index| costs[index].soft - costs[index - 1].soft)
}

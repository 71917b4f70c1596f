//! The optimum of a tiny instance, by enumeration.

use tempra::HardSoft;
use tempra_ett::terms::Terms;
use tempra_ett::{EventId, Instance, Period, Placement, Solution, validate};

/// The least cost of a feasible timetable, as the validator counts it.
pub fn optimum(instance: &Instance) -> Option<i64> {
    let terms = Terms::new(instance);
    let mut enumeration = Enumeration {
        options: instance.events().map(|e| options(&terms, e)).collect(),
        terms,
        placed: Vec::new(),
        best: None,
    };
    enumeration.extend(0);
    enumeration.best
}

/// The placements that break no rule by themselves, the cheapest first.
fn options(terms: &Terms, event: EventId) -> Vec<(i64, Placement)> {
    let locations: Vec<_> = terms.instance().locations().map(Some).chain([None]).collect();
    let mut options = Vec::new();
    for (period, cost) in terms.period_costs(event).into_iter().enumerate() {
        let period = Period::new(period);
        for &location in &locations {
            let usage = location.map(|l| terms.availability_cost(l, period, terms.duration(event)));
            let cost = cost + terms.location_cost(event, location) + usage.unwrap_or_default();
            options.extend((cost.hard == 0).then_some((cost.soft, Placement { period, location })));
        }
    }
    options.sort();
    options
}

struct Enumeration<'a> {
    terms: Terms<'a>,
    options: Vec<Vec<(i64, Placement)>>,
    placed: Vec<Placement>,
    best: Option<i64>,
}

impl Enumeration<'_> {
    /// Tries all ways to place the other events. Only what is `paid` already cuts any off.
    fn extend(&mut self, paid: i64) {
        let event = self.placed.len();
        if event == self.options.len() {
            let cost = validate(self.terms.instance(), &Solution::new(self.placed.clone())).total();
            if cost.hard == 0 && self.best.is_none_or(|best| cost.soft < best) {
                self.best = Some(cost.soft);
            }
            return;
        }
        for (own, placement) in self.options[event].clone() {
            let start = |placement: Placement| placement.period.index() as i32;
            let pairs = self.terms.pairs().iter().filter(|p| p.second.index() == event);
            let between: HardSoft = pairs
                .map(|p| {
                    self.terms.gaps()[p.gap]
                        .cost(start(placement) - start(self.placed[p.first.index()]))
                })
                .sum();
            let paid = paid + own + between.soft;
            if between.hard == 0 && self.best.is_none_or(|best| paid < best) {
                self.placed.push(placement);
                self.extend(paid);
                self.placed.pop();
            }
        }
    }
}

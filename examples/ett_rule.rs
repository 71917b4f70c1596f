//! A new cost rule for examinations: oral exams should not be in the last slot of a day.

use std::error::Error;

use tempra::catalog::Job;
use tempra::{HardSoft, Rng, Settings};
use tempra_ett::format::Part;
use tempra_ett::search::{self, CostRule, Relocation, Timetable};
use tempra_ett::{EventId, Instance, Placement, Solution};

struct LateOrals<'a>(&'a Instance);

impl LateOrals<'_> {
    fn of(&self, event: EventId, at: Placement) -> HardSoft {
        let is_last = (at.period.index() + 1).is_multiple_of(self.0.slots_per_day());
        let is_oral = self.0.event(event).part() == Part::Oral;
        HardSoft::penalty(if is_last && is_oral { 3 } else { 0 })
    }
}

impl CostRule for LateOrals<'_> {
    fn name(&self) -> &'static str {
        "late_orals"
    }

    fn cost(&self, solution: &Solution) -> HardSoft {
        self.0.events().map(|event| self.of(event, solution[event])).sum()
    }

    fn delta(&self, solution: &Solution, mv: &Relocation) -> HardSoft {
        let change = |(event, to)| self.of(event, to) - self.of(event, solution[event]);
        mv.iter().map(change).sum()
    }
}

#[cfg_attr(test, test)]
fn main() -> Result<(), Box<dyn Error>> {
    let instance = Instance::from_json(include_str!("data/department.json"))?;
    let plain = Timetable::random(&instance, &mut Rng::new(1));
    let ruled = plain.clone().with_rule(LateOrals(&instance));
    tempra::check(ruled.clone(), search::neighborhoods(&ruled))?;

    let job = Job::new(Settings::iterations(300_000));
    let without = LateOrals(&instance).cost(&search::improve(plain, &job)?.solution);
    let with = LateOrals(&instance).cost(&search::improve(ruled, &job)?.solution);
    println!("late orals cost {} without the rule, and {} with it", without.soft, with.soft);
    assert!(with < without);
    Ok(())
}

//! Solves the bundled department through the library, and prints its timetable.

use std::error::Error;

use tempra::Settings;
use tempra::catalog::Job;
use tempra_ett::{Instance, search};

#[cfg_attr(test, test)]
fn main() -> Result<(), Box<dyn Error>> {
    let instance = Instance::from_json(include_str!("data/department.json"))?;
    let job = Job::new(Settings::iterations(1_000_000).with_threads(2));
    let outcome = search::solve(&instance, &job, None)?;

    let mut events: Vec<_> = instance.events().collect();
    events.sort_by_key(|&event| outcome.solution[event]);
    for event in events {
        let placement = instance.placement_label(outcome.solution[event]);
        println!("{placement}: {}", instance.event_label(event));
    }
    println!("\ncost: {}, in {:.1?}", outcome.cost, outcome.elapsed);
    assert_eq!(outcome.cost.hard, 0, "the timetable is feasible");
    Ok(())
}

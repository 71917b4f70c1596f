//! A new neighbourhood for examinations: three related events pass their periods round.

use std::error::Error;

use tempra::runners::{Annealing, FeasibilityFirst};
use tempra::{Limit, Rng, Search, Settings, State, Union};
use tempra_ett::search::{self, Relocate, Relocating, Relocation, Timetable};
use tempra_ett::{EventId, Instance};

#[derive(Clone)]
struct Rotate;

impl Relocate for Rotate {
    const NAME: &'static str = "rotate";

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let a = timetable.random_event(rng)?;
        let b = random_related(timetable, a, rng)?;
        let c = random_related(timetable, b, rng)?;
        let period = |event| timetable.solution()[event].period;
        timetable.relocation([(a, period(b)), (b, period(c)), (c, period(a))], rng)
    }
}

fn random_related(timetable: &Timetable, event: EventId, rng: &mut Rng) -> Option<EventId> {
    let mut related = timetable.related(event);
    related.nth(rng.below(related.len()))
}

#[cfg_attr(test, test)]
fn main() -> Result<(), Box<dyn Error>> {
    let instance = Instance::from_json(include_str!("data/department.json"))?;
    let timetable = Timetable::random(&instance, &mut Rng::new(1));
    tempra::check(timetable.clone(), Relocating(Rotate))?;

    let usual = search::neighborhoods(&timetable);
    let moves = Union::new((usual, Relocating(Rotate)), [4.0, 1.0]);
    let runner = FeasibilityFirst::new(Annealing::default());
    let outcome = Search::new(timetable, &Settings::iterations(500_000)).solve(&runner, moves);

    for counts in &outcome.moves {
        println!("{}: {} of {} improved", counts.name, counts.improving, counts.tried);
    }
    println!("cost: {}", outcome.cost);
    assert_eq!(outcome.cost.hard, 0, "the timetable is feasible");
    Ok(())
}

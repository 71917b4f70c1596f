//! Invigilation duties, declared: 60 people share 20 duties in each of three periods a day.
//!
//! `cargo run --release --example invigilators`

use std::error::Error;
use std::time::Duration;

use tempra::model::{Model, ModelError};
use tempra::{Settings, catalog::Job};

/// A variable is a duty, and its value the person who does it.
pub fn declare(days: usize) -> Result<Model<'static>, ModelError> {
    let (people, periods, period) = (60, 3 * days, |duty: usize| duty / 20);
    let is_away = |p: usize, t: usize| (131 * p + 31 * t + 7 * p * t) % 97 < 10;
    let mut duties = Model::declare(20 * periods, |_| 0..people);

    duties.hard("away").each(move |duty, p| is_away(p, period(duty)));
    let booked = move |duty, p| [(p, period(duty))];
    duties.hard("clash").count((people, periods), booked, |_, n| n * (n - 1) / 2);
    duties.soft("load").count(people, |_, p| [p], move |_, n| (n - days as i64).pow(2));
    duties.soft(["adjacent", "days"]).pattern(
        (people * days, 3),
        move |duty, p| [(p * days + period(duty) / 3, period(duty) % 3)],
        |_, day| [2 * (day & day >> 1).count_ones(), 3 * u32::from(day != 0)],
    );
    duties.build()
}

fn main() -> Result<(), Box<dyn Error>> {
    let model = declare(20)?;
    let outcome = model.solve(&Job::new(Settings::time(Duration::from_secs(1))))?;
    for (rule, cost) in model.validate(&outcome.solution)?.iter() {
        println!("{rule:>8}: {cost}");
    }
    Ok(())
}

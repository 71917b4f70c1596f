//! How the set-up time and the memory of a declared model grow with its variables.
//!
//! Set-up is all that comes before the first move: declaring, building with a first solution,
//! deriving the moves, and starting the default search.

use std::hint::black_box;
use std::time::Instant;

use tempra::catalog::Job;
use tempra::model::{Model, ModelError, pairs_within};
use tempra::{Rng, Settings};

const SIZES: [usize; 3] = [1200, 12_000, 120_000];
/// A time is the least of so many.
const REPEATS: usize = 5;

type Declare = fn(usize) -> Result<Model<'static>, ModelError>;

/// Sixty people over more and more days: the shapes `each`, `count`, `distinct` and `pattern`.
fn invigilators(duties: usize) -> Result<Model<'static>, ModelError> {
    let (people, periods) = (60, duties / 20);
    let mut roster = Model::declare(duties, |_| 0..people);
    roster.hard("away").each(|duty, person| (131 * person + 31 * (duty / 20)) % 97 < 10);
    roster.hard("clash").count(
        (people, periods),
        |duty, p| [(p, duty / 20)],
        |_, n| n * (n - 1) / 2,
    );
    roster.soft("load").count(people, |_, person| [person], |_, n| n * n);
    roster.soft("days").distinct((people, periods / 3), |duty, p| [(p, duty / 60)], |_, days| days);
    let slot = move |duty, person| [(duty / 60 * people + person, duty / 20 % 3)];
    roster
        .soft("adjacent")
        .pattern((duties, 3), slot, |_, taken| (taken & taken >> 1).count_ones());
    roster.build()
}

/// More and more departments in 40 periods: the shapes `pairs` and `sum`.
fn exams(exams: usize) -> Result<Model<'static>, ModelError> {
    let rng = &mut Rng::new(1);
    let student = |first: usize| {
        let mut offered = Vec::from_iter(first / 100 * 100..(first / 100 + 1) * 100);
        rng.shuffle(&mut offered);
        [offered[0], offered[1], offered[2], offered[3], offered[4]]
    };
    let students: Vec<_> = (0..exams).map(student).collect();
    let mut session = Model::declare(exams, |_| 0..40);
    session.hard("clash").pairs(pairs_within(&students), |a, b| a == b);
    session
        .soft("near")
        .pairs(pairs_within(&students), |a, b| 5_usize.saturating_sub(a.abs_diff(b)));
    let seats = exams as i64;
    session.hard("seats").sum(
        40,
        |exam, t| [(t, exam as i64 % 50)],
        move |_, n| (n - seats).max(0),
    );
    session.build()
}

/// More and more nurses over a month, as a grid: the shape `runs`.
fn nurses(variables: usize) -> Result<Model<'static>, ModelError> {
    let size = (variables / 30, 30);
    let mut roster = Model::declare(size, |_| 0..4);
    let wanted = size.0 as i64 / 4;
    roster.soft("cover").count(
        (30, 4),
        |(_, day), shift| [(day, shift)],
        move |_, n| n.abs_diff(wanted),
    );
    roster.hard("in_a_row").runs(
        size,
        |at, shift| (shift > 0).then_some(at),
        |_, run| run.length > 5,
    );
    let days =
        (0..size.0).flat_map(|nurse| (1..30).map(move |day| ((nurse, day - 1), (nurse, day))));
    roster.hard("succession").pairs(days, |before, after| before == 3 && after == 1);
    roster.build()
}

/// More and more events in 40 periods, with rooms in proportion, of which each can use 10.
fn rooms(events: usize) -> Result<Model<'static>, ModelError> {
    let mut week = Model::declare(events, |_| 0..40);
    week.rooms("room", |event| event / 300 * 10..event / 300 * 10 + 10);
    week.soft("fit").by_room().each(|event, (_, room)| (event + room) % 7);
    week.hard("clash").pairs((1..events).map(|event| (event - 1, event)), |a, b| a == b);
    week.build()
}

/// Milliseconds, and megabytes at the peak.
fn measure(declare: Declare, variables: usize) -> [f64; 2] {
    let set_up = || {
        let model = declare(variables).expect("a sound declaration");
        black_box(model.solve(&Job::new(Settings::iterations(0))).expect("the default search"));
    };
    let seconds = |_| {
        let clock = Instant::now();
        set_up();
        clock.elapsed().as_secs_f64()
    };
    let bytes = allocation_counter::measure(set_up).bytes_max;
    [1e3 * (0..REPEATS).map(seconds).fold(f64::INFINITY, f64::min), bytes as f64 / 1e6]
}

fn main() {
    let models: [(_, Declare); 4] =
        [("invigilators", invigilators), ("exams", exams), ("nurses", nurses), ("rooms", rooms)];
    let titles = SIZES.map(|size| format!("{size} variables")).join(" | ");
    println!("| model | | {titles} |\n| --- | --- |{}", " ---: |".repeat(SIZES.len()));
    for (name, declare) in models {
        let figures = SIZES.map(|size| measure(declare, size));
        for (kind, unit) in ["ms", "MB"].into_iter().enumerate() {
            let row = figures.map(|figures| figures[kind]);
            let later =
                row.windows(2).map(|two| format!(" {:.1} (× {:.1}) |", two[1], two[1] / two[0]));
            println!("| {name} | {unit} | {:.2} |{}", row[0], later.collect::<String>());
        }
    }
}

//! What a repair changes, and what it leaves.

use jiff::civil::date;
use serde_json::{Value, json};
use tempra::catalog::Job;
use tempra::{HardSoft, Settings};
use tempra_ett::generate::{University, tiny_university};
use tempra_ett::{ChangeKind, EventId, Instance, Period, Previous, Solution, search, validate};

use crate::{job, solved};

fn previous(instance: &Instance, solution: &Solution) -> Previous {
    Previous::from_json(instance, &solution.to_json(instance)).unwrap()
}

fn moved(instance: &Instance, old: &Previous, new: &Solution) -> i64 {
    old.changes(instance, new).iter().filter(|change| change.kind == ChangeKind::Moved).count()
        as i64
}

/// The period that an exam published in period 4 and room R0 gets, for each of some seeds.
fn repaired(constraints: Value) -> Vec<usize> {
    let file = json!({"Periods": 30, "SlotsPerDay": 3, "Constraints": constraints,
        "Rooms": [{"Room": "R0", "Type": "Small"}, {"Room": "R1", "Type": "Small"}],
        "Courses": [{"Course": "A", "RoomsRequested": {"Number": 1, "Type": "Small"}}]});
    let instance = Instance::from_json(&file.to_string()).unwrap();
    let old =
        tempra_ett::Placement { period: Period::new(4), location: instance.location_named("R0") };
    let period = |seed| {
        let job = Job::new(Settings::iterations(2_000).with_seed(seed));
        let outcome = search::repair(&instance, &job, &[Some(old)], 50).unwrap();
        assert_eq!(outcome.cost, HardSoft::penalty(50));
        outcome.solution[EventId::new(0)].period.index()
    };
    (0..8).map(period).collect()
}

#[test]
fn an_exam_changes_its_room_rather_than_its_time() {
    let closed =
        json!({"Type": "RoomPeriodConstraint", "Level": "Forbidden", "Room": "R0", "Period": 4});
    assert_eq!(repaired(json!([closed])), [4; 8]);
}

#[test]
fn an_exam_changes_its_time_rather_than_its_day() {
    let closed =
        |period| json!({"Type": "PeriodConstraint", "Level": "Forbidden", "Period": period});
    assert_eq!(repaired(json!([closed(3), closed(4)])), [5; 8]);
}

#[test]
fn a_lost_hall_moves_few_exams_of_a_university() {
    let (instance, _) = University::new(100).generate().unwrap();
    let (published, _) = solved(&instance, &job(30_000));
    let (event, mut file) = (EventId::new(0), serde_json::to_value(instance.file()).unwrap());
    let room = published.seating(event)[0].room;
    file["Constraints"] = json!([{"Type": "RoomPeriodConstraint", "Level": "Forbidden",
        "Room": instance.location_name(room), "Period": published[event].period.index()}]);
    let instance = Instance::from_json(&file.to_string()).unwrap();
    let old = previous(&instance, &published);
    let evicted = validate(&instance, &published).total().hard;
    let outcome = search::repair_from(&instance, &job(30_000), &old, 100_000).unwrap();
    // One more may have to make way.
    let moved = moved(&instance, &old, &outcome.solution);
    assert!(outcome.cost.hard == 0 && moved <= evicted + 1, "{moved} for {evicted}");
}

#[test]
fn each_change_is_charged_once_and_what_is_over_stays() {
    for seed in 0..150 {
        let instance = tiny_university(seed);
        let (published, _) = solved(&instance, &job(20));
        let old = previous(&instance, &published);
        let instance = instance.as_of(date(2027, 6, 3 + (seed % 3) as i8), Some(&old));
        let instance = instance.unwrap();
        let outcome = search::repair_from(&instance, &job(1_000), &old, 3).unwrap();
        let costs = validate(&instance, &outcome.solution);
        let changes = HardSoft::penalty(3 * moved(&instance, &old, &outcome.solution));
        assert_eq!(outcome.cost, costs.total() + changes, "seed {seed}");
        assert_eq!(costs.get("past"), Some(HardSoft::ZERO), "seed {seed}");
    }
}

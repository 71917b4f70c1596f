//! Files as people and other programs write them.

use std::fmt::Display;

use serde_json::{Value, json};
use tempra::Rng;
use tempra_ett::generate::{random_solution, tiny_university};
use tempra_ett::terms::Terms;
use tempra_ett::{Instance, Solution, diagnose, validate};

use crate::session::{Session, assert_mentions, lines, timetable};

#[test]
fn every_value_of_the_wrong_type_is_reported_at_its_place() {
    let session = Session::new()
        .set("Periods", json!("twelve"))
        .set("Teachers", json!([1, "Boole", 3]))
        .set("Courses/0/NumberOfExams", json!("two"))
        .set("Courses/0/ExamType", json!("Essay"))
        .set("Courses/1", json!(5))
        .set("Courses/2/RoomsRequested/Number", json!(-1))
        .set("Rooms/1/Type", json!(true))
        .set("Enrolments", json!([{"Student": [], "Course": "Logic"}, {"Student": "a"}]));
    let error = session.check().unwrap_err();
    let places =
        error.mistakes().iter().filter_map(|mistake| mistake.place.as_deref()?.split(' ').next());
    let mut places: Vec<_> = places.collect();
    places.sort_unstable();
    let expected = "Courses[0].ExamType Courses[0].NumberOfExams Courses[1] \
        Courses[2].RoomsRequested.Number Enrolments[0].Student Enrolments[1] Periods Rooms[1].Type \
        Teachers[0] Teachers[2]";
    assert_eq!(places.join(" "), expected, "{error}");
}

#[test]
fn a_course_needs_only_its_name() {
    let file = json!({"Periods": 1, "SlotsPerDay": 1, "Courses": [{"Course": "A"}, {"Course": "B", "Teacher": "Neri"}]});
    let instance = Instance::from_json(&file.to_string()).unwrap();
    assert_eq!((instance.event_count(), instance.teacher_count()), (2, 1));
    assert_eq!((instance.teachers_of(0), instance.teachers_of(1)), (&[][..], &[0][..]));
}

#[test]
fn a_name_is_found_however_it_is_typed() {
    let session = Session::new().set("Teachers/0", json!("D’Angelo – Rè"));
    let session = session.set("Courses/0/Teacher", json!("d'angelo-RE\u{300}")).rooms("Small");
    let instance = session.set("Courses/1/Course", json!("0012")).instance();
    let solution = timetable(&instance, &[0, 1, 2], &["Hall"; 3]);
    let retyped = solution.to_json(&instance).replace("Hall", " HALL").replace("0012", "12");
    assert_eq!(Solution::from_json(&instance, &retyped), Ok(solution));
}

#[test]
fn names_that_look_like_one_or_like_several_are_warned_of() {
    let teachers = json!(["Noether", "Boole", "Curie", "boole ", "Curie, Fermi", "Rossi, Mario"]);
    let instance = Session::new().set("Teachers", teachers).instance();
    assert_eq!(instance.warnings().len(), 2);
    assert_mentions(
        &lines(instance.warnings()),
        &["looks like \"Boole\"", "\"Curie, Fermi\" counts as one person"],
    );
}

#[test]
fn too_many_events_are_blamed_on_the_course_that_asks_for_them() {
    let error = Session::new().set("Courses/1/NumberOfExams", json!(60_000)).check().unwrap_err();
    assert_mentions(
        &error.to_string(),
        &["Courses[1].NumberOfExams", "course \"Logic\" asks for 60000"],
    );
}

/// Every number, and every string, below `value`, by its JSON pointer.
fn leaves(value: &Value, pointer: String) -> Vec<String> {
    let below = |key: &dyn Display, value| leaves(value, format!("{pointer}/{key}"));
    match value {
        Value::Array(items) => {
            items.iter().enumerate().flat_map(|(i, item)| below(&i, item)).collect()
        }
        Value::Object(map) => map.iter().flat_map(|(key, value)| below(key, value)).collect(),
        _ => vec![pointer],
    }
}

#[test]
fn no_odd_value_among_students_seats_and_dates_causes_a_panic() {
    let odd = [
        json!(0),
        json!(9),
        json!(u64::MAX),
        json!(null),
        json!(""),
        json!("0001-01-01"),
        json!("23:59"),
    ];
    let (mut rng, mut accepted) = (Rng::new(7), 0);
    for seed in 0..150 {
        let file: Value = serde_json::from_str(&tiny_university(seed).file().to_json()).unwrap();
        let leaves = leaves(&file, String::new());
        for value in odd.iter().cycle().take(28) {
            let mut file = file.clone();
            *file.pointer_mut(rng.pick(&leaves).unwrap()).unwrap() = value.clone();
            let Ok(instance) = Instance::from_json(&file.to_string()) else { continue };
            let solution = random_solution(&instance, &mut rng);
            assert_eq!(
                Terms::new(&instance).cost(&solution),
                validate(&instance, &solution).total()
            );
            assert!(
                diagnose(&instance).iter().all(|obstacle| !obstacle.sentence.ends_with(": ")),
                "{file}"
            );
            accepted += 1;
        }
    }
    assert!(accepted > 400, "{accepted}");
}

//! Reading timetables: strictly, and against an instance that has changed.

use serde_json::{Value, json};
use tempra_ett::{ChangeKind, Period, Previous, Solution};

use crate::session::{Session, assert_mentions, timetable};

/// The file of the session's timetable with its events in periods 0, 4 and 8 of the hall.
fn published(session: Session) -> Value {
    let instance = session.rooms("Small").instance();
    let text = timetable(&instance, &[0, 4, 8], &["Hall"; 3]).to_json(&instance);
    serde_json::from_str(&text).unwrap()
}

#[test]
fn a_wrong_timetable_is_refused_with_the_cause() {
    #[rustfmt::skip]
    let cases = [
        ("/Assignments/1/Events", json!([]), "missing from the timetable: Logic"),
        ("/Assignments/1/Course", json!("Algebra"), "Algebra is repeated"),
        ("/Assignments/1/Course", json!("Logik"), "did you mean \"Logic\"?"),
        ("/Assignments/1/Events/0/Period", json!(12), "period 12 is out of range"),
        ("/Assignments/1/Events/0/Exam", json!(1), "exam 1 is out of range"),
        ("/Assignments/1/Events/0/Part", json!("Oral"), "has no Oral part"),
        ("/Assignments/1/Events/0/Room", json!("Attic"), "unknown room \"Attic\""),
    ];
    for (pointer, value, phrase) in cases {
        let mut file = published(Session::new());
        *file.pointer_mut(pointer).unwrap() = value;
        let error = Solution::from_json(&Session::new().instance(), &file.to_string()).unwrap_err();
        assert_mentions(&error.to_string(), &[phrase]);
    }
}

#[test]
fn the_cost_and_unknown_keys_are_ignored_and_a_null_room_is_none() {
    let mut file = published(Session::new());
    file["Cost"] = json!("unknown");
    file["Assignments"][2]["Events"][0] =
        json!({"Period": 8, "Room": null, "Start": 7, "Note": []});
    let instance = Session::new().instance();
    let read = Solution::from_json(&instance, &file.to_string());
    assert_eq!(read, Ok(timetable(&instance, &[0, 4, 8], &["Hall"; 2])));
}

#[test]
fn an_old_timetable_survives_new_and_dropped_courses_and_a_lost_room() {
    let changed = Session::new()
        .rooms("Small")
        .set("Courses/2/Course", json!("Chemistry"))
        .set("Rooms", json!([{"Room": "Studio", "Type": "Small"}]))
        .instance();
    let old = Previous::from_json(&changed, &published(Session::new()).to_string()).unwrap();
    let kept = timetable(&changed, &[0, 4], &[]);
    assert_eq!(old.placements(), [Some(kept.placements()[0]), Some(kept.placements()[1]), None]);

    let changes = old.changes(&changed, &timetable(&changed, &[0, 5, 6], &["Studio"; 3]));
    let kinds: Vec<_> = changes.iter().map(|change| change.kind).collect();
    assert_eq!(
        kinds,
        [ChangeKind::Moved, ChangeKind::Moved, ChangeKind::Added, ChangeKind::Dropped]
    );
    assert_eq!(
        changes[1].sentence,
        "Logic moves from period 4, room Hall to period 5, room Studio"
    );
}

#[test]
fn an_old_timetable_keeps_its_dates_when_the_calendar_shifts() {
    let days = json!(["2027-06-11", "2027-06-14", "2027-06-15", "2027-06-16"]);
    let shifted = Session::new().calendar().set("Calendar/Days", days).instance();
    let old = Previous::from_json(&shifted, &published(Session::new().calendar()).to_string());
    let periods: Vec<_> = old.unwrap().placements().iter().map(|p| p.map(|p| p.period)).collect();
    assert_eq!(periods, [None, Some(Period::new(1)), Some(Period::new(5))]);
}

#[test]
fn the_timetable_of_another_session_is_no_starting_point() {
    let text = r#"{"Assignments": [{"Course": "Art", "Events": [{"Period": 0}]}]}"#;
    let error = Previous::from_json(&Session::new().instance(), text).unwrap_err();
    assert_mentions(&error.to_string(), &["no event of the instance"]);
}

#[test]
fn an_accent_is_the_same_however_it_is_encoded() {
    let named = |name| Session::new().set("Courses/0/Course", json!(name));
    let file = published(named("Citta\u{300}")).to_string();
    assert!(Solution::from_json(&named("Citt\u{e0}").instance(), &file).is_ok());
}

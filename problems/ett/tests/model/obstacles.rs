//! The causes of infeasibility that are named before any search.

use serde_json::json;
use tempra_ett::diagnose;

use crate::session::{Session, assert_mentions};

#[track_caller]
fn assert_proved(session: Session, phrases: &[&str]) {
    let obstacles = diagnose(&session.instance());
    assert_mentions(&obstacles.iter().map(ToString::to_string).collect::<String>(), phrases);
}

fn two_periods() -> Session {
    Session::new().set("Periods", json!(2))
}

#[test]
fn a_teacher_with_more_events_than_periods() {
    let session = two_periods()
        .set("Courses/0/NumberOfExams", json!(2))
        .set("Courses/1/Teacher", json!("Noether"));
    assert_proved(session, &["teacher Noether has 3 events", "only 2 periods"]);
}

#[test]
fn a_curriculum_whose_long_events_need_more_periods_than_there_are() {
    let session = Session::new().curriculum().set("Periods", json!(3));
    assert_eq!(diagnose(&session.instance()), []);
    assert_proved(
        session.set("Courses/0/Duration", json!(2)),
        &["curriculum Science", "need 4 periods"],
    );
}

#[test]
fn more_requests_of_a_size_than_rooms() {
    assert_eq!(diagnose(&two_periods().rooms("Small").instance()), []);
    assert_proved(two_periods().rooms("Large"), &["too few rooms of size Large", "3 room-periods"]);
}

#[test]
fn exams_that_cannot_be_ordered() {
    let pin = json!({"Course": "Algebra", "Exam": 0, "Period": 11});
    let session =
        Session::new().set("Courses/0/NumberOfExams", json!(2)).rule("Pin", "Forbidden", pin);
    assert_proved(
        session.calendar(),
        &["course Algebra cannot be put in order", "Tue 15 Jun 2027 15:00"],
    );
}

#[test]
fn pins_that_clash_with_each_other() {
    let pinned = || Session::new().pin("Algebra", 3).pin("Logic", 3);
    assert_eq!(diagnose(&pinned().rooms("Small").instance()), []);
    assert_proved(pinned().curriculum(), &["pins clash: Algebra and Logic overlap"]);
    assert_proved(pinned().rooms("Large"), &["pins clash", "room Hall"]);
    assert_proved(pinned().pin("Logic", 4), &["Logic in period 3 is pinned to period 4"]);
}

#[test]
fn a_pin_to_a_closed_period_or_an_unfit_room() {
    let closed = Session::new().pin("Logic", 3).rule("Period", "Forbidden", json!({"Period": 3}));
    assert_proved(closed, &["Logic cannot be placed as it is pinned", "closed"]);
    let pin = json!({"Course": "Logic", "Room": "Studio"});
    assert_proved(
        Session::new().rooms("Large").rule("Pin", "Forbidden", pin),
        &["needs 1 Large room"],
    );
}

#[test]
fn a_room_that_is_never_open() {
    let session = Session::new().rooms("Large").rule("Room", "Forbidden", json!({"Room": "Hall"}));
    assert_proved(session, &["every room that Algebra may use is closed"]);
}

#[test]
fn a_day_limit_that_the_session_is_too_short_for() {
    let limit = |level| {
        Session::new().curriculum().rule("DayLimit", level, json!({"MaxExams": 1, "Days": 2}))
    };
    assert_eq!(diagnose(&limit("Undesired").instance()), []);
    assert_proved(
        limit("Forbidden"),
        &["curriculum Science allows 1 exam in 2 days", "only 2 of these 3"],
    );
}

#[test]
fn hard_rules_between_two_events_that_cannot_hold() {
    let far = Session::new().between("Distance", "Forbidden", json!({"MinDistance": 12}));
    assert_proved(far, &["Algebra and Logic have no periods"]);
    let same_day = || Session::new().between("SameDay", "Forbidden", json!({}));
    assert_proved(
        same_day().between("Overlap", "Forbidden", json!({"ByDay": true})),
        &["an overlap constraint by day forbids"],
    );
    assert_proved(
        same_day().curriculum().set("Courses/0/Duration", json!(3)),
        &["no day can hold both"],
    );
}

//! Calendar days, joint exams, bookings and repairs, each on a small example.

use jiff::civil::date;
use serde_json::json;
use tempra_ett::{Extent, Instance, Previous, Solution, diagnose, validate};

use crate::session::{Session, assert_mentions, charged, lines, timetable};

fn hard(instance: &Instance, periods: &[usize], rooms: &[&str]) -> i64 {
    validate(instance, &timetable(instance, periods, rooms)).total().hard
}

fn across_august() -> Session {
    let days = json!(["2026-07-30", "2026-07-31", "2026-09-01", "2026-09-02"]);
    Session::new().calendar().set("Calendar/Days", days).set("Courses/0/NumberOfExams", json!(2))
}

#[test]
fn a_gap_in_days_counts_those_that_the_calendar_skips() {
    let instance = across_august().set("Courses/0/MinimumDaysBetweenExams", json!(14)).instance();
    let cost = |second| {
        charged(&instance, &timetable(&instance, &[2, second, 0, 0], &[]), "directed_distance")
    };
    assert_eq!((cost(6).0, cost(3).0), (0, 13 * 12));
    assert_mentions(&cost(3).1, &["is 1 day after", "at least 14"]);
    assert_eq!(instance.warnings(), []);
}

#[test]
fn a_gap_in_slots_across_a_long_hole_is_warned_of() {
    let instance =
        across_august().set("Courses/0/MinimumDistanceBetweenExams", json!(10)).instance();
    assert_mentions(&lines(instance.warnings()), &["31 days between 2026-07-31 and 2026-09-01"]);
}

#[test]
fn each_of_several_teachers_is_busy_and_may_be_away() {
    let session = Session::new().set("Courses/0/Teachers", json!(["Boole"]));
    let instance = session
        .rule("TeacherPeriod", "Forbidden", json!({"Teacher": "Boole", "Period": 5}))
        .instance();
    assert_mentions(
        &charged(&instance, &timetable(&instance, &[0, 0, 0], &[]), "conflict").1,
        &["teacher Boole"],
    );
    assert_eq!(
        [[0, 0, 0], [5, 0, 0], [1, 0, 1]].map(|periods| hard(&instance, &periods, &[])),
        [1, 1, 0]
    );
}

#[test]
fn a_joint_exam_has_one_time_one_teacher_and_one_room() {
    let joint = Session::new()
        .rooms("Large")
        .curriculum()
        .enrol(1, &["Algebra", "Logic"])
        .set("Courses/1/Teacher", json!("Noether"))
        .rule("DayLimit", "Forbidden", json!({"MaxExams": 1, "EachTeacher": true}))
        .between("SameTime", "Forbidden", json!({}))
        .between("SameLocation", "Forbidden", json!({}));
    let instance = joint.set("Periods", json!(2)).instance();
    assert_eq!(diagnose(&instance), []);
    assert_eq!(hard(&instance, &[0, 0, 1], &["Hall"; 3]), 0);
    assert_eq!(charged(&instance, &timetable(&instance, &[0, 1, 1], &[]), "same_time").0, 1);
}

#[test]
fn a_joint_exam_takes_the_room_that_either_asks_for_with_seats_for_both() {
    let with = |students| {
        let session = Session::new()
            .seats()
            .set("Courses/1/RoomsRequested", json!({"Number": 1, "Type": "Small"}));
        let session = (0..2).fold(session, |session, course| {
            let session = session.set(&format!("Courses/{course}/Students"), json!(students));
            session.set(&format!("Courses/{course}/NumberOfExams"), json!(2))
        });
        session
            .between("SameTime", "Forbidden", json!({}))
            .between("SameLocation", "Forbidden", json!({}))
            .instance()
    };
    let hard =
        |students| hard(&with(students), &[0, 5, 0, 5, 0], &["Hall", "Studio", "Hall", "Studio"]);
    assert_eq!((hard(20), hard(21)), (0, 2));
}

#[test]
fn the_same_time_pairs_each_exam_with_its_like() {
    let session = Session::new()
        .set("Courses/0/NumberOfExams", json!(2))
        .set("Courses/1/NumberOfExams", json!(2));
    let instance = session.between("SameTime", "Forbidden", json!({})).instance();
    assert_eq!(
        (hard(&instance, &[0, 7, 0, 7, 0], &[]), hard(&instance, &[0, 7, 0, 8, 0], &[])),
        (0, 1)
    );
}

#[test]
fn a_pin_may_give_a_day_alone() {
    let instance = Session::new()
        .calendar()
        .rule("Pin", "Forbidden", json!({"Course": "Algebra", "Day": 1}))
        .instance();
    assert_eq!([2, 3, 5, 6].map(|period| hard(&instance, &[period, 0, 0], &[])), [1, 0, 0, 1]);
}

#[test]
fn an_early_exam_pays_for_each_day_before_it() {
    let instance = Session::new()
        .rule("Early", "Preferred", json!({"Course": "Algebra", "Weight": 50}))
        .instance();
    assert_eq!(charged(&instance, &timetable(&instance, &[7, 9, 9], &[]), "earliness").0, 100);
}

#[test]
fn a_booking_takes_every_slot_that_it_overlaps() {
    let bookings = json!([
        {"Start": "2027-06-11T10:30", "End": "2027-06-11T15:00", "Rooms": ["wing", "Their lab"]},
        {"Start": "2027-06-14T14:00", "Teachers": ["noether"]},
        {"Start": "2027-06-15", "Rooms": ["Hall"]},
        {"Start": "2027-06-12T09:00", "Teachers": ["Noether"]},
    ]);
    let instance = Session::new().calendar().rooms("Small").set("Bookings", bookings).instance();
    let is_lost =
        |&period: &usize| hard(&instance, &[period, 0, 1], &["Hall", "Studio", "Studio"]) > 0;
    assert_eq!((0..12).filter(is_lost).collect::<Vec<_>>(), [3, 4, 8, 9, 10, 11]);
    assert_mentions(&lines(instance.warnings()), &["\"Their lab\""]);
}

/// Algebra on Thursday, Logic on Friday and Physics on Monday, all at 09:00 in the Hall.
fn published() -> String {
    let instance = Session::new().calendar().rooms("Small").instance();
    timetable(&instance, &[0, 3, 6], &["Hall"; 3]).to_json(&instance)
}

#[test]
fn what_is_over_stays_whatever_the_rules_now_say_and_nothing_joins_it() {
    let session = Session::new().calendar().rooms("Small");
    let session =
        session.rule("TeacherPeriod", "Forbidden", json!({"Teacher": "Noether", "Period": 0}));
    let session = session.rule("Room", "Forbidden", json!({"Room": "Hall"})).instance();
    let previous = Previous::from_json(&session, &published()).unwrap();
    let instance = session.as_of(date(2027, 6, 14), Some(&previous)).unwrap();
    assert_eq!(diagnose(&instance), []);
    let hard = |periods: [usize; 3]| hard(&instance, &periods, &["Hall", "Hall", "Studio"]);
    assert_eq!([[0, 3, 6], [0, 3, 9], [0, 3, 5], [1, 3, 6]].map(hard), [0, 0, 1, 1]);
}

#[test]
fn a_calendar_must_keep_the_days_that_are_over() {
    let session = Session::new().calendar().set("Calendar/Days/0", json!("2027-06-09")).instance();
    let previous = Previous::from_json(&session, &published()).unwrap();
    let error = session.as_of(date(2027, 6, 14), Some(&previous)).unwrap_err().to_string();
    assert_mentions(&error, &["Algebra on 2027-06-10"]);
}

#[test]
fn a_change_is_one_of_room_of_time_or_of_day() {
    let instance = Session::new().calendar().rooms("Small").instance();
    let previous = Previous::from_json(&instance, &published()).unwrap();
    let changes =
        previous.changes(&instance, &timetable(&instance, &[0, 4, 9], &["Studio", "Hall", "Hall"]));
    let extents: Vec<_> = changes.iter().filter_map(|change| change.extent).collect();
    assert_eq!(extents, [Extent::Room, Extent::Time, Extent::Day]);
}

#[test]
fn a_slot_that_starts_or_ends_at_another_time_changes_its_exams() {
    for (key, time, phrase) in [
        ("Start", "08:30", "09:00, room Hall to Thu 10 Jun 2027 08:30"),
        ("End", "11:15", "(until 11:15)"),
    ] {
        let session = Session::new().calendar().rooms("Small");
        let instance = session.set(&format!("Calendar/Slots/0/{key}"), json!(time)).instance();
        let previous = Previous::from_json(&instance, &published()).unwrap();
        let changes = previous.changes(&instance, &timetable(&instance, &[0, 3, 6], &["Hall"; 3]));
        assert_eq!(changes.iter().map(|c| c.extent).collect::<Vec<_>>(), [Some(Extent::Time); 3]);
        assert_mentions(&changes[0].sentence, &[phrase]);
    }
}

#[test]
fn a_start_or_an_end_that_disagrees_with_its_period_is_reported() {
    let instance = Session::new().calendar().rooms("Small").instance();
    let warnings =
        |text: &str| lines(&Solution::from_json_with_warnings(&instance, text).unwrap().1);
    assert_eq!(warnings(&published()), "");
    let edited = published().replace("06-10T09:00", "06-15T09:00");
    assert_mentions(&warnings(&edited), &["disagree in 1 event, and Period is used", "Algebra"]);
    assert_mentions(
        &lines(Previous::from_json(&instance, &edited).unwrap().warnings()),
        &["Start is used"],
    );
    assert_mentions(
        &warnings(&published().replace("06-11T11:00", "06-11T13:00")),
        &["End of 1 event"],
    );

    assert_mentions(
        &warnings(&published().replace("2027-06-10T09:00:00", "10/6 9h")),
        &["10/6 9h"],
    );

    let without_period = edited.replace("\"Period\": 0,", "");
    let solution = Solution::from_json(&instance, &without_period).unwrap();
    assert_eq!(solution.placements()[0].period.index(), 9);
    let error = Solution::from_json(&instance, &without_period.replace("15T09:00", "15T09:10"));
    assert_mentions(&error.unwrap_err().to_string(), &["no slot starts at 2027-06-15T09:10"]);
}

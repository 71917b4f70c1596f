//! The causes of infeasibility that are named before any search.

use serde_json::json;
use tempra_ett::generate::University;
use tempra_ett::{Instance, diagnose};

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

#[test]
fn an_exam_larger_than_all_rooms_or_than_those_that_it_may_have() {
    let with = |students| Session::new().seats().set("Courses/0/Students", json!(students));
    assert_eq!(diagnose(&with(142).instance()), []);
    assert_proved(with(143), &["Algebra has 143 students", "at most 142"]);
    assert_proved(with(101).set("Courses/0/MaxRooms", json!(1)), &["at most 100", "only 1 room"]);
    assert_proved(with(101).rooms("Small"), &["the largest room that meets its request seats 100"]);
}

#[test]
fn an_exam_longer_than_all_slots() {
    let session = Session::new().calendar().set("Courses/0/Minutes", json!(361));
    assert_proved(session, &["Algebra needs 361 minutes", "only 360"]);
}

#[test]
fn more_students_than_seats_or_more_exams_than_rooms() {
    let with = |students| {
        (0..3).fold(two_periods().seats(), |s, c| {
            s.set(&format!("Courses/{c}/Students"), json!(students))
        })
    };
    assert_proved(with(100), &["too few seats: 3 exams need 300", "284"]);
    let unshared =
        with(1).set("ShareRooms", json!(false)).set("Rooms", json!([{"Room": "Hall", "Seats": 9}]));
    assert_proved(unshared, &["cannot share one: 3 exams"]);
}

#[test]
fn a_student_with_more_exams_than_periods() {
    let session = || two_periods().enrol(2, &["Algebra", "Logic", "Physics"]);
    assert_proved(session(), &["2 students have 3 exams", "only 2 periods"]);
    assert!(diagnose(&session().instance())[0].is_student_clash);
    assert_eq!(diagnose(&session().set("StudentClashes", json!("Soft")).instance()), []);
}

#[test]
fn students_of_two_exams_that_must_overlap() {
    let both = || Session::new().enrol(5, &["Algebra", "Logic"]);
    assert_proved(
        both().between("SameTime", "Forbidden", json!({})),
        &["5 students have both", "start together"],
    );
    assert_proved(both().pin("Algebra", 1).pin("Logic", 1), &["5 students have both", "overlap"]);
}

#[test]
fn exams_that_all_clash_and_outnumber_the_periods() {
    let pairs = [["Algebra", "Logic"], ["Logic", "Physics"], ["Physics", "Algebra"]];
    let phrases = ["3 events all clash with each other", "only 2 periods"];
    assert_proved(
        pairs.iter().fold(two_periods(), |session, pair| session.enrol(1, pair)),
        &phrases,
    );
    let curricula = pairs.map(|pair| json!({"Curriculum": pair[0], "PrimaryCourses": pair}));
    assert_proved(two_periods().set("Curricula", json!(curricula)), &phrases);
}

#[test]
fn a_large_set_that_all_clash_is_found_among_many_other_clashes() {
    let mut file = University::new(600).generate().unwrap().0.file().clone();
    let hidden: Vec<_> = file.courses.iter().step_by(18).take(33).map(|c| c.name.clone()).collect();
    for (index, first) in hidden.iter().enumerate() {
        for second in &hidden[..index] {
            [first, second]
                .iter()
                .for_each(|course| file.enrolments.push(&format!("{first}{second}"), course, None));
        }
    }
    file.courses.iter_mut().for_each(|course| course.minutes = None);
    let obstacles = diagnose(&Instance::new(file).unwrap());
    assert_mentions(&obstacles[0].sentence, &["33 events all clash", "only 32 periods"]);
}

#[test]
fn a_gap_in_days_that_the_session_is_too_short_for() {
    let gap =
        |days| Session::new().calendar().between("Distance", "Forbidden", json!({"MinDays": days}));
    assert_eq!(diagnose(&gap(5).instance()), []);
    assert_proved(gap(6), &["Algebra and Logic have no periods"]);
}

//! Students, seats and minutes, each on a small example.

use serde_json::{Value, json};
use tempra_ett::{
    EventId, HardshipKind, Instance, Period, Solution, alternatives, hardships, validate,
};

use crate::session::{Session, assert_mentions, charged, lines, timetable};

const ALL: [&str; 3] = ["Algebra", "Logic", "Physics"];

/// The three courses, each with its period and its students by room.
fn seated(instance: &Instance, events: [(usize, &[(&str, usize)]); 3]) -> Solution {
    let assignments = ALL.iter().zip(events).map(|(course, (period, seating))| {
        let seating: Vec<_> =
            seating.iter().map(|(room, n)| json!({"Room": room, "Students": n})).collect();
        json!({"Course": course, "Events": [{"Period": period, "Seating": seating}]})
    });
    let file = json!({"Assignments": assignments.collect::<Value>()});
    Solution::from_json(instance, &file.to_string()).unwrap()
}

fn sized([algebra, logic, physics]: [usize; 3]) -> Session {
    let session = Session::new().seats().set("Courses/0/Students", json!(algebra));
    session.set("Courses/1/Students", json!(logic)).set("Courses/2/Students", json!(physics))
}

#[test]
fn a_clash_counts_each_exam_of_a_student_beyond_the_first() {
    let session = || Session::new().enrol(2, &ALL).enrol(1, &["Algebra", "Logic"]);
    let instance = session().instance();
    let (cost, text) = charged(&instance, &timetable(&instance, &[4, 4, 4], &[]), "student_clash");
    assert_eq!(cost, 2 * 2 + 1);
    assert_mentions(&text, &["1 student has Algebra and Logic at the same time, in period 4"]);

    let soft = session().set("StudentClashes", json!("Soft")).instance();
    let solution = timetable(&soft, &[4, 4, 9], &[]);
    assert_eq!(validate(&soft, &solution).total(), tempra::HardSoft::penalty(3000));
    let hardships = hardships(&soft, &solution, soft.student_named("007").unwrap());
    assert_eq!((hardships[0].kind, hardships[0].day, hardships.len()), (HardshipKind::Clash, 1, 1));
}

#[test]
fn back_to_back_is_within_a_day_and_a_third_exam_crowds_it() {
    let instance = Session::new().enrol(14, &ALL).calendar().instance();
    let cost = |periods: [usize; 3], component| {
        charged(&instance, &timetable(&instance, &periods, &[]), component)
    };
    let sentence = "14 students have Algebra and Physics back to back on Thu 10 Jun 2027";
    assert_eq!(cost([1, 3, 2], "back_to_back"), (140, sentence.into()));
    assert_eq!(cost([1, 3, 2], "crowded_day").0, 0);
    assert_eq!((cost([0, 1, 2], "back_to_back").0, cost([0, 1, 2], "crowded_day").0), (280, 1400));
}

#[test]
fn an_exam_is_split_and_small_ones_share_within_the_seats() {
    let instance = sized([130, 30, 30]).instance();
    let split: &[_] = &[("Hall", 100), ("Studio", 30)];
    let good = seated(&instance, [(0, split), (1, &[("Hall", 30)]), (1, &[("Hall", 30)])]);
    assert_eq!(validate(&instance, &good).total(), tempra::HardSoft::penalty(10));
    assert_mentions(
        &good.to_json(&instance).replace([' ', '\n'], ""),
        &[r#""Seating":[{"Room":"Hall","Students":100},"#],
    );

    let bad =
        seated(&instance, [(0, &[("Hall", 100)]), (1, &[("Studio", 30)]), (1, &[("Studio", 30)])]);
    let (cost, text) = charged(&instance, &bad, "seats");
    assert_eq!(cost, 30 + 20);
    assert_mentions(
        &text,
        &["30 students have no seat in Algebra", "Studio has 40 seats for 60 students"],
    );

    for (key, value, component) in [
        ("ShareRooms", json!(false), "room_occupation"),
        ("Courses/1/Alone", json!(true), "room_occupation"),
        ("Courses/0/MaxRooms", json!(1), "max_rooms"),
    ] {
        assert_eq!(
            charged(&sized([130, 30, 30]).set(key, value).instance(), &good, component).0,
            1
        );
    }
}

#[test]
fn an_exam_with_no_rooms_at_most_takes_no_seats() {
    let instance = sized([500, 0, 0]).set("Courses/0/MaxRooms", json!(0)).instance();
    assert_eq!(validate(&instance, &timetable(&instance, &[0; 3], &[])).total().hard, 0);
}

#[test]
fn a_plain_room_seats_everybody_there() {
    let instance = sized([130, 0, 0]).instance();
    let entry = |course, room| json!({"Course": course, "Events": [{"Period": 0, "Room": room}]});
    let file = json!({"Assignments": [entry("Algebra", json!("hall")), entry("Logic", json!(null)), entry("Physics", json!(null))]});
    let solution = Solution::from_json(&instance, &file.to_string()).unwrap();
    assert_eq!(charged(&instance, &solution, "seats").0, 30);
}

#[test]
fn a_room_that_is_asked_for_by_size_must_have_the_seats_too() {
    let instance = sized([50, 0, 0]).rooms("Small").instance();
    let seats = |room| charged(&instance, &timetable(&instance, &[0, 1, 2], &[room]), "seats").0;
    assert_eq!((seats("Hall"), seats("Studio")), (0, 10));
}

#[test]
fn a_room_of_ones_own_holds_nobody_else() {
    let session = Session::new().seats().enrol(10, &["Algebra"]).enrol(1, &["Logic"]);
    let instance = session.set("Students", json!([{"Student": "007", "OwnRoom": true}])).instance();
    let lacking = |algebra, logic| {
        charged(
            &instance,
            &seated(&instance, [(0, algebra), (0, &[(logic, 1)]), (0, &[])]),
            "own_room",
        )
        .0
    };
    let apart: &[_] = &[("Office", 1), ("Hall", 9)];
    assert_eq!(
        [lacking(apart, "Hall"), lacking(apart, "Office"), lacking(&[("Hall", 10)], "Hall")],
        [0, 1, 1]
    );

    let solution = seated(&instance, [(0, apart), (0, &[("Hall", 1)]), (0, &[])]);
    assert_eq!(validate(&instance, &solution).total(), tempra::HardSoft::ZERO, "it is no split");
    assert!(alternatives(&instance, &solution, EventId::new(0)).iter().all(|a| a.change.hard == 0));
}

#[test]
fn minutes_and_extra_time_need_slots_that_hold_them() {
    let session = |minutes: usize| {
        let session = Session::new().calendar().set("Calendar/Slots/2/End", json!("18:00"));
        session.set("Courses/0/Minutes", json!(minutes)).enrol(2, &["Algebra"])
    };
    let granted =
        |session: Session| session.set("Students", json!([{"Student": "008", "ExtraTime": 25}]));
    let starts = |session: Session| {
        let instance = session.instance();
        let is_allowed = |&p: &usize| {
            validate(&instance, &timetable(&instance, &[p, 9, 9], &[])).total().hard == 0
        };
        (instance.event(EventId::new(0)).duration(), (0..3).filter(is_allowed).collect::<Vec<_>>())
    };
    assert_eq!(starts(session(120)), (1, vec![0, 1, 2]));
    assert_eq!(starts(granted(session(120))), (1, vec![2]));
    assert_eq!(starts(session(240)), (2, vec![0, 1]));
    assert_eq!(starts(session(180).pin("Algebra", 0)), (2, vec![0]));
    let long_slot_lost = (0..4).fold(session(180), |session, day| {
        session.rule(
            "TeacherPeriod",
            "Forbidden",
            json!({"Teacher": "Noether", "Period": 3 * day + 2}),
        )
    });
    assert_eq!(starts(long_slot_lost), (2, vec![0]));

    let instance = granted(session(120)).instance();
    let end = |student| instance.student_times(student, EventId::new(0), Period::new(2)).unwrap().1;
    assert_eq!([0, 1].map(|student| end(student).time().to_string()), ["17:00:00", "17:30:00"]);
}

#[test]
fn a_day_may_have_slots_of_its_own() {
    let friday = json!([{"Date": "2027-06-11", "Slots": [{"Start": "10:00", "End": "13:00"}]}]);
    let instance = Session::new().calendar().set("Calendar/DaySlots", friday).instance();
    assert_eq!(instance.period_label(Period::new(3)), "Fri 11 Jun 2027 10:00");
    assert_eq!(charged(&instance, &timetable(&instance, &[3, 4, 6], &[]), "forbidden_period").0, 1);
}

#[test]
fn enrolments_alone_make_the_courses_and_keep_leading_zeros() {
    let rows = json!([{"Student": "07", "Course": "A"}, {"Student": 7, "Course": "a "}, {"Student": 7, "Course": 12}]);
    let file = json!({"Periods": 2, "SlotsPerDay": 2, "Enrollments": rows});
    let instance = Instance::from_json(&file.to_string()).unwrap();
    assert_eq!(
        (instance.course_count(), instance.student_count(), instance.student_id(0)),
        (2, 2, "07")
    );
}

#[test]
fn unknown_courses_and_repeated_rows_are_counted_in_one_message_each() {
    let instance = Session::new().enrol(500, &["Algebra", "ALGEBRA", "Yoga", "Choir"]).instance();
    assert_eq!(instance.warnings().len(), 2);
    let phrases =
        ["1000 rows passed over, for 2 unknown courses: \"Yoga\", \"Choir\"", "500 repeated rows"];
    assert_mentions(&lines(instance.warnings()), &phrases);
    assert_eq!(instance.event(EventId::new(0)).students(), 500);
    assert!(Session::new().enrol(1, &["Yoga"]).check().is_err());
}

#[test]
fn students_with_too_many_events_are_refused_before_they_are_listed() {
    let session =
        Session::new().set("Courses/0/NumberOfExams", json!(4000)).enrol(20, &["Algebra"]);
    assert_mentions(
        &session.check().unwrap_err().to_string(),
        &["pairs of events in all, more than the limit"],
    );
}

//! What each rule costs, on cases small enough to count by eye.

use serde_json::json;
use tempra_ett::{EventId, alternatives, explain, validate};

use crate::session::{Session, assert_mentions, timetable};

/// The components that are not zero.
fn costs_in(session: &Session, periods: &[usize], rooms: &[&str]) -> String {
    let instance = session.instance();
    let costs = validate(&instance, &timetable(&instance, periods, rooms));
    let costs = costs.iter().map(|(name, cost)| (name, cost.hard + cost.soft));
    let charged = costs.filter(|cost| cost.1 > 0).map(|(name, cost)| format!("{name} {cost}"));
    charged.collect::<Vec<_>>().join(", ")
}

fn costs(session: &Session, periods: &[usize]) -> String {
    costs_in(session, periods, &[])
}

fn two_parts() -> Session {
    let specs = json!({"MinDistance": 1, "MaxDistance": 1, "SameDay": true});
    let session = Session::new().set("Courses/0/ExamType", json!("WrittenAndOral"));
    session.set("Courses/0/WrittenOralSpecs", specs)
}

#[test]
fn oral_before_written_is_a_precedence_violation() {
    assert_eq!(costs(&two_parts(), &[4, 3, 0, 0]), "precedence 1, directed_distance 30");
}

#[test]
fn an_evening_and_the_next_morning_pass_unless_same_day_is_enforced() {
    assert_eq!(costs(&two_parts(), &[2, 3, 0, 0]), "");
    let enforced = two_parts().set("EnforceSameDay", json!(true));
    assert_eq!(costs(&enforced, &[2, 3, 0, 0]), "same_day 1");
    assert_eq!(costs(&enforced, &[1, 2, 0, 0]), "");
}

#[test]
fn weights_and_the_secondary_distance_can_be_set() {
    let session = Session::new()
        .set("Curricula", json!([{"Curriculum": "Arts", "SecondaryCourses": ["Algebra", "Logic"]}]))
        .set("SecondarySecondaryDistance", json!(3))
        .set("Weights", json!({"SecondarySecondaryConflict": 7}));
    assert_eq!(costs(&session, &[0, 0, 0]), "soft_conflict 7, undirected_distance 3");
}

#[test]
fn distances_count_from_the_last_period_of_a_long_event() {
    let session = two_parts().set("Courses/0/Duration", json!({"Written": 2}));
    assert_eq!(costs(&session, &[0, 2, 0, 0]), "");
    assert_eq!(costs(&session, &[0, 3, 0, 0]), "directed_distance 15");
    assert_eq!(costs(&session, &[0, 1, 0, 0]), "conflict 1, precedence 1, directed_distance 15");
}

#[test]
fn a_long_event_holds_its_room_and_needs_all_its_periods() {
    let session = Session::new()
        .rooms("Small")
        .set("Courses/0/Duration", json!(2))
        .rule("RoomPeriod", "Forbidden", json!({"Room": "Hall", "Period": 4}))
        .rule("TeacherPeriod", "Forbidden", json!({"Teacher": "Noether", "Period": 7}));
    let costs = |start| costs_in(&session, &[start, 1, 11], &["Hall"; 3]);
    assert_eq!(costs(0), "room_occupation 1");
    assert_eq!(costs(2), "forbidden_period 1");
    assert_eq!(costs(3), "room_unavailable 1");
    assert_eq!(costs(6), "forbidden_period 1");
    assert_eq!(costs(9), "");
}

#[test]
fn a_mixed_request_needs_a_different_member_for_each_room() {
    let mixed = |second| {
        let request = json!([{"Number": 1, "Type": "Large"}, {"Number": 1, "Type": second}]);
        Session::new().set("Courses/0/RoomsRequested", request)
    };
    assert_eq!(costs_in(&mixed("Small"), &[0, 0, 0], &["Wing"]), "");
    assert_eq!(costs_in(&mixed("Small"), &[0, 0, 0], &["Hall"]), "room_request 1");
    assert!(mixed("Medium").check().is_err());
}

#[test]
fn a_composite_shares_its_members_closures_but_not_the_reverse() {
    let session = Session::new()
        .rooms("Small")
        .set("Courses/0/RoomsRequested/Number", json!(2))
        .rule("Room", "Undesired", json!({"Room": "Studio"}))
        .rule("RoomPeriod", "Forbidden", json!({"Room": "Wing", "Period": 1}));
    assert_eq!(costs_in(&session, &[0, 1, 2], &["Wing", "Hall", "Hall"]), "room_preference 5");
}

#[test]
fn the_highest_weight_of_an_undesired_period_counts() {
    let session = Session::new()
        .rule("Period", "Undesired", json!({"Period": 0}))
        .rule("EventPeriod", "Undesired", json!({"Course": "Logic", "Period": 0, "Weight": 40}))
        .rule("EventPeriod", "Preferred", json!({"Course": "Physics", "Period": 0}));
    assert_eq!(costs(&session, &[0, 0, 0]), "period_preference 50");
    assert_eq!(costs(&session, &[1, 1, 1]), "period_preference 2");
}

#[test]
fn an_overlap_adds_to_what_else_holds() {
    let session = Session::new().curriculum().between("Overlap", "Undesired", json!({"Weight": 9}));
    assert_eq!(costs(&session, &[0, 0, 5]), "conflict 1, soft_conflict 9");
    let by_day = Session::new().between("Overlap", "Forbidden", json!({"ByDay": true}));
    assert_eq!(costs(&by_day, &[0, 2, 0]), "day_overlap 1");
    assert_eq!(costs(&by_day, &[2, 3, 0]), "");
}

#[test]
fn a_distance_is_hard_once_and_soft_for_each_period() {
    let apart = |level, directed| {
        Session::new().between(
            "Distance",
            level,
            json!({"MinDistance": 4, "Directed": directed, "Weight": 10}),
        )
    };
    assert_eq!(costs(&apart("Forbidden", false), &[1, 0, 0]), "distance_limit 1");
    assert_eq!(costs(&apart("Undesired", false), &[1, 0, 0]), "undirected_distance 30");
    assert_eq!(costs(&apart("Undesired", true), &[1, 0, 0]), "directed_distance 50");
}

#[test]
fn tied_events_share_a_day_or_a_location() {
    let session = Session::new()
        .rooms("Small")
        .between("SameDay", "Undesired", json!({"Weight": 3}))
        .between("SameLocation", "Forbidden", json!({}));
    assert_eq!(costs_in(&session, &[0, 1, 2], &["Hall"; 3]), "");
    assert_eq!(
        costs_in(&session, &[0, 3, 2], &["Studio", "Hall", "Hall"]),
        "soft_same_day 3, same_location 1"
    );
}

#[test]
fn a_day_limit_charges_each_exam_too_many_in_each_window() {
    let session = Session::new().curriculum().rule(
        "DayLimit",
        "Forbidden",
        json!({"MaxExams": 1, "Days": 2}),
    );
    assert_eq!(costs(&session, &[3, 4, 5]), "day_limit 4");
    assert_eq!(costs(&session, &[0, 6, 9]), "day_limit 1");
}

#[test]
fn a_teachers_limit_counts_orals_and_a_curriculums_does_not() {
    let limit = |keys| two_parts().curriculum().rule("DayLimit", "Undesired", keys);
    assert_eq!(costs(&limit(json!({"MaxExams": 1})), &[0, 1, 3, 6]), "");
    assert_eq!(
        costs(&limit(json!({"MaxExams": 1, "Teacher": "Noether"})), &[0, 1, 3, 6]),
        "soft_day_limit 1"
    );
}

#[test]
fn an_even_spread_charges_what_is_above_the_fair_share() {
    let session = Session::new().rule(
        "EvenSpread",
        "Undesired",
        json!({"AllExams": true, "Days": 2, "Weight": 4}),
    );
    assert_eq!(costs(&session, &[0, 1, 3]), "even_spread 4");
    assert_eq!(costs(&session, &[0, 3, 6]), "");
}

#[test]
fn a_pin_fixes_the_period_and_the_room() {
    let pin = json!({"Course": "Algebra", "Period": 4, "Room": "Hall"});
    let session = Session::new().rooms("Small").rule("Pin", "Forbidden", pin);
    assert_eq!(costs_in(&session, &[4, 1, 2], &["Hall"; 3]), "");
    assert_eq!(costs_in(&session, &[0, 1, 2], &["Studio"; 3]), "pin 2");
}

#[test]
fn closed_days_count_in_distances_and_skipped_days_do_not() {
    let session =
        Session::new().calendar().between("Distance", "Undesired", json!({"MinDistance": 4}));
    assert_eq!(costs(&session, &[5, 6, 0]), "undirected_distance 3");
    let closed = session.set("Calendar/Closed", json!(["2027-06-11"]));
    assert_eq!(costs(&closed, &[2, 6, 0]), "");
    assert_eq!(costs(&closed, &[2, 6, 4]), "forbidden_period 1");
}

#[test]
fn explanations_speak_in_names_and_dates() {
    let instance = two_parts().calendar().curriculum().instance();
    let violations = explain(&instance, &timetable(&instance, &[0, 6, 6, 9], &[]));
    let sentences: Vec<_> = violations.iter().map(ToString::to_string).collect();
    assert_eq!(
        sentences,
        [
            "Algebra (oral) and Logic overlap on Mon 14 Jun 2027 09:00, and both are primary in \
         curriculum Science",
            "Algebra (oral) on Mon 14 Jun 2027 09:00 is 6 periods after Algebra (written) on \
         Thu 10 Jun 2027 09:00, but should be at most 1 after it",
        ]
    );
}

#[test]
fn an_alternative_takes_a_free_room_or_names_what_blocks_it() {
    let instance =
        Session::new().rooms("Small").set("Courses/2/Teacher", json!("Noether")).instance();
    let solution = timetable(&instance, &[0, 1, 2], &["Hall"; 3]);
    let options = alternatives(&instance, &solution, EventId::new(0));
    assert_eq!(options[1].placement.location, instance.location_named("Studio"));
    assert_eq!((options[1].change.hard, options[2].change.hard), (0, 1));
    assert_mentions(&options[2].violations[0].sentence, &["Physics", "teacher Noether"]);
}

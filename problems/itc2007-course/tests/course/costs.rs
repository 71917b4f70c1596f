//! Each rule of the validator, on a few lectures of the sample.

use tempra_itc2007_course::{Solution, validate};

use crate::college;

fn cost(component: &str, lectures: &[&str]) -> i64 {
    let instance = college();
    let solution = Solution::parse(&instance, &lectures.join("\n")).unwrap();
    let cost = validate(&instance, &solution).get(component).unwrap();
    cost.hard + cost.soft
}

#[test]
fn missing_surplus_and_repeated_lectures_are_violations() {
    let logic = ["logic hall 0 0", "logic hall 0 1", "logic hall 0 2"];
    assert_eq!([0, 1, 2, 3].map(|n| cost("lectures", &logic[..n])), [27, 26, 25, 26]);
    assert_eq!(cost("lectures", &[logic[0], "logic small 0 0"]), 26);
    assert_eq!(cost("lectures", &[logic[0], logic[1], logic[1]]), 26);
}

#[test]
fn courses_of_one_teacher_or_curriculum_conflict_once() {
    assert_eq!(cost("conflicts", &["algebra hall 1 1", "latin small 1 1"]), 0);
    assert_eq!(cost("conflicts", &["algebra hall 1 1", "logic small 1 1"]), 1);
    assert_eq!(cost("conflicts", &["algebra hall 1 1", "analysis small 1 1"]), 1);
    let text = crate::COLLEGE.replace("logic Ferri", "logic Conti");
    let instance = tempra_itc2007_course::Instance::parse(&text).unwrap();
    let solution = Solution::parse(&instance, "logic small 0 0\nphysics hall 0 0").unwrap();
    assert_eq!(validate(&instance, &solution).get("conflicts").unwrap().hard, 1);
}

#[test]
fn an_unavailable_period_is_a_violation() {
    assert_eq!(cost("availability", &["algebra hall 0 0", "algebra hall 0 1"]), 1);
}

#[test]
fn each_lecture_after_the_first_in_a_room_is_a_violation() {
    let crowded = ["algebra hall 1 1", "latin hall 1 1", "biology hall 1 1"];
    assert_eq!(cost("room_occupation", &crowded), 2);
}

#[test]
fn each_student_without_a_seat_costs_one_in_each_lecture() {
    let lectures = ["algebra hall 1 1", "algebra middle 1 2", "latin small 1 1"];
    assert_eq!(cost("room_capacity", &lectures), 5 + 40);
}

#[test]
fn each_missing_day_costs_five() {
    let none = cost("min_working_days", &[]);
    let logic = ["logic hall 0 0", "logic hall 0 1", "logic hall 1 0", "logic hall 2 0"];
    let saved = [1, 2, 3, 4].map(|n| none - cost("min_working_days", &logic[..n]));
    assert_eq!(saved, [5, 5, 10, 10]);
}

#[test]
fn an_isolated_lecture_costs_two_in_each_curriculum_and_a_night_isolates() {
    let compactness = |lectures| cost("curriculum_compactness", lectures);
    assert_eq!(compactness(&["algebra hall 1 1"]), 4);
    assert_eq!(compactness(&["algebra hall 1 1", "analysis hall 1 2"]), 2);
    assert_eq!(compactness(&["analysis hall 0 3", "analysis hall 1 0"]), 4);
}

#[test]
fn each_room_of_a_course_after_the_first_costs_one() {
    let latin = ["latin hall 0 0", "latin small 0 1", "latin hall 0 2"];
    assert_eq!(cost("room_stability", &latin), 1);
}

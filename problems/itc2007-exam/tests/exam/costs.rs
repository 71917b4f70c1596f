//! Each rule of the validator, on timetables small enough to count on paper.

use tempra_itc2007_exam::{Instance, Solution, validate};

/// Exams 0 and 1 have two common students; exams 0 and 2 are equally large.
const TEMPLATE: &str = "[Exams:3]\n60, 1, 2, 3\n90, 1, 2\n60, 4, 5, 6\n\
    [Periods:5]\n01:06:2026, 09:00:00, 90, 0\n01:06:2026, 12:00:00, 90, 0\n\
    01:06:2026, 15:00:00, 90, 0\n02:06:2026, 09:00:00, 90, 0\n02:06:2026, 12:00:00, 60, 11\n\
    [Rooms:2]\n5, 0\n9, 13\n[PeriodHardConstraints]\nPERIOD_RULES\n[RoomHardConstraints]\n\
    ROOM_RULES\n[InstitutionalWeightings]\nTWOINAROW, 7\nTWOINADAY, 5\nPERIODSPREAD, 2\n\
    NONMIXEDDURATIONS, 10\nFRONTLOAD, 1, 2, 3\n";

fn cost_in(text: &str, component: &str, places: [(u32, u32); 3]) -> i64 {
    let text = text.replace("PERIOD_RULES", "").replace("ROOM_RULES", "");
    let instance = Instance::parse(&text).unwrap();
    let lines = places.map(|(period, room)| format!("{period}, {room}\n"));
    let solution = Solution::parse(&instance, &lines.concat()).unwrap();
    let cost = validate(&instance, &solution).get(component).unwrap();
    cost.hard + cost.soft
}

/// With every exam in room 0.
fn cost(component: &str, periods: [u32; 3]) -> i64 {
    cost_under("", component, periods)
}

fn cost_under(rules: &str, component: &str, periods: [u32; 3]) -> i64 {
    let text = TEMPLATE.replace("PERIOD_RULES", rules);
    cost_in(&text, component, periods.map(|period| (period, 0)))
}

#[test]
fn a_conflict_counts_each_common_student() {
    assert_eq!(cost("conflicts", [0, 0, 1]), 2);
    assert_eq!(cost("conflicts", [0, 1, 0]), 0);
}

#[test]
fn exams_that_share_a_room_must_fit_it_together() {
    assert_eq!(cost("room_capacity", [0, 1, 0]), 1);
    assert_eq!(cost("room_capacity", [0, 1, 1]), 0);
}

#[test]
fn an_exam_may_be_as_long_as_its_period_but_no_longer() {
    assert_eq!(cost("period_duration", [0, 4, 1]), 1);
    assert_eq!(cost("period_duration", [4, 0, 1]), 0);
}

#[test]
fn after_means_strictly_later() {
    let broken = |periods| cost_under("2, AFTER, 1", "precedence", periods);
    assert_eq!([[0, 1, 2], [0, 1, 1], [0, 2, 1]].map(broken), [0, 1, 1]);
}

#[test]
fn a_repeated_rule_counts_once() {
    let rules = "1, EXCLUSION, 2\n2, EXCLUSION, 1\n0, EXAM_COINCIDENCE, 2\n0, EXAM_COINCIDENCE, 2";
    assert_eq!(cost_under(rules, "exclusion", [0, 1, 1]), 1);
    assert_eq!(cost_under(rules, "coincidence", [0, 1, 1]), 1);
    assert_eq!(cost_under(rules, "exclusion", [0, 1, 0]), 0);
    assert_eq!(cost_under(rules, "coincidence", [0, 1, 0]), 0);
}

#[test]
fn an_exclusive_exam_may_share_its_period_but_not_its_room() {
    let text = TEMPLATE.replace("ROOM_RULES", "2, ROOM_EXCLUSIVE");
    assert_eq!(cost_in(&text, "room_exclusive", [(0, 0), (1, 0), (1, 0)]), 1);
    assert_eq!(cost_in(&text, "room_exclusive", [(0, 0), (1, 0), (1, 1)]), 0);
}

#[test]
fn in_a_row_and_in_a_day_exclude_each_other_and_end_with_the_date() {
    let both = |periods| (cost("two_in_a_row", periods), cost("two_in_a_day", periods));
    assert_eq!(both([0, 1, 4]), (14, 0));
    assert_eq!(both([0, 2, 4]), (0, 10));
    assert_eq!(both([2, 3, 4]), (0, 0));
}

#[test]
fn the_period_spread_reaches_across_dates() {
    let spread = |periods| cost("period_spread", periods);
    assert_eq!([[2, 3, 4], [1, 3, 4], [0, 3, 4], [0, 0, 4]].map(spread), [2, 2, 0, 0]);
}

#[test]
fn each_duration_after_the_first_costs_once() {
    assert_eq!(cost("mixed_durations", [0, 0, 0]), 10);
    assert_eq!(cost("mixed_durations", [0, 1, 0]), 0);
}

#[test]
fn of_equally_large_exams_the_first_is_front_loaded() {
    assert_eq!(cost("front_load", [3, 0, 1]), 3);
    assert_eq!(cost("front_load", [2, 0, 4]), 0);
}

#[test]
fn front_load_may_name_more_exams_and_periods_than_there_are() {
    let text = TEMPLATE.replace("FRONTLOAD, 1, 2", "FRONTLOAD, 50, 30");
    assert_eq!(cost_in(&text, "front_load", [(0, 0), (1, 0), (2, 0)]), 9);
}

#[test]
fn rooms_and_periods_charge_each_exam() {
    let places = [(4, 1), (0, 0), (4, 1)];
    assert_eq!(cost_in(TEMPLATE, "room_penalty", places), 26);
    assert_eq!(cost_in(TEMPLATE, "period_penalty", places), 22);
}

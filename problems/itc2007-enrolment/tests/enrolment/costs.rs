//! Each rule, on timetables that are small enough to count by hand.

use tempra::Rng;
use tempra_itc2007_enrolment::{Solution, validate};

use crate::college;

const OUT: (i32, i32) = (-1, -1);

fn timetable(places: [(i32, i32); 6]) -> Solution {
    let text = places.map(|(slot, room)| format!("{slot} {room}\n")).concat();
    Solution::parse(&college(), &text).unwrap()
}

fn cost(rule: &str, places: [(i32, i32); 6]) -> i64 {
    let cost = validate(&college(), &timetable(places)).get(rule).unwrap();
    cost.hard + cost.soft
}

#[test]
fn an_event_that_is_left_out_breaks_no_other_rule() {
    let costs = validate(&college(), &timetable([OUT; 6]));
    assert_eq!((costs.total().hard, costs.total().soft), (6, 0));
    assert_eq!(timetable([OUT; 6]).distance_to_feasibility(&college()), 12);
}

#[test]
fn clashes_count_pairs() {
    let together = [(0, 0), (0, 0), (0, 0), OUT, OUT, OUT];
    assert_eq!((cost("student_clash", together), cost("room_clash", together)), (5, 3));
    assert_eq!(cost("single_event_day", together), 3, "a clash is one busy slot");
}

#[test]
fn a_room_needs_both_seats_and_features() {
    assert_eq!(cost("unsuitable_room", [(0, 1), (1, 1), (2, 0), OUT, OUT, OUT]), 2);
    assert_eq!(cost("unsuitable_room", [(0, 0), (1, 1), (2, 1), OUT, OUT, OUT]), 0);
}

#[test]
fn an_unavailable_slot_counts_once() {
    assert_eq!(cost("unavailable_slot", [OUT, OUT, OUT, (4, 0), OUT, (35, 0)]), 1);
}

#[test]
fn the_same_slot_breaks_a_precedence() {
    let broken = |slot| cost("precedence", [(5, 0), OUT, OUT, OUT, (slot, 1), OUT]);
    assert_eq!([4, 5, 6].map(broken), [1, 1, 0]);
}

#[test]
fn a_run_stops_at_the_end_of_its_day() {
    assert_eq!(cost("three_in_a_row", [(0, 0), (1, 0), (2, 1), (3, 0), OUT, OUT]), 2);
    let overnight = [(7, 0), (8, 0), (9, 1), (10, 0), OUT, OUT];
    assert_eq!((cost("three_in_a_row", overnight), cost("last_slot", overnight)), (0, 2));
}

#[test]
fn leaving_out_ends_every_other_violation_and_keeps_the_larger_event() {
    let (instance, mut rng) = (college(), Rng::new(1));
    for _ in 0..500 {
        let any = timetable([(); 6].map(|()| (rng.below(6) as i32, rng.below(2) as i32)));
        let kept = any.without_violations(&instance);
        let costs = validate(&instance, &kept);
        assert_eq!(costs.total().hard, costs.get("unplaced").unwrap().hard);
        assert_eq!(kept.without_violations(&instance), kept);
    }
    let clash = timetable([(0, 0), OUT, OUT, (0, 1), OUT, OUT]).without_violations(&instance);
    assert_eq!(clash, timetable([(0, 0), OUT, OUT, OUT, OUT, OUT]));
}

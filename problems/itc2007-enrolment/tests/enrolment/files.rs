//! Instance and solution files, and their mistakes.

use tempra_itc2007_enrolment::{Instance, Solution};

use crate::{COLLEGE, college};

fn refusal(text: &str) -> String {
    Instance::parse(text).unwrap_err().to_string()
}

#[test]
fn the_features_describe_the_instance() {
    let found = college().features();
    assert_eq!((found.events, found.rooms, found.students, found.enrolments), (6, 2, 4, 12));
    assert_eq!((found.precedences, found.conflict_density), (1, 11.0 / 15.0));
    assert_eq!((found.availability, found.suitable_rooms), (256.0 / 270.0, 10.0 / 6.0));
}

#[test]
fn lines_may_break_anywhere() {
    for text in [COLLEGE.replace(' ', "\r\n"), COLLEGE.replace('\n', "\t")] {
        assert_eq!(Instance::parse(&text).unwrap(), college());
    }
}

#[test]
fn a_file_that_is_cut_short_or_too_long_is_refused() {
    let numbers: Vec<_> = COLLEGE.split_whitespace().collect();
    for kept in 0..numbers.len() {
        assert!(refusal(&numbers[..kept].join("\n")).starts_with("the file ends where"));
    }
    assert!(refusal(&format!("{COLLEGE}0")).starts_with("line 27: the file goes on"));
}

#[test]
fn a_wrong_number_is_named_with_its_line_and_meaning() {
    assert_eq!(
        refusal(&COLLEGE.replacen("1 1 0 0 1 0", "1 1 0 2 1 0", 1)),
        "line 4: whether student 1 attends event 3 must be a whole number from 0 to 1, not \"2\""
    );
    assert!(refusal("10001 1 1 1").contains("events must be a whole number from 1 to 10000"));
    let busy = format!("451 1 0 1 9 {}", "1 ".repeat(451));
    assert!(refusal(&busy).contains("student 0 attends 451 events, but the limit is 450"));
}

#[test]
fn an_order_that_would_be_lost_is_refused() {
    let orders = |table: &str| format!("2 1 0 0\n9\n{}\n{table}", "1 ".repeat(90));
    assert!(refusal(&orders("0 0\n-1 0")).starts_with("line 5: event 1 comes after event 0"));
    assert!(refusal(&orders("1 0\n0 0")).starts_with("line 4: event 0 has an order with itself"));
    assert_eq!(Instance::parse(&orders("0 1\n0 0")), Instance::parse(&orders("0 1\n-1 0")));
}

#[test]
fn a_solution_is_written_as_it_was_read() {
    let text = "0 0\n44 1\n-1 -1\n3 0\n9 1\n10 0\n";
    let solution = Solution::parse(&college(), text).unwrap();
    assert_eq!(solution.to_text(), text);
    assert_eq!(solution.placements()[1].map(|at| (at.slot, at.room)), Some((44, 1)));
}

#[test]
fn a_wrong_solution_is_refused_with_its_line() {
    for (last, cause) in [
        ("-1 0", "line 6: an event has both a slot and a room, or neither"),
        ("0 -1", "line 6: an event has both a slot and a room, or neither"),
        ("45 0", "line 6: the slot must be a whole number from -1 to 44"),
        ("0 2", "line 6: the room must be a whole number from -1 to 1"),
        ("0 0 0", "line 6: the line should end"),
        ("", "the file ends where the slot and room of event 5 should follow"),
        ("0 0\n0 0", "line 7: the instance has only 6 events"),
    ] {
        let error = Solution::parse(&college(), &("0 0\n".repeat(5) + last)).unwrap_err();
        assert!(error.to_string().starts_with(cause), "{error}");
    }
}

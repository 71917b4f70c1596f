//! Instance and solution files, sound and broken.

use tempra_itc2007_exam::{Instance, Solution};

use crate::{COLLEGE, TIMETABLE, college, edited};

#[test]
fn the_features_describe_the_instance() {
    let found = college().features();
    assert_eq!((found.exams, found.students, found.enrolments), (12, 23, 45));
    assert_eq!((found.periods, found.days, found.rooms), (7, 3, 3));
    assert_eq!((found.period_constraints, found.room_constraints), (5, 1));
    assert_eq!(found.occupancy, 45.0 / (18.0 * 7.0));
}

#[test]
fn spacing_line_ends_and_case_do_not_matter() {
    for text in [
        COLLEGE.replace('\n', " \r\n\r\n"),
        COLLEGE.replace(", ", ","),
        COLLEGE.replace(' ', "\t"),
        COLLEGE.trim_end().to_lowercase(),
        format!("\u{feff}{COLLEGE}"),
    ] {
        assert_eq!(Instance::parse(&text), Ok(college()));
    }
}

#[test]
fn a_student_listed_twice_sits_the_exam_once() {
    let text = edited("60, 8, 13", "60, 8, 13, 8");
    assert_eq!(Instance::parse(&text), Ok(college()));
}

#[test]
fn a_mistake_names_its_line_and_cause() {
    for (old, new, message) in [
        ("Exams:12", "Exams:13", "line 1: 13 exams are announced, but 12 lines follow"),
        ("Exams:12", "Exams:10001", "line 1: the number of exams must be from 1 to 10000"),
        ("Rooms:3", "Rooms:0", "line 22: the number of rooms must be from 1 to 500"),
        ("Rooms:3", "Room:3", "line 22: [Rooms:n] should stand here"),
        ("60, 8, 13", "60, 8, x", "line 9: a student must be a whole number"),
        ("08:06:2026", "06:28:2026", "line 15: \"06:28:2026\" is not a date dd:mm:yyyy"),
        ("\n4, 0", "\n-4, 0", "line 24: the room's seats must be a whole number"),
        ("\n4, 0", "\n4, 0, 1", "line 24: the line should end before \"1\""),
        (
            "1, AFTER, 0",
            "1, AFTER, 12",
            "line 27: the second exam must be a whole number from 0 to 11",
        ),
        (
            "AFTER",
            "AFTR",
            "line 27: \"AFTR\" is not a period constraint\nhelp: did you mean AFTER?",
        ),
        ("TWOINADAY", "TWOINAROW", "line 37: TWOINAROW is given twice"),
        ("TWOINADAY, 5", "", "[InstitutionalWeightings]: TWOINADAY is missing"),
    ] {
        let error = Instance::parse(&edited(old, new)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn weights_that_could_overflow_the_cost_are_refused() {
    let crowd: String = (100..2000).map(|student| format!(", {student}")).collect();
    let text = edited("TWOINAROW, 7", "TWOINAROW, 1000000");
    let text = text.replace("\n60, ", &format!("\n60{crowd}, "));
    let error = Instance::parse(&text).unwrap_err().to_string();
    assert!(error.contains("above the limit of 1000000000"), "{error}");
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for length in 0..COLLEGE.trim_end().len() {
        assert!(Instance::parse(&COLLEGE[..length]).is_err(), "{length}");
    }
}

#[test]
fn an_error_names_the_file() {
    let error = Instance::read("no/such.exam").unwrap_err().to_string();
    assert!(error.starts_with("no/such.exam: "), "{error}");
}

#[test]
fn a_solution_is_written_as_it_was_read() {
    let solution = Solution::parse(&college(), TIMETABLE).unwrap();
    let place = solution.placements()[7];
    assert_eq!((place.period(), place.room()), (3, 1));
    assert_eq!(solution.to_string(), TIMETABLE);
}

#[test]
fn a_solution_must_place_each_exam_within_the_instance() {
    for (text, message) in [
        ("0, 0\n".repeat(11), "only 11 of the 12 exams are placed"),
        ("0, 0\n".repeat(13), "line 13: the instance has only 12 exams"),
        ("7, 0\n".repeat(12), "line 1: the period must be a whole number from 0 to 6"),
        ("0, 3\n".repeat(12), "line 1: the room must be a whole number from 0 to 2"),
        ("0\n".repeat(12), "line 1: the line ends where the room should follow"),
    ] {
        let error = Solution::parse(&college(), &text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

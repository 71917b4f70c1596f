//! Reading instances and solutions, sound and broken.

use tempra_itc2007_course::{Instance, Solution};

use crate::{COLLEGE, college};

#[test]
fn line_endings_tabs_and_blank_lines_change_nothing() {
    let untidy = COLLEGE.replace(' ', " \t").replace('\n', " \r\n\r\n");
    assert_eq!(Instance::parse(untidy.trim_end()).unwrap(), college());
}

#[test]
fn the_further_data_of_an_ectt_file_is_read_and_dropped() {
    let file = |header: &str, column: &str, section: &str| {
        Instance::parse(&format!(
            "Name: A b\nCourses: 1\nRooms: 1\nDays: 2\nPeriods_per_day: 2\nCurricula: 0\n{header}
             COURSES:\nc t 1 1 9 {column}\nROOMS:\nr 9 {column}\nCURRICULA:
             UNAVAILABILITY_CONSTRAINTS:\nc 1 0\n{section}\nEND."
        ))
    };
    let header = "Min_Max_Daily_Lectures: 1 2\nUnavailabilityConstraints: 1\nRoomConstraints: 1";
    let extended = file(header, "1", "ROOM_CONSTRAINTS:\nc r").unwrap();
    assert_eq!(extended, file("Constraints: 1", "", "").unwrap());
    assert_eq!(extended.name(), "A b");
    assert!(file(header, "1", "ROOM_CONSTRAINTS:\nc attic").is_err());
}

#[test]
fn features_count_lectures_and_measure_tightness() {
    let features = college().features();
    assert_eq!((features.courses, features.lectures, features.periods), (9, 27, 12));
    assert_eq!(features.room_occupation, 0.75);
    assert_eq!(features.conflict_density, 12.0 / 36.0);
    assert_eq!(features.availability, 301.0 / 324.0);
}

#[test]
fn a_bad_instance_is_refused_with_line_and_cause() {
    for (sound, broken, message) in [
        ("Days: 3", "Days: 0", "line 4: Days must be a whole number from 1 to 31"),
        ("Days: 3", "Dais: 3", "help: write \"Days: \""),
        ("Days: 3", "Rooms: 3", "line 4: the header gives Rooms twice"),
        ("Days: 3", "", "the header does not give Days"),
        ("Rooms: 3", "Rooms: 4", "ROOMS: has 3 entries, but the header announces 4"),
        ("analysis Rossi", "algebra Rossi", "line 11: course \"algebra\" is listed twice"),
        ("Rossi 4", "Rossi 49999", "50022 lectures, more than the limit"),
        ("hall 85", "hall -85", "line 21: the number of seats must be"),
        ("hall 85", "hall 85 1", "line 21: the line should end"),
        ("ROOMS:", "ROMS:", "line 20: ROOMS: should come here"),
        ("nature 2", "nature 3", "line 28: the line ends where a course"),
        ("latin 0 3", "lattin 0 3", "help: did you mean \"latin\"?"),
        ("latin 0 3", "latin 0 4", "the slot must be a whole number from 0 to 3"),
        ("END.", "", "the file ends where END. should follow"),
        ("END.", "END.\nmore", "there is text after END."),
    ] {
        let error = Instance::parse(&COLLEGE.replace(sound, broken)).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    for length in 0..COLLEGE.trim_end().len() {
        assert!(Instance::parse(&COLLEGE[..length]).is_err(), "{length}");
    }
}

#[test]
fn a_bad_solution_is_refused_with_line_and_cause() {
    for (text, message) in [
        ("\nmusic hall 0 0", "line 2: there is no course \"music\""),
        ("latin attic 0 0", "line 1: there is no room \"attic\""),
        ("latin hall 3 0", "line 1: the day must be a whole number from 0 to 2"),
        ("latin hall 0", "line 1: the line ends where the slot"),
    ] {
        let error = Solution::parse(&college(), text).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn a_solution_is_written_by_course_and_period() {
    let solution = Solution::parse(&college(), "latin hall 2 1\nlatin small 0 2\nalgebra hall 1 0");
    let text = solution.unwrap().to_text(&college());
    assert_eq!(text, "algebra hall 1 0\nlatin small 0 2\nlatin hall 2 1\n");
}

//! Timetables as CSV files and workbooks, and back.

use tempra_ett::{ChangeKind, Instance, Period, Solution};
use tempra_ett_office::{Timetable, read_previous, read_solution};

use crate::support::*;

fn csv(timetable: &Timetable<'_>) -> String {
    String::from_utf8(timetable.to_csv().unwrap()).unwrap()
}

fn read_csv(instance: &Instance, text: &str) -> Result<Solution, String> {
    let folder = Folder::new();
    let read = read_solution(instance, &folder.write("t.csv", text), &mut Vec::new());
    read.map_err(|error| error.to_string())
}

/// Replaces the row of the course History of Science, which has one event and no room.
fn with_history(text: &str, row: &str) -> String {
    let others = text.lines().filter(|line| !line.starts_with("History"));
    others.chain([row]).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_timetable_reads_back_from_both_formats() {
    let mut undated = Folder::template().instance().file().clone();
    undated.calendar = None;
    for instance in [Folder::template().instance(), Instance::new(undated).unwrap(), odd_session()]
    {
        let (folder, solution) = (Folder::new(), random(&instance, 1));
        let timetable = Timetable::new(&instance, &solution);
        for (name, content) in [("t.csv", timetable.to_csv()), ("t.xlsx", timetable.to_xlsx())] {
            let (path, mut warnings) = (folder.write(name, content.unwrap()), Vec::new());
            assert_eq!(read_solution(&instance, &path, &mut warnings).as_ref(), Ok(&solution));
            assert_eq!(warnings, []);
        }
    }
}

#[test]
fn no_cell_of_a_csv_file_starts_a_formula() {
    let instance = odd_session();
    let text = csv(&Timetable::new(&instance, &random(&instance, 1)));
    for record in ::csv::Reader::from_reader(text.as_bytes()).records() {
        assert!(!record.unwrap().iter().any(|cell| cell.starts_with(['=', '+', '-', '@'])));
    }
    assert_has(&text, &["'=1+1"]);
}

#[test]
fn an_edited_row_moves_its_event() {
    let instance = Folder::template().instance();
    let mut solution = random(&instance, 1);
    let text = csv(&Timetable::new(&instance, &solution));
    solution[instance.events().next_back().unwrap()].period = Period::new(5);
    solution[instance.events().next_back().unwrap()].location = None;
    // Of 8 June and 6 August, only one is a day of the session.
    for date in ["8 June 2027", "08/06/2027", "6/8/27"] {
        let edited = with_history(&text, &format!("History of Science ,,,{date},3:00 PM"));
        assert_eq!(read_csv(&instance, &edited).as_ref(), Ok(&solution));
    }
}

#[test]
fn a_date_that_could_be_two_days_of_the_session_is_refused() {
    let instance = Folder::template().edit("calendar.csv", "2027-06-25", "2027-07-09").instance();
    let text = csv(&Timetable::new(&instance, &random(&instance, 1)));
    let edited = with_history(&text, "History of Science,,,07/06/2027,09:00");
    assert_has(&read_csv(&instance, &edited).unwrap_err(), &["column D (Date)", "ambiguous"]);
}

#[test]
fn a_wrong_edit_is_placed_and_explained() {
    let instance = Folder::template().instance();
    let text = csv(&Timetable::new(&instance, &random(&instance, 1)));
    let last_row = format!("t.csv: sheet Timetable, row {}", instance.event_count() + 1);
    let cases: [(&str, &[&str]); 5] = [
        (
            "History of Sciense,,,2027-06-08,09:00",
            &[&last_row, "column A (Course)", "did you mean"],
        ),
        ("History of Science,,,2027-06-08,09:00,,Seminar", &[&last_row, "column G (Room)"]),
        ("History of Science,,,2027-06-08,10:00", &[&last_row, "no slot starts at 10:00"]),
        ("History of Science", &[&last_row, "no time"]),
        ("Logic,1,,2027-06-08,09:00", &[&last_row, "repeated", "missing"]),
    ];
    for (row, words) in cases {
        assert_has(&read_csv(&instance, &with_history(&text, row)).unwrap_err(), words);
    }
}

#[test]
fn an_old_timetable_is_matched_by_date_and_may_name_what_is_gone() {
    let instance = Folder::template().edit("calendar.csv", "2027-06-07", "2027-06-08").instance();
    let old = "Course,Exam,Date,Start,End,Room\n\
               Calculus,1,2027-06-07,09:00,11:00,Great Hall\n\
               Calculus,2,2027-06-09,11:00,13:00,Old Hall\n\
               Alchemy,1,2027-06-09,09:00,11:00,\n";
    let folder = Folder::new();
    let previous =
        read_previous(&instance, &folder.write("old.csv", old), &mut Vec::new()).unwrap();
    let (gone, shifted) = (previous.placements()[0], previous.placements()[1].unwrap());
    assert_eq!((gone, shifted.period, shifted.location), (None, Period::new(4), None));
    let changes = previous.changes(&instance, &random(&instance, 1));
    assert_eq!(changes.last().unwrap().kind, ChangeKind::Dropped);
}

#[test]
fn a_timetable_narrows_to_a_curriculum_a_teacher_or_a_room() {
    let instance = Folder::template().instance();
    let mut solution = random(&instance, 1);
    for event in instance.events() {
        let in_composite = instance.course_of(event).name == "Calculus";
        solution[event].location =
            instance.location_named("Hall and Seminars").filter(|_| in_composite);
    }
    let whole = || Timetable::new(&instance, &solution);
    let rows = |part: Result<Timetable<'_>, _>| csv(&part.unwrap()).lines().count() - 1;
    assert_eq!(rows(whole().of_curriculum("Computing 2")), 9);
    assert_eq!(rows(whole().of_teacher("Ada Bianchi")), 4);
    assert_eq!(rows(whole().of_room("Seminar A")), 2);
    assert_has(&whole().of_teacher("Mei Ling").unwrap_err().to_string(), &["\"Mei Lin\"?"]);
}

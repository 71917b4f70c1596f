//! What rows mean, however they were saved.

use jiff::civil::date;
use rust_xlsxwriter::{Format, Formula, Workbook};
use tempra_ett::Instance;
use tempra_ett_office::sheets;

use crate::support::*;

const HEADER: &str = "For,Name,Level,Date,Until,Weekdays,Slots";

fn periods(instance: &Instance) -> Vec<usize> {
    let constraints = instance.file().constraints.iter();
    constraints.filter(|c| c.level.is_some()).filter_map(|c| c.period).collect()
}

/// The template has three slots a day, from Monday 7 June 2027, without weekends.
fn constrained(row: &str) -> Folder {
    Folder::template().with("constraints.csv", format!("{HEADER}\n{row}\n"))
}

#[test]
fn an_absence_covers_the_session_days_in_its_range() {
    let folder = constrained("Teacher,Mei Lin,Forbidden,11 June 2027,14/06/2027");
    assert_eq!(periods(&folder.instance()), [12, 13, 14, 15, 16, 17]);
}

#[test]
fn weekdays_and_slots_narrow_each_other() {
    let folder = constrained("Room,Seminar A,Forbidden,,,Fridays,\"1, 3 pm\"");
    assert_eq!(periods(&folder.instance()), [12, 14, 27, 29, 42, 44]);
}

#[test]
fn the_date_order_settles_an_ambiguous_date() {
    let folder = constrained("Everyone,,Undesired,06/08/2027,,,2");
    assert_has(&folder.error(), &["row 2, column D (Date)", "ambiguous", "Date order"]);
    let folder = folder.edit("settings.csv", "Date order,", "Date order,month first");
    assert_eq!(periods(&folder.instance()), [4]);
}

#[test]
fn a_closed_day_stays_in_the_session_and_a_skipped_one_does_not() {
    let rows =
        "Date,Until,Status\n2027-06-08,,Skipped\n2027-06-09,,Closed\n2027-06-07,2027-06-25\n";
    let instance = Folder::template().with("calendar.csv", rows).instance();
    let calendar = instance.calendar().unwrap();
    assert_eq!(calendar.days[..2], [date(2027, 6, 7), date(2027, 6, 9)]);
    assert_eq!(calendar.closed, [date(2027, 6, 9)]);
}

#[test]
fn an_untidy_csv_file_reads_as_the_clean_one() {
    let tidy =
        "Course,Teacher,Exam type,Exams\nCaffè,\"Rossi, M\",Written and oral,2\n101,7,Oral,\n";
    let untidy =
        b"sep=;\r\nCourses, June;;\r\n\r\n;EXAM_TYPE ;exams; teacher;Course;Notes\r\n;;;;\r\n\
                   ;writtenandoral;2,0;Rossi, M\xa0; Caff\xe8;new\r\n\r\n;oral;;7;101";
    let session = |courses: &[u8]| {
        let folder =
            Folder::new().with("settings.csv", "setting\tvalue\nperiods\t8\nSlotsPerDay\t2");
        folder.with("June - Courses.CSV", courses).instance()
    };
    assert_eq!(session(untidy).file(), session(tidy.as_bytes()).file());
    assert_eq!(session(untidy).file().teachers, ["Rossi, M", "7"]);
}

/// Two courses below a title, whose teacher is one merged cell.
fn workbook() -> Workbook {
    let mut book = Workbook::new();
    let settings = book.add_worksheet().set_name("SETTINGS").unwrap();
    let rows = [["Setting", "Value"], ["Periods", "8"], ["Slots per day", "2"]];
    settings.write_row_matrix(0, 0, rows).unwrap();
    let courses = book.add_worksheet().set_name("courses ").unwrap();
    courses.write(0, 0, "Our courses").unwrap();
    courses.write_row(3, 1, ["teacher", "Course", "Exam type", "Exams"]).unwrap();
    courses.merge_range(4, 1, 5, 1, "Rossi", &Format::new()).unwrap();
    courses.write_column(4, 2, [101, 102]).unwrap();
    courses.write_column(4, 3, ["Oral", "Oral"]).unwrap();
    book
}

#[test]
fn a_workbook_may_have_numbers_for_names_merged_cells_and_formulas() {
    let mut book = workbook();
    let formula = Formula::new("=1+1").set_result("2");
    book.worksheet_from_index(1).unwrap().write(5, 4, formula).unwrap();
    let instance = read(&Folder::new().write("a.xlsx", book.save_to_buffer().unwrap()));
    let course = &instance.file().courses[1];
    assert_eq!((&*course.name, &*course.teacher, course.number_of_exams), ("102", "Rossi", 2));
}

#[test]
fn a_stray_cell_far_away_is_only_a_warning() {
    let mut book = workbook();
    book.worksheet_from_index(1).unwrap().write(1_000_000, 16_000, "x").unwrap();
    let (folder, mut warnings) = (Folder::new(), Vec::new());
    sheets::read(&folder.write("a.xlsx", book.save_to_buffer().unwrap()), &mut warnings).unwrap();
    assert_has(&warnings[0].to_string(), &["row 1000001, column WQK", "not read"]);
}

#[test]
fn unknown_sheets_and_columns_are_warned_about() {
    let folder = Folder::template().with("budget.csv", "a,b").edit("rooms.csv", "Note", "Name");
    assert_has(
        &folder.warnings(),
        &["sheet \"budget\" is not read", "column \"Name\" is not read"],
    );
}

#[test]
fn a_row_outside_the_session_is_warned_about() {
    let warnings = constrained("Teacher,Mei Lin,Forbidden,2026-06-14").warnings();
    assert_has(&warnings, &["sheet Constraints, row 2", "no effect"]);
}

#[test]
fn a_curriculum_spelt_in_two_ways_is_warned_about() {
    let folder = Folder::template().edit("curricula.csv", "Computing 2,Data", "computing2,Data");
    assert_has(&folder.warnings(), &["row 7", "is read as \"Computing 2\""]);
}

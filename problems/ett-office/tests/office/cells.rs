//! A cell means what it shows, in every format.

use std::path::{Path, PathBuf};

use jiff::civil::{date, time};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, XlsxError};
use tempra_ett_office::{read_solution, sheets};

use crate::libreoffice::save_as;
use crate::support::*;

fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/office/workbooks").join(name)
}

fn formula(text: &str, result: &str) -> Formula {
    Formula::new(text).set_result(result)
}

/// A session with each thing that a cell can show besides its value.
fn workbook() -> Result<Workbook, XlsxError> {
    let shown = |code| Format::new().set_num_format(code);
    let (plain, struck) = (Format::new(), Format::new().set_font_strikethrough());
    let mut book = Workbook::new();

    let calendar = book.add_worksheet().set_name("Calendar")?;
    calendar.write_row(0, 0, ["Date", "Until"])?;
    calendar.write_with_format(1, 0, &ExcelDateTime::from_ymd(2026, 6, 15)?, &shown("d mmm"))?;
    calendar.write_with_format(1, 1, formula("A2+4", "46192"), &shown("dd/mm/yyyy"))?;

    let slots = book.add_worksheet().set_name("Slots")?;
    slots.write_row(0, 0, ["Start", "End"])?;
    slots.write_with_format(1, 0, 0.375, &shown("hh:mm"))?;
    slots.write_with_format(1, 1, formula("A2+1/8", "0.5"), &shown("h:mm AM/PM"))?;
    slots.write_row_with_format(2, 0, [14.3, 17.3], &shown("0.00"))?;

    let rooms = book.add_worksheet().set_name("Rooms")?.set_hidden(true);
    rooms.write_row(0, 0, ["Room", "Size", "Members"])?;
    rooms.write_column_with_format(1, 0, [1.1, 2.2], &shown("0.00"))?;
    rooms.write_with_format(3, 0, 7, &shown("\"Aula \"0"))?;
    rooms.merge_range(1, 1, 3, 1, "Large", &plain)?;
    rooms.write_row(4, 0, ["Both", "Composite", "1.1, 2.20"])?;

    let courses = book.add_worksheet().set_name("Courses")?;
    courses.write_row(
        0,
        0,
        ["Course", "Teacher", "Exam type", "Exams", "Large rooms", "Same day", "Note"],
    )?;
    courses.merge_range(1, 0, 1, 4, "FIRST YEAR", &plain)?;
    courses.write_with_format(2, 0, 12, &shown("0000"))?;
    courses.write(3, 0, "C2")?;
    courses.write_with_format(4, 0, "Struck", &struck)?;
    courses.write(5, 0, "Hidden")?.set_row_hidden(5)?;
    courses.write_rich_string(6, 0, &[(&struck, "Old"), (&plain, " new")])?;
    courses.write_column(2, 1, ["T1", "T2", "D’Angelo & T2", "T4", "T5"])?;
    courses.merge_range(2, 2, 6, 2, "Written and oral", &plain)?;
    courses.merge_range(2, 3, 3, 3, "", &plain)?.write(
        2,
        3,
        formula("0.1*3/0.15", "2.0000000000000004"),
    )?;
    courses.write_column(2, 4, [1, 2])?.set_column_hidden(4)?;
    courses.write(2, 5, true)?.write(3, 6, formula("1/0", "#DIV/0!"))?;
    courses.write(7, 0, "Total")?.write(7, 3, formula("SUM(D3:D7)", "2"))?;
    courses.write(65_000, 250, "stray")?;
    book.worksheet_from_index(0)?.set_active(true);
    Ok(book)
}

#[track_caller]
fn assert_read_as_shown(path: &Path) -> serde_json::Value {
    let (instance, warnings) = read_warned(path);
    let (file, calendar) = (instance.file(), instance.calendar().unwrap());
    assert_eq!((calendar.days[0], calendar.days.len()), (date(2026, 6, 15), 5), "{path:?}");
    let ends: Vec<_> = calendar.slots.iter().map(|slot| slot.end).collect();
    assert_eq!(ends, [time(12, 0, 0, 0), time(17, 30, 0, 0)], "{path:?}");
    let rooms: Vec<_> = file.rooms.iter().map(|room| &room.name).collect();
    assert_eq!(rooms, ["1.10", "2.20", "Aula 7", "Both"], "{path:?}");
    assert_eq!(course_names(&instance), ["0012", "C2", "Struck", "Hidden", "Old new"], "{path:?}");
    assert_eq!(instance.event_count(), 14, "{path:?}");
    let expected = [
        "sheet Rooms: the sheet is hidden",
        "1 row is taken for a heading, and skipped: row 2",
        "1 row is taken for a total, and skipped: row 8",
        "1 row is hidden, and read all the same: row 6",
        "2 rows are struck through, and read all the same: row 5, row 7",
        "1 column is hidden, and read all the same: E",
        "row 65001, column IQ",
    ];
    assert_has(&warnings, &expected);
    content(&instance)
}

/// The same, with an error in place of a teacher and in place of a number.
fn broken() -> Vec<u8> {
    let mut book = workbook().unwrap();
    let courses = book.worksheet_from_name("Courses").unwrap();
    courses.write(3, 1, formula("NA()", "#N/A")).unwrap();
    courses.write(3, 4, formula("1/0", "#DIV/0!")).unwrap();
    book.save_to_buffer().unwrap()
}

#[track_caller]
fn assert_refused(path: &Path, words: &[&str]) {
    assert_has(&sheets::read(path, &mut Vec::new()).map(drop).unwrap_err().to_string(), words);
}

const ERRORS: [&str; 2] = ["cell B4 holds the error #N/A", "cell E4 holds the error #DIV/0!"];

#[test]
fn an_xlsx_file_is_read_as_it_shows() {
    let folder = Folder::new();
    assert_read_as_shown(&folder.write("a.xlsx", workbook().unwrap().save_to_buffer().unwrap()));
    assert_refused(&folder.write("b.xlsx", broken()), &ERRORS);
}

#[test]
#[ignore = "needs LibreOffice"]
fn one_workbook_means_the_same_in_three_formats() {
    let folder = Folder::new();
    let sound = folder.write("sound.xlsx", workbook().unwrap().save_to_buffer().unwrap());
    let broken = folder.write("broken.xlsx", broken());
    for format in ["xlsx", "ods", "xls"] {
        let saved = save_as(&folder, format, &[&sound, &broken]);
        let path = |name: &str| saved.join(name).with_extension(format);
        assert_eq!(assert_read_as_shown(&path("sound")), assert_read_as_shown(&sound), "{format}");
        assert_refused(&path("broken"), &ERRORS);
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_name_from_a_formula_is_read_or_refused_but_never_zero() {
    let mut book = workbook().unwrap();
    book.worksheet_from_name("Courses").unwrap().write(3, 0, formula("\"C\"&2", "C2")).unwrap();
    let folder = Folder::new();
    let path = folder.write("a.xlsx", book.save_to_buffer().unwrap());
    assert_read_as_shown(&path);
    assert_read_as_shown(&save_as(&folder, "ods", &[&path]).join("a.ods"));
    // Unless it computes the formula anew, LibreOffice loses its text in this format.
    match sheets::read(&save_as(&folder, "xls", &[&path]).join("a.xls"), &mut Vec::new()) {
        Ok(instance) => assert_eq!(course_names(&instance)[1], "C2"),
        Err(error) => assert_has(&error.to_string(), &["cell A4", "saved result is 0"]),
    }
}

#[test]
fn a_merged_cell_counts_in_each_of_its_rows() {
    let [xlsx, ods, xls] =
        ["merged.xlsx", "merged.ods", "merged.xls"].map(|name| read(&stored(name)));
    assert_eq!(xlsx.events().filter(|&event| xlsx.event(event).needs_room()).count(), 6);
    assert_eq!([ods.file(), xls.file()], [xlsx.file(); 2]);
}

#[test]
fn a_cell_in_the_last_corner_of_an_ods_sheet_takes_no_room() {
    assert!(read(&stored("far-cell.ods")).event_count() > 0);
}

#[test]
fn each_formula_without_a_value_is_named() {
    assert_refused(
        &stored("uncomputed.xlsx"),
        &["cell D2", "cell E2", "never computed", "save it"],
    );
    for script in ["uncomputed.xls", "uncomputed.ods"] {
        assert_refused(&stored(script), &["cell B2", "cell C2", "never computed"]);
    }
    // This writer saves 0 for what it cannot compute.
    let mut book = workbook().unwrap();
    book.worksheet_from_name("Courses").unwrap().write(2, 4, Formula::new("3-2")).unwrap();
    assert_refused(&Folder::new().write("a.xlsx", book.save_to_buffer().unwrap()), &["cell E3"]);
}

#[test]
fn an_error_that_was_exported_as_text_is_no_name() {
    for error in ["#N/A", "#RIF!", "Err:502", "########"] {
        assert_has(
            &june(&format!("Course,Teacher\nC1,{error}")).error(),
            &["cell B2 holds the error"],
        );
    }
}

#[test]
fn a_timetable_may_spell_numbers_without_their_format() {
    let folder = june("Course,Large rooms\n0012,1").with("rooms.csv", "Room,Size\n1.10,Large");
    let instance = folder.instance();
    let old = folder.write("old.csv", "Course,Date,Start,Room\n12,2026-06-15,09:00,1.1");
    let solution = read_solution(&instance, &old, &mut Vec::new()).unwrap();
    assert_eq!(solution.placements()[0].location, instance.location_named("1.10"));
}

#[test]
fn a_damaged_workbook_is_refused_or_read_but_never_fatal() {
    let folder = Folder::new();
    let bytes = std::fs::read(stored("merged.xls")).unwrap();
    let damaged = (0..bytes.len()).step_by(37).map(|at| {
        let mut bytes = bytes.clone();
        bytes[at] ^= 0xFF;
        sheets::read(&folder.write("a.xls", bytes), &mut Vec::new())
    });
    assert!(damaged.filter(Result::is_err).count() > 10);
}

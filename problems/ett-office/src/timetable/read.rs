//! Reading a timetable's table back, after a person may have edited it.

use std::path::Path;

use jiff::civil::Date;
use tempra::input::{InputError, Mistake};
use tempra_ett::format::Calendar;
use tempra_ett::{Assignment, Instance, Period, Previous, Solution};

use super::rows::LAYOUT;
use crate::sheets::{PARTS, read_exam, read_start};
use crate::table::dates::DateOrder;
use crate::table::names::key;
use crate::table::{self, Cell, Origins, Row, Sheet, Table, csv, likeliest_header, workbook};

/// Reads a CSV file or a workbook that places each event of `instance` exactly once.
pub fn read_solution(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
) -> Result<Solution, InputError> {
    read(instance, path, warnings, current, Solution::from_assignments)
}

/// Reads a CSV file or a workbook that was made before `instance` changed. It may lack events,
/// and name courses, rooms and times that are gone.
pub fn read_previous(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
) -> Result<Previous, InputError> {
    read(instance, path, warnings, former, Previous::from_assignments)
}

/// The exam and the period of a row.
type Numbers = Result<(Option<usize>, Option<usize>), Mistake>;

fn read<T>(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
    numbers: fn(&Instance, Row<'_>, Option<DateOrder>) -> Numbers,
    finish: fn(&Instance, &[Assignment]) -> Result<T, InputError>,
) -> Result<T, InputError> {
    let sheet = open(path, warnings)?;
    let table = Table::find(&sheet, &LAYOUT, warnings)?;
    let order = instance.calendar().and_then(|calendar| date_order(&table, calendar));
    let time_column = instance.calendar().map_or("Period", |_| "Date");
    let assignment = |row: Row<'_>| {
        let mut assignment = Assignment::default();
        assignment.course = row.read("Course", Cell::as_name)?;
        let (exam, period) = numbers(instance, row, order)?;
        let timeless = || row.mistake(time_column, "this event has no time", "fill it in");
        (assignment.exam, assignment.period) = (exam, period.ok_or_else(timeless)?);
        assignment.part = row.optional("Part", |cell| PARTS.read(cell))?;
        assignment.room = row.optional("Room", Cell::as_name)?;
        assignment.place = format!("row {}", row.number());
        Ok::<_, Mistake>(assignment)
    };
    let (mut assignments, mut mistakes, mut origins) = (Vec::new(), Vec::new(), Origins::default());
    for row in table.rows() {
        match assignment(row) {
            Ok(assignment) => {
                origins.row(assignment.place.clone(), row);
                assignments.push(assignment);
            }
            Err(mistake) => mistakes.push(mistake),
        }
    }
    table::check(mistakes)?;
    finish(instance, &assignments)
        .map_err(|error| origins.trace_all(error.mistakes().iter().cloned()).in_file(path))
}

/// The CSV file, the sheet Timetable, or else the sheet that looks most like it.
fn open(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Sheet, InputError> {
    if csv::is_named(path) {
        return csv::read(path, &LAYOUT);
    }
    let mut sheets = workbook::read(path)?;
    sheets.retain(|sheet| !sheet.is_empty());
    sheets.sort_by_cached_key(|sheet| {
        let columns = likeliest_header(sheet, &LAYOUT).map(|(_, count)| count);
        std::cmp::Reverse((key(&sheet.name) == key(LAYOUT.name), columns))
    });
    let mut sheets = sheets.into_iter();
    let sheet = sheets.next().ok_or_else(|| Mistake::new("the workbook is empty").in_file(path))?;
    warnings.extend(sheets.map(|other| {
        let cause =
            format!("sheet {:?} is not read: the timetable is {:?}", other.name, sheet.name);
        Mistake::new(cause).in_file(path)
    }));
    Ok(sheet)
}

/// A spreadsheet program saves dates in CSV in its own style, and a timetable has no settings.
/// The column proves an order if only that one makes days of the session of all its cells.
fn date_order(table: &Table<'_>, calendar: &Calendar) -> Option<DateOrder> {
    let only_order = |is_sound: &dyn Fn(Date) -> bool| {
        let fits = |order| {
            let mut cells = table.rows().filter(|row| row.has("Date")).map(|row| row.cell("Date"));
            cells.all(|cell| cell.as_date(Some(order)).is_ok_and(is_sound))
        };
        match (fits(DateOrder::DayFirst), fits(DateOrder::MonthFirst)) {
            (true, false) => Some(DateOrder::DayFirst),
            (false, true) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    };
    // An old timetable may have days that are gone, so one that makes dates at all will do too.
    only_order(&|date| calendar.days.contains(&date)).or_else(|| only_order(&|_| true))
}

fn current(instance: &Instance, row: Row<'_>, order: Option<DateOrder>) -> Numbers {
    let course = row.read("Course", Cell::as_name)?;
    let exam = row.optional("Exam", |cell| read_exam(cell, instance.file(), &course))?;
    Ok((exam, read_start(row, instance.file(), |cell| cell.as_date(order))?))
}

/// A time that is gone becomes a period beyond the last.
fn former(instance: &Instance, row: Row<'_>, order: Option<DateOrder>) -> Numbers {
    let exam = row.optional("Exam", Cell::as_index)?;
    let Some(calendar) = instance.calendar().filter(|_| row.has("Date")) else {
        return Ok((exam, row.optional("Period", Cell::as_count)?));
    };
    let date = row.read("Date", |cell| cell.as_date(order))?;
    let start = row.read("Start", Cell::as_time)?;
    let end = row.cell("End").as_time().unwrap_or(start);
    let slots = || calendar.slots.iter();
    // A slot whose time was shifted is still the same slot.
    let shifted = || slots().find(|slot| start < slot.end && slot.start < end);
    let slot = slots().find(|slot| slot.start == start).or_else(shifted);
    let period = slot.and_then(|slot| instance.period_at(date, slot.start));
    Ok((exam, Some(period.map_or(usize::MAX, Period::index))))
}

//! Reading a timetable's table: one of ours that a person may have edited, or an office's own.
//!
//! Rows become [`line::Line`]s, which [`sittings`] merges and numbers, one for each event.

mod line;
mod remarks;
mod sittings;

use std::path::Path;

use tempra::input::{InputError, Mistake};
use tempra_ett::format::Booking;
use tempra_ett::{Assignment, Instance, Previous, Solution};

use super::rows::LAYOUT;
use crate::sheets::{BOOKINGS, read_booking};
use crate::table::{self, Origins, Table, Titles};
use line::{Age, Reader};

/// Reads a CSV file or a workbook that places each event of `instance` exactly once.
pub fn read_solution(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
) -> Result<Solution, InputError> {
    read(instance, path, warnings, Age::Current, Solution::from_assignments)
}

/// Reads a CSV file or a workbook that was made before `instance` changed. It may lack events,
/// and name courses, rooms and times that are gone.
pub fn read_previous(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
) -> Result<Previous, InputError> {
    read(instance, path, warnings, Age::Former, Previous::from_assignments)
}

/// Reads someone else's timetable, a CSV file or a workbook, as the times at which its rooms and
/// its teachers are taken.
pub fn read_bookings(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Vec<Booking>, InputError> {
    let titles = Titles::new(&BOOKINGS);
    let sheet = table::open(path, &titles, warnings)?;
    let table = Table::find(&sheet, &titles, warnings)?;
    let mut rows = Vec::new();
    let read = |rows: &mut Vec<_>, row| read_booking(row).map(|booking| rows.push(booking));
    table::check(table.read(&mut rows, |_, _| false, read, warnings))?;
    Ok(rows.into_iter().filter_map(|row| row.map_err(|idle| warnings.push(idle)).ok()).collect())
}

fn read<T>(
    instance: &Instance,
    path: &Path,
    warnings: &mut Vec<Mistake>,
    age: Age,
    finish: fn(&Instance, &[Assignment]) -> Result<T, InputError>,
) -> Result<T, InputError> {
    let titles = Titles::new(&LAYOUT);
    let sheet = table::open(path, &titles, warnings)?;
    let table = Table::find(&sheet, &titles, warnings)?;
    let days = instance.calendar().map_or(&[][..], |calendar| &calendar.days);
    let table = table.with_dates_among(days, &["Date", "Oral date"]);
    let mut reader = Reader::new(instance, age);
    let is_course = |_: &mut _, text: &str| instance.course_named(text).is_some();
    table::check(table.read(&mut reader, is_course, Reader::read, warnings))?;

    let (mut assignments, mut mistakes, mut origins) = (Vec::new(), Vec::new(), Origins::default());
    let lines =
        sittings::identify(std::mem::take(&mut reader.lines), instance, &mut reader.remarks);
    for line in lines {
        match reader.assignment(&line) {
            Ok(Some(assignment)) => {
                origins.row(assignment.place.clone(), line.row);
                assignments.push(assignment);
            }
            Ok(None) => {}
            Err(mistake) => mistakes.push(mistake),
        }
    }
    warnings.extend(reader.remarks.finish(table.place()));
    table::check(mistakes)?;
    if assignments.is_empty() && table.rows().next().is_some() {
        let mistake = Mistake::new("no row has a time").help("fill in Date and Start, or Period");
        return Err(table.place().blame(mistake).into());
    }
    finish(instance, &assignments)
        .map_err(|error| origins.trace_all(error.mistakes().iter().cloned()).in_file(path))
}

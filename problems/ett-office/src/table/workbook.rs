//! Reading .xlsx, .ods and .xls workbooks.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, DataRef, Dimensions, ExcelDateTime, Reader, Sheets, Xlsx};
use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};
use tempra::input::{InputError, Mistake, read_bytes};

use super::{Cell, Sheet};

/// Reads every sheet. The kind of workbook follows from its content.
pub fn read(path: &Path) -> Result<Vec<Sheet>, InputError> {
    sheets(&read_bytes(path)?, path).map_err(|error| {
        let mistake = Mistake::new(format!("cannot be read as a workbook ({error})"));
        let help = "open it in a spreadsheet program and save it as .xlsx, without a password";
        mistake.help(help).in_file(path).into()
    })
}

fn sheets(bytes: &[u8], path: &Path) -> Result<Vec<Sheet>, calamine::Error> {
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))?;
    let mut sheets = Vec::new();
    for about in book.sheets_metadata().to_vec() {
        let mut sheet = Sheet::new(&about.name, path);
        match &mut book {
            _ if about.typ != calamine::SheetType::WorkSheet => {}
            Sheets::Xlsx(book) => read_xlsx(book, &mut sheet)?,
            book => {
                let range = book.worksheet_range(&about.name)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, data) in range.used_cells() {
                    sheet.set(top as usize + row, left as usize + column, cell(data));
                }
            }
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// Goes cell by cell, so that one stray cell far away does not ask for a vast grid.
fn read_xlsx(book: &mut Xlsx<Cursor<&[u8]>>, sheet: &mut Sheet) -> Result<(), calamine::XlsxError> {
    let name = sheet.name.clone();
    // A program that writes formulas without computing them leaves cells that look empty.
    let mut formulas = book.worksheet_cells_reader(&name)?;
    while let Some(formula) = formulas.next_formula()? {
        let (row, column) = formula.get_position();
        if !formula.get_value().is_empty() {
            let cell = Cell::Broken("a formula that was never computed".into());
            sheet.set(row as usize, column as usize, cell);
        }
    }
    drop(formulas);
    let mut values = book.worksheet_cells_reader(&name)?;
    while let Some(value) = values.next_cell()? {
        let (row, column) = value.get_position();
        if *value.get_value() != DataRef::Empty {
            let cell = cell(&value.get_value().clone().into());
            sheet.set(row as usize, column as usize, cell);
        }
    }
    drop(values);
    for merged in book.worksheet_merge_cells(&name).transpose()?.unwrap_or_default() {
        fill_down(sheet, merged);
    }
    Ok(())
}

/// A cell merged over several rows speaks for each of them.
fn fill_down(sheet: &mut Sheet, Dimensions { start, end }: Dimensions) {
    let (top, column) = (start.0 as usize, start.1 as usize);
    if let Some(cell) = sheet.get(top, column).cloned() {
        let rows = sheet.rows.range_mut(top..=top.max(end.0 as usize));
        for (_, cells) in rows {
            cells.insert(column, cell.clone());
        }
    }
}

fn cell(data: &Data) -> Cell {
    let or_text = |cell: Option<Cell>, text| cell.unwrap_or_else(|| Cell::text(text));
    match data {
        Data::Empty => Cell::Empty,
        Data::Int(number) => Cell::Number(*number as f64),
        Data::Float(number) => Cell::Number(*number),
        Data::String(text) => Cell::text(text),
        Data::Bool(flag) => Cell::text(if *flag { "TRUE" } else { "FALSE" }),
        Data::DateTime(serial) => from_serial(serial).unwrap_or(Cell::Number(serial.as_f64())),
        Data::DateTimeIso(text) => or_text(text.parse().ok().map(moment), text),
        Data::DurationIso(text) => or_text(text.parse().ok().and_then(time_of_day), text),
        Data::Error(error) => Cell::Broken(format!("the error {error}")),
    }
}

fn from_serial(serial: &ExcelDateTime) -> Option<Cell> {
    let days = serial.as_f64();
    if (0.0..1.0).contains(&days) {
        return time_of_day(SignedDuration::from_secs((days * 86_400.0).round() as i64));
    }
    let valid = (1.0..2_958_466.0).contains(&days);
    let (year, month, day, hour, minute, ..) = valid.then(|| serial.to_ymd_hms_milli())?;
    let date = Date::new(year as i16, month as i8, day as i8).ok()?;
    Some(moment(date.to_datetime(Time::new(hour as i8, minute as i8, 0, 0).ok()?)))
}

/// A date with a time stays text, which no column takes: dropping the time would misread it.
fn moment(moment: DateTime) -> Cell {
    match moment.time() == Time::midnight() {
        true => Cell::Date(moment.date()),
        false => Cell::Text(moment.strftime("%F %H:%M").to_string()),
    }
}

fn time_of_day(since_midnight: SignedDuration) -> Option<Cell> {
    Time::midnight().checked_add(since_midnight).ok().map(Cell::Time)
}

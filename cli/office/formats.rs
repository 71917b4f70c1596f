//! The office's formats, as the other commands find them by extension.

use std::fs;
use std::path::Path;

use jiff::Timestamp;
use tempra::input::{InputError, Mistake};
use tempra_ett::Instance;
use tempra_ett_office::sheets::{self, Book};
use tempra_ett_office::{Timetable, read_previous, read_solution};

use crate::error::{Error, Result};
use crate::output::Output;
use crate::problems::ett::{InstanceFormat, TimetableFormat};

pub const INSTANCE_FORMATS: &[InstanceFormat] = &[
    InstanceFormat {
        write: Some(|instance, path| save_workbook(&Book::of(instance)?, path)),
        ..sheets_in("xlsx")
    },
    InstanceFormat {
        write: Some(|instance, path| save_folder(&Book::of(instance)?, path)),
        ..sheets_in("csv")
    },
    sheets_in("ods"),
    sheets_in("xls"),
];

pub const TIMETABLE_FORMATS: &[TimetableFormat] = &[
    TimetableFormat { render: Some(|i, s| csv(&Timetable::new(i, s))), ..table_in("csv") },
    TimetableFormat { render: Some(|i, s| xlsx(&Timetable::new(i, s))), ..table_in("xlsx") },
    TimetableFormat { render: Some(|i, s| ics(&Timetable::new(i, s))), ..unread("ics") },
    TimetableFormat { render: Some(|i, s| html(&Timetable::new(i, s))), ..unread("html") },
    table_in("ods"),
    table_in("xls"),
];

type Renderer = fn(&Timetable<'_>) -> Result<Vec<u8>>;

/// How to write a part of a timetable, in the formats that can hold one.
pub fn partial_renderer(extension: &str) -> Option<Renderer> {
    match extension {
        "csv" => Some(csv),
        "xlsx" => Some(xlsx),
        "ics" => Some(ics),
        "html" => Some(html),
        _ => None,
    }
}

fn csv(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_csv()?)
}

fn xlsx(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_xlsx()?)
}

fn ics(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_ics(Timestamp::now())?.into())
}

fn html(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_html()?.into())
}

const fn sheets_in(extension: &'static str) -> InstanceFormat {
    InstanceFormat { extension, read: read_sheets, write: None }
}

const fn table_in(extension: &'static str) -> TimetableFormat {
    TimetableFormat {
        read: Some(|instance, path| warned(|warnings| read_solution(instance, path, warnings))),
        read_old: Some(|instance, path| warned(|warnings| read_previous(instance, path, warnings))),
        ..unread(extension)
    }
}

const fn unread(extension: &'static str) -> TimetableFormat {
    TimetableFormat { extension, read: None, read_old: None, render: None }
}

fn read_sheets(path: &Path) -> Result<Instance> {
    warned(|warnings| sheets::read(path, warnings))
}

/// Shows a reader's warnings even if it fails: they often hold the cause.
fn warned<T>(read: impl FnOnce(&mut Vec<Mistake>) -> Result<T, InputError>) -> Result<T> {
    let mut warnings = Vec::new();
    let result = read(&mut warnings);
    warnings.iter().for_each(|warning| log::warn!("{warning}"));
    Ok(result?)
}

pub fn save_workbook(book: &Book, path: &Path) -> Result<()> {
    Output::without_inputs(path)?.write(book.to_xlsx().map_err(|error| error.in_file(path))?)
}

pub fn save_folder(book: &Book, folder: &Path) -> Result<()> {
    let (names, contents): (Vec<_>, Vec<_>) = book.to_csv()?.into_iter().unzip();
    let unusable = |error| Error::file(folder, format!("cannot be made a folder: {error}"));
    fs::create_dir_all(folder).map_err(unusable)?;
    let paths: Vec<_> = names.iter().map(|name| folder.join(name)).collect();
    // All are checked first, so that a refusal does not leave half of the sheets replaced.
    let outputs = Output::all(&paths, &[] as &[&Path])?;
    outputs.iter().zip(contents).try_for_each(|(output, content)| output.write(content))
}

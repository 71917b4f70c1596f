//! Reading and writing the office's formats: workbooks, CSV files, calendars and the page.

use std::path::Path;

use jiff::Timestamp;
use tempra::input::{InputError, Mistake};
use tempra_app::Result;
use tempra_app::output::{Output, make_folder};
use tempra_ett::{Instance, Previous, Solution};
use tempra_ett_office::sheets::{self, Book};
use tempra_ett_office::{Timetable, read_previous, read_solution};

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

pub fn csv(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_csv()?)
}

pub fn xlsx(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_xlsx()?)
}

pub fn ics(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_ics(Timestamp::now())?.into())
}

pub fn html(timetable: &Timetable<'_>) -> Result<Vec<u8>> {
    Ok(timetable.to_html()?.into())
}

pub fn read_sheets(path: &Path) -> Result<Instance> {
    warned(|warnings| sheets::read(path, warnings))
}

pub fn read_table(instance: &Instance, path: &Path) -> Result<Solution> {
    warned(|warnings| read_solution(instance, path, warnings))
}

pub fn read_old_table(instance: &Instance, path: &Path) -> Result<Previous> {
    warned(|warnings| read_previous(instance, path, warnings))
}

/// Shows a reader's warnings even if it fails: they often hold the cause.
fn warned<T>(read: impl FnOnce(&mut Vec<Mistake>) -> Result<T, InputError>) -> Result<T> {
    let mut warnings = Vec::new();
    let result = read(&mut warnings);
    warnings.iter().for_each(|warning| log::warn!("{warning}"));
    Ok(result?)
}

pub fn write_workbook(instance: &Instance, path: &Path) -> Result<()> {
    save_workbook(&Book::of(instance)?, path)
}

pub fn write_folder(instance: &Instance, folder: &Path) -> Result<()> {
    save_folder(&Book::of(instance)?, folder)
}

pub fn save_workbook(book: &Book, path: &Path) -> Result<()> {
    Output::without_inputs(path)?.write(book.to_xlsx().map_err(|error| error.in_file(path))?)
}

pub fn save_folder(book: &Book, folder: &Path) -> Result<()> {
    let (names, contents): (Vec<_>, Vec<_>) = book.to_csv()?.into_iter().unzip();
    make_folder(folder)?;
    let paths: Vec<_> = names.iter().map(|name| folder.join(name)).collect();
    // All are checked first, so that a refusal does not leave half of the sheets replaced.
    let outputs = Output::all(&paths, &[] as &[&Path])?;
    outputs.iter().zip(contents).try_for_each(|(output, content)| output.write(content))
}

//! A file that holds one table.

use std::cmp::Reverse;
use std::path::Path;

use tempra::input::{InputError, Mistake};

use super::header::Titles;
use super::sheet::Sheet;
use super::words::SHEETS;
use super::{csv, workbook};

/// The CSV file, the workbook's sheet of the right name, or else the one that looks most like it.
pub fn open(
    path: &Path,
    titles: &Titles,
    warnings: &mut Vec<Mistake>,
) -> Result<Sheet, InputError> {
    if csv::is_named(path) {
        return csv::read(path, titles);
    }
    let mut sheets = workbook::read(path)?;
    sheets.retain(|sheet| !sheet.is_empty());
    sheets.sort_by_cached_key(|sheet| {
        let score = titles.header(sheet).map(|(_, score)| score);
        Reverse((score.is_some() && SHEETS.means(&sheet.name, titles.layout.name), score))
    });
    let mut sheets = sheets.into_iter();
    let sheet = sheets.next().ok_or_else(|| Mistake::new("the workbook is empty").in_file(path))?;
    warnings.extend(sheets.map(|other| {
        let cause = format!("sheet {:?} is not read: only {:?} is", other.name, sheet.name);
        Mistake::new(cause).in_file(path)
    }));
    Ok(sheet)
}

//! CSV files, in any common encoding and with any common separator.

use std::cmp::Reverse;
use std::ops::ControlFlow;
use std::path::Path;

use tempra::input::{InputError, Mistake, read_text};
use tempra_ett::Language;

use super::cell::Cell;
use super::header::{TITLE_ROWS, Titles};
use super::layout::Filled;
use super::place::Place;
use super::sheet::{Entry, Sheet, Tail};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// How many rows tell the separator, and what the columns hold.
const HEAD_ROWS: usize = TITLE_ROWS + 170;

pub fn is_named(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["csv", "tsv"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Reads a file with the separator under which its header fits `titles` best.
pub fn read(path: &Path, titles: &Titles) -> Result<Sheet, InputError> {
    parse(read_text(path)?, path, titles)
}

pub fn parse(text: String, path: &Path, titles: &Titles) -> Result<Sheet, InputError> {
    let head = |separator| {
        let (mut sheet, mut rows) = (Sheet::new(titles.layout.name, path), 0);
        split(&text, separator, 0, |cells| {
            sheet.entries.append(cells);
            rows += 1;
            if rows < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        (sheet, separator)
    };
    let fit = |(sheet, _): &(Sheet, u8)| match titles.header(sheet) {
        // A sheet of one column fits under every separator. The right one splits nothing.
        Some((_, score)) => (Reverse(score), sheet.entries.len()),
        None => (Reverse(0), usize::MAX - sheet.entries.len()),
    };
    let (mut sheet, separator) = SEPARATORS.map(head).into_iter().min_by_key(fit).expect("four");
    let row = sheet.entries.last().map_or(0, |entry| entry.row() + 1);
    sheet.tail = Some(Tail { text, separator, row });
    if !titles.is_export {
        let mut rest = Vec::new();
        read_tail(&sheet, |cells| {
            rest.append(cells);
            ControlFlow::Continue(())
        })?;
        sheet.entries.append(&mut rest);
        sheet.tail = None;
    }
    Ok(sheet)
}

/// Shows `visit` each row that the sheet does not store.
pub(super) fn read_tail(
    sheet: &Sheet,
    visit: impl FnMut(&mut Vec<Entry>) -> ControlFlow<()>,
) -> Result<(), Mistake> {
    let unclosed =
        sheet.tail.as_ref().and_then(|tail| split(&tail.text, tail.separator, tail.row, visit));
    let Some(row) = unclosed else { return Ok(()) };
    let mistake = Mistake::new("a quotation mark is never closed");
    let help = "close it, and double any quotation mark inside a cell";
    Err(Place::of(sheet).row(row).blame(mistake.help(help)))
}

/// Shows `visit` the filled rows from `first` on. Returns the row of an open quotation mark that
/// swallowed the rest of the file.
fn split(
    text: &str,
    separator: u8,
    first: usize,
    mut visit: impl FnMut(&mut Vec<Entry>) -> ControlFlow<()>,
) -> Option<usize> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut cells) = (csv::StringRecord::new(), Vec::new());
    let (mut row, mut unclosed) = (0, None);
    // Text in memory, with rows of any length, gives the reader no cause to fail.
    while reader.read_record(&mut record).unwrap_or(false) {
        let rest = &text.as_bytes()[record.position().map_or(0, |at| at.byte() as usize)..];
        // The reader skips empty lines, but a spreadsheet numbers them.
        row += rest.iter().take_while(|&&byte| byte == b'\n').count();
        cells.clear();
        for (column, field) in (0..).zip(&record).filter(|_| row >= first) {
            let cell = Cell::typed(unguard(field.trim_start()));
            cells.extend((!cell.is_empty()).then_some(Entry { row: row as u32, column, cell }));
        }
        if !cells.is_empty() && visit(&mut cells).is_break() {
            return None;
        }
        unclosed = record.as_slice().contains('\n').then_some((row, rest));
        row += 1;
    }
    let (row, rest) = unclosed?;
    (rest.iter().filter(|&&byte| byte == b'"').count() % 2 == 1).then_some(row)
}

/// Whether a spreadsheet would take the text for a formula, leading apostrophes aside.
fn is_formula_like(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

fn guard(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) if is_formula_like(text) => format!("'{text}"),
        _ => cell.shown(),
    }
}

fn unguard(field: &str) -> &str {
    // Exports keep leading zeros by writing ="007".
    let kept = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    if let Some(text) = kept.filter(|text| !text.contains('"')) {
        return text;
    }
    let bare = field.strip_prefix('\'');
    bare.filter(|text| is_formula_like(text)).unwrap_or(field)
}

/// A CSV file in UTF-8.
pub fn write(sheet: &Filled, language: Language) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(sheet.columns().map(|column| column.title_in(language)))?;
    for row in 0..sheet.row_count() {
        writer.write_record(
            sheet.columns().map(|column| guard(&sheet.cell(row, column, language))),
        )?;
    }
    let bytes = writer.into_inner().map_err(|error| error.into_error())?;
    // Without a byte-order mark, Excel shows UTF-8 as if it were the local code page.
    let mark = if bytes.is_ascii() { "" } else { "\u{feff}" };
    Ok([mark.as_bytes(), &bytes].concat())
}

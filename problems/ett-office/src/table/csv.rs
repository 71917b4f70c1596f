//! CSV files, in any common encoding and with any common separator.

use std::cmp::Reverse;
use std::path::Path;

use tempra::input::{InputError, Mistake, read_text};

use super::rows::likeliest_header;
use super::{Cell, Filled, Layout, Sheet};

const SEPARATORS: [u8; 4] = *b",;\t|";

pub fn is_named(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"))
}

/// Reads a file with the separator under which its header fits `layout` best.
pub fn read(path: &Path, layout: &Layout) -> Result<Sheet, InputError> {
    parse(&read_text(path)?, path, layout)
}

pub fn parse(text: &str, path: &Path, layout: &Layout) -> Result<Sheet, InputError> {
    let fit = |(sheet, _): &(Sheet, _)| {
        let named = likeliest_header(sheet, layout).map_or(0, |(_, count)| count);
        // A sheet of one column fits under every separator. The right one splits nothing.
        let cells: usize = sheet.rows.values().map(|row| row.len()).sum();
        (Reverse(named), cells)
    };
    let readings = SEPARATORS.map(|separator| split(text, separator, path, layout));
    match readings.into_iter().min_by_key(fit) {
        Some((sheet, None)) => Ok(sheet),
        Some((_, Some(row))) => {
            let mistake = Mistake::new("a quotation mark is never closed");
            let mistake = mistake.at(format!("sheet {}, row {}", layout.name, row + 1));
            let help = "close it, and double any quotation mark inside a cell";
            Err(mistake.help(help).in_file(path).into())
        }
        None => unreachable!("there are four separators"),
    }
}

/// The cells, and the row of an open quotation mark that swallowed the rest of the file.
fn split(text: &str, separator: u8, path: &Path, layout: &Layout) -> (Sheet, Option<usize>) {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut sheet = Sheet::new(layout.name, path);
    let (mut row, mut unclosed) = (0, None);
    // Text in memory, with rows of any length, gives the reader no cause to fail.
    for record in reader.records().flatten() {
        let rest = &text[record.position().map_or(0, |at| at.byte() as usize)..];
        // The reader skips empty lines, but a spreadsheet numbers them.
        row += rest.bytes().take_while(|&byte| byte == b'\n').count();
        for (column, field) in record.iter().enumerate() {
            sheet.set(row, column, Cell::text(unguard(field.trim_start())));
        }
        unclosed = record.as_slice().contains('\n').then_some((row, rest));
        row += 1;
    }
    let unclosed = unclosed.filter(|(_, rest)| rest.matches('"').count() % 2 == 1);
    (sheet, unclosed.map(|(row, _)| row))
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
    let bare = field.strip_prefix('\'');
    bare.filter(|text| is_formula_like(text)).unwrap_or(field)
}

/// A CSV file in UTF-8.
pub fn write(sheet: &Filled) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(sheet.columns().map(|column| column.title))?;
    for row in 0..sheet.row_count() {
        writer.write_record(sheet.columns().map(|column| guard(sheet.cell(row, column))))?;
    }
    let bytes = writer.into_inner().map_err(|error| error.into_error())?;
    // Without a byte-order mark, Excel shows UTF-8 as if it were the local code page.
    let mark = if bytes.is_ascii() { "" } else { "\u{feff}" };
    Ok([mark.as_bytes(), &bytes].concat())
}

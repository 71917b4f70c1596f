//! Where in a sheet a mistake is.

use tempra::input::Mistake;

use super::sheet::Sheet;

/// A sheet, a row or a cell.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    sheet: &'a Sheet,
    row: Option<usize>,
    column: Option<usize>,
    title: Option<&'a str>,
}

impl<'a> Place<'a> {
    pub fn of(sheet: &'a Sheet) -> Self {
        Self { sheet, row: None, column: None, title: None }
    }

    pub fn row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    pub fn cell(self, row: usize, column: usize) -> Self {
        Self { column: Some(column), ..self.row(row) }
    }

    /// A column that the sheet lacks has only a title.
    pub fn column(self, column: Option<usize>, title: &'a str) -> Self {
        Self { column, title: Some(title), ..self }
    }

    /// Puts a mistake here.
    pub fn blame(&self, mut mistake: Mistake) -> Mistake {
        let row = self.row.map(|row| format!(", row {}", row + 1));
        let column = match (self.column.map(letters), self.title) {
            (Some(letters), Some(title)) => format!(", column {letters} ({title})"),
            (Some(letters), None) => format!(", column {letters}"),
            (None, Some(title)) => format!(", column {title}"),
            (None, None) => String::new(),
        };
        let (sheet, row) = (&self.sheet.name, row.unwrap_or_default());
        mistake.file = None;
        let mistake = mistake.at(format!("sheet {sheet}{row}{column}"));
        mistake.in_file(&self.sheet.file)
    }
}

/// A, B, … Z, AA, …
pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.to_string(),
        rest => format!("{}{last}", letters(rest - 1)),
    }
}

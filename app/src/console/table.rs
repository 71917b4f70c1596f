//! Text in aligned columns.

use std::fmt::{self, Display};

use unicode_width::UnicodeWidthStr;

/// Rows of text. A column is aligned left, unless it holds numbers.
#[derive(Debug, Default)]
pub struct Table {
    rows: Vec<Vec<String>>,
    numbers: Vec<usize>,
}

impl Table {
    /// A table whose first row is `header`.
    pub fn new(header: impl IntoIterator<Item: Display>) -> Self {
        let mut table = Self::default();
        table.row(header);
        table
    }

    /// Aligns these columns, counted from 0, to the right.
    pub fn numbers(mut self, columns: impl IntoIterator<Item = usize>) -> Self {
        self.numbers.extend(columns);
        self
    }

    /// Adds a row.
    pub fn row(&mut self, cells: impl IntoIterator<Item: Display>) {
        let one_line = |cell: String| cell.replace(['\n', '\t'], " ");
        let cells = cells.into_iter().map(|cell| one_line(cell.to_string()));
        self.rows.push(cells.collect());
    }

    fn widths(&self) -> Vec<usize> {
        let columns = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let width = |column: usize| {
            let cells = self.rows.iter().filter_map(|row| row.get(column));
            cells.map(|cell| cell.width()).max().unwrap_or(0)
        };
        (0..columns).map(width).collect()
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths();
        for row in &self.rows {
            let padded = row.iter().enumerate().map(|(column, cell)| {
                let padding = " ".repeat(widths[column] - cell.width());
                if self.numbers.contains(&column) {
                    padding + cell
                } else {
                    format!("{cell}{padding}")
                }
            });
            writeln!(f, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_under_wide_letters() {
        let mut table = Table::new(["course", "cost"]).numbers([1]);
        table.row(["数学", "7"]);
        assert_eq!(table.to_string(), "course  cost\n数学       7\n");
    }
}

//! A bare grid, which stores only the cells that hold something.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::cell::Cell;

/// A cell with its row and its column, both from 0.
#[derive(Clone, Debug)]
pub struct Entry {
    pub(super) row: u32,
    pub(super) column: u32,
    pub cell: Cell,
}

impl Entry {
    pub fn row(&self) -> usize {
        self.row as usize
    }

    pub fn column(&self) -> usize {
        self.column as usize
    }
}

/// The cells that are not empty, in reading order.
pub struct Sheet {
    pub name: String,
    pub file: PathBuf,
    pub(super) entries: Vec<Entry>,
    pub(super) looks: Looks,
    pub(super) tail: Option<Tail>,
}

/// The part of a long CSV file that is split into cells only row by row, as it is read.
pub(super) struct Tail {
    pub text: String,
    pub separator: u8,
    /// The first row that is not among the entries.
    pub row: usize,
}

/// What a workbook shows of its cells besides their content.
#[derive(Default)]
pub(super) struct Looks {
    /// The format is a rare one, of which only the values are read.
    pub are_unknown: bool,
    pub is_hidden: bool,
    /// In rising order.
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<u32>>,
    /// By row and column.
    pub struck: HashSet<(u32, u32)>,
    /// The formulas of an .xls file whose saved result is 0. LibreOffice saves that in place of a
    /// text that it has not computed itself.
    pub zeros: HashSet<(u32, u32)>,
    /// The cells that are merged with those to their right, and the last column of each.
    pub wide: HashMap<(u32, u32), u32>,
}

impl Looks {
    pub fn hides_row(&self, row: u32) -> bool {
        let at = self.hidden_rows.partition_point(|rows| rows.end <= row);
        self.hidden_rows.get(at).is_some_and(|rows| rows.contains(&row))
    }
}

impl Sheet {
    pub(super) fn new(name: &str, file: &Path) -> Self {
        let (name, file) = (name.to_owned(), file.to_owned());
        Self { name, file, entries: Vec::new(), looks: Looks::default(), tail: None }
    }

    /// The rows that hold something.
    pub fn rows(&self) -> impl Iterator<Item = &[Entry]> {
        self.rows_from(0)
    }

    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = &[Entry]> {
        let start = self.entries.partition_point(|entry| entry.row() < first);
        self.entries[start..].chunk_by(|a, b| a.row == b.row)
    }

    pub(super) fn row(&self, index: usize) -> &[Entry] {
        self.rows_from(index).next().filter(|cells| cells[0].row() == index).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

/// The cell of a row in some column.
pub fn cell_at(row: &[Entry], column: usize) -> &Cell {
    let found = row.binary_search_by_key(&column, Entry::column);
    found.map_or(&Cell::Empty, |at| &row[at].cell)
}

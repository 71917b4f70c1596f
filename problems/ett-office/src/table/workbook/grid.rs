//! A workbook while it is read: what the readers of all formats do alike.

use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::table::cell::Cell;
use crate::table::sheet::{Entry, Looks, Sheet, cell_at};

pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// A small file can stand for any number of cells, by repeating them or by compression.
const MAX_BYTES: usize = 1 << 30;

pub struct Book {
    pub sheets: Vec<Sheet>,
    path: PathBuf,
    bytes: usize,
}

impl Book {
    pub fn new(path: &Path) -> Self {
        Self { sheets: Vec::new(), path: path.to_owned(), bytes: 0 }
    }

    pub fn is_full(&self) -> bool {
        self.bytes > MAX_BYTES
    }

    /// Counts memory that is about to be used.
    pub fn charge(&mut self, bytes: usize) -> Outcome {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.is_full() { Err("too many cells".into()) } else { Ok(()) }
    }

    pub fn grid(&self, name: &str, is_hidden: bool) -> Grid {
        let mut sheet = Sheet::new(name, &self.path);
        sheet.looks.is_hidden = is_hidden;
        Grid { sheet, merged: Vec::new() }
    }

    /// Puts a cell in each of these rows and columns.
    pub fn fill(&mut self, grid: &mut Grid, area: Area, cell: Cell, is_struck: bool) -> Outcome {
        if cell.is_empty() {
            return Ok(());
        }
        self.charge(
            size(&cell).saturating_mul(area.rows.len()).saturating_mul(area.columns.len()),
        )?;
        for row in area.rows {
            for column in area.columns.clone() {
                grid.sheet.entries.push(Entry { row, column, cell: cell.clone() });
                if is_struck {
                    grid.sheet.looks.struck.insert((row, column));
                }
            }
        }
        Ok(())
    }

    /// Completes a sheet. A merged cell speaks for each of its rows that holds anything else, and
    /// what it covers is not seen.
    pub fn add(&mut self, Grid { mut sheet, merged }: Grid) -> Outcome {
        sheet.entries.sort_by_key(|entry| (entry.row, entry.column));
        sheet.looks.hidden_rows.sort_by_key(|rows| rows.start);
        let (mut covered, mut copies) = (Vec::new(), Vec::new());
        for Area { rows, columns } in merged {
            let first = |row| sheet.entries.partition_point(|entry| entry.row < row);
            let (mut at, end) = (first(rows.start), first(rows.end));
            self.charge(end.saturating_sub(at) / 8)?;
            let mut shown = &Cell::Empty;
            for cells in sheet.entries[at..end.max(at)].chunk_by(|a, b| a.row == b.row) {
                let row = cells[0].row;
                let start = cells.partition_point(|entry| entry.column < columns.start);
                let stop = cells.partition_point(|entry| entry.column < columns.end).max(start);
                covered.push(at + start..at + stop);
                at += cells.len();
                if row == rows.start {
                    shown = cell_at(cells, columns.start as usize);
                }
                if !shown.is_empty() && (row == rows.start || stop - start < cells.len()) {
                    self.charge(size(shown))?;
                    copies.push(Entry { row, column: columns.start, cell: shown.clone() });
                    if columns.len() > 1 {
                        sheet.looks.wide.insert((row, columns.start), columns.end - 1);
                    }
                }
            }
        }
        covered.into_iter().flatten().for_each(|at| sheet.entries[at].cell = Cell::Empty);
        sheet.entries.retain(|entry| !entry.cell.is_empty());
        sheet.entries.extend(copies);
        sheet.entries.sort_by_key(|entry| (entry.row, entry.column));
        sheet.entries.dedup_by_key(|entry| (entry.row, entry.column));
        self.sheets.push(sheet);
        Ok(())
    }
}

fn size(cell: &Cell) -> usize {
    size_of::<Entry>()
        + match cell {
            Cell::Text(text) | Cell::Broken(text) => text.len(),
            Cell::Formatted(_, text) => text.len(),
            _ => 0,
        }
}

/// A sheet whose cells may come in any order.
pub struct Grid {
    sheet: Sheet,
    pub merged: Vec<Area>,
}

impl Grid {
    pub(super) fn looks(&mut self) -> &mut Looks {
        &mut self.sheet.looks
    }
}

#[derive(Clone)]
pub struct Area {
    pub rows: Range<u32>,
    pub columns: Range<u32>,
}

impl Area {
    pub fn cell(row: u32, column: u32) -> Self {
        Self::between((row, column), (row, column))
    }

    /// From the top left to the bottom right cell, each by row and column.
    pub fn between(first: (u32, u32), last: (u32, u32)) -> Self {
        Self { rows: run(first.0, last.0), columns: run(first.1, last.1) }
    }
}

/// The rows or the columns from `first` to `last`.
pub fn run(first: u32, last: u32) -> Range<u32> {
    first..last.saturating_add(1)
}

pub fn flag(flag: bool) -> Cell {
    Cell::text(if flag { "TRUE" } else { "FALSE" })
}

pub fn uncomputed() -> Cell {
    Cell::Broken(Cell::UNCOMPUTED.into())
}

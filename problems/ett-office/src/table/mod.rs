//! Tables in workbooks and CSV files, read as people save them. This module knows nothing of
//! examinations.
//!
//! A file holds [`Sheet`]s, which are bare grids. A [`Layout`] says which columns to expect, and
//! finding them in a sheet gives a [`Table`], whose cells know their [`Place`].

mod cell;
pub mod csv;
pub mod dates;
mod layout;
pub mod names;
mod origins;
mod rows;
pub mod workbook;
pub mod xlsx;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub use cell::{Cell, Words};
pub use layout::{Cells, Column, Filled, Kind, Layout};
pub use origins::Origins;
pub use rows::{Place, Row, Table, likeliest_header};
use tempra::input::{InputError, Mistake, nearest};

/// The cells of a sheet that are not empty, by row and column, both from 0.
pub struct Sheet {
    pub name: String,
    pub file: PathBuf,
    rows: BTreeMap<usize, BTreeMap<usize, Cell>>,
}

impl Sheet {
    fn new(name: &str, file: &Path) -> Self {
        Self { name: name.to_owned(), file: file.to_owned(), rows: BTreeMap::new() }
    }

    fn set(&mut self, row: usize, column: usize, cell: Cell) {
        if !cell.is_empty() {
            self.rows.entry(row).or_default().insert(column, cell);
        } else if let Some(cells) = self.rows.get_mut(&row) {
            cells.remove(&column);
        }
    }

    fn get(&self, row: usize, column: usize) -> Option<&Cell> {
        self.rows.get(&row)?.get(&column)
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}

/// An error with the first few of these mistakes, if there are any.
pub fn check(mut mistakes: Vec<Mistake>) -> Result<(), InputError> {
    const SHOWN: usize = 50;
    mistakes.dedup();
    if mistakes.len() > SHOWN + 1 {
        let more = mistakes.split_off(SHOWN).len();
        mistakes.push(Mistake::new(format!("and {more} more mistakes")));
    }
    InputError::check(mistakes)
}

/// The error for what a format cannot hold, such as more rows than a workbook has.
pub fn unwritable(error: impl std::fmt::Display) -> InputError {
    Mistake::new(format!("cannot be written in this format: {error}")).into()
}

/// Adds to a mistake the known name that `name` is nearest to, if one is near.
pub fn unknown<'a>(
    mistake: Mistake,
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Mistake {
    match nearest(name, known) {
        Some(near) => mistake.help(format!("did you mean {near:?}?")),
        None => mistake,
    }
}

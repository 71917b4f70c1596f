//! What a sheet is expected to hold. Reading, writing and the template's help all follow it.

use super::Cell;
use super::names::key;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// A name from the first column of the sheet named here.
    NameFrom(&'static str),
    /// A name from the sheet that the word in the row's first column stands for.
    NameByWord(&'static [(&'static str, &'static str)]),
    List,
    Count,
    Flag,
    Word(&'static [&'static str]),
    Date,
    Time,
    /// Its meaning depends on the row.
    Any,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub title: &'static str,
    pub kind: Kind,
    pub help: &'static str,
    pub required: bool,
    /// Another title that is read too, often the JSON key of the same meaning.
    alias: &'static str,
}

impl Column {
    /// The column that every sheet may have, for people only.
    pub const NOTE: Self = Self::new("Note", Kind::Any, "For your own use. It is not read.");

    pub const fn new(title: &'static str, kind: Kind, help: &'static str) -> Self {
        Self { title, kind, help, required: false, alias: "" }
    }

    pub const fn required(mut self) -> Self {
        self.required = true;
        self
    }

    pub const fn titled(mut self, title: &'static str) -> Self {
        self.title = title;
        self
    }

    pub const fn or(mut self, alias: &'static str) -> Self {
        self.alias = alias;
        self
    }

    pub fn has_title(&self, header: &str) -> bool {
        key(header) == key(self.title)
    }

    /// Whether a header cell names this column, by its title or its alias.
    pub fn answers_to(&self, header: &str) -> bool {
        self.has_title(header) || !self.alias.is_empty() && key(header) == key(self.alias)
    }
}

#[derive(Debug)]
pub struct Layout {
    pub name: &'static str,
    /// A sentence or two, shown above the header.
    pub about: &'static str,
    pub columns: &'static [Column],
}

impl Layout {
    /// # Panics
    /// If the layout has no such column, which is a slip in this crate.
    pub fn position(&self, title: &str) -> usize {
        let position = self.columns.iter().position(|c| c.title == title);
        position.unwrap_or_else(|| panic!("sheet {} has no column {title}", self.name))
    }
}

/// The cells of a row, by column title.
pub type Cells = Vec<(&'static str, Cell)>;

/// A sheet that is ready to be written.
pub struct Filled {
    pub layout: &'static Layout,
    rows: Vec<Cells>,
    omitted: &'static [&'static str],
}

impl Filled {
    pub fn new(layout: &'static Layout, rows: impl IntoIterator<Item = Cells>) -> Self {
        Self { layout, rows: rows.into_iter().collect(), omitted: &[] }
    }

    /// Leaves out columns that have no use in this sheet.
    pub fn without(self, omitted: &'static [&'static str]) -> Self {
        Self { omitted, ..self }
    }

    pub fn columns(&self) -> impl Iterator<Item = &'static Column> {
        let columns = self.layout.columns.iter();
        columns.filter(|column| !self.omitted.contains(&column.title))
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn cell(&self, row: usize, column: &Column) -> &Cell {
        let found = self.rows[row].iter().find(|(title, _)| *title == column.title);
        found.map_or(&Cell::Empty, |(_, cell)| cell)
    }
}

//! A sheet whose columns have been found, and its rows.

use jiff::civil::Date;
use tempra::input::{InputError, Mistake, nearest};

use super::cell::Cell;
use super::dates::DateOrder;
use super::header::{Header, Titles};
use super::layout::{Kind, Layout};
use super::names::unquote;
use super::place::Place;
use super::sheet::{Entry, Sheet, cell_at};
use super::words::VALUES;

pub struct Table<'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) header: Header,
    pub(super) is_export: bool,
    layout: &'static Layout,
    /// The places of the columns that have a title, in rising order.
    titled: Vec<usize>,
    /// For each column of the layout, how its dates are read.
    orders: Vec<Option<DateOrder>>,
    /// Whether some row fills more than one column.
    has_full_rows: bool,
}

impl<'a> Table<'a> {
    /// Finds the header. What it leaves unread is added to `warnings`.
    pub fn find(
        sheet: &'a Sheet,
        titles: &Titles,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Self, InputError> {
        let (header, Titles { layout, is_export, .. }) = (titles.find(sheet, warnings)?, titles);
        let (layout, is_export) = (*layout, *is_export);
        let titled = sheet.row(header.row).iter().map(Entry::column).collect();
        let mut table = Self {
            sheet,
            titled,
            header,
            is_export,
            layout,
            orders: Vec::new(),
            has_full_rows: false,
        };
        let has_full_rows = table.rows().any(|row| row.filled().count() > 1);
        (table.orders, table.has_full_rows) = (table.proved_orders(), has_full_rows);
        Ok(table)
    }

    /// One date settles the order for its column, and for other columns that have no such date.
    fn proved_orders(&self) -> Vec<Option<DateOrder>> {
        let dated = || self.layout.columns.iter().filter(|column| column.kind == Kind::Date);
        let of_sheet = DateOrder::proved_by(dated().flat_map(|column| self.cells(column.title)));
        let own = |title| DateOrder::proved_by(self.cells(title));
        let columns = self.layout.columns.iter();
        columns
            .map(|c| of_sheet.or_else(|| (c.kind == Kind::Date).then(|| own(c.title))?))
            .collect()
    }

    /// Reads all dates in this order, if there is one.
    pub fn with_date_order(mut self, order: Option<DateOrder>) -> Self {
        self.orders.iter_mut().for_each(|own| *own = order.or(*own));
        self
    }

    pub fn place(&self) -> Place<'a> {
        Place::of(self.sheet)
    }

    pub fn header_place(&self) -> Place<'a> {
        self.place().row(self.header.row)
    }

    /// What the sheet calls a column, if it has it.
    pub fn name_of(&self, title: &str) -> Option<&str> {
        self.header.columns[self.layout.position(title)].as_ref().map(|(_, name)| name.as_str())
    }

    pub fn position_of(&self, title: &str) -> Option<usize> {
        self.header.columns[self.layout.position(title)].as_ref().map(|(at, _)| *at)
    }

    /// The number of columns up to the last that has a title.
    pub fn width(&self) -> usize {
        self.titled.last().map_or(0, |last| last + 1)
    }

    /// The place and the title of each column that is neither in the layout nor for notes.
    pub fn strangers(&self) -> &[(usize, String)] {
        &self.header.strangers
    }

    /// All that is stored below the header, for a first look. [`Table::read`] is for reading.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.sheet.rows_from(self.header.row + 1).map(|cells| Row { table: self, cells })
    }

    /// The filled cells of a column, among [`Table::rows`].
    pub fn cells(&self, title: &'static str) -> impl Iterator<Item = &Cell> {
        self.rows().map(move |row| row.cell(title)).filter(|cell| !cell.is_empty())
    }
}

/// A row of a [`Table`]. Its cells go by column title, and an absent column is empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(super) table: &'a Table<'a>,
    /// At least one.
    pub(super) cells: &'a [Entry],
}

impl<'a> Row<'a> {
    pub fn layout(&self) -> &'static Layout {
        self.table.layout
    }

    /// As the spreadsheet shows it.
    pub fn number(&self) -> usize {
        self.cells[0].row() + 1
    }

    fn column(&self, title: &str) -> Option<&'a (usize, String)> {
        self.table.header.columns[self.table.layout.position(title)].as_ref()
    }

    pub fn cell(&self, title: &str) -> &'a Cell {
        self.column(title).map_or(&Cell::Empty, |(at, _)| cell_at(self.cells, *at))
    }

    pub fn has(&self, title: &str) -> bool {
        !self.cell(title).is_empty()
    }

    /// The titles of the columns in which this row says something.
    pub fn filled(self) -> impl Iterator<Item = &'static str> {
        let columns = self.table.layout.columns.iter().zip(&self.table.header.columns);
        let has = move |(at, _): &(usize, _)| !cell_at(self.cells, *at).is_empty();
        let filled = columns.filter(move |(_, found)| found.as_ref().is_some_and(has));
        filled.map(|(column, _)| column.title).filter(|&title| title != "Note")
    }

    /// The filled cells in no column of the layout, each with the place of its column.
    pub fn others(self) -> impl Iterator<Item = (usize, &'a Cell)> {
        let known = &self.table.header.columns;
        let cells = self.cells.iter().map(|entry| (entry.column(), &entry.cell));
        cells.filter(|(at, _)| known.iter().flatten().all(|(taken, _)| taken != at))
    }

    pub fn name_of(&self, title: &str) -> Option<&'a str> {
        self.table.name_of(title)
    }

    pub fn has_title(&self, column: usize) -> bool {
        self.table.titled.binary_search(&column).is_ok()
    }

    /// Its text, if the row may be the heading of a section: among fuller rows it has a single
    /// cell, which comes first, and is not what its column holds unless that is a name.
    pub fn heading(&self) -> Option<String> {
        let [Entry { row, column, cell: Cell::Text(text) }] = self.cells else { return None };
        let title = self.filled().next().filter(|_| self.table.has_full_rows)?;
        let is_wide = self.table.sheet.looks.wide.contains_key(&(*row, *column));
        let is_first =
            self.table.header.columns.iter().flatten().all(|(at, _)| *at >= *column as usize);
        let is_value = match self.layout().columns[self.layout().position(title)].kind {
            Kind::Name | Kind::NameFrom(_) | Kind::NameByWord(_) | Kind::List | Kind::Any => false,
            Kind::Word(words) => {
                words.iter().any(|word| VALUES.means(text, word))
                    || nearest(text, words.to_vec()).is_some()
            }
            _ => {
                text.contains(|c: char| c.is_ascii_digit())
                    && (!is_wide || self.date(title).is_ok())
            }
        };
        ((is_first || is_wide) && !is_value).then(|| unquote(text))
    }

    pub fn place(&self) -> Place<'a> {
        self.table.place().row(self.cells[0].row())
    }

    pub fn at(&self, title: &'static str) -> Place<'a> {
        match self.column(title) {
            Some((at, name)) => self.place().column(Some(*at), name),
            None => self.place().column(None, title),
        }
    }

    /// The cell at a place that [`Row::others`] gave.
    pub fn at_other(&self, column: usize) -> Place<'a> {
        self.table.place().cell(self.cells[0].row(), column)
    }

    /// The date in a cell that may be empty.
    pub fn date(&self, title: &'static str) -> Result<Option<Date>, Mistake> {
        self.optional(title, |cell| self.date_in(title, cell))
    }

    /// Reads a date as the column with this title has them.
    pub fn date_in(&self, title: &str, cell: &Cell) -> Result<Date, Mistake> {
        cell.as_date(self.table.orders[self.layout().position(title)]).map_err(|mut mistake| {
            let is_ambiguous = cell.as_date(Some(DateOrder::DayFirst)).is_ok();
            if let Some(help) = mistake.help.as_mut().filter(|_| is_ambiguous) {
                help.push_str(", or for a session's sheets set Date order in the sheet Settings");
            }
            mistake
        })
    }

    /// A mistake in one of its cells.
    pub fn mistake(
        &self,
        title: &'static str,
        cause: impl Into<String>,
        help: impl Into<String>,
    ) -> Mistake {
        self.at(title).blame(Mistake::new(cause).help(help))
    }

    /// Refuses a value in any of these columns, which mean nothing in a row of this kind.
    pub fn forbid(&self, titles: &[&'static str], kind: &str) -> Result<(), Mistake> {
        match titles.iter().find(|title| self.has(title)) {
            Some(title) => {
                Err(self.mistake(title, format!("{title} has no meaning {kind}"), "empty the cell"))
            }
            None => Ok(()),
        }
    }

    /// Reads a cell, and blames it for what goes wrong.
    pub fn read<T>(
        &self,
        title: &'static str,
        read: impl FnOnce(&Cell) -> Result<T, Mistake>,
    ) -> Result<T, Mistake> {
        read(self.cell(title)).map_err(|mistake| self.at(title).blame(mistake))
    }

    /// Reads a cell that may be empty.
    pub fn optional<T>(
        &self,
        title: &'static str,
        read: impl FnOnce(&Cell) -> Result<T, Mistake>,
    ) -> Result<Option<T>, Mistake> {
        self.has(title).then(|| self.read(title, read)).transpose()
    }
}

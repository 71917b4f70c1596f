//! Finding the header of a sheet, and reading the rows below it.

use std::collections::{BTreeMap, BTreeSet};

use tempra::input::{InputError, Mistake, nearest};

use super::names::key;
use super::{Cell, Column, Layout, Sheet};

/// How many filled rows may stand above the header.
const TITLE_ROWS: usize = 30;
const FREE_COLUMNS: [&str; 5] = ["note", "notes", "comment", "comments", "remarks"];

/// A sheet, a row or a cell.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    sheet: &'a Sheet,
    row: Option<usize>,
    column: Option<usize>,
    title: Option<&'static str>,
}

impl<'a> Place<'a> {
    pub fn of(sheet: &'a Sheet) -> Self {
        Self { sheet, row: None, column: None, title: None }
    }

    fn cell(sheet: &'a Sheet, row: usize, column: usize) -> Self {
        Self { row: Some(row), column: Some(column), ..Self::of(sheet) }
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

/// A sheet whose columns have been found.
pub struct Table<'a> {
    sheet: &'a Sheet,
    layout: &'static Layout,
    header: usize,
    /// Where each column of the layout is in the sheet.
    columns: Vec<Option<usize>>,
}

/// The row that names most columns of a layout, and how many it names.
pub fn likeliest_header(sheet: &Sheet, layout: &Layout) -> Option<(usize, usize)> {
    let named = |cells: &BTreeMap<usize, Cell>| {
        let is_named = |c: &&Column| cells.values().any(|cell| c.answers_to(&cell.shown()));
        layout.columns.iter().filter(is_named).count()
    };
    let rows = sheet.rows.iter().take(TITLE_ROWS + 1);
    let scored = rows.map(|(&row, cells)| (row, named(cells)));
    let best = scored.min_by_key(|&(row, count)| (std::cmp::Reverse(count), row));
    best.filter(|&(_, count)| count > 0)
}

impl<'a> Table<'a> {
    /// Finds the header. What it leaves unread is added to `warnings`.
    pub fn find(
        sheet: &'a Sheet,
        layout: &'static Layout,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Self, InputError> {
        let Some((header, _)) = likeliest_header(sheet, layout) else {
            let help = format!("add a row with the column titles: {}", titles(layout));
            let mistake = Mistake::new("there is no header row").help(help);
            return Err(Place::of(sheet).blame(mistake).into());
        };
        let mut table = Self { sheet, layout, header, columns: vec![None; layout.columns.len()] };
        let (mut mistakes, mut strangers) = (Vec::new(), Vec::new());
        let cells = &sheet.rows[&header];
        // Beside a column Course, a column Name is something else.
        let by_alias = |column: &Column| !cells.values().any(|c| column.has_title(&c.shown()));
        for (&at, cell) in cells {
            let title = cell.shown();
            let is_meant = |c: &Column| c.has_title(&title) || c.answers_to(&title) && by_alias(c);
            match layout.columns.iter().position(is_meant) {
                Some(index) => mistakes.extend(table.claim(index, at)),
                None if FREE_COLUMNS.contains(&key(&title).as_str()) => {}
                None => strangers.push((at, title)),
            }
        }
        for (at, title) in strangers {
            match table.judge_stranger(at, &title) {
                Ok(warning) => warnings.push(warning),
                Err(mistake) => mistakes.push(mistake),
            }
        }
        if mistakes.is_empty() {
            mistakes.extend(table.missing_columns());
        }
        InputError::check(mistakes)?;
        warnings.extend(table.untitled_cells());
        Ok(table)
    }

    fn claim(&mut self, index: usize, at: usize) -> Option<Mistake> {
        let earlier = self.columns[index].replace(at)?;
        let (title, earlier) = (self.layout.columns[index].title, letters(earlier));
        let mistake = Mistake::new(format!("column {earlier} is titled {title:?} too"));
        let place = Place::cell(self.sheet, self.header, at);
        Some(place.blame(mistake.help("remove or rename one of the two")))
    }

    fn absent(&self) -> impl Iterator<Item = &Column> {
        let columns = self.layout.columns.iter().zip(&self.columns);
        columns.filter(|(_, at)| at.is_none()).map(|(c, _)| c)
    }

    /// An unknown column is a warning, unless it looks like a misspelling of an absent one:
    /// reading on without that column would change the meaning of its rows.
    fn judge_stranger(&self, at: usize, title: &str) -> Result<Mistake, Mistake> {
        let place = Place::cell(self.sheet, self.header, at);
        let absent = self.absent().map(|column| column.title);
        match nearest(title, absent.filter(|&known| known != "Note")) {
            Some(near) => {
                let help = format!("did you mean {near:?}? If not, choose a title less like it");
                Err(place.blame(Mistake::new(format!("unknown column {title:?}")).help(help)))
            }
            None => {
                let mistake = Mistake::new(format!("unknown column {title:?} is not read"));
                Ok(place.blame(mistake.help(format!("the columns are {}", titles(self.layout)))))
            }
        }
    }

    fn missing_columns(&self) -> impl Iterator<Item = Mistake> {
        let required = self.absent().filter(|column| column.required);
        required.map(|column| {
            let mistake = Mistake::new(format!("the header has no column {:?}", column.title));
            let mistake = mistake.help(format!("the columns are {}", titles(self.layout)));
            self.row(self.header).place().blame(mistake)
        })
    }

    /// A warning for the first cell of each column that has no title.
    fn untitled_cells(&self) -> Vec<Mistake> {
        let mut seen: BTreeSet<_> = self.sheet.rows[&self.header].keys().collect();
        let mut warnings = Vec::new();
        for (&row, cells) in self.sheet.rows.range(self.header + 1..) {
            for (&at, cell) in cells.iter().filter(|(at, _)| seen.insert(at)) {
                let cause = format!("{:?} is under no column title, and not read", cell.shown());
                warnings.push(Place::cell(self.sheet, row, at).blame(Mistake::new(cause)));
            }
        }
        warnings
    }

    pub fn place(&self) -> Place<'a> {
        Place::of(self.sheet)
    }

    fn row(&self, index: usize) -> Row<'_> {
        Row { table: self, index }
    }

    /// The rows below the header, without repeats of it and those that hold only notes.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let header = &self.sheet.rows[&self.header];
        let below = self.sheet.rows.range(self.header + 1..);
        let rows = below.filter(move |(_, cells)| header.len() == 1 || *cells != header);
        let rows = rows.map(|(&index, _)| self.row(index));
        rows.filter(|row| row.filled().next().is_some())
    }
}

fn titles(layout: &Layout) -> String {
    let titles: Vec<_> = layout.columns.iter().map(|column| column.title).collect();
    titles.join(", ")
}

/// A row of a [`Table`]. Its cells go by column title, and an absent column is empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table<'a>,
    index: usize,
}

impl<'a> Row<'a> {
    pub fn layout(&self) -> &'static Layout {
        self.table.layout
    }

    /// As the spreadsheet shows it.
    pub fn number(&self) -> usize {
        self.index + 1
    }

    fn column(&self, title: &str) -> Option<usize> {
        self.table.columns[self.table.layout.position(title)]
    }

    pub fn cell(&self, title: &str) -> &'a Cell {
        let cell = |at| self.table.sheet.get(self.index, at);
        self.column(title).and_then(cell).unwrap_or(&Cell::Empty)
    }

    pub fn has(&self, title: &str) -> bool {
        !self.cell(title).is_empty()
    }

    /// The titles of the columns in which this row says something.
    pub fn filled(self) -> impl Iterator<Item = &'static str> {
        let titles = self.table.layout.columns.iter().map(|column| column.title);
        titles.filter(move |&title| title != "Note" && self.has(title))
    }

    pub fn place(&self) -> Place<'a> {
        Place { row: Some(self.index), ..self.table.place() }
    }

    pub fn at(&self, title: &'static str) -> Place<'a> {
        Place { column: self.column(title), title: Some(title), ..self.place() }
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

//! Finding the header of a sheet, and which of its columns is which.

use std::cmp::Reverse;
use std::collections::HashMap;

use tempra::input::{InputError, Mistake, nearest};
use tempra_ett::Language;

use super::cell::Cell;
use super::layout::{Column, Kind, Layout};
use super::names::key;
use super::place::{Place, letters};
use super::sheet::{Entry, Sheet, cell_at};
use super::words::{COLUMNS, SHEETS, VALUES};

/// How many filled rows may stand above the header.
pub const TITLE_ROWS: usize = 30;

/// How well a text names a column, from the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// The user has said so.
    Mapped,
    Title,
    /// One of the usual names in the language files.
    Usual,
    Alias,
}

/// The texts that name the columns of a layout.
pub struct Titles {
    pub layout: &'static Layout,
    /// The sheet comes from another program. It may be long, its other columns are for its reader
    /// to judge, and our own title counts for no more than a usual name.
    pub is_export: bool,
    /// The columns that each key may stand for.
    fits: HashMap<String, Vec<(usize, Fit)>>,
}

/// Where the columns of a layout are in a sheet.
pub struct Header {
    pub row: usize,
    /// For each column of the layout, its place and the title that it has there.
    pub columns: Vec<Option<(usize, String)>>,
    /// The place and the title of each column that is neither in the layout nor for notes.
    pub strangers: Vec<(usize, String)>,
}

impl Titles {
    pub fn new(layout: &'static Layout) -> Self {
        let mut titles = Self { layout, is_export: false, fits: HashMap::new() };
        for (index, column) in layout.columns.iter().enumerate() {
            let own = COLUMNS.written(column.title).map(|name| (name, Fit::Title));
            let usual = COLUMNS.spellings(column.title).map(|name| (name, Fit::Usual));
            let aliases = column.aliases.iter().flat_map(|alias| COLUMNS.spellings(alias));
            for (name, fit) in own.chain(usual).chain(aliases.map(|name| (name, Fit::Alias))) {
                titles.fits.entry(key(name)).or_default().push((index, fit));
            }
        }
        titles
    }

    /// Takes a column called `name` for the one with this title, if the layout has such a one.
    pub fn map(&mut self, title: &str, name: &str) {
        let index = self.layout.columns.iter().position(|column| column.title == title);
        self.fits.entry(key(name)).or_default().extend(index.map(|index| (index, Fit::Mapped)));
    }

    fn fits(&self, cell: &Cell) -> &[(usize, Fit)] {
        self.fits.get(&key(&cell.shown())).map_or(&[], Vec::as_slice)
    }

    /// The row that names the columns best, and how well.
    pub fn header(&self, sheet: &Sheet) -> Option<(usize, usize)> {
        let score = |cells: &[Entry]| {
            let mut points = vec![0; self.layout.columns.len()];
            for &(index, fit) in cells.iter().flat_map(|entry| self.fits(&entry.cell)) {
                points[index] = points[index].max(if fit <= Fit::Title { 3 } else { 2 });
            }
            // "Teachers" may be the title above the header "Name".
            let is_caption =
                cells.len() == 1 && SHEETS.means(&cells[0].cell.shown(), self.layout.name);
            points.iter().sum::<usize>().min(if is_caption { 1 } else { usize::MAX })
        };
        let scored = sheet.rows().take(TITLE_ROWS + 1).map(|cells| (cells[0].row(), score(cells)));
        scored.min_by_key(|&(row, score)| (Reverse(score), row)).filter(|&(_, score)| score > 0)
    }

    /// Finds the columns. What is taken by a guess or left unread is added to `warnings`.
    pub(super) fn find(
        &self,
        sheet: &Sheet,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Header, InputError> {
        let corner = self.is_export.then(|| empty_corner(sheet)).flatten();
        let Some(row) = self.header(sheet).map(|(row, _)| row).or(corner.map(|(row, _)| row))
        else {
            let mistake = Mistake::new("there is no header row");
            let help = format!("add a row with the column titles: {}", self.list());
            return Err(Place::of(sheet).blame(mistake.help(help)).into());
        };
        let columns = vec![None; self.layout.columns.len()];
        let header = Header { row, columns, strangers: Vec::new() };
        let mut finder =
            Finder { titles: self, sheet, header, guesses: Vec::new(), mistakes: Vec::new() };
        finder.claim_all();
        if let (Some((_, at)), first @ None) =
            (corner.filter(|corner| corner.0 == row), &mut finder.header.columns[0])
        {
            *first = Some((at, self.layout.columns[0].title.to_owned()));
        }
        finder.finish(warnings)
    }

    fn list(&self) -> String {
        let titles: Vec<_> = self.layout.columns.iter().map(|column| column.title).collect();
        titles.join(", ")
    }
}

/// The row and the column of the empty cell between the two headers of a matrix.
fn empty_corner(sheet: &Sheet) -> Option<(usize, usize)> {
    let mut rows = sheet.rows().take(TITLE_ROWS).skip_while(|cells| cells.len() < 2);
    let (top, below) = (&rows.next()?[0], &rows.next()?[0]);
    (below.column + 1 == top.column).then(|| (top.row(), below.column()))
}

struct Finder<'a> {
    titles: &'a Titles,
    sheet: &'a Sheet,
    header: Header,
    /// The columns that were taken by a name that is not their own.
    guesses: Vec<usize>,
    mistakes: Vec<Mistake>,
}

impl Finder<'_> {
    fn blame(&self, at: usize, mistake: Mistake) -> Mistake {
        Place::of(self.sheet).cell(self.header.row, at).blame(mistake)
    }

    fn is_taken(&self, at: usize) -> bool {
        self.header.columns.iter().flatten().any(|(taken, _)| *taken == at)
    }

    fn claim_all(&mut self) {
        let (titles, columns) = (self.titles, self.titles.layout.columns);
        let mut claims = Vec::new();
        for entry in self.sheet.row(self.header.row) {
            for &(index, fit) in titles.fits(&entry.cell) {
                let is_first = fit == Fit::Mapped || columns[index].required;
                let rank = if titles.is_export && fit == Fit::Title { Fit::Usual } else { fit };
                claims.push(((fit != Fit::Mapped, !is_first, rank, index), fit, entry));
            }
        }
        claims.sort_by_key(|&(order, fit, entry)| (order, entry.column, fit));
        claims.dedup_by_key(|&mut (order, _, entry)| (order, entry.column));
        for rivals in claims.chunk_by(|a, b| a.0 == b.0) {
            let index = rivals[0].0.3;
            let mut free = rivals.iter().filter(|&&(_, fit, entry)| {
                let is_sure = fit <= Fit::Title || columns[index].required;
                !self.is_taken(entry.column())
                    && (is_sure || self.holds(entry, columns[index].kind))
            });
            let (None, Some(&(_, fit, entry))) = (&self.header.columns[index], free.next()) else {
                continue;
            };
            if let (Some((_, _, rival)), false) = (free.next(), columns[index].title == "Note") {
                self.mistakes.push(self.rivalry(&columns[index], entry, rival));
            }
            let name = entry.cell.shown();
            let is_plain =
                |alias: &&str| COLUMNS.written(alias).any(|known| key(known) == key(&name));
            let is_own = fit <= Fit::Title || columns[index].aliases.first().is_some_and(is_plain);
            self.guesses.extend((!is_own && columns[index].title != "Note").then_some(index));
            self.header.columns[index] = Some((entry.column(), name));
        }
    }

    /// Whether a column is empty, or has something of this kind: "Type" need not be a type of exam.
    fn holds(&self, title: &Entry, kind: Kind) -> bool {
        let below =
            self.sheet.rows_from(title.row() + 1).map(|cells| cell_at(cells, title.column()));
        let mut cells = below.filter(|cell| !cell.is_empty()).peekable();
        cells.peek().is_none()
            || cells.any(|cell| match kind {
                Kind::Word(words) => words.iter().any(|word| VALUES.means(&cell.shown(), word)),
                Kind::Count => cell.is_numeric(),
                Kind::Minutes => cell.as_minutes().is_ok(),
                Kind::Flag => cell.as_flag().is_ok(),
                Kind::Date => cell.shown().contains(|c: char| c.is_ascii_digit()),
                _ => true,
            })
    }

    fn rivalry(&self, column: &Column, first: &Entry, second: &Entry) -> Mistake {
        let (title, [one, other]) = (column.title, [first, second].map(|entry| entry.cell.shown()));
        let mistake = if key(&one) == key(&other) {
            Mistake::new(format!("column {} is titled {one:?} too", letters(first.column())))
                .help("remove or rename one of the two")
        } else {
            Mistake::new(format!("both {one:?} and {other:?} could be the column {title}")).help(
                format!(
                    "rename one, or add a row to the sheet Settings such as: {title} column, {one}"
                ),
            )
        };
        self.blame(second.column(), mistake)
    }

    fn finish(mut self, warnings: &mut Vec<Mistake>) -> Result<Header, InputError> {
        let cells = self.sheet.row(self.header.row).iter();
        let others = cells.filter(|entry| !self.is_taken(entry.column()));
        let mut strangers = Vec::new();
        for entry in others.collect::<Vec<_>>() {
            match &entry.cell {
                Cell::Broken(_) => {
                    self.mistakes.push(self.blame(entry.column(), entry.cell.is_not("a title")))
                }
                cell if COLUMNS.means(&cell.shown(), "Note") => {}
                cell => strangers.push((entry.column(), cell.shown())),
            }
        }
        for (at, name) in strangers.iter().filter(|_| !self.titles.is_export) {
            match self.judge_stranger(name) {
                Ok(warning) => warnings.push(self.blame(*at, warning)),
                Err(mistake) => self.mistakes.push(self.blame(*at, mistake)),
            }
        }
        let place = Place::of(self.sheet).row(self.header.row);
        if self.mistakes.is_empty() {
            let missing = self.absent().filter(|column| column.required);
            self.mistakes = missing.map(|column| place.blame(no_column(column.title))).collect();
        }
        InputError::check(std::mem::take(&mut self.mistakes))?;
        warnings.extend(self.guessed().map(|warning| place.blame(warning)));
        Ok(Header { strangers, ..self.header })
    }

    fn absent(&self) -> impl Iterator<Item = &'static Column> {
        let columns = self.titles.layout.columns.iter().zip(&self.header.columns);
        columns.filter(|(_, found)| found.is_none()).map(|(column, _)| column)
    }

    /// An unknown column is a warning, unless it looks like a misspelling of an absent one:
    /// reading on without that column would change the meaning of its rows.
    fn judge_stranger(&self, name: &str) -> Result<Mistake, Mistake> {
        let mut found = self.titles.layout.columns.iter().zip(&self.header.columns);
        let language =
            found.find_map(|(c, found)| COLUMNS.language_of(&found.as_ref()?.1, c.title));
        let languages = [Language::ENGLISH, language.unwrap_or_default()];
        let absent = self.absent().filter(|column| column.title != "Note");
        let absent = absent.flat_map(|column| languages.map(|language| column.title_in(language)));
        // A title that was passed over for what its column holds is no slip.
        match nearest(name, absent) {
            Some(near) if !self.titles.fits.contains_key(&key(name)) => {
                let help = format!("did you mean {near:?}? If not, choose a title less like it");
                Err(Mistake::new(format!("unknown column {name:?}")).help(help))
            }
            _ => {
                let mistake = Mistake::new(format!("unknown column {name:?} is not read"));
                Ok(mistake.help(format!("the columns are {}", self.titles.list())))
            }
        }
    }

    fn guessed(&self) -> Option<Mistake> {
        let title = |index: usize| self.titles.layout.columns[index].title;
        let said = |&index: &usize| {
            Some(format!(
                "column {:?} is read as {}",
                self.header.columns[index].as_ref()?.1,
                title(index)
            ))
        };
        let example = title(*self.guesses.first()?);
        let guesses: Vec<_> = self.guesses.iter().filter_map(said).collect();
        let help =
            format!("a setting such as \"{example} column\" confirms this, or names another");
        Some(Mistake::new(guesses.join(", and ")).help(help))
    }
}

/// The mistake of a header that lacks a column.
pub fn no_column(title: &str) -> Mistake {
    let help = format!("add it, or give its name in the sheet Settings, as \"{title} column\"");
    Mistake::new(format!("the header has no column {title:?}")).help(help)
}

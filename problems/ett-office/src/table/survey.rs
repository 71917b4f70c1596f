//! Going through the rows of a table, so that nothing in them is passed over in silence.

use std::collections::HashSet;
use std::ops::ControlFlow;

use tempra::input::Mistake;

use super::cell::Cell;
use super::csv::read_tail;
use super::layout::Kind;
use super::messages::{MOST, SHOWN, Tally};
use super::place::letters;
use super::rows::{Row, Table};
use super::sheet::{Entry, cell_at};
use super::words::{COLUMNS, SHEETS, SMALL};

const ZERO: &str = "a formula whose saved result is 0";

impl Table<'_> {
    /// Gives `read` each row of data, and returns the mistakes. A row that may be a heading is one
    /// unless `stands_alone` says that its text is a whole row.
    pub fn read<'a, S>(
        &'a self,
        state: &mut S,
        stands_alone: impl Fn(&mut S, &str) -> bool,
        read: impl Fn(&mut S, Row<'a>) -> Result<(), Mistake>,
        warnings: &mut Vec<Mistake>,
    ) -> Vec<Mistake> {
        let mut survey = Survey::new(self);
        for row in self.rows() {
            if survey.mistakes.len() >= MOST {
                break;
            }
            if survey.admits(row, |text| stands_alone(state, text)) {
                survey.mistakes.extend(read(state, row).err());
            }
        }
        survey.finish(warnings)
    }

    /// The same for a table of any length, whose rows cannot be kept. It stops when `read` breaks
    /// off, or when there are many mistakes.
    pub fn stream(
        &self,
        mut read: impl FnMut(Row<'_>) -> Result<ControlFlow<()>, Mistake>,
        warnings: &mut Vec<Mistake>,
    ) -> Vec<Mistake> {
        let mut survey = Survey::new(self);
        let mut visit = |cells: &[Entry]| {
            let row = Row { table: self, cells };
            match survey.admits(row, |_| true).then(|| read(row)) {
                Some(Ok(flow)) => return flow,
                Some(Err(mistake)) => survey.mistakes.push(mistake),
                None => {}
            }
            if survey.mistakes.len() < MOST {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        if self.rows().try_for_each(|row| visit(row.cells)).is_continue() {
            let unclosed = read_tail(self.sheet, |cells| visit(cells)).err();
            survey.mistakes.extend(unclosed);
        }
        survey.finish(warnings)
    }
}

struct Survey<'a> {
    table: &'a Table<'a>,
    header: &'a [Entry],
    /// The places of the columns that are read, in rising order.
    read: Vec<usize>,
    /// Those that have a title, or have had their warning.
    seen: HashSet<usize>,
    totals: Tally,
    doubtful_totals: Tally,
    headings: Tally,
    hidden: Tally,
    struck: Tally,
    wide: Tally,
    zeros: Tally,
    warnings: Vec<Mistake>,
    mistakes: Vec<Mistake>,
}

impl<'a> Survey<'a> {
    fn new(table: &'a Table<'a>) -> Self {
        let header = table.sheet.row(table.header.row);
        let known = table.header.columns.iter().flatten();
        let others = table.strangers().iter().filter(|_| table.is_export);
        let read = known.chain(others).filter(|(_, name)| !COLUMNS.means(name, "Note"));
        let mut read: Vec<_> = read.map(|(at, _)| *at).collect();
        read.sort_unstable();
        Self {
            table,
            header,
            seen: header.iter().map(Entry::column).chain(read.iter().copied()).collect(),
            read,
            totals: Tally::default(),
            doubtful_totals: Tally::default(),
            headings: Tally::default(),
            hidden: Tally::default(),
            struck: Tally::default(),
            wide: Tally::default(),
            zeros: Tally::default(),
            warnings: Vec::new(),
            mistakes: Vec::new(),
        }
    }

    fn is_read(&self, entry: &Entry) -> bool {
        self.read.binary_search(&entry.column()).is_ok()
    }

    /// Whether a row is data.
    fn admits(&mut self, row: Row<'_>, stands_alone: impl FnOnce(&str) -> bool) -> bool {
        let label = |text: &str| format!("row {} ({text:?})", row.number());
        if self.repeats_header(row) {
            return false;
        }
        if let Some((text, is_sure)) = self.total(row) {
            (if is_sure { &mut self.totals } else { &mut self.doubtful_totals }).add(label(text));
            if is_sure {
                return false;
            }
        }
        if let Some(text) = row.heading().filter(|text| !stands_alone(text)) {
            self.headings.add(label(&text));
            return false;
        }
        if !self.table.is_export {
            self.note_untitled(row);
        }
        if !row.cells.iter().any(|entry| self.is_read(entry)) {
            return false;
        }
        self.note_looks(row);
        self.is_whole(row)
    }

    /// A long list has its header on each page, and a header may be merged over two rows.
    fn repeats_header(&self, row: Row<'_>) -> bool {
        let is_title = |entry: &Entry| *cell_at(self.header, entry.column()) == entry.cell;
        row.cells.len() > 1 && row.cells.iter().all(is_title)
    }

    /// The text of a row that has only numbers beside a word for a total, and whether it is surely
    /// one: "Total quality management" is not.
    fn total<'r>(&self, row: Row<'r>) -> Option<(&'r str, bool)> {
        let [Entry { cell: Cell::Text(text), .. }, rest @ ..] = row.cells else { return None };
        rest.iter().all(|entry| entry.cell.is_numeric()).then_some(())?;
        let is_total =
            |text: &str| !text.starts_with('"') && SMALL.meanings(text).contains(&"total");
        if is_total(text) {
            return Some((text, true));
        }
        let (_, rest) = text.split_once([' ', ':']).filter(|(first, _)| is_total(first))?;
        let names_things = !COLUMNS.meanings(rest).is_empty() || !SHEETS.meanings(rest).is_empty();
        let words =
            |row: Row<'_>| row.cells.iter().filter(|entry| !entry.cell.is_numeric()).count();
        let others_say_more = self.table.rows().take(20).any(|other| words(other) > 1);
        Some((text, names_things || others_say_more || text.contains(':')))
    }

    fn note_untitled(&mut self, row: Row<'_>) {
        for entry in row.cells.iter().filter(|entry| self.seen.insert(entry.column())) {
            let cause = format!("{:?} is under no column title, and not read", entry.cell.shown());
            self.warnings.push(row.at_other(entry.column()).blame(Mistake::new(cause)));
        }
    }

    fn note_looks(&mut self, row: Row<'_>) {
        let looks = &self.table.sheet.looks;
        if looks.hides_row(row.cells[0].row) {
            self.hidden.add(format_args!("row {}", row.number()));
        }
        let is_struck = |entry: &Entry| looks.struck.contains(&(entry.row, entry.column));
        if row.cells.iter().any(|entry| is_struck(entry) && self.is_read(entry)) {
            self.struck.add(format_args!("row {}", row.number()));
        }
        for entry in row.cells {
            let Some(&last) = looks.wide.get(&(entry.row, entry.column)) else { continue };
            let next = self.read.partition_point(|&at| at <= entry.column());
            if self.read.get(next).is_some_and(|&at| at <= last as usize) {
                self.wide.add(reference(entry));
            }
        }
    }

    /// Whether every cell that is read has a value. Each one that has none is a mistake.
    fn is_whole(&mut self, row: Row<'_>) -> bool {
        let known = self.mistakes.len();
        for entry in row.cells {
            let is_zero = self.table.sheet.looks.zeros.contains(&(entry.row, entry.column));
            let what = match &entry.cell {
                Cell::Broken(what) => what.as_str(),
                _ if is_zero => ZERO,
                _ => continue,
            };
            let mut columns =
                row.filled().filter(|title| std::ptr::eq(row.cell(title), &entry.cell));
            // The reader of an export knows which of the other columns it needs.
            let Some(title) = columns.next() else { continue };
            let kind = row.layout().columns[row.layout().position(title)].kind;
            if what == ZERO && matches!(kind, Kind::Count | Kind::Gap | Kind::Flag | Kind::Any) {
                self.zeros.add(reference(entry));
                continue;
            }
            let help = match what {
                Cell::UNCOMPUTED | ZERO => {
                    "open the workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9) and save it"
                }
                _ => "correct the formula, or type the value",
            };
            self.mistakes.push(row.mistake(
                title,
                format!("cell {} holds {what}", reference(entry)),
                help,
            ));
        }
        self.mistakes.len() == known
    }

    /// The rows above the header that are too full to be titles.
    fn rows_above(&self) -> Tally {
        let mut rows = Tally::default();
        let is_title = |entry: &Entry| *cell_at(self.header, entry.column()) == entry.cell;
        for cells in
            self.table.sheet.rows().take_while(|cells| cells[0].row() < self.table.header.row)
        {
            let filled = cells.iter().filter(|entry| self.is_read(entry)).count();
            if filled >= self.read.len().clamp(2, 3) && !cells.iter().any(is_title) {
                rows.add(format_args!("row {}", cells[0].row() + 1));
            }
        }
        rows
    }

    fn finish(mut self, warnings: &mut Vec<Mistake>) -> Vec<Mistake> {
        let looks = &self.table.sheet.looks;
        let mut columns = Tally::default();
        let is_hidden =
            |at: &&usize| looks.hidden_columns.iter().any(|run| run.contains(&(**at as u32)));
        self.read.iter().filter(is_hidden).for_each(|&at| columns.add(letters(at)));
        let delete = "delete what should not count";
        let remarks = [
            (
                &self.zeros,
                "cell holds",
                "cells hold",
                "a formula whose saved result is 0, which in an .xls file may stand for a text",
                "if it shows something else, save the workbook as .xlsx",
            ),
            (
                &self.headings,
                "row is",
                "rows are",
                "taken for a heading, and skipped",
                "fill in another cell of a row that is data",
            ),
            (
                &self.totals,
                "row is",
                "rows are",
                "taken for a total, and skipped",
                "put a name that only looks like a total in double quotes",
            ),
            (
                &self.doubtful_totals,
                "row is",
                "rows are",
                "read as data, but may be a total",
                delete,
            ),
            (&self.hidden, "row is", "rows are", "hidden, and read all the same", delete),
            (&self.struck, "row is", "rows are", "struck through, and read all the same", delete),
            (&columns, "column is", "columns are", "hidden, and read all the same", delete),
            (
                &self.wide,
                "cell is",
                "cells are",
                "merged over several columns, and read in the first only",
                "give each column a cell of its own",
            ),
        ];
        let counted = remarks.iter().filter_map(|(tally, one, many, rest, help)| {
            Some(tally.message(one, many, rest)?.help(*help))
        });
        let sheet = looks
            .is_hidden
            .then(|| Mistake::new("the sheet is hidden, and read all the same").help(delete));
        let rare = looks.are_unknown.then(|| {
            let cause = "in this format, merged cells, number formats and hidden rows are not seen";
            Mistake::new(cause).help("save the workbook as .xlsx")
        });
        let above =
            self.rows_above().message("row is", "rows are", "above the header, and not read");
        self.warnings.truncate(SHOWN);
        warnings.append(&mut self.warnings);
        warnings.extend(
            [sheet, rare, above]
                .into_iter()
                .flatten()
                .chain(counted)
                .map(|warning| self.table.place().blame(warning)),
        );
        self.mistakes
    }
}

/// Such as `D2`.
fn reference(entry: &Entry) -> String {
    format!("{}{}", letters(entry.column()), entry.row() + 1)
}

//! Published results: a CSV file with a row for each instance and a column for each source.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use clap::{Arg, Command};
use tempra::input::{Mistake, nearest, read_text};

use crate::error::{Error, Result};

const INSTANCE: &str = "instance";
const DEFAULT_COLUMN: &str = "best_known";
const STUDENTS: &str = "students";
const PER_STUDENT: &str = "_per_student";
const BLANKS: [&str; 7] = ["", "-", "–", "—", "na", "n/a", "#n/a"];

/// A table of published results. The default has no rows.
#[derive(Debug, Default)]
pub struct Reference {
    path: PathBuf,
    header: Vec<String>,
    rows: Vec<Row>,
    decimal_comma: bool,
    /// The problems' own options. A column of the same name holds no figures.
    options: Vec<Arg>,
}

#[derive(Debug)]
struct Row {
    line: u64,
    cells: Vec<String>,
}

/// A published figure.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub value: f64,
    /// What a cost is divided by to be in the figure's unit.
    pub divisor: f64,
}

/// The figures of one source.
#[derive(Debug)]
pub struct Column {
    pub name: String,
    figures: HashMap<String, Figure>,
}

impl Column {
    pub fn get(&self, instance: &str) -> Option<Figure> {
        keys(instance).find_map(|key| self.figures.get(&key).copied())
    }
}

/// A file's name without its folder and extension.
pub fn stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or(path.as_os_str());
    stem.to_string_lossy().into_owned()
}

/// What a row for `instance` may be called.
fn keys(instance: &str) -> impl Iterator<Item = String> {
    [instance.to_lowercase(), stem(Path::new(instance)).to_lowercase()].into_iter()
}

fn column_of(option: &Arg) -> String {
    canonical(&option.get_id().as_str().replace('-', " "))
}

/// A column's name, whatever its case and spacing.
fn canonical(name: &str) -> String {
    name.to_lowercase().split_whitespace().collect::<Vec<_>>().join("_")
}

impl Reference {
    /// Reads a table with commas, semicolons or tabs. Its header is the first row with a cell
    /// `instance`.
    pub fn read(path: &Path, options: Vec<Arg>) -> Result<Self> {
        let text = read_text(path)?;
        let table = b",;\t".iter().find_map(|&separator| Self::split(&text, separator));
        let Some(mut table) = table else {
            let mistake = Mistake::new("no row names a column \"instance\" and another one");
            let help = "begin with a header such as instance,best_known";
            return Err(mistake.help(help).in_file(path).into());
        };
        (table.path, table.options) = (path.to_owned(), options);
        table.check_rows()?;
        Ok(table)
    }

    fn split(text: &str, separator: u8) -> Option<Self> {
        let mut reader = csv::ReaderBuilder::new();
        reader.delimiter(separator).has_headers(false).flexible(true);
        let records = reader.from_reader(text.as_bytes()).into_records().flatten();
        let trim = |cell: &str| cell.trim().trim_matches('"').to_owned();
        let mut rows = records.map(|record| Row {
            line: record.position().map_or(0, |at| line_at(text, at)),
            cells: record.iter().map(trim).collect(),
        });
        let header =
            rows.by_ref().map(|row| row.cells.iter().map(|cell| canonical(cell)).collect());
        let header: Vec<String> = { header }.find(|header: &Vec<String>| {
            header.len() > 1 && header.iter().any(|name| name == INSTANCE)
        })?;
        let rows: Vec<_> = rows.filter(|row| !row.cells.concat().is_empty()).collect();
        let mut cells = rows.iter().flat_map(|row| &row.cells);
        let decimal_comma = cells.any(|cell| has_decimal_comma(cell));
        Some(Self { header, rows, decimal_comma, ..Self::default() })
    }

    fn check_rows(&self) -> Result<()> {
        let mut lines = HashMap::new();
        let named = self.header.iter().rposition(|name| !name.is_empty()).map_or(0, |at| at + 1);
        for row in &self.rows {
            if row.cells.len() < named || !row.cells[named..].concat().is_empty() {
                let cause = format!("the header has {named} cells, this row {}", row.cells.len());
                return Err(self.mistake(row, cause, "give every column a cell, if an empty one"));
            }
            let name = self.name(row);
            if let Some(first) = lines.insert(name.to_lowercase(), row.line) {
                let cause = format!("the instance \"{name}\" is on line {first} too");
                return Err(self.mistake(row, cause, "keep one of the two rows"));
            }
        }
        Ok(())
    }

    /// The columns of these names, or if none is named the default one.
    pub fn columns(&self, names: &[String]) -> Result<Vec<Column>> {
        let names: Vec<_> = names.iter().map(|name| canonical(name)).collect();
        let sources: Vec<_> = self.sources().collect();
        match sources[..] {
            _ if !names.is_empty() => names.iter().map(|name| self.column(name)).collect(),
            [] => Ok(Vec::new()),
            [only] => Ok(vec![self.column(only)?]),
            _ => Ok(vec![self.column(DEFAULT_COLUMN)?]),
        }
    }

    /// The options that an instance's figures are for, by their ids.
    pub fn options(&self, instance: &str) -> Result<Vec<(&str, String)>> {
        let Some(row) = self.row(instance) else { return Ok(Vec::new()) };
        let mut options = Vec::new();
        for option in &self.options {
            let column = column_of(option);
            let value = match self.number(row, &column) {
                Ok(None) => continue,
                Ok(Some(number)) => number.to_string(),
                Err(_) => self.cell(row, &column).to_owned(),
            };
            if !accepts(option, &value) {
                let cause = format!("{column} cannot be \"{value}\"");
                let help = format!("give a value that --{} takes", option.get_id());
                return Err(self.mistake(row, cause, &help));
            }
            options.push((option.get_id().as_str(), value));
        }
        Ok(options)
    }

    pub fn warn_of_absent<'a>(&self, names: impl Iterator<Item = &'a str>) {
        let absent: Vec<_> = names.filter(|name| self.row(name).is_none()).collect();
        if !self.header.is_empty() && !absent.is_empty() {
            log::warn!("{} has no row for {}", self.path.display(), absent.join(", "));
        }
    }

    fn sources(&self) -> impl Iterator<Item = &str> {
        let names = self.header.iter().map(String::as_str);
        let is_option = |name: &str| self.options.iter().any(|option| column_of(option) == name);
        names.filter(move |name| !["", INSTANCE, STUDENTS].contains(name) && !is_option(name))
    }

    fn column(&self, name: &str) -> Result<Column> {
        let refuse = |cause, help| Error::from(Mistake::new(cause).help(help).in_file(&self.path));
        match self.sources().filter(|source| *source == name).count() {
            1 => {}
            0 => {
                let all = || self.sources().collect::<Vec<_>>().join(", ");
                let choice = nearest(name, self.sources()).map_or_else(all, String::from);
                let help = format!("choose with --against: {choice}");
                return Err(refuse(format!("there is no column \"{name}\""), help));
            }
            _ => {
                return Err(refuse(format!("two columns are called {name}"), "rename one".into()));
            }
        }
        let mut figures = HashMap::new();
        for row in &self.rows {
            if let Some(value) = self.number(row, name)? {
                let divisor = self.divisor(row, name)?;
                figures.insert(self.name(row).to_lowercase(), Figure { value, divisor });
            }
        }
        Ok(Column { name: name.into(), figures })
    }

    fn divisor(&self, row: &Row, column: &str) -> Result<f64> {
        if !column.ends_with(PER_STUDENT) {
            return Ok(1.0);
        }
        let students = self.count(row, STUDENTS)?.ok_or_else(|| {
            let cause = format!("{column} needs the number of students");
            self.mistake(row, cause, "give it in a column \"students\"")
        })?;
        Ok(students as f64)
    }

    fn row(&self, instance: &str) -> Option<&Row> {
        let named = |key| self.rows.iter().find(|row| self.name(row).to_lowercase() == key);
        keys(instance).find_map(named)
    }

    fn name<'a>(&self, row: &'a Row) -> &'a str {
        self.cell(row, INSTANCE)
    }

    fn cell<'a>(&self, row: &'a Row, column: &str) -> &'a str {
        let index = self.header.iter().position(|name| name == column);
        index.and_then(|index| row.cells.get(index)).map_or("", String::as_str)
    }

    fn number(&self, row: &Row, column: &str) -> Result<Option<f64>> {
        let cell = self.cell(row, column);
        if BLANKS.contains(&cell.to_lowercase().as_str()) {
            return Ok(None);
        }
        // The other mark could only separate thousands, and is not guessed at.
        let (mark, other) = if self.decimal_comma { (',', '.') } else { ('.', ',') };
        match cell.replace(mark, ".").parse::<f64>() {
            Ok(number) if number.is_finite() && !cell.contains(other) => Ok(Some(number)),
            _ => {
                let cause = format!("{column} is \"{cell}\", which is not a number");
                let help = format!("write it like 1234{mark}5, or leave the cell empty");
                Err(self.mistake(row, cause, &help))
            }
        }
    }

    fn count(&self, row: &Row, column: &str) -> Result<Option<usize>> {
        match self.number(row, column)? {
            Some(number) if number < 1.0 || number.fract() != 0.0 => {
                let cause = format!("{column} is {number}");
                Err(self.mistake(row, cause, "give a whole number above 0"))
            }
            number => Ok(number.map(|number| number as usize)),
        }
    }

    fn mistake(&self, row: &Row, cause: String, help: &str) -> Error {
        let mistake = Mistake::new(cause).at(format!("line {}", row.line));
        mistake.help(help).in_file(&self.path).into()
    }
}

fn accepts(option: &Arg, value: &str) -> bool {
    if !option.get_action().takes_values() {
        return value.parse::<bool>().is_ok();
    }
    let alone =
        Arg::new("value").allow_hyphen_values(true).value_parser(option.get_value_parser().clone());
    Command::new("").arg(alone).try_get_matches_from(["", "--", value]).is_ok()
}

/// A record's position is before the empty lines that precede it.
fn line_at(text: &str, position: &csv::Position) -> u64 {
    let rest = text.as_bytes().iter().skip(position.byte() as usize);
    position.line() + rest.take_while(|&&byte| byte == b'\n').count() as u64
}

/// Whether `cell` is a number whose comma cannot be a separator of thousands.
fn has_decimal_comma(cell: &str) -> bool {
    let cell = cell.trim_start_matches('-');
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    cell.split_once(',').is_some_and(|(whole, decimals)| {
        is_digits(whole) && is_digits(decimals) && (decimals.len() != 3 || whole.len() > 3)
    })
}

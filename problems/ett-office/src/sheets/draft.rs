//! An instance while its sheets are being read, and what a kind of sheet does to it.

use std::collections::{BTreeMap, HashMap, HashSet};

use jiff::civil::Date;
use tempra::input::Mistake;
use tempra_ett::format::{Constraint, InstanceFile, Slot};
use tempra_ett::{Instance, Language};

use super::spellings::Spellings;
use super::when::Dates;
use crate::table::dates::DateOrder;
use crate::table::{Filled, Layout, Origins, Place, Row, Table};

/// A kind of sheet.
pub struct Form {
    pub layout: &'static Layout,
    pub read: Read,
    /// Whether a row with nothing but this text is data, and no heading.
    pub stands_alone: fn(&mut Draft<'_>, &str) -> bool,
    pub write: fn(&InstanceFile) -> Filled,
}

/// How a sheet is read, in the order of the stages. A mistake ends the reading after its stage:
/// the rows that build on a faulty one would only repeat its message.
#[derive(Clone, Copy)]
pub enum Read {
    /// Row by row, as what decides how these other sheets are read.
    First(for<'a> fn(&mut Draft<'a>, Row<'a>, &[&Form]) -> Result<(), Mistake>),
    /// All at once, as a sheet that another program has written.
    Export(for<'a> fn(&mut Draft<'a>, &'a Table<'a>) -> Vec<Mistake>),
    /// Row by row, as what the session is made of.
    Things(for<'a> fn(&mut Draft<'a>, Row<'a>) -> Result<(), Mistake>),
    /// Row by row, as rules on the session that the other sheets have made.
    Rules(for<'a> fn(&mut Draft<'a>, &Instance, Row<'a>) -> Result<(), Mistake>),
}

impl Form {
    pub const fn new(
        layout: &'static Layout,
        read: Read,
        write: fn(&InstanceFile) -> Filled,
    ) -> Self {
        Self { layout, read, stands_alone: |_, _| false, write }
    }
}

#[derive(Default)]
pub struct Draft<'a> {
    pub file: InstanceFile,
    pub origins: Origins<'a>,
    pub warnings: Vec<Mistake>,
    pub date_order: Option<DateOrder>,
    pub sheet_names: Vec<Mapping<'a>>,
    pub column_names: Vec<Mapping<'a>>,
    pub calendar: Times<'a>,
    pub course_rows: Vec<Row<'a>>,
    pub curricula: Spellings,
    pub invigilators: Spellings,
    pub enrolled: Enrolled,
}

/// A setting that says what the office calls one of our sheets or columns.
pub struct Mapping<'a> {
    pub ours: &'static str,
    pub theirs: Vec<String>,
    pub place: Place<'a>,
}

/// What three sheets say about the periods.
#[derive(Default)]
pub struct Times<'a> {
    pub time_zone: Option<String>,
    pub periods: Option<usize>,
    pub slots_per_day: Option<usize>,
    pub days: BTreeMap<Date, (Status, Row<'a>)>,
    pub slots: Vec<(Slot, Dates, Row<'a>)>,
}

/// Of a day, in rising order of precedence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Open,
    Closed,
    Skipped,
}

/// What the enrolments leave open until the courses are known.
#[derive(Default)]
pub struct Enrolled {
    /// The names that may be lists of courses, each with its cell's text.
    pub lists: HashMap<String, String>,
    /// Whether the header speaks of several courses.
    pub is_plural: bool,
    /// The folds of the names, once they are asked for.
    pub folds: Option<HashSet<String>>,
}

impl<'a> Draft<'a> {
    /// Adds a constraint, and returns its path.
    pub fn constrain(&mut self, constraint: Constraint, row: Row<'a>) -> String {
        let path = format!("Constraints[{}]", self.file.constraints.len());
        self.origins.row(path.clone(), row);
        self.file.constraints.push(constraint);
        path
    }
}

/// The language in which a file's sheets are written.
pub fn language(file: &InstanceFile) -> Language {
    file.language.as_deref().and_then(Language::named).unwrap_or_default()
}

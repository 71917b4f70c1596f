//! An instance as a workbook, or as a folder with a CSV file for each sheet.
//!
//! Each sheet has one module, which holds its columns, its reader and its writer.

mod book;
mod calendar;
mod columns;
mod constraints;
mod courses;
mod curricula;
mod limits;
mod pairs;
mod pins;
mod rooms;
mod settings;
mod template;
mod when;

use std::path::Path;

use tempra::input::{InputError, Mistake};
use tempra_ett::Instance;
use tempra_ett::format::{Constraint, InstanceFile};

pub(crate) use columns::{DATE, EXAM, PART, PARTS, PERIOD, START, read_exam};
pub(crate) use when::{read_start, write_start};

use crate::table::dates::DateOrder;
use crate::table::{self, Filled, Layout, Origins, Row, Table, csv, xlsx};

type ReadRow = for<'a> fn(&mut Draft<'a>, Row<'a>) -> Result<(), Mistake>;

/// A kind of sheet.
struct Form {
    layout: &'static Layout,
    /// Sheets are read in rising stages, and a mistake ends the reading after its stage: the rows
    /// that build on a faulty one would only repeat its message.
    stage: u8,
    read: ReadRow,
    write: fn(&InstanceFile) -> Filled,
}

/// In the order of the workbook.
const FORMS: [&Form; 11] = [
    &settings::FORM,
    &calendar::DAYS,
    &calendar::SLOTS,
    &courses::TEACHERS,
    &rooms::FORM,
    &courses::FORM,
    &curricula::FORM,
    &constraints::FORM,
    &pins::FORM,
    &pairs::FORM,
    &limits::FORM,
];

/// An instance while its sheets are being read.
#[derive(Default)]
struct Draft<'a> {
    file: InstanceFile,
    date_order: Option<DateOrder>,
    calendar: calendar::Draft<'a>,
    origins: Origins<'a>,
    warnings: Vec<Mistake>,
}

impl<'a> Draft<'a> {
    /// Adds a constraint, and returns its path.
    fn constrain(&mut self, constraint: Constraint, row: Row<'a>) -> String {
        let path = format!("Constraints[{}]", self.file.constraints.len());
        self.origins.row(path.clone(), row);
        self.file.constraints.push(constraint);
        path
    }

    fn read_stage(
        &mut self,
        tables: &'a [(&Form, Table<'a>)],
        stage: u8,
    ) -> Result<(), InputError> {
        let mut mistakes = Vec::new();
        for (form, table) in tables.iter().filter(|(form, _)| form.stage == stage) {
            self.origins.place(form.layout.name, table.place());
            mistakes.extend(table.rows().filter_map(|row| (form.read)(self, row).err()));
        }
        table::check(mistakes)
    }

    fn read(&mut self, tables: &'a [(&Form, Table<'a>)]) -> Result<Instance, InputError> {
        self.read_stage(tables, 0)?;
        self.read_stage(tables, 1)?;
        calendar::finish(self)?;
        courses::finish(self);
        // The rules are laid over the periods, which must be sound first.
        self.check()?;
        self.read_stage(tables, 2)?;
        let instance = self.check()?;
        let warnings = instance.warnings().iter().map(in_sheet_words);
        self.warnings.extend(warnings.map(|warning| self.origins.trace(&warning)));
        self.warnings.dedup();
        Ok(instance)
    }

    fn check(&self) -> Result<Instance, InputError> {
        Instance::new(self.file.clone())
            .map_err(|error| self.origins.trace_all(error.mistakes().iter().map(in_sheet_words)))
    }
}

/// The checks of an instance speak of JSON keys, which the sheets call otherwise.
fn in_sheet_words(mistake: &Mistake) -> Mistake {
    const WORDS: [(&str, &str); 6] = [
        ("RoomsRequested.Number", "the number of rooms"),
        ("WrittenOralSpecs", "oral gaps, Room for oral and Same day"),
        ("MinDistance", "Min gap"),
        ("MaxDistance", "Max gap"),
        ("its Type", "its Size"),
        (" PeriodConstraint", " time for Everyone"),
    ];
    let mut mistake = mistake.clone();
    for text in std::iter::once(&mut mistake.cause).chain(&mut mistake.help) {
        for (key, title) in WORDS {
            *text = text.replace(key, title);
        }
    }
    mistake
}

/// Reads and checks a workbook (.xlsx, .ods or .xls) or a folder of CSV files.
///
/// Every mistake and warning names its sheet, row and column. The warnings include those of
/// [`Instance::warnings`].
pub fn read(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Instance, InputError> {
    let sheets = book::read(path, warnings)?;
    let (mut tables, mut mistakes) = (Vec::new(), Vec::new());
    for (form, sheet) in &sheets {
        if sheet.is_empty() {
            warnings.push(Mistake::new("the file is empty").in_file(&sheet.file));
            continue;
        }
        match Table::find(sheet, form.layout, warnings) {
            Ok(table) => tables.push((*form, table)),
            Err(error) => mistakes.extend_from_slice(error.mistakes()),
        }
    }
    table::check(mistakes)?;
    let mut draft = Draft::default();
    let instance = draft.read(&tables);
    warnings.extend(draft.warnings.into_iter().map(|warning| warning.in_file(path)));
    instance.map_err(|error| error.in_file(path))
}

/// The sheets of an instance, ready to be saved.
pub struct Book(Vec<Filled>);

impl Book {
    /// The sheets that [`read`] turns into an instance of the same meaning.
    pub fn of(instance: &Instance) -> Result<Self, InputError> {
        let file = instance.file();
        let homes = [constraints::holds, pins::holds, pairs::holds, limits::holds];
        if let Some(homeless) =
            file.constraints.iter().find(|c| !homes.iter().any(|holds| holds(c)))
        {
            let mistake = Mistake::new(format!("no sheet can hold a {}", homeless.kind));
            return Err(mistake.help("keep this instance as JSON").into());
        }
        Ok(Self(FORMS.map(|form| (form.write)(file)).into()))
    }

    /// A small session that shows each rule once, with notes that explain it.
    pub fn template() -> Self {
        Self(template::sheets())
    }

    /// The content of an .xlsx file, with hints and drop-down lists.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, InputError> {
        xlsx::write(&self.0).map_err(table::unwritable)
    }

    /// The name and the content of each CSV file. An empty sheet has a file too, which replaces
    /// any older one.
    pub fn to_csv(&self) -> Result<Vec<(String, Vec<u8>)>, InputError> {
        let file = |sheet: &Filled| {
            let name = format!("{}.csv", sheet.layout.name.to_lowercase());
            Ok((name, csv::write(sheet).map_err(table::unwritable)?))
        };
        self.0.iter().map(file).collect()
    }
}

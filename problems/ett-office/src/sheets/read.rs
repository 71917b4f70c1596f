//! Reading the sheets of an instance, stage by stage.

use std::path::Path;

use tempra::input::{InputError, Mistake};
use tempra_ett::Instance;

use super::draft::{Draft, Form, Read};
use super::forms::FORMS;
use super::sources::Sources;
use super::{calendar, courses, curricula, enrolments, settings, teachers};
use crate::table::names::key;
use crate::table::{self, Row, Table, Titles};

type Tables<'a> = [(&'static Form, Table<'a>)];

/// Reads and checks a workbook (.xlsx, .ods or .xls) or a folder of CSV files.
///
/// Every mistake and warning names its sheet, row and column. The warnings include those of
/// [`Instance::warnings`].
pub fn read(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Instance, InputError> {
    let mut found = Vec::new();
    let instance = read_all(path, &mut found);
    found.dedup();
    warnings.extend(found.into_iter().map(|warning| warning.in_file(path)));
    instance.map_err(|error| error.in_file(path))
}

fn read_all(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Instance, InputError> {
    let mut sources = Sources::list(path)?;
    let mut draft = Draft::default();
    // The settings come first, since they may say what the other sheets and columns are called.
    let sheet = sources.take(&settings::FORM, &draft, warnings)?;
    let titles = Titles::new(settings::FORM.layout);
    let table =
        sheet.as_ref().map(|(sheet, _)| Table::find(sheet, &titles, warnings)).transpose()?;
    if let (Some(table), Read::First(read)) = (&table, settings::FORM.read) {
        let read = |draft: &mut _, row| read(draft, row, &FORMS);
        table::check(table.read(&mut draft, settings::FORM.stands_alone, read, warnings))?;
    }

    let sheets = sources.take_all(&draft, warnings)?;
    let (mut tables, mut mistakes) = (Vec::new(), Vec::new());
    for (form, sheet, titles) in &sheets {
        match Table::find(sheet, titles, warnings) {
            Ok(table) => tables.push((*form, table.with_date_order(draft.date_order))),
            Err(error) => mistakes.extend_from_slice(error.mistakes()),
        }
    }
    table::check(mistakes)?;
    table::check(unused_mappings(&draft, &tables))?;
    let instance = read_tables(&mut draft, &tables, warnings);
    warnings.append(&mut draft.warnings);
    instance
}

fn unused_mappings(draft: &Draft<'_>, tables: &Tables<'_>) -> Vec<Mistake> {
    let unused = draft.column_names.iter().filter(|mapping| {
        let has_it = |form: &Form| form.layout.columns.iter().any(|c| c.title == mapping.ours);
        let tables = tables.iter().filter(|(form, _)| has_it(form));
        let mut names = tables.filter_map(|(_, table)| table.name_of(mapping.ours));
        !names.any(|name| mapping.theirs.iter().any(|theirs| key(theirs) == key(name)))
    });
    let mistakes = unused.map(|mapping| {
        let cause = format!(
            "no sheet with a column {} has one called {:?}",
            mapping.ours, mapping.theirs[0]
        );
        mapping.place.blame(Mistake::new(cause).help("spell it as the header does"))
    });
    mistakes.collect()
}

fn read_tables<'a>(
    draft: &mut Draft<'a>,
    tables: &'a Tables<'a>,
    warnings: &mut Vec<Mistake>,
) -> Result<Instance, InputError> {
    let mut mistakes = Vec::new();
    for (form, table) in tables {
        draft.origins.place(form.layout.name, table.place());
        if let Read::Export(read) = form.read {
            table::check(read(draft, table))?;
        }
    }
    for (form, table) in tables {
        if let Read::Things(read) = form.read {
            mistakes.extend(table.read(draft, form.stands_alone, read, warnings));
        }
    }
    table::check(std::mem::take(&mut mistakes))?;
    calendar::finish(draft)?;
    courses::finish(draft);
    curricula::finish(draft);
    teachers::finish(draft);
    enrolments::finish(draft)?;
    // The rules are laid over the periods and the names, which must be sound first.
    let mut instance = check(draft)?;
    let has_rules = |(form, table): &(&Form, Table<'_>)| {
        matches!(form.read, Read::Rules(_)) && table.rows().next().is_some()
    };
    if tables.iter().any(has_rules) {
        draft.file = instance.file().clone();
        for (form, table) in tables {
            let Read::Rules(read) = form.read else { continue };
            let is_course = |text: &str| instance.course_named(text).is_some();
            let stands_alone =
                |draft: &mut _, text: &str| is_course(text) || (form.stands_alone)(draft, text);
            let read = |draft: &mut _, row: Row<'a>| read(draft, &instance, row);
            mistakes.extend(table.read(draft, stands_alone, read, warnings));
        }
        table::check(mistakes)?;
        drop(instance);
        instance = check(draft)?;
    }
    let found = instance.warnings().iter().map(in_sheet_words);
    draft.warnings.extend(found.map(|warning| draft.origins.trace(&warning)));
    Ok(instance)
}

fn check(draft: &mut Draft<'_>) -> Result<Instance, InputError> {
    Instance::new(std::mem::take(&mut draft.file))
        .map_err(|error| draft.origins.trace_all(error.mistakes().iter().map(in_sheet_words)))
}

/// The checks of an instance speak of JSON keys, which the sheets call otherwise.
fn in_sheet_words(mistake: &Mistake) -> Mistake {
    const WORDS: [(&str, &str); 7] = [
        ("RoomsRequested.Number", "the number of rooms"),
        ("WrittenOralSpecs", "oral gaps, Room for oral and Same day"),
        ("RoomForOral to false", "Room for oral to No"),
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

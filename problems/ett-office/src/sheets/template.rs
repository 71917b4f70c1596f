//! The workbooks to start from. They are kept as CSV files, since an instance has no place for
//! notes and does not remember the rows that it was read from.

use std::path::Path;

use tempra_ett::Language;
use tempra_ett::format::{Calendar, InstanceFile};

use super::book::Book;
use super::forms::FORMS;
use super::settings;
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Table, Titles, csv, names};

const HELP: Layout = Layout {
    name: "Start here",
    about: "This workbook is a small examination session that can be solved as it is. Replace its \
            rows with yours. Select a cell to see what belongs in it.",
    columns: &[Column::new("Step", Kind::Any, "This sheet is not read."), Column::NOTE],
};

/// The name and the text of each file in a folder of `template/`.
macro_rules! files {
    ($folder:literal: $($name:literal)*) => {
        &[$(($name, include_str!(concat!("../../template/", $folder, "/", $name, ".csv")))),*]
    };
}

/// A small session with notes that explain it, for an office to overwrite.
///
/// ```
/// use tempra_ett::Language;
/// use tempra_ett_office::sheets::Template;
///
/// let italian = Language::named("it").unwrap();
/// let files = Template::students().language(italian).book().to_csv()?;
/// assert!(files.iter().any(|(name, _)| name == "iscrizioni.csv"));
/// # Ok::<(), tempra::input::InputError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Template {
    files: &'static [(&'static str, &'static str)],
    language: Language,
    identity: Option<String>,
    students_per_invigilator: Option<usize>,
}

impl Template {
    /// For an office that knows its curricula, and its rooms by size. It shows each rule once.
    pub fn curricula() -> Self {
        let files = files!("curricula": "start-here" "calendar" "slots" "teachers" "rooms" "courses" "curricula" "constraints" "pins" "pairs" "limits");
        Self { files, language: Language::ENGLISH, identity: None, students_per_invigilator: None }
    }

    /// For an office that knows who takes what, and the seats of its rooms.
    pub fn students() -> Self {
        let files = files!("students": "start-here" "calendar" "slots" "rooms" "courses" "enrolments" "students" "invigilators" "constraints" "pins" "pairs");
        Self { files, students_per_invigilator: Some(10), ..Self::curricula() }
    }

    /// Writes it in this language, and sets Language.
    #[must_use]
    pub fn language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Fills in the setting Identity.
    #[must_use]
    pub fn identity(self, identity: &str) -> Self {
        Self { identity: Some(identity.to_owned()), ..self }
    }

    /// Its sheets.
    pub fn book(&self) -> Book {
        let layouts = [&HELP].into_iter().chain(FORMS.map(|form| form.layout));
        let sheet = |layout: &'static Layout| {
            let file =
                self.files.iter().find(|(name, _)| names::key(name) == names::key(layout.name));
            let settings =
                || (layout.name == "Settings").then(|| settings::write(&self.settings()));
            file.map(|(_, text)| self.fill(layout, text)).or_else(settings)
        };
        Book { sheets: layouts.filter_map(sheet).collect(), language: self.language }
    }

    fn settings(&self) -> InstanceFile {
        let mut calendar = Calendar::default();
        calendar.time_zone = Some("Europe/Rome".into());
        calendar.slots.push(Default::default());
        calendar.days.push(Default::default());
        let mut file = InstanceFile::default();
        file.name = Some(self.language.text("Summer examinations 2027").into());
        file.identity.clone_from(&self.identity);
        file.language = (self.language != Language::ENGLISH).then(|| self.language.name().into());
        (file.calendar, file.slots_per_day, file.enforce_same_day) = (Some(calendar), 1, true);
        file.students_per_invigilator = self.students_per_invigilator;
        file
    }

    /// A sheet with the columns that its file has.
    fn fill(&self, layout: &'static Layout, text: &str) -> Filled {
        let titles = Titles::new(layout);
        let sheet =
            csv::parse(text.into(), Path::new(layout.name), &titles).expect("the template is CSV");
        let table =
            Table::find(&sheet, &titles, &mut Vec::new()).expect("the template has headers");
        let cells = |row| {
            layout.columns.iter().map(|column| (column.title, self.cell(row, column))).collect()
        };
        let absent = layout.columns.iter().map(|column| column.title);
        let absent: Vec<_> = absent.filter(|title| table.name_of(title).is_none()).collect();
        Filled::new(layout, table.rows().map(cells)).without(&absent)
    }

    /// Dates, times and numbers become cells of their own kind, and names and notes are translated.
    fn cell(&self, row: Row<'_>, column: &Column) -> Cell {
        let (cell, language) = (row.cell(column.title), self.language);
        let list = |items: Vec<String>| {
            Cell::text(&names::join(items.iter().map(|item| language.text(item))))
        };
        let typed = match column.kind {
            Kind::Date => cell.as_date(None).ok().map(Cell::Date),
            Kind::Time => cell.as_time().ok().map(Cell::Time),
            Kind::Count | Kind::Minutes => cell.as_count().ok().map(Cell::count),
            Kind::Gap => cell.as_gap().ok().map(|gap| gap.write(language)),
            Kind::List => cell.as_list().ok().map(list),
            Kind::Word(_) | Kind::Flag => None,
            _ => Some(Cell::text(language.text(&cell.shown()))),
        };
        typed.unwrap_or_else(|| cell.clone())
    }
}

impl Book {
    /// The book of [`Template::curricula`].
    pub fn template() -> Self {
        Template::curricula().book()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_language_has_the_hints_and_notes_of_every_sheet() {
        let layouts = [&HELP].into_iter().chain(FORMS.map(|form| form.layout));
        let hints = layouts.flat_map(|l| l.columns.iter().map(|c| c.help).chain([l.about]));
        let hints: Vec<_> = hints.filter(|hint| !hint.is_empty()).collect();
        let notes = |language| {
            let books =
                [Template::curricula(), Template::students()].map(|t| t.language(language).book());
            let sheets = books.iter().flat_map(|book| &book.sheets);
            let notes = sheets
                .flat_map(|s| (0..s.row_count()).map(|row| s.cell(row, &Column::NOTE, language)));
            notes.map(|note| note.shown()).filter(|note| note.ends_with('.')).collect::<Vec<_>>()
        };
        let english = notes(Language::ENGLISH);
        for language in Language::all().skip(1) {
            let mut missing: Vec<_> =
                hints.iter().copied().filter(|hint| !language.translates(hint)).collect();
            let translated = notes(language);
            missing.extend(
                english.iter().filter(|note| translated.contains(note)).map(String::as_str),
            );
            assert!(missing.is_empty(), "languages/{}.toml lacks {missing:#?}", language.code());
        }
    }
}

//! The sheets of an instance, to be written.

use tempra::input::{InputError, Mistake};
use tempra_ett::{Instance, Language};

use super::forms::{FORMS, RARE};
use super::{constraints, limits, pairs, pins};
use crate::table::{Filled, csv, unwritable, xlsx};

/// The sheets of an instance, ready to be saved.
pub struct Book {
    pub(super) sheets: Vec<Filled>,
    pub(super) language: Language,
}

impl Book {
    /// The sheets that [`read`](super::read()) turns into an instance of the same meaning, in its language.
    pub fn of(instance: &Instance) -> Result<Self, InputError> {
        let file = instance.file();
        let homes = [constraints::holds, pins::holds, pairs::holds, limits::holds];
        if let Some(homeless) =
            file.constraints.iter().find(|c| !homes.iter().any(|holds| holds(c)))
        {
            let mistake = Mistake::new(format!("no sheet can hold a {}", homeless.kind));
            return Err(mistake.help("keep this instance as JSON").into());
        }
        Ok(Self {
            sheets: FORMS.map(|form| (form.write)(file)).into(),
            language: instance.language(),
        })
    }

    /// The content of an .xlsx file, with hints and drop-down lists.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, InputError> {
        let is_usual = |name| name != "Enrolments" && !RARE.contains(&name);
        let sheets =
            self.sheets.iter().filter(|sheet| sheet.row_count() > 0 || is_usual(sheet.layout.name));
        xlsx::write(sheets, self.language).map_err(unwritable)
    }

    /// The name and the content of each CSV file. An empty sheet has a file too, which replaces
    /// any older one.
    pub fn to_csv(&self) -> Result<Vec<(String, Vec<u8>)>, InputError> {
        let file = |sheet: &Filled| {
            let name = format!("{}.csv", sheet.layout.name_in(self.language).to_lowercase());
            Ok((name, csv::write(sheet, self.language).map_err(unwritable)?))
        };
        self.sheets.iter().map(file).collect()
    }
}

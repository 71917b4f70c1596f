//! Finding the sheets of an instance in a workbook or a folder.

use std::path::{Path, PathBuf};

use tempra::input::{InputError, Mistake, nearest};

use super::{FORMS, Form, courses, template};
use crate::table::names::key;
use crate::table::{self, Sheet, csv, workbook};

type Found<T> = Vec<(&'static Form, T)>;

pub fn read(path: &Path, warnings: &mut Vec<Mistake>) -> Result<Found<Sheet>, InputError> {
    if path.is_dir() {
        let files = identify(csv_files(path)?, path, warnings)?.into_iter();
        files.map(|(form, file)| Ok((form, csv::read(&file, form.layout)?))).collect()
    } else if csv::is_named(path) {
        let mistake = Mistake::new("one CSV file cannot hold an instance").in_file(path);
        Err(mistake.help("name the folder that holds courses.csv and the other sheets").into())
    } else {
        let sheets = workbook::read(path)?.into_iter().filter(|sheet| !sheet.is_empty());
        identify(sheets.map(|sheet| (sheet.name.clone(), sheet)).collect(), path, warnings)
    }
}

/// The CSV files in a folder, each with its name, but for hidden files and editors' locks.
fn csv_files(folder: &Path) -> Result<Vec<(String, PathBuf)>, Mistake> {
    let unreadable = |error| Mistake::new(format!("cannot be read: {error}")).in_file(folder);
    let mut files = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)? {
        let path = entry.map_err(unreadable)?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        if csv::is_named(&path) && !name.starts_with(['.', '~']) {
            // Spreadsheet programs export a sheet as "workbook-Sheet.csv".
            let sheet = name
                .rsplit('-')
                .next()
                .filter(|sheet| form_named(sheet).is_some() || is_for_people(sheet));
            files.push((sheet.unwrap_or(&name).to_owned(), path));
        }
    }
    files.sort();
    Ok(files)
}

fn form_named(name: &str) -> Option<&'static Form> {
    FORMS.into_iter().find(|form| key(form.layout.name) == key(name))
}

fn is_for_people(name: &str) -> bool {
    [template::HELP.name, "Notes"].map(key).contains(&key(name))
}

fn identify<T>(
    sheets: Vec<(String, T)>,
    path: &Path,
    warnings: &mut Vec<Mistake>,
) -> Result<Found<T>, InputError> {
    let (mut found, mut strangers, mut mistakes) = (Found::new(), Vec::new(), Vec::new());
    let has = |found: &Found<T>, name: &str| found.iter().any(|(form, _)| form.layout.name == name);
    for (name, sheet) in sheets {
        match form_named(&name) {
            Some(form) if has(&found, form.layout.name) => {
                let mistake = Mistake::new(format!("there are two sheets {}", form.layout.name));
                mistakes.push(mistake.help("remove or rename one of the two"));
            }
            Some(form) => found.push((form, sheet)),
            None if is_for_people(&name) => {}
            None => strangers.push(name),
        }
    }
    let names = FORMS.map(|form| form.layout.name);
    for name in strangers {
        // Reading on without a misspelt sheet would drop all of its rules.
        if let Some(near) = nearest(&name, names.into_iter().filter(|name| !has(&found, name))) {
            let help = format!("did you mean {near:?}? If not, choose a name less like it");
            mistakes.push(Mistake::new(format!("unknown sheet {name:?}")).help(help));
        } else {
            let warning = Mistake::new(format!("unknown sheet {name:?} is not read")).in_file(path);
            warnings.push(warning.help(format!("the sheets are {}", names.join(", "))));
        }
    }
    if mistakes.is_empty() && !has(&found, courses::FORM.layout.name) {
        let mistake = Mistake::new("there is no sheet Courses (in a folder, courses.csv)");
        mistakes.push(mistake.help("`tempra init session.xlsx` writes an instance to start from"));
    }
    table::check(mistakes).map_err(|error| error.in_file(path))?;
    // The order of the sheets in a file must not change the instance, nor the search with it.
    found.sort_by_key(|(form, _)| names.iter().position(|name| *name == form.layout.name));
    Ok(found)
}

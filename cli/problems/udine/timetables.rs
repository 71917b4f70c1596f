//! The file formats of an examination timetable, and which of them a path means.

use std::path::Path;

use tempra::input::Mistake;
use tempra_app::Result;
use tempra_app::output::extension;
use tempra_ett::{Instance, Previous, Solution};
#[cfg(feature = "office")]
use tempra_ett_office::Timetable;

use super::extensions::{check_built_in, use_one_of};
use super::listing;
#[cfg(feature = "office")]
use super::office;

type Reader<T> = fn(&Instance, &Path) -> Result<T>;
type Renderer = fn(&Instance, &Solution) -> Result<Vec<u8>>;

/// A way to store a timetable.
struct Format {
    extension: &'static str,
    read: Option<Reader<Solution>>,
    /// Reads a timetable that may be older than the instance.
    read_old: Option<Reader<Previous>>,
    render: Option<Renderer>,
}

const JSON: Format = Format {
    extension: "json",
    read: Some(|instance, path| Ok(Solution::read(instance, path)?)),
    read_old: Some(|instance, path| Ok(Previous::read(instance, path)?)),
    render: Some(|instance, solution| Ok(solution.to_json(instance).into())),
};

const FORMATS: &[Format] = &[
    JSON,
    Format { render: Some(|i, s| Ok(listing::timetable(i, s).into())), ..unread("txt") },
    #[cfg(feature = "office")]
    Format { render: Some(|i, s| office::csv(&Timetable::new(i, s))), ..table_in("csv") },
    #[cfg(feature = "office")]
    Format { render: Some(|i, s| office::xlsx(&Timetable::new(i, s))), ..table_in("xlsx") },
    #[cfg(feature = "office")]
    Format { render: Some(|i, s| office::ics(&Timetable::new(i, s))), ..unread("ics") },
    #[cfg(feature = "office")]
    Format { render: Some(|i, s| office::html(&Timetable::new(i, s))), ..unread("html") },
    #[cfg(feature = "office")]
    table_in("ods"),
    #[cfg(feature = "office")]
    table_in("xls"),
];

const fn unread(extension: &'static str) -> Format {
    Format { extension, read: None, read_old: None, render: None }
}

#[cfg(feature = "office")]
const fn table_in(extension: &'static str) -> Format {
    Format {
        read: Some(office::read_table),
        read_old: Some(office::read_old_table),
        ..unread(extension)
    }
}

fn format(extension: &str) -> Option<&'static Format> {
    FORMATS.iter().find(|format| format.extension == extension)
}

/// Reads a timetable in any format.
pub fn read(instance: &Instance, path: &Path) -> Result<Solution> {
    reader(path, |format| format.read)?(instance, path)
}

pub fn read_old(instance: &Instance, path: &Path) -> Result<Previous> {
    reader(path, |format| format.read_old)?(instance, path)
}

fn reader<T>(path: &Path, of: fn(&Format) -> Option<Reader<T>>) -> Result<Reader<T>> {
    let extension = extension(path);
    check_built_in(&extension, path)?;
    let format = format(&extension).filter(|format| format.extension != "txt");
    of(format.unwrap_or(&JSON)).ok_or_else(|| {
        let read = FORMATS.iter().filter(|format| of(format).is_some());
        let help = use_one_of(read.map(|format| format.extension));
        let mistake = Mistake::new(format!("a timetable cannot be read back from .{extension}"));
        mistake.help(help).in_file(path).into()
    })
}

/// Refuses a name whose extension is that of no format for timetables.
pub fn check_output(path: &Path) -> Result<()> {
    renderer(path).map(drop)
}

/// The contents of a timetable's file of this name.
pub fn render(instance: &Instance, solution: &Solution, path: &Path) -> Result<Vec<u8>> {
    renderer(path)?(instance, solution)
}

fn renderer(path: &Path) -> Result<Renderer> {
    let extension = extension(path);
    check_built_in(&extension, path)?;
    let format = match extension.as_str() {
        "" | "sol" => Some(&JSON),
        extension => format(extension),
    };
    format.and_then(|format| format.render).ok_or_else(|| {
        let written = FORMATS.iter().filter(|format| format.render.is_some());
        let help = use_one_of(written.map(|format| format.extension));
        let mistake = Mistake::new(format!("a timetable cannot be written as .{extension}"));
        mistake.help(help).in_file(path).into()
    })
}

//! The file formats of the examination problem, and which of them a path means.
//!
//! JSON and plain text are here. The others come from [`exact`] and from `office`.

use std::path::Path;

use tempra::input::Mistake;
use tempra_ett::{Instance, Previous, Solution};

use super::listing;
use crate::error::Result;
use crate::exact;
#[cfg(feature = "office")]
use crate::office;
use crate::options::ReadOptions;
use crate::output::{Output, extension, is_folder, overwrites};

/// What a build without the feature `office` lacks.
const OFFICE_EXTENSIONS: [&str; 5] = ["xlsx", "ods", "csv", "ics", "html"];

type Reader<T> = fn(&Instance, &Path) -> Result<T>;
type Writer = fn(&Instance, &Path) -> Result<()>;
type Renderer = fn(&Instance, &Solution) -> Result<Vec<u8>>;

/// A way to store an instance. `csv` stands for a folder of CSV files.
pub struct InstanceFormat {
    pub extension: &'static str,
    pub read: fn(&Path) -> Result<Instance>,
    pub write: Option<Writer>,
}

/// A way to store a timetable.
pub struct TimetableFormat {
    pub extension: &'static str,
    pub read: Option<Reader<Solution>>,
    /// Reads a timetable that may be older than the instance.
    pub read_old: Option<Reader<Previous>>,
    pub render: Option<Renderer>,
}

const JSON_INSTANCE: InstanceFormat = InstanceFormat {
    extension: "json",
    read: read_json,
    write: Some(|instance, path| Output::without_inputs(path)?.write(instance.file().to_json())),
};

const JSON_TIMETABLE: TimetableFormat = TimetableFormat {
    extension: "json",
    read: Some(|instance, path| Ok(Solution::read(instance, path)?)),
    read_old: Some(|instance, path| Ok(Previous::read(instance, path)?)),
    render: Some(|instance, solution| Ok(solution.to_json(instance).into())),
};

const TEXT_TIMETABLE: TimetableFormat = TimetableFormat {
    extension: "txt",
    read: None,
    read_old: None,
    render: Some(|instance, solution| Ok(listing::timetable(instance, solution).into())),
};

pub(super) fn instance_formats() -> impl Iterator<Item = &'static InstanceFormat> {
    let formats = [JSON_INSTANCE].iter().chain(exact::INSTANCE_FORMATS);
    #[cfg(feature = "office")]
    let formats = formats.chain(office::INSTANCE_FORMATS);
    formats
}

fn timetable_formats() -> impl Iterator<Item = &'static TimetableFormat> {
    let formats = [JSON_TIMETABLE, TEXT_TIMETABLE].iter();
    #[cfg(feature = "office")]
    let formats = formats.chain(office::TIMETABLE_FORMATS);
    formats
}

fn instance_format(extension: &str) -> Option<&'static InstanceFormat> {
    instance_formats().find(|format| format.extension == extension)
}

fn timetable_format(extension: &str) -> Option<&'static TimetableFormat> {
    timetable_formats().find(|format| format.extension == extension)
}

/// Reads an instance in any format.
pub fn read_instance(path: &Path, options: &ReadOptions) -> Result<Instance> {
    super::check_problem(path, options)?;
    let asked = options.format_name().filter(|name| instance_format(name).is_some());
    let named = if path.is_dir() { "csv".into() } else { extension(path) };
    let extension = asked.unwrap_or(named);
    check_built_in(&extension, path)?;
    (instance_format(&extension).unwrap_or(&JSON_INSTANCE).read)(path)
}

fn read_json(path: &Path) -> Result<Instance> {
    let instance = Instance::read(path)?;
    for warning in instance.warnings() {
        log::warn!("{warning}");
    }
    Ok(instance)
}

/// Where an instance will be written, checked before the work starts.
pub struct InstanceOutput<'a> {
    path: &'a Path,
    writer: Writer,
}

impl<'a> InstanceOutput<'a> {
    pub fn new(path: &'a Path, inputs: &[&Path]) -> Result<Self> {
        let is_folder = names_folder(path);
        let extension = match extension(path) {
            _ if is_folder => "csv".into(),
            none if none.is_empty() => "json".into(),
            extension => extension,
        };
        check_built_in(&extension, path)?;
        let format = instance_format(&extension).filter(|_| is_folder || extension != "csv");
        let Some(writer) = format.and_then(|format| format.write) else {
            let files = instance_formats().filter(|f| f.write.is_some() && f.extension != "csv");
            let help = use_one_of(files.map(|f| f.extension)) + ", or a folder for CSV files";
            let mistake = Mistake::new(format!("an instance cannot be written as .{extension}"));
            return Err(mistake.help(help).in_file(path).into());
        };
        let is_input = |input: &&&Path| same_file::is_same_file(path, input).unwrap_or(false);
        if !is_folder {
            Output::new(path, inputs)?;
        } else if let Some(input) = inputs.iter().filter(|input| input.is_dir()).find(is_input) {
            return Err(overwrites(input).in_file(path).into());
        }
        Ok(Self { path, writer })
    }

    pub fn write(&self, instance: &Instance) -> Result<()> {
        (self.writer)(instance, self.path)
    }
}

/// A new name without an extension is a folder too.
fn names_folder(path: &Path) -> bool {
    let is_new = !path.exists() && path != Path::new("-");
    is_folder(path) || is_new && path.extension().is_none()
}

/// Reads a timetable in any format.
pub fn read_solution(instance: &Instance, path: &Path) -> Result<Solution> {
    reader(path, |format| format.read)?(instance, path)
}

pub(super) fn read_old(instance: &Instance, path: &Path) -> Result<Previous> {
    reader(path, |format| format.read_old)?(instance, path)
}

fn reader<T>(path: &Path, of: fn(&TimetableFormat) -> Option<Reader<T>>) -> Result<Reader<T>> {
    let extension = extension(path);
    check_built_in(&extension, path)?;
    let format = timetable_format(&extension).filter(|format| format.extension != "txt");
    of(format.unwrap_or(&JSON_TIMETABLE)).ok_or_else(|| {
        let read = timetable_formats().filter(|format| of(format).is_some());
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
        "" | "sol" => Some(&JSON_TIMETABLE),
        extension => timetable_format(extension),
    };
    format.and_then(|format| format.render).ok_or_else(|| {
        let written = timetable_formats().filter(|format| format.render.is_some());
        let help = use_one_of(written.map(|format| format.extension));
        let mistake = Mistake::new(format!("a timetable cannot be written as .{extension}"));
        mistake.help(help).in_file(path).into()
    })
}

fn check_built_in(extension: &str, path: &Path) -> Result<(), Mistake> {
    if cfg!(not(feature = "office")) && OFFICE_EXTENSIONS.contains(&extension) {
        let mistake = Mistake::new(format!("this build of tempra has no .{extension} format"));
        return Err(mistake.help("install it with the feature `office`").in_file(path));
    }
    Ok(())
}

fn use_one_of(extensions: impl Iterator<Item = &'static str>) -> String {
    format!("use one of .{}", extensions.collect::<Vec<_>>().join(", ."))
}

//! The problems that the binary solves, and which of them a file belongs to.
//!
//! To add one, implement [`Problem`] in a file of this folder and list it in [`KINDS`].

pub mod ett;
mod facts;
mod instance;
mod itc2007_course;
mod itc2007_exam;
mod problem;
mod solved;
mod toronto;

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

pub use facts::Facts;
pub use instance::{Instance, Solution};
pub use problem::Problem;
pub use solved::{Changes, Run, Solved, Verdict};
use tempra::HardSoft;
use tempra::catalog::Method;
use tempra::input::Mistake;

use crate::error::{Error, Result};
use crate::options::ReadOptions;
use crate::output::extension;

/// Every problem. The first also takes what has no name to go by: folders and pipes.
pub const KINDS: &[Kind] = &[
    Kind::of::<tempra_ett::Instance>(),
    Kind::of::<tempra_toronto::Instance>(),
    Kind::of::<tempra_itc2007_exam::Instance>(),
    Kind::of::<tempra_itc2007_course::Instance>(),
];

/// A search to run on any of the problems.
pub type Job = tempra::catalog::Job<HardSoft>;

/// A [`Problem`], before any of its instances is read.
pub struct Kind {
    pub name: &'static str,
    pub summary: &'static str,
    pub methods: fn() -> Vec<Method>,
    pub solution_extension: &'static str,
    pub files: fn(&Path) -> Vec<PathBuf>,
    pub info: fn(&Path, &ReadOptions) -> Result<Facts>,
    extensions: fn() -> Vec<&'static str>,
    recognises: fn(&str) -> bool,
    load: fn(&Path, &ReadOptions) -> Result<Box<dyn Instance>>,
}

impl Kind {
    const fn of<P: Problem>() -> Self {
        Self {
            name: P::NAME,
            summary: P::SUMMARY,
            methods: P::methods,
            solution_extension: P::SOLUTION_EXTENSION,
            files: P::files,
            info: P::info,
            extensions: P::extensions,
            recognises: P::recognises,
            load: |path, options| Ok(Box::new(instance::Erased(P::read(path, options)?))),
        }
    }

    /// The problem that `--format` means: by its name, or by an extension of its files.
    pub fn named(name: &str) -> Result<&'static Self> {
        let by_name = KINDS.iter().find(|kind| kind.name == name);
        by_name
            .or_else(|| Self::with_extension(name))
            .ok_or_else(|| Error::usage(format!("there is no format \"{name}\""), choices()))
    }

    /// The problem of the instance at `path`.
    pub fn of_file(path: &Path, options: &ReadOptions) -> Result<&'static Self> {
        if let Some(format) = options.format_name() {
            return Self::named(&format);
        }
        let unreadable = |error| Error::file(path, format!("cannot be read: {error}"));
        if let Some(kind) = Self::with_extension(&extension(path)) {
            return Ok(kind);
        }
        let kind = if fs::metadata(path).map_err(unreadable)?.is_file() {
            let beginning = beginning(path).map_err(unreadable)?;
            KINDS.iter().find(|kind| (kind.recognises)(&beginning))
        } else {
            KINDS.first()
        };
        let mistake = Mistake::new("neither its name nor its contents tell its format");
        kind.ok_or_else(|| mistake.help(choices()).in_file(path).into())
    }

    fn with_extension(extension: &str) -> Option<&'static Self> {
        let mut kinds = KINDS.iter();
        kinds.find(|kind| (kind.extensions)().contains(&extension))
    }
}

/// Reads an instance of any problem.
pub fn load(path: &Path, options: &ReadOptions) -> Result<Box<dyn Instance>> {
    (Kind::of_file(path, options)?.load)(path, options)
}

/// The first visible ASCII letters of a file, which are the same in every encoding.
fn beginning(path: &Path) -> std::io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(1024).read_to_end(&mut bytes)?;
    let visible = bytes.into_iter().filter(u8::is_ascii_graphic);
    Ok(visible.map(char::from).collect())
}

/// The names of the problems, as a list.
pub fn names() -> String {
    let names: Vec<_> = KINDS.iter().map(|kind| kind.name).collect();
    names.join(", ")
}

fn choices() -> String {
    format!("give --format with one of {}, or an extension", names())
}

//! The instances of a benchmark or a race: all read before the first run, and each with a name
//! and a fingerprint by which a log knows it.

use std::path::{Path, PathBuf};

use super::fingerprint;
use super::reference::{Reference, stem};
use crate::error::Result;
use crate::listed::{Instance, Program, Source};
use crate::problem::{Options, Task};

/// One instance of a suite.
pub struct Entry {
    /// The file's name without its extension, or as much more as tells it from the others.
    pub name: String,
    pub source: Source,
    /// Changes when the instance does.
    pub fingerprint: String,
    pub instance: Box<dyn Instance>,
}

impl Entry {
    pub fn path(&self) -> &Path {
        self.source.input.path()
    }
}

/// Reads the instances. One that is named twice, or by both of its files, counts once.
pub fn load(paths: &[PathBuf], program: &Program, reference: &Reference) -> Result<Vec<Entry>> {
    let mut suite: Vec<Entry> = Vec::new();
    for path in paths {
        let name = stem(path);
        let given = options(&name, program, reference)?;
        let source = program.source_with(path, &given)?;
        let instance = source.read()?;
        let fingerprint = fingerprint::of_instance(&source, &given)?;
        let is_repeat = |old: &Entry| old.name == name && old.fingerprint == fingerprint;
        if !suite.iter().any(is_repeat) {
            suite.push(Entry { name, source, fingerprint, instance });
        }
    }
    rename_namesakes(&mut suite, |path| path.file_name().map_or(path, Path::new));
    rename_namesakes(&mut suite, |path| path);
    Ok(suite)
}

/// The options of the command line, and else those that the reference has for this instance.
fn options(name: &str, program: &Program, reference: &Reference) -> Result<Options> {
    let mut options = program.options.clone();
    for (id, published) in reference.options(name)? {
        match program.options.text(id) {
            None => options.set(id, published),
            Some(given) if given != published => {
                log::warn!("{name} gets --{id} {given}, but its reference is for {published}");
            }
            Some(_) => {}
        }
    }
    Ok(options)
}

/// Checks that every instance has the task's search and parameters.
pub fn check(suite: &[Entry], task: &Task) -> Result<()> {
    Ok(suite.iter().try_for_each(|entry| task.check(&(entry.source.kind.methods)()))?)
}

fn rename_namesakes(suite: &mut [Entry], longer: fn(&Path) -> &Path) {
    let names: Vec<_> = suite.iter().map(|entry| entry.name.clone()).collect();
    for entry in suite {
        if names.iter().filter(|name| **name == entry.name).count() > 1 {
            entry.name = longer(entry.path()).display().to_string();
        }
    }
}

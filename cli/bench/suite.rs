//! The instances of a benchmark or a race: all read before the first run, and each with a name
//! and a fingerprint by which a log knows it.

use std::fs;
use std::path::{Path, PathBuf};

use tempra::input::read_bytes;

use super::reference::Reference;
use crate::error::{Error, Result};
use crate::options::ReadOptions;
use crate::output::extension;
use crate::problems::{self, Instance, Job, Kind};

/// One instance of a suite.
pub struct Entry {
    /// The file's name without its extension, or as much more as tells it from the others.
    pub name: String,
    pub path: PathBuf,
    pub read: ReadOptions,
    /// Changes when the instance does.
    pub fingerprint: String,
    pub instance: Box<dyn Instance>,
}

/// Reads the instances. One that is named twice, or by both of its files, counts once.
pub fn load(paths: &[PathBuf], read: &ReadOptions, reference: &Reference) -> Result<Vec<Entry>> {
    let mut suite: Vec<Entry> = Vec::new();
    for path in paths {
        let name = stem(path);
        let mut read = read.clone();
        match (read.periods, reference.periods(&name)?) {
            (None, published) => read.periods = published,
            (Some(given), Some(published)) if given != published => {
                log::warn!("{name} gets {given} periods, but its reference is for {published}");
            }
            _ => {}
        }
        let instance = problems::load(path, &read)?;
        let fingerprint = fingerprint(path, &read)?;
        let is_repeat = |old: &Entry| old.name == name && old.fingerprint == fingerprint;
        if !suite.iter().any(is_repeat) {
            let path = path.clone();
            suite.push(Entry { name, path, read, fingerprint, instance });
        }
    }
    rename_namesakes(&mut suite, |path| path.file_name().map_or(path, Path::new));
    rename_namesakes(&mut suite, |path| path);
    Ok(suite)
}

/// Checks that every instance has the job's search and parameters.
pub fn check(suite: &[Entry], job: &Job) -> Result<()> {
    let mut instances = suite.iter().map(|entry| &entry.instance);
    Ok(instances.try_for_each(|instance| job.check(&instance.methods()))?)
}

/// A file's name without its folder and extension.
pub fn stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or(path.as_os_str());
    stem.to_string_lossy().into_owned()
}

fn rename_namesakes(suite: &mut [Entry], longer: fn(&Path) -> &Path) {
    let names: Vec<_> = suite.iter().map(|entry| entry.name.clone()).collect();
    for entry in suite {
        if names.iter().filter(|name| **name == entry.name).count() > 1 {
            entry.name = longer(&entry.path).display().to_string();
        }
    }
}

/// The files of the instance at `path`, such as the two of a Toronto instance. If its format is
/// unknown, reading it will say so.
pub fn files_of(path: &Path, read: &ReadOptions) -> Vec<PathBuf> {
    let kind = Kind::of_file(path, read);
    kind.map_or_else(|_| vec![path.to_owned()], |kind| (kind.files)(path))
}

/// The regular files among `paths` and the sheets of the folders among them, in a fixed order.
fn contents(paths: Vec<PathBuf>) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        if let Ok(folder) = fs::read_dir(&path) {
            let all = folder.flatten().map(|file| file.path());
            files.extend(all.filter(|file| extension(file) == "csv"));
        } else if path.is_file() {
            files.push(path);
        } else if path.exists() {
            return Err(Error::file(&path, "is not a regular file"));
        }
    }
    files.sort();
    Ok(files)
}

/// FNV-1a, which unlike the standard library's hash is the same in every release.
fn fingerprint(path: &Path, read: &ReadOptions) -> Result<String> {
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    let mut add = |bytes: &[u8]| {
        for &byte in bytes {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    };
    for file in contents(files_of(path, read))? {
        add(&read_bytes(&file)?);
    }
    add(&(read.periods.unwrap_or(0) as u64).to_le_bytes());
    Ok(format!("{hash:016x}"))
}

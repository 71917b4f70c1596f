//! The log of a benchmark or a race: one JSON line for each finished run.

use std::fs::{File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempra::input::{Mistake, decode, read_bytes};

use super::fingerprint;
use super::record::Record;
use crate::error::{Error, Result};

/// A record, and where it stands.
#[derive(Clone, Debug)]
pub struct Line {
    pub record: Record,
    pub file: PathBuf,
    number: usize,
}

impl Line {
    /// Whether the run is known to be that of a program built from other code.
    pub fn is_of_another_build(&self) -> bool {
        let builds = self.record.build.as_deref().zip(fingerprint::of_program());
        builds.is_some_and(|(logged, running)| logged != running)
    }

    /// A mistake in this line.
    pub fn mistake(&self, cause: String, help: &str) -> Error {
        let mistake = Mistake::new(cause).at(format!("line {}", self.number));
        mistake.help(help).in_file(&self.file).into()
    }
}

/// A log that is open for more runs. Several threads or processes may add to it.
pub struct Log {
    path: PathBuf,
    file: File,
    /// What it held when it was opened.
    pub lines: Vec<Line>,
}

impl Log {
    /// Opens or creates a log, and removes a last line that was left unfinished.
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_file() {
            return Err(Error::file(path, "a log must be a regular file"));
        }
        let failed = |error| unwritable(path, error);
        let file = OpenOptions::new().append(true).create(true).open(path);
        let file = file.map_err(failed)?;
        let lock = Lock::on(&file);
        let bytes = read_bytes(path)?;
        let whole = without_torn_line(&bytes, path);
        let lines = parse(whole, path)?;
        if whole.contains(&0) || str::from_utf8(whole).is_err() {
            let mistake = Mistake::new("runs cannot be added to a log in this encoding");
            return Err(mistake.help("save it as UTF-8").in_file(path).into());
        }
        if whole.len() < bytes.len() {
            // A handle for appending cannot truncate on every system.
            let writer = OpenOptions::new().write(true).open(path).map_err(failed)?;
            writer.set_len(whole.len() as u64).map_err(failed)?;
        }
        if whole.last().is_some_and(|&last| last != b'\n') {
            (&file).write_all(b"\n").map_err(failed)?;
        }
        drop(lock);
        if lines.iter().any(|line| line.record.build.is_none()) {
            let path = path.display();
            log::warn!(
                "{path} does not say which build made its runs: if the solver has changed since, start a new log"
            );
        }
        let path = path.to_owned();
        Ok(Self { path, file, lines })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn add(&self, record: &Record) -> Result<()> {
        let mut record = record.clone();
        record.build = fingerprint::of_program().map(String::from);
        let line = serde_json::to_string(&record).expect("a record has only text as keys") + "\n";
        let _lock = Lock::on(&self.file);
        let written = (&self.file).write_all(line.as_bytes());
        written.map_err(|error| unwritable(&self.path, error))
    }
}

/// Keeps other processes from a file for a moment, where the file system can.
pub struct Lock<'a>(&'a File);

impl<'a> Lock<'a> {
    pub fn on(file: &'a File) -> Option<Self> {
        file.lock().ok().map(|()| Self(file))
    }
}

impl Drop for Lock<'_> {
    fn drop(&mut self) {
        // Closing the file unlocks it in any case.
        let _ = self.0.unlock();
    }
}

/// Reads a log without changing it.
pub fn read(path: &Path) -> Result<Vec<Line>> {
    parse(without_torn_line(&read_bytes(path)?, path), path)
}

/// A killed process or a full disk leaves the start of a line, which may end within a letter.
fn without_torn_line<'a>(bytes: &'a [u8], path: &Path) -> &'a [u8] {
    let filled = bytes.trim_ascii_end();
    let start = filled.iter().rposition(|byte| b"\n\r".contains(byte)).map_or(0, |at| at + 1);
    let last = &filled[start..];
    let parsed = serde_json::from_slice::<serde::de::IgnoredAny>(last);
    if last.starts_with(b"{") && parsed.is_err_and(|error| error.is_eof()) {
        log::warn!("{}: its unfinished last line is left out", path.display());
        return &bytes[..start];
    }
    bytes
}

fn parse(bytes: &[u8], path: &Path) -> Result<Vec<Line>> {
    let text = decode(bytes).map_err(|error| error.in_file(path))?;
    let line = |(number, text): (usize, &str)| {
        let refuse = |cause: &str| {
            let help =
                "name a log that bench or tune has written, or delete the line to run it again";
            let mistake = Mistake::new(format!("this is not the record of a run: {cause}"));
            mistake.at(format!("line {number}")).help(help).in_file(path)
        };
        let record: Record = serde_json::from_str(text)
            .map_err(|error| refuse(&error.to_string().replace("line 1 ", "")))?;
        if !record.is_consistent() {
            return Err(refuse("feasible, hard and soft contradict each other").into());
        }
        let file = path.to_owned();
        Ok(Line { record, file, number })
    };
    let lines = (1..).zip(text.lines());
    lines.filter(|(_, text)| !text.trim().is_empty()).map(line).collect()
}

fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::file(path, format!("cannot be written: {error}"))
}

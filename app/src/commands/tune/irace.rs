//! Tuning under irace: the files of a scenario.

use std::path::{Path, PathBuf};

use tempra::Domain;
use tempra::tuning::Space;

use crate::console::output::{Output, make_folder};
use crate::console::terminal;
use crate::error::{Error, Result, Status};
use crate::runs::record::Setup;
use crate::runs::suite::Entry;

const DEFAULT_RUNS: u64 = 1000;
/// The decimals to which irace rounds real parameters unless told otherwise.
const IRACE_DIGITS: f64 = 4.0;
const RUNNER: &str = "target-runner";
/// irace 3 takes the decimals from the scenario and irace 4 from the parameter file, and each
/// refuses the other's way.
const PARAMETERS_4: &str = "parameters-irace4.txt";

/// What irace is to do.
pub struct Scenario<'a> {
    pub suite: &'a [Entry],
    pub space: &'a Space,
    pub setup: &'a Setup,
    pub max_runs: Option<u64>,
    pub first_test: u32,
    pub significance: f64,
    pub seed: u64,
}

impl Scenario<'_> {
    /// Writes the files with which `irace` runs in `folder`.
    pub fn write(&self, folder: &Path, inputs: &[PathBuf]) -> Result<Status> {
        let parameters: String = self.space.iter().map(parameter).collect::<Result<_>>()?;
        let with_digits = |digits| format!("{parameters}\n[global]\ndigits = {digits}\n");
        let mut files = Vec::from_iter(self.digits().map(|n| (PARAMETERS_4, with_digits(n))));
        files.extend([
            ("scenario.txt", self.settings()),
            ("parameters.txt", parameters),
            ("instances.txt", self.suite.iter().map(instance).collect::<Result<_>>()?),
            (RUNNER, runner(self.setup)?),
        ]);
        make_folder(folder)?;
        let paths: Vec<_> = files.iter().map(|(name, _)| folder.join(name)).collect();
        for (output, (_, contents)) in Output::all(&paths, inputs)?.iter().zip(files) {
            output.write(contents)?;
        }
        #[cfg(unix)]
        make_executable(&folder.join(RUNNER))?;
        let folder = quoted(&folder.to_string_lossy());
        terminal::print(format_args!(
            "The scenario is written. Run it with: cd {folder} && irace"
        ))?;
        Ok(Status::Done)
    }

    fn settings(&self) -> String {
        let mut text = format!(
            "parameterFile = \"./parameters.txt\"\n\
             trainInstancesDir = \"\"\n\
             trainInstancesFile = \"./instances.txt\"\n\
             targetRunner = \"./{RUNNER}\"\n\
             maxExperiments = {}\n\
             firstTest = {}\n\
             confidence = {}\n\
             seed = {}\n",
            self.max_runs.unwrap_or(DEFAULT_RUNS),
            self.first_test,
            1.0 - self.significance,
            self.seed % i32::MAX as u64,
        );
        if let Some(digits) = self.digits() {
            text += &format!(
                "if (packageVersion(\"irace\") < \"4\") {{\n  digits = {digits}\n}} else {{\n  \
                 parameterFile = \"./{PARAMETERS_4}\"\n}}\n"
            );
        }
        text
    }

    /// The decimals that the finest range needs, if they are more than irace's own.
    fn digits(&self) -> Option<f64> {
        let finest = self.space.iter().map(|(_, domain)| match *domain {
            Domain::Real(low, high) if low < high => high - low,
            Domain::Log(low, high) if low < high => low.min(high - low),
            _ => 1.0,
        });
        let digits = (2.0 - finest.fold(1.0, f64::min).log10()).ceil();
        (digits > IRACE_DIGITS).then(|| digits.min(15.0))
    }
}

/// A line of irace's parameter file.
fn parameter((name, domain): (&str, &Domain)) -> Result<String> {
    let (kind, values) = match domain {
        // irace refuses a range of one value.
        Domain::Real(low, high) | Domain::Log(low, high) if low == high => ("c", low.to_string()),
        Domain::Integer(low, high) if low == high => ("c", low.to_string()),
        Domain::Real(low, high) => ("r", format!("{low}, {high}")),
        Domain::Log(low, high) => ("r,log", format!("{low}, {high}")),
        Domain::Integer(low, high) => ("i", format!("{low}, {high}")),
        // irace hands values to a shell as they are.
        Domain::Categorical(words) if words.iter().all(|word| is_plain(word)) => {
            ("c", format!("\"{}\"", words.join("\", \"")))
        }
        _ => {
            let cause = format!("irace cannot pass the values of {name}");
            return Err(Error::usage(cause, "use only letters, digits and + - . _ in values"));
        }
    };
    let identifier = name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
    Ok(format!("{identifier} \"--set {name}=\" {kind} ({values})\n"))
}

/// A line of irace's list of instances, which it hands to a shell.
fn instance(entry: &Entry) -> Result<String> {
    let path =
        std::path::absolute(entry.path()).map_err(|error| Error::file(entry.path(), error))?;
    let Some(path) = path.to_str().filter(|path| !path.contains(['#', '\n', '\r'])) else {
        let cause = format!("irace cannot read the path {}", path.display());
        return Err(Error::usage(cause, "use a UTF-8 path without # or a line break"));
    };
    let words = [path.to_owned()].into_iter().chain(entry.source.arguments());
    Ok(words.map(|word| quoted(&word)).collect::<Vec<_>>().join(" ") + "\n")
}

fn runner(setup: &Setup) -> Result<String> {
    let program = std::env::current_exe()
        .map_err(|error| format!("the program cannot find itself: {error}"))?;
    let program = quoted(&program.to_string_lossy());
    let options: Vec<_> = setup.arguments().iter().map(|word| quoted(word)).collect();
    Ok(format!("#!/bin/sh\nexec {program} {RUNNER} {} \"$@\"\n", options.join(" ")))
}

#[cfg(unix)]
fn make_executable(path: &Path) -> Result<()> {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;
    let change = |old: fs::Metadata| {
        let mode = old.permissions().mode();
        // Whoever may read it may run it.
        fs::set_permissions(path, fs::Permissions::from_mode(mode | (mode & 0o444) >> 2))
    };
    let changed = fs::metadata(path).and_then(change);
    changed.map_err(|error| Error::file(path, format!("cannot be made executable: {error}")))
}

fn is_plain(word: &str) -> bool {
    let plain = |letter: char| letter.is_ascii_alphanumeric() || "+-._/=".contains(letter);
    !word.is_empty() && word.chars().all(plain)
}

/// `word` as one word for a POSIX shell.
fn quoted(word: &str) -> String {
    match is_plain(word) {
        true => word.to_owned(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

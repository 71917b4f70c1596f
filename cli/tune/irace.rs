//! Tuning under irace: the files of a scenario, and the command that irace calls for each run.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;
use tempra::Domain;
use tempra::tuning::Space;

use super::Tune;
use crate::bench::record::{Record, Setup};
use crate::bench::reference::Reference;
use crate::bench::suite::{self, Entry};
use crate::error::{Error, Result, Status};
use crate::options::{ReadOptions, SearchOptions};
use crate::output::Output;
use crate::terminal;

/// irace wants one number, in which any violation must outweigh every soft cost.
const HARD_WEIGHT: i128 = 1_000_000_000_000;
const DEFAULT_RUNS: u64 = 1000;
/// The decimals to which irace rounds real parameters unless told otherwise.
const IRACE_DIGITS: f64 = 4.0;
const RUNNER: &str = "target-runner";

/// irace's protocol: four arguments and the parameters in, one number out.
#[derive(Args, Debug)]
pub struct TargetRunner {
    /// irace's number of the configuration
    configuration_id: String,
    /// irace's number of the instance
    instance_id: String,
    /// The seed of the run, in place of --seed
    run_seed: u64,
    /// The instance
    instance: PathBuf,

    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    read: ReadOptions,
}

impl TargetRunner {
    pub fn run(&self) -> Result<Status> {
        // irace takes whatever is on standard error for a part of the result.
        log::set_max_level(log::LevelFilter::Off);
        let paths = std::slice::from_ref(&self.instance);
        let suite = suite::load(paths, &self.read, &Reference::default())?;
        let job = self.search.job()?;
        let setup = Setup::new(&self.search, &job);
        let Some((record, _)) = Record::run(&suite[0], &job, &setup, self.run_seed)? else {
            terminal::tell("interrupted");
            return Ok(Status::Infeasible);
        };
        let cost = record.cost();
        terminal::print(i128::from(cost.hard) * HARD_WEIGHT + i128::from(cost.soft))?;
        // Any other status would stop irace, to which an infeasible run is just a bad one.
        Ok(Status::Done)
    }
}

/// Writes the files with which `irace` runs in `folder`.
pub fn write_scenario(
    folder: &Path,
    tune: &Tune,
    suite: &[Entry],
    space: &Space,
    setup: &Setup,
) -> Result<Status> {
    let files = [
        ("scenario.txt", scenario(tune, space)),
        ("parameters.txt", space.iter().map(parameter).collect::<Result<_>>()?),
        ("instances.txt", suite.iter().map(instance).collect::<Result<_>>()?),
        (RUNNER, runner(setup)?),
    ];
    fs::create_dir_all(folder)
        .map_err(|error| Error::file(folder, format!("cannot be made a folder: {error}")))?;
    let paths = files.each_ref().map(|(name, _)| folder.join(name));
    for (output, (_, contents)) in Output::all(&paths, &tune.inputs())?.iter().zip(files) {
        output.write(contents)?;
    }
    #[cfg(unix)]
    make_executable(&folder.join(RUNNER))?;
    let folder = quoted(&folder.to_string_lossy());
    terminal::print(format_args!("The scenario is written. Run it with: cd {folder} && irace"))?;
    Ok(Status::Done)
}

fn scenario(tune: &Tune, space: &Space) -> String {
    let mut text = format!(
        "parameterFile = \"./parameters.txt\"\n\
         trainInstancesDir = \"\"\n\
         trainInstancesFile = \"./instances.txt\"\n\
         targetRunner = \"./{RUNNER}\"\n\
         maxExperiments = {}\n\
         firstTest = {}\n\
         confidence = {}\n\
         seed = {}\n",
        tune.max_runs.unwrap_or(DEFAULT_RUNS),
        tune.first_test,
        1.0 - tune.significance,
        tune.search.seed % i32::MAX as u64,
    );
    let finest = space.iter().map(|(_, domain)| match *domain {
        Domain::Real(low, high) if low < high => high - low,
        Domain::Log(low, high) if low < high => low.min(high - low),
        _ => 1.0,
    });
    let digits = (2.0 - finest.fold(1.0, f64::min).log10()).ceil();
    if digits > IRACE_DIGITS {
        text += &format!("digits = {}\n", digits.min(15.0));
    }
    text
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
    let path = std::path::absolute(&entry.path).map_err(|error| Error::file(&entry.path, error))?;
    let Some(path) = path.to_str().filter(|path| !path.contains(['#', '\n', '\r'])) else {
        let cause = format!("irace cannot read the path {}", path.display());
        return Err(Error::usage(cause, "use a UTF-8 path without # or a line break"));
    };
    let mut line = quoted(path);
    line.extend(entry.read.format.iter().map(|name| format!(" --format {}", quoted(name))));
    line.extend(entry.read.periods.map(|periods| format!(" --periods {periods}")));
    Ok(line + "\n")
}

fn runner(setup: &Setup) -> Result<String> {
    let program = std::env::current_exe().map_err(|error| Error::file("tempra".as_ref(), error))?;
    let program = quoted(&program.to_string_lossy());
    let options: Vec<_> = setup.arguments().iter().map(|word| quoted(word)).collect();
    Ok(format!("#!/bin/sh\nexec {program} {RUNNER} {} \"$@\"\n", options.join(" ")))
}

#[cfg(unix)]
fn make_executable(path: &Path) -> Result<()> {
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

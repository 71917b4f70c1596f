//! A folder with the best solution yet of each instance, across seeds, shards and benchmarks.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use tempra::HardSoft;

use super::gather::Results;
use super::run_log::Lock;
use super::suite::Entry;
use crate::error::{Error, Result};
use crate::output::Output;
use crate::problems::{Kind, Solution};

pub struct Keep {
    /// Locked while a solution is compared and replaced, as shards may share the folder.
    folder: Option<File>,
    outputs: HashMap<String, Output>,
}

impl Keep {
    /// Creates the folder, and checks that what is in it may be replaced.
    pub fn new(folder: &Path, suite: &[Entry], inputs: &[PathBuf]) -> Result<Self> {
        fs::create_dir_all(folder)
            .map_err(|error| Error::file(folder, format!("cannot be made a folder: {error}")))?;
        let path = |entry: &Entry| {
            let name = entry.name.replace(std::path::is_separator, "_");
            let extension = Kind::named(entry.instance.problem())?.solution_extension;
            Ok(folder.join(format!("{name}.{extension}")))
        };
        let outputs = Output::all(&suite.iter().map(path).collect::<Result<Vec<_>>>()?, inputs)?;
        let keep = Self {
            folder: File::open(folder).ok(),
            outputs: suite.iter().map(|entry| entry.name.clone()).zip(outputs).collect(),
        };
        suite.iter().try_for_each(|entry| keep.cost(entry).map(drop))?;
        Ok(keep)
    }

    /// Writes `solution` if it is better than the one that is kept.
    pub fn offer(&self, entry: &Entry, solution: &dyn Solution, cost: HardSoft) -> Result<()> {
        let _lock = self.folder.as_ref().and_then(Lock::on);
        if self.cost(entry)?.is_none_or(|kept| cost < kept) {
            let output = &self.outputs[&entry.name];
            output.write(solution.render(output.path())?)?;
        }
        Ok(())
    }

    /// A log holds no solutions, so those of runs from before `--keep` are gone.
    pub fn warn_of_lost(&self, suite: &[Entry], results: &Results) -> Result<()> {
        for entry in suite {
            let runs = results.records().filter(|run| run.instance == entry.name && run.feasible);
            if let Some(best) = runs.min_by_key(|run| run.cost())
                && self.cost(entry)?.is_none_or(|kept| best.cost() < kept)
            {
                let (name, seed) = (&entry.name, best.seed);
                log::warn!("the best solution of {name} is not kept: seed {seed} is from the log");
            }
        }
        Ok(())
    }

    fn cost(&self, entry: &Entry) -> Result<Option<HardSoft>> {
        let path = self.outputs[&entry.name].path();
        let kept = path.exists().then(|| entry.instance.read_solution(path));
        Ok(kept.transpose()?.map(|kept| kept.validate().total()))
    }
}

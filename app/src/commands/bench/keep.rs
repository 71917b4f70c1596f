//! A folder with the best solution yet of each instance, across seeds, shards and benchmarks.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use super::gather::Results;
use crate::console::output::{Output, make_folder};
use crate::error::Result;
use crate::listed::Solution;
use crate::problem::Score;
use crate::runs::run_log::Lock;
use crate::runs::suite::Entry;

pub struct Keep {
    /// Locked while a solution is compared and replaced, as shards may share the folder.
    folder: Option<File>,
    outputs: HashMap<String, Output>,
}

impl Keep {
    /// Creates the folder, and checks that what is in it may be replaced.
    pub fn new(folder: &Path, suite: &[Entry], inputs: &[PathBuf]) -> Result<Self> {
        make_folder(folder)?;
        let path = |entry: &Entry| {
            let name = entry.name.replace(std::path::is_separator, "_");
            folder.join(format!("{name}.{}", entry.source.kind.solution_extension))
        };
        let outputs = Output::all(&suite.iter().map(path).collect::<Vec<_>>(), inputs)?;
        let keep = Self {
            folder: File::open(folder).ok(),
            outputs: suite.iter().map(|entry| entry.name.clone()).zip(outputs).collect(),
        };
        suite.iter().try_for_each(|entry| keep.cost(entry).map(drop))?;
        Ok(keep)
    }

    /// Writes `solution` if it is better than the one that is kept.
    pub fn offer(&self, entry: &Entry, solution: &dyn Solution, cost: Score) -> Result<()> {
        let _lock = self.folder.as_ref().and_then(Lock::on);
        if self.cost(entry)?.is_none_or(|kept| cost < kept) {
            let output = &self.outputs[&entry.name];
            output.write(solution.write(output.path())?)?;
        }
        Ok(())
    }

    /// A log holds no solutions, so those of runs from before `--keep` are gone.
    pub fn warn_of_lost(&self, suite: &[Entry], results: &Results) -> Result<()> {
        for entry in suite {
            let runs = results.records().filter(|run| run.instance == entry.name && run.feasible);
            if let Some(best) = runs.reduce(|a, b| if b.cost() < a.cost() { b } else { a })
                && self.cost(entry)?.is_none_or(|kept| best.cost() < kept)
            {
                let (name, seed) = (&entry.name, best.seed);
                log::warn!("the best solution of {name} is not kept: seed {seed} is from the log");
            }
        }
        Ok(())
    }

    fn cost(&self, entry: &Entry) -> Result<Option<Score>> {
        let path = self.outputs[&entry.name].path();
        let kept = path.exists().then(|| entry.instance.read_solution(path));
        Ok(kept.transpose()?.map(|kept| kept.costs().total()))
    }
}

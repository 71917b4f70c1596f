//! What a problem tells the binary about itself.

use std::path::{Path, PathBuf};

use tempra::catalog::Method;
use tempra::input::Mistake;
use tempra::{Breakdown, HardSoft};

use super::{Facts, Job, Solved};
use crate::error::{Error, Result};
use crate::options::ReadOptions;
use crate::output::extension;

/// An instance of one problem. The provided methods suit a problem with one text format.
pub trait Problem: Sized + Send + Sync + 'static {
    type Solution: Send + Sync;

    /// Its name for `--format`.
    const NAME: &str;
    /// What it is, in a line.
    const SUMMARY: &str;
    /// The extension of its solutions.
    const SOLUTION_EXTENSION: &str = "sol";

    /// The extensions of its instances.
    fn extensions() -> Vec<&'static str>;

    /// Whether a file of unknown extension that begins like this is one of its instances.
    fn recognises(_beginning: &str) -> bool {
        false
    }

    /// The files that make up the instance at `path`.
    fn files(path: &Path) -> Vec<PathBuf> {
        vec![path.to_owned()]
    }

    /// Its searches, the best one first.
    fn methods() -> Vec<Method>;

    fn read(path: &Path, options: &ReadOptions) -> Result<Self>;

    /// The size and the features of the instance at `path`.
    fn info(path: &Path, options: &ReadOptions) -> Result<Facts>;

    /// Runs a job that has been checked against [`methods`](Self::methods).
    fn solve(&self, job: &Job, start: Option<&Self::Solution>) -> Result<Solved<Self::Solution>>;

    /// The cost by the plain validator.
    fn validate(&self, solution: &Self::Solution) -> Breakdown<HardSoft>;

    fn read_solution(&self, path: &Path) -> Result<Self::Solution>;

    /// The contents of a solution file of this name.
    fn render(&self, solution: &Self::Solution, path: &Path) -> Result<Vec<u8>>;

    /// The solution for people to read, if its standard format will not do.
    fn show(&self, _solution: &Self::Solution) -> Option<String> {
        None
    }

    /// Refuses a file name that promises a format which the problem does not write.
    fn check_output(&self, path: &Path) -> Result<()> {
        let extension = extension(path);
        if ["json", "csv", "xlsx", "ods", "ics", "html", "pdf"].contains(&extension.as_str()) {
            let cause = format!("a {} solution is not written as .{extension}", Self::NAME);
            let help = format!("use .{}, its standard format", Self::SOLUTION_EXTENSION);
            return Err(Mistake::new(cause).help(help).in_file(path).into());
        }
        Ok(())
    }

    /// Searches from the solution in the file `old`, and charges `change_cost` for each change.
    fn repair(&self, job: &Job, old: &Path, change_cost: i64) -> Result<Solved<Self::Solution>> {
        if change_cost > 0 {
            let cause = format!("{} has no charge for changes", Self::NAME);
            return Err(Error::usage(cause, "leave out --change-cost"));
        }
        self.solve(job, Some(&self.read_solution(old)?))
    }

    /// Other measures of a solution of this cost, such as the literature reports.
    fn measures(&self, _cost: HardSoft) -> Facts {
        Facts::default()
    }

    /// The proofs, in words, that no solution is feasible.
    fn obstacles(&self) -> Vec<String> {
        Vec::new()
    }

    /// The hard violations of a solution, in words.
    fn violations(&self, _solution: &Self::Solution) -> Vec<String> {
        Vec::new()
    }

    /// A soft cost below which there is no feasible solution, if one is quick to prove.
    fn lower_bound(&self) -> Option<i64> {
        None
    }
}

//! Instances and solutions as the commands see them, whatever their [`Problem`].

use std::path::Path;

use tempra::catalog::Method;
use tempra::{Breakdown, HardSoft};

use super::{Facts, Job, Problem, Solved};
use crate::error::Result;

/// A solution of any problem, tied to its instance.
pub type AnySolution<'a> = Box<dyn Solution + 'a>;

/// An instance of any problem. See [`Problem`] for the methods of the same names.
pub trait Instance: Send + Sync {
    /// The name of its problem.
    fn problem(&self) -> &'static str;
    fn methods(&self) -> Vec<Method>;
    fn obstacles(&self) -> Vec<String>;
    fn check_output(&self, path: &Path) -> Result<()>;
    fn read_solution(&self, path: &Path) -> Result<AnySolution<'_>>;

    /// Checks the job and runs it. It ends early if it meets the lower bound.
    fn solve(&self, job: &Job) -> Result<Solved<AnySolution<'_>>>;

    /// Like [`solve`](Self::solve), from the solution in the file `old`.
    fn repair(&self, job: &Job, old: &Path, change_cost: i64) -> Result<Solved<AnySolution<'_>>>;
}

/// See [`Problem`] for the methods of the same names.
pub trait Solution: Send + Sync {
    fn validate(&self) -> Breakdown<HardSoft>;
    fn measures(&self, cost: HardSoft) -> Facts;
    fn violations(&self) -> Vec<String>;
    fn show(&self) -> Option<String>;
    fn render(&self, path: &Path) -> Result<Vec<u8>>;
}

/// Hides which problem an instance belongs to.
pub(super) struct Erased<P>(pub P);

impl<P: Problem> Erased<P> {
    fn tie(&self, solution: P::Solution) -> AnySolution<'_> {
        let instance = &self.0;
        Box::new(Tied { instance, solution })
    }

    fn run(
        &self,
        job: &Job,
        search: impl FnOnce(&Job) -> Result<Solved<P::Solution>>,
    ) -> Result<Solved<AnySolution<'_>>> {
        job.check(&P::methods())?;
        let lower_bound = self.0.lower_bound();
        let mut job = job.clone();
        let least = HardSoft::penalty(lower_bound.unwrap_or(0));
        job.settings = job.settings.with_target(least);
        let Solved { solution, mut run } = search(&job)?;
        run.lower_bound = run.lower_bound.max(lower_bound);
        let solution = self.tie(solution);
        Ok(Solved { solution, run })
    }
}

impl<P: Problem> Instance for Erased<P> {
    fn problem(&self) -> &'static str {
        P::NAME
    }

    fn methods(&self) -> Vec<Method> {
        P::methods()
    }

    fn obstacles(&self) -> Vec<String> {
        self.0.obstacles()
    }

    fn check_output(&self, path: &Path) -> Result<()> {
        self.0.check_output(path)
    }

    fn read_solution(&self, path: &Path) -> Result<AnySolution<'_>> {
        Ok(self.tie(self.0.read_solution(path)?))
    }

    fn solve(&self, job: &Job) -> Result<Solved<AnySolution<'_>>> {
        self.run(job, |job| self.0.solve(job, None))
    }

    fn repair(&self, job: &Job, old: &Path, change_cost: i64) -> Result<Solved<AnySolution<'_>>> {
        self.run(job, |job| self.0.repair(job, old, change_cost))
    }
}

struct Tied<'a, P: Problem> {
    instance: &'a P,
    solution: P::Solution,
}

impl<P: Problem> Solution for Tied<'_, P> {
    fn validate(&self) -> Breakdown<HardSoft> {
        self.instance.validate(&self.solution)
    }

    fn measures(&self, cost: HardSoft) -> Facts {
        self.instance.measures(cost)
    }

    fn violations(&self) -> Vec<String> {
        self.instance.violations(&self.solution)
    }

    fn show(&self) -> Option<String> {
        self.instance.show(&self.solution)
    }

    fn render(&self, path: &Path) -> Result<Vec<u8>> {
        self.instance.render(&self.solution, path)
    }
}

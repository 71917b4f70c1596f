//! University examinations, in the Udine format and its equivalents.

mod formats;
mod listing;

use std::path::Path;

pub use formats::*;
use tempra::catalog::Method;
use tempra::input::Mistake;
use tempra::{Breakdown, HardSoft};
use tempra_ett::{ChangeKind, Features, Instance, Previous, Solution, search};

use super::{Changes, Facts, Job, Kind, Problem, Solved};
use crate::error::{Error, Result};
use crate::exact;
use crate::options::ReadOptions;
use crate::output::extension;

impl Problem for Instance {
    type Solution = Solution;

    const NAME: &str = "udine";
    const SUMMARY: &str = "university examinations";
    const SOLUTION_EXTENSION: &str = "json";

    fn extensions() -> Vec<&'static str> {
        instance_formats().map(|format| format.extension).collect()
    }

    fn recognises(beginning: &str) -> bool {
        beginning.starts_with('{')
    }

    fn methods() -> Vec<Method> {
        [search::methods(), exact::methods()].concat()
    }

    fn read(path: &Path, options: &ReadOptions) -> Result<Self> {
        read_instance(path, options)
    }

    fn info(path: &Path, options: &ReadOptions) -> Result<Facts> {
        Ok(Facts::of(&Features::of(&read_instance(path, options)?)))
    }

    fn solve(&self, job: &Job, start: Option<&Solution>) -> Result<Solved<Solution>> {
        if is_exact(job) {
            return exact::solve(self, job, start);
        }
        Ok(search::solve(self, job, start)?.into())
    }

    fn repair(&self, job: &Job, old: &Path, change_cost: i64) -> Result<Solved<Solution>> {
        let old = read_old(self, old)?;
        let mut solved = if is_exact(job) {
            exact::solve(self, job, Some(&exact_start(job, &old, change_cost)?))?
        } else {
            search::repair(self, job, old.placements(), change_cost)?.into()
        };
        let changes = old.changes(self, &solved.solution);
        let moved = changes.iter().filter(|c| c.kind == ChangeKind::Moved);
        solved.run.changes = Some(Changes {
            moved: moved.count(),
            lines: changes.into_iter().map(|change| change.sentence).collect(),
        });
        Ok(solved)
    }

    fn validate(&self, solution: &Solution) -> Breakdown<HardSoft> {
        tempra_ett::validate(self, solution)
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        read_solution(self, path)
    }

    fn check_output(&self, path: &Path) -> Result<()> {
        check_output(path)?;
        if extension(path) == "ics" && self.calendar().is_none() {
            let mistake = Mistake::new("needs dates, but the instance has no calendar");
            return Err(mistake.help("give the instance a Calendar").in_file(path).into());
        }
        Ok(())
    }

    fn render(&self, solution: &Solution, path: &Path) -> Result<Vec<u8>> {
        render(self, solution, path)
    }

    fn show(&self, solution: &Solution) -> Option<String> {
        Some(listing::timetable(self, solution))
    }

    fn obstacles(&self) -> Vec<String> {
        let obstacles = tempra_ett::diagnose(self);
        obstacles.iter().map(ToString::to_string).collect()
    }

    fn violations(&self, solution: &Solution) -> Vec<String> {
        let all = tempra_ett::explain(self, solution).into_iter();
        let hard = all.filter(|violation| violation.cost.hard > 0);
        hard.map(|violation| format!("{violation} [{}]", violation.component)).collect()
    }

    fn lower_bound(&self) -> Option<i64> {
        exact::quick_bound(self)
    }
}

fn is_exact(job: &Job) -> bool {
    exact::methods().iter().any(|method| method.name == job.method)
}

/// An exact solver takes a whole timetable as its start, and knows no charge for changes.
fn exact_start(job: &Job, old: &Previous, change_cost: i64) -> Result<Solution> {
    let refuse = |what| {
        let cause = format!("the search {} cannot {what}", job.method);
        Error::usage(cause, "use the default search")
    };
    if change_cost > 0 {
        return Err(refuse("charge for changes (--change-cost)"));
    }
    let placements: Option<_> = old.placements().iter().copied().collect();
    let start = placements.map(Solution::new);
    start.ok_or_else(|| refuse("start from a timetable that lacks events"))
}

/// Some commands are for this problem alone.
fn check_problem(path: &Path, options: &ReadOptions) -> Result<()> {
    let kind = Kind::of_file(path, options)?;
    if kind.name == Instance::NAME {
        return Ok(());
    }
    let cause = format!("this command is for {} instances, not for {}", Instance::NAME, kind.name);
    let help = "solve, validate, info, bench and tune take every problem";
    Err(Mistake::new(cause).help(help).in_file(path).into())
}

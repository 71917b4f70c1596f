//! Carter's uncapacitated examinations.

use std::path::{Path, PathBuf};

use serde_json::json;
use tempra::catalog::Method;
use tempra::input::Mistake;
use tempra::{Breakdown, HardSoft};
use tempra_toronto::{Instance, Solution};

use super::{Facts, Job, Problem, Solved};
use crate::error::Result;
use crate::options::ReadOptions;

impl Problem for Instance {
    type Solution = Solution;

    const NAME: &str = "toronto";
    const SUMMARY: &str = "Carter's uncapacitated examinations";

    fn extensions() -> Vec<&'static str> {
        vec!["stu", "crs"]
    }

    fn files(path: &Path) -> Vec<PathBuf> {
        let companions = ["stu", "crs", "STU", "CRS"].map(|end| path.with_extension(end));
        let others = companions.into_iter().filter(|f| f != path && f.exists());
        [path.to_owned()].into_iter().chain(others).collect()
    }

    fn methods() -> Vec<Method> {
        tempra_toronto::methods()
    }

    fn read(path: &Path, options: &ReadOptions) -> Result<Self> {
        let mistake = Mistake::new("a Toronto instance does not state its number of periods");
        let mistake = mistake.help("give it with --periods N").in_file(path);
        Ok(Self::read(path, options.periods.ok_or(mistake)?)?)
    }

    fn info(path: &Path, options: &ReadOptions) -> Result<Facts> {
        // No other feature depends on the periods.
        let mut facts = Facts::of(&Self::read(path, options.periods.unwrap_or(1))?.features());
        if options.periods.is_none() {
            facts.remove("periods");
        }
        Ok(facts)
    }

    fn solve(&self, job: &Job, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_toronto::solve(self, job, start)?.into())
    }

    fn validate(&self, solution: &Solution) -> Breakdown<HardSoft> {
        tempra_toronto::validate(self, solution)
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        Ok(Solution::read(self, path)?)
    }

    fn render(&self, solution: &Solution, _: &Path) -> Result<Vec<u8>> {
        Ok(solution.to_text(self).into())
    }

    fn measures(&self, cost: HardSoft) -> Facts {
        Facts::of(&json!({ "per_student": self.per_student(cost.soft) }))
    }
}

//! ITC-2007 curriculum-based courses.

use std::path::Path;

use tempra::catalog::Method;
use tempra::{Breakdown, HardSoft};
use tempra_itc2007_course::{Instance, Solution};

use super::{Facts, Job, Problem, Solved};
use crate::error::Result;
use crate::options::ReadOptions;

impl Problem for Instance {
    type Solution = Solution;

    const NAME: &str = "itc2007-course";
    const SUMMARY: &str = "ITC-2007 curriculum-based courses";

    fn extensions() -> Vec<&'static str> {
        vec!["ctt", "ectt"]
    }

    fn recognises(beginning: &str) -> bool {
        beginning.starts_with("Name:")
    }

    fn methods() -> Vec<Method> {
        tempra_itc2007_course::methods()
    }

    fn read(path: &Path, _: &ReadOptions) -> Result<Self> {
        Ok(Self::read(path)?)
    }

    fn info(path: &Path, _: &ReadOptions) -> Result<Facts> {
        Ok(Facts::of(&Self::read(path)?.features()))
    }

    fn solve(&self, job: &Job, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_itc2007_course::solve(self, job, start)?.into())
    }

    fn validate(&self, solution: &Solution) -> Breakdown<HardSoft> {
        tempra_itc2007_course::validate(self, solution)
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        Ok(Solution::read(self, path)?)
    }

    fn render(&self, solution: &Solution, _: &Path) -> Result<Vec<u8>> {
        Ok(solution.to_text(self).into())
    }
}

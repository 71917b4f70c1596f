//! ITC-2007 examinations.

use std::path::Path;

use tempra::catalog::Method;
use tempra::{Breakdown, HardSoft};
use tempra_itc2007_exam::{Instance, Solution};

use super::{Facts, Job, Problem, Solved};
use crate::error::Result;
use crate::options::ReadOptions;

impl Problem for Instance {
    type Solution = Solution;

    const NAME: &str = "itc2007-exam";
    const SUMMARY: &str = "ITC-2007 examinations";
    const SOLUTION_EXTENSION: &str = "sln";

    fn extensions() -> Vec<&'static str> {
        vec!["exam"]
    }

    fn recognises(beginning: &str) -> bool {
        beginning.starts_with("[Exams:")
    }

    fn methods() -> Vec<Method> {
        tempra_itc2007_exam::methods()
    }

    fn read(path: &Path, _: &ReadOptions) -> Result<Self> {
        Ok(Self::read(path)?)
    }

    fn info(path: &Path, _: &ReadOptions) -> Result<Facts> {
        Ok(Facts::of(&Self::read(path)?.features()))
    }

    fn solve(&self, job: &Job, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_itc2007_exam::solve(self, job, start)?.into())
    }

    fn validate(&self, solution: &Solution) -> Breakdown<HardSoft> {
        tempra_itc2007_exam::validate(self, solution)
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        Ok(Solution::read(self, path)?)
    }

    fn render(&self, solution: &Solution, _: &Path) -> Result<Vec<u8>> {
        Ok(solution.to_string().into())
    }
}

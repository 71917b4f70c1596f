//! ITC-2007 examinations.

use std::path::Path;

use tempra::catalog::Method;
use tempra_app::{Costs, Facts, Input, Problem, Result, Solved, Solver, Task};
use tempra_itc2007_exam::{Instance, Solution};

pub struct Itc2007Exam(Instance);

impl Problem for Itc2007Exam {
    type Solution = Solution;

    const NAME: &str = "itc2007-exam";
    const SUMMARY: &str = "ITC-2007 examinations";
    const SOLUTION_EXTENSION: &str = "sln";
    const SOLUTION_NOUN: &str = "timetable";
    const NEVER_NEGATIVE: bool = true;

    fn extensions() -> Vec<&'static str> {
        vec!["exam"]
    }

    fn recognises(beginning: &str) -> bool {
        beginning.starts_with("[Exams:")
    }

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Instance::read(input.path())?))
    }

    fn solver(&self) -> Result<impl Solver<Solution = Solution>> {
        Ok(self)
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        Ok(Solution::read(&self.0, path)?)
    }

    fn write_solution(&self, solution: &Solution, _: &Path) -> Result<Vec<u8>> {
        Ok(solution.to_string().into())
    }
}

impl Solver for &Itc2007Exam {
    type Solution = Solution;

    fn methods() -> Vec<Method> {
        tempra_itc2007_exam::methods()
    }

    fn solve(&self, task: &Task, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_itc2007_exam::solve(&self.0, &task.job(), start)?.into())
    }

    fn costs(&self, solution: &Solution) -> Costs {
        tempra_itc2007_exam::validate(&self.0, solution).into()
    }

    fn facts(&self) -> Facts {
        Facts::of(&self.0.features())
    }
}

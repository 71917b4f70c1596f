//! ITC-2007 curriculum-based courses.

use std::path::Path;

use tempra::catalog::Method;
use tempra_app::{Costs, Facts, Input, Problem, Result, Solved, Solver, Task};
use tempra_itc2007_course::{Instance, Solution};

pub struct Itc2007Course(Instance);

impl Problem for Itc2007Course {
    type Solution = Solution;

    const NAME: &str = "itc2007-course";
    const SUMMARY: &str = "ITC-2007 curriculum-based courses";
    const SOLUTION_NOUN: &str = "timetable";
    const NEVER_NEGATIVE: bool = true;

    fn extensions() -> Vec<&'static str> {
        vec!["ctt", "ectt"]
    }

    fn recognises(beginning: &str) -> bool {
        beginning.starts_with("Name:")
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
        Ok(solution.to_text(&self.0).into())
    }
}

impl Solver for &Itc2007Course {
    type Solution = Solution;

    fn methods() -> Vec<Method> {
        tempra_itc2007_course::methods()
    }

    fn solve(&self, task: &Task, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_itc2007_course::solve(&self.0, &task.job(), start)?.into())
    }

    fn costs(&self, solution: &Solution) -> Costs {
        tempra_itc2007_course::validate(&self.0, solution).into()
    }

    fn facts(&self) -> Facts {
        Facts::of(&self.0.features())
    }
}

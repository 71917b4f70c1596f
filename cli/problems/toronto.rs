//! Carter's uncapacitated examinations.

use std::path::{Path, PathBuf};

use clap::{Arg, value_parser};
use tempra::catalog::Method;
use tempra_app::{Costs, Error, Facts, Input, Problem, Result, Score, Solved, Solver, Task};
use tempra_toronto::{Instance, Solution};

pub struct Toronto(Instance);

impl Problem for Toronto {
    type Solution = Solution;

    const NAME: &str = "toronto";
    const SUMMARY: &str = "Carter's uncapacitated examinations";
    const SOLUTION_NOUN: &str = "timetable";
    const NEVER_NEGATIVE: bool = true;

    fn extensions() -> Vec<&'static str> {
        vec!["stu", "crs"]
    }

    fn files(input: &Input) -> Vec<PathBuf> {
        let path = input.path();
        let companions = ["stu", "crs", "STU", "CRS"].map(|end| path.with_extension(end));
        let others = companions.into_iter().filter(|f| f != path && f.exists());
        [path.to_owned()].into_iter().chain(others).collect()
    }

    fn options() -> Vec<Arg> {
        let periods = Arg::new("periods").value_name("N").help("The number of periods");
        vec![periods.value_parser(value_parser!(usize))]
    }

    fn read(input: &Input) -> Result<Self> {
        let cause = "a Toronto instance does not state its number of periods";
        let missing = || Error::usage(cause, "give it with --periods N");
        Ok(Self(Instance::read(input.path(), input.option("periods")?.ok_or_else(missing)?)?))
    }

    fn info(input: &Input) -> Result<Facts> {
        // No other feature depends on the periods.
        let periods = input.option("periods")?;
        let facts = Facts::of(&Instance::read(input.path(), periods.unwrap_or(1))?.features());
        Ok(if periods.is_some() { facts } else { facts.without("periods") })
    }

    fn measures(&self, _: &Solution, cost: Score) -> Facts {
        Facts::default().with("per_student", self.0.per_student(cost.soft.as_f64() as i64))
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

impl Solver for &Toronto {
    type Solution = Solution;

    fn methods() -> Vec<Method> {
        tempra_toronto::methods()
    }

    fn solve(&self, task: &Task, start: Option<&Solution>) -> Result<Solved<Solution>> {
        Ok(tempra_toronto::solve(&self.0, &task.job(), start)?.into())
    }

    fn costs(&self, solution: &Solution) -> Costs {
        tempra_toronto::validate(&self.0, solution).into()
    }
}

//! The solver that a declared model is.

use tempra::HardSoft;
use tempra::catalog::Method;
use tempra::model::{self, Assignment, Model};

use super::facts::Facts;
use super::score::Costs;
use super::solved::{Changes, Solved};
use super::solver::{Old, Solver};
use super::task::Task;
use super::violation::Violation;
use crate::error::{Error, Result};

/// The component for variables without a value, which the model's own rules pass over.
const UNASSIGNED: &str = "unassigned";
/// The rule that a repair adds.
const MOVED: &str = "moved";
/// More could overflow a cost.
const MAX_CHARGE: i64 = 1_000_000;
const CHECKED: &str = "a solution was searched or checked";

/// Its searches, its cost by rule, its violations by name, and repair with a charge for changes.
impl Solver for Model<'_> {
    type Solution = Assignment;

    fn methods() -> Vec<Method> {
        model::methods()
    }

    fn solve(&self, task: &Task, start: Option<&Assignment>) -> Result<Solved<Assignment>> {
        let Some(start) = start else { return Ok(Model::solve(self, &task.job())?.into()) };
        let mut model = self.clone();
        model.start_from(start)?;
        Solver::solve(&model, task, None)
    }

    fn repair(&self, task: &Task, old: &Old<Assignment>) -> Result<Solved<Assignment>> {
        if old.change_cost() > MAX_CHARGE {
            return Err(Error::usage(
                "--change-cost is too high",
                format!("give at most {MAX_CHARGE}"),
            ));
        }
        let (previous, mut model) = (old.read()?, self.clone());
        model.start_from(&previous)?;
        if old.change_cost() > 0 {
            model.charge_leaving(MOVED, &previous, old.change_cost())?;
        }
        let mut solved = Solver::solve(&model, task, None)?;
        // Only as the violations of a rule do the changes get their names.
        if old.change_cost() == 0 {
            model.charge_leaving(MOVED, &previous, 1)?;
        }
        let changes = model.explain(&solved.solution)?.into_iter().filter(|v| v.rule == MOVED);
        let lines: Vec<_> = changes.map(|change| change.to_string()).collect();
        solved.changes = Some(Changes::new(lines.len(), lines));
        Ok(solved)
    }

    fn check(&self, solution: &Assignment) -> Result<()> {
        Ok(self.validate(solution).map(drop)?)
    }

    fn costs(&self, solution: &Assignment) -> Costs {
        let mut costs = self.validate(solution).expect(CHECKED);
        if let count @ 1.. = absent(solution).count() {
            costs.add(UNASSIGNED, HardSoft::violations(count as i64));
        }
        costs.into()
    }

    fn violations(&self, solution: &Assignment) -> Option<Vec<Violation>> {
        let unassigned = absent(solution).map(|variable| {
            let sentence = format!("{UNASSIGNED}: variable {variable} has no value");
            Violation::new(UNASSIGNED, HardSoft::violations(1), sentence)
        });
        Some(
            unassigned
                .chain(self.explain(solution).expect(CHECKED).into_iter().map(Into::into))
                .collect(),
        )
    }

    fn facts(&self) -> Facts {
        Facts::default().with("variables", self.variables())
    }
}

fn absent(solution: &Assignment) -> impl Iterator<Item = usize> {
    (0..solution.variables()).filter(|&variable| solution.value(variable).is_none())
}

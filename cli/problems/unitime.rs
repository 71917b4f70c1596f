//! UniTime's examinations.

use std::path::Path;

use clap::Arg;
use tempra::catalog::Method;
use tempra_app::{
    Changes, Costs, Facts, Input, Old, Problem, Result, Score, Solved, Solver, Task, Violation,
};
use tempra_unitime_exam::{self as unitime, Instance, Metric, Options, Sharing, Solution};

const METRIC: Choice<Metric, 2> = Choice {
    id: "metric",
    help: "For unitime: how coordinates become distances [default: guessed from them]",
    values: [("legacy", Metric::Legacy), ("wgs84", Metric::Wgs84)],
};

const SHARING: Choice<Sharing, 3> = Choice {
    id: "room-sharing",
    help: "For unitime: which exams may share a room: none (the default), those of equal length, or those that the file pairs",
    values: [
        ("none", Sharing::None),
        ("simple", Sharing::Simple),
        ("predefined", Sharing::Predefined),
    ],
};

const CONFLICTS: Choice<[bool; 2], 4> = Choice {
    id: "hard-conflicts",
    help: "For unitime: whose direct conflicts are forbidden, and not just dear [default: none]",
    values: [
        ("none", [false, false]),
        ("students", [true, false]),
        ("instructors", [false, true]),
        ("both", [true, true]),
    ],
};

/// An option with a few named values.
struct Choice<T, const N: usize> {
    id: &'static str,
    help: &'static str,
    values: [(&'static str, T); N],
}

impl<T: Copy, const N: usize> Choice<T, N> {
    fn arg(&self) -> Arg {
        let arg = Arg::new(self.id).long(self.id).value_name("KIND").help(self.help);
        arg.value_parser(self.values.map(|value| value.0)).ignore_case(true)
    }

    fn of(&self, input: &Input) -> Result<Option<T>> {
        let Some(name) = input.option::<String>(self.id)? else { return Ok(None) };
        let found = self.values.iter().find(|value| value.0.eq_ignore_ascii_case(&name));
        // A table of references sets options too, and clap has not seen those.
        let wrong = || {
            let names = self.values.map(|value| value.0).join(", ");
            tempra_app::Error::usage(
                format!("--{} cannot be \"{name}\"", self.id),
                format!("choose among {names}"),
            )
        };
        Ok(Some(found.ok_or_else(wrong)?.1))
    }
}

pub struct UniTime(Instance);

fn tell(path: &Path, notes: &[String]) {
    notes.iter().for_each(|note| log::warn!("{}: {note}", path.display()));
}

impl Problem for UniTime {
    type Solution = Solution;

    const NAME: &str = "unitime";
    const SUMMARY: &str = "UniTime's examinations";
    const SOLUTION_EXTENSION: &str = "xml";
    const SOLUTION_NOUN: &str = "timetable";
    const VARIABLE_NOUN: &str = "exam";

    fn extensions() -> Vec<&'static str> {
        vec!["xml"]
    }

    fn recognises(beginning: &str) -> bool {
        unitime::recognises(beginning)
    }

    fn options() -> Vec<Arg> {
        vec![METRIC.arg(), SHARING.arg(), CONFLICTS.arg()]
    }

    fn read(input: &Input) -> Result<Self> {
        let mut options = Options::default();
        options.metric = METRIC.of(input)?;
        options.sharing = SHARING.of(input)?.unwrap_or_default();
        [options.hard_student_conflicts, options.hard_instructor_conflicts] =
            CONFLICTS.of(input)?.unwrap_or_default();
        let instance = Instance::read(input.path(), options)?;
        tell(input.path(), instance.notes());
        if SHARING.of(input)?.is_none() && instance.seems_to_share_rooms() {
            let note =
                "it seems meant for shared rooms: if so, give --room-sharing simple or predefined";
            tell(input.path(), &[note.into()]);
        }
        Ok(Self(instance))
    }

    fn solver(&self) -> Result<impl Solver<Solution = Solution>> {
        Ok(self)
    }

    fn included_solution(&self) -> Result<Option<Solution>> {
        Ok(Some(self.0.assigned().clone()))
    }

    fn read_solution(&self, path: &Path) -> Result<Solution> {
        let (solution, notes) = self.0.read_solution(path)?;
        tell(path, &notes);
        Ok(solution)
    }

    fn write_solution(&self, solution: &Solution, _: &Path) -> Result<Vec<u8>> {
        Ok(self.0.write(solution).into())
    }

    fn show(&self, solution: &Solution) -> Option<String> {
        Some(unitime::listing(&self.0, solution))
    }

    fn measures(&self, solution: &Solution, _: Score) -> Facts {
        let values = unitime::criteria(&self.0, solution);
        let values: serde_json::Map<_, _> =
            values.iter().map(|(name, v)| (name.into(), v.into())).collect();
        Facts::default().with("criteria", values)
    }

    fn obstacles(&self) -> Vec<String> {
        unitime::obstacles(&self.0)
    }

    // UniTime's users work with timetables that leave a few exams out.
    fn searches_despite_obstacles(&self) -> bool {
        true
    }
}

impl UniTime {
    fn repaired(&self, task: &Task, old: &Solution, charge: i64) -> Result<Solved<Solution>> {
        let mut solved = Solved::from(unitime::repair(&self.0, &task.job(), old, charge as f64)?);
        let lines = unitime::changes(&self.0, old, &solved.solution);
        solved.changes = Some(Changes::new(lines.len(), lines));
        Ok(solved)
    }
}

impl Solver for &UniTime {
    type Solution = Solution;

    fn methods() -> Vec<Method> {
        unitime::methods()
    }

    fn solve(&self, task: &Task, start: Option<&Solution>) -> Result<Solved<Solution>> {
        match start {
            Some(start) => self.repaired(task, start, 0),
            None => Ok(unitime::solve(&self.0, &task.job())?.into()),
        }
    }

    fn repair(&self, task: &Task, old: &Old<Solution>) -> Result<Solved<Solution>> {
        let (solution, notes) = self.0.read_earlier(old.path())?;
        tell(old.path(), &notes);
        self.repaired(task, &solution, old.change_cost())
    }

    fn costs(&self, solution: &Solution) -> Costs {
        unitime::validate(&self.0, solution).into()
    }

    fn violations(&self, solution: &Solution) -> Option<Vec<Violation>> {
        let convert =
            |v: unitime::Violation| Violation::new(v.component, v.cost, v.sentence).of(v.exams);
        Some(unitime::explain(&self.0, solution).into_iter().map(convert).collect())
    }

    fn facts(&self) -> Facts {
        Facts::of(&self.0.features())
    }
}

//! `tempra explain`: where the cost of a timetable comes from, and why a course is where it is.

mod alternatives;

use std::fmt::{self, Display};
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;
use tempra::HardSoft;
use tempra::input::{Mistake, nearest};
use tempra_ett::{Instance, Solution, Violation};

use super::score::Score;
use crate::error::{Result, Status};
use crate::options::ReadOptions;
use crate::problems::ett;
use crate::table::Table;
use crate::terminal;
use alternatives::Choices;

#[derive(Args)]
pub struct Explain {
    /// The examination instance
    instance: PathBuf,

    /// The timetable to explain
    solution: PathBuf,

    /// Show what each other period would cost this course's events, and what blocks it
    #[arg(long, value_name = "NAME")]
    course: Option<String>,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    read: ReadOptions,
}

#[derive(Serialize)]
struct Explanation<'a> {
    #[serde(flatten)]
    score: Score,
    /// With a course, only those that it takes part in.
    violations: Vec<Reason>,
    #[serde(flatten)]
    course: Option<Course<'a>>,
}

#[derive(Serialize)]
struct Course<'a> {
    course: &'a str,
    events: Vec<Choices>,
}

/// A [`Violation`], with names for its events.
#[derive(Serialize)]
struct Reason {
    component: &'static str,
    #[serde(flatten)]
    cost: HardSoft,
    events: Vec<String>,
    sentence: String,
}

impl Explain {
    pub fn run(self) -> Result<Status> {
        let instance = ett::read_instance(&self.instance, &self.read)?;
        let solution = ett::read_solution(&instance, &self.solution)?;
        let course = self.course.as_ref().map(|name| find_course(&instance, name));
        let course = course.transpose().map_err(|m| m.in_file(&self.instance))?;
        let explanation = Explanation::new(&instance, &solution, course);
        if self.json {
            terminal::print_json(&explanation)?;
        } else {
            terminal::print(&explanation)?;
        }
        Ok(Status::of(explanation.score.feasible))
    }
}

/// The course of this name, in any letter case that leaves no doubt.
fn find_course(instance: &Instance, name: &str) -> Result<usize, Mistake> {
    let names = || instance.file().courses.iter().map(|c| c.name.as_str());
    let typed = name.trim().to_lowercase();
    let alike: Vec<_> = names().filter(|n| n.to_lowercase() == typed).collect();
    let name = if let [only] = alike[..] { only } else { name };
    instance.course_named(name).ok_or_else(|| {
        let containing = || names().find(|n| n.to_lowercase().contains(&typed));
        let help = match nearest(name, names()).or_else(containing) {
            Some(near) => format!("did you mean \"{near}\"?"),
            None => "give its name as the instance has it".into(),
        };
        Mistake::new(format!("there is no course \"{name}\"")).help(help)
    })
}

impl<'a> Explanation<'a> {
    fn new(instance: &'a Instance, solution: &Solution, course: Option<usize>) -> Self {
        let mut violations = tempra_ett::explain(instance, solution);
        if let Some(course) = course {
            violations.retain(|v| instance.events_of(course).any(|e| v.events.contains(&e)));
        }
        let choices = |event| Choices::of(instance, solution, event);
        Self {
            score: Score::from(tempra_ett::validate(instance, solution)),
            violations: Reason::all(instance, violations),
            course: course.map(|course| Course {
                course: &instance.file().courses[course].name,
                events: instance.events_of(course).map(choices).collect(),
            }),
        }
    }
}

impl Reason {
    fn all(instance: &Instance, violations: Vec<Violation>) -> Vec<Self> {
        let named = |violation: Violation| Self {
            component: violation.component,
            cost: violation.cost,
            events: violation.events.iter().map(|&e| instance.event_label(e)).collect(),
            sentence: violation.sentence,
        };
        violations.into_iter().map(named).collect()
    }
}

/// `12`, or `1 hard`.
fn price(cost: HardSoft) -> String {
    match cost {
        HardSoft { hard: 0, soft } => soft.to_string(),
        HardSoft { hard, .. } => format!("{hard} hard"),
    }
}

impl Display for Explanation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.violations.is_empty() {
            let mut table = Table::new(["cost", "violation"]).numbers([0]);
            for reason in &self.violations {
                table.row([&price(reason.cost), &reason.sentence]);
            }
            writeln!(f, "{table}")?;
        }
        let Some(Course { course, events }) = &self.course else {
            return write!(f, "{}", self.score);
        };
        let share: HardSoft = self.violations.iter().map(|reason| reason.cost).sum();
        writeln!(f, "{course} takes part in {share}, of the timetable's {}.", self.score.total)?;
        events.iter().try_for_each(|event| write!(f, "\n{event}"))
    }
}

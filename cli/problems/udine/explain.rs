//! `explain` in the session's language, and for one course or student.

use clap::Arg;
use serde::Serialize;
use tempra::HardSoft;
use tempra::input::{Mistake, nearest};
use tempra_app::{CloseUp, Facts, Options, Result};
use tempra_ett::{Instance, Language, Solution, say};

use super::alternatives::Choices;
use super::students;
use super::violations::{cost, named};

#[derive(Serialize)]
struct Course<'a> {
    course: &'a str,
    events: Vec<Choices>,
}

pub fn options() -> Vec<Arg> {
    let course = "Show what each other period would cost this course's events, and what blocks it";
    let student = "Show the exams and the hard days of this student";
    vec![
        Arg::new("course").value_name("NAME").help(course),
        Arg::new("student").value_name("ID").conflicts_with("course").help(student),
    ]
}

pub fn close_up(
    instance: &Instance,
    solution: &Solution,
    options: &Options,
) -> Result<Option<CloseUp>> {
    let close_up = match (options.get::<String>("course")?, options.get::<String>("student")?) {
        (Some(name), _) => course(instance, solution, &name)?,
        (_, Some(id)) => students::explain(instance, solution, &id)?,
        _ if instance.language() == Language::ENGLISH => return Ok(None),
        _ => whole(instance, solution),
    };
    Ok(Some(close_up.headed(say!(instance, "cost"), say!(instance, "violation"))))
}

/// What the command line says of any problem, but translated.
fn whole(instance: &Instance, solution: &Solution) -> CloseUp {
    let violations = tempra_ett::explain(instance, solution);
    let HardSoft { hard, soft } = violations.iter().map(|violation| violation.cost).sum();
    let text = match hard {
        0 => say!(instance, "The timetable is feasible, at cost {soft}.", soft),
        _ => say!(
            instance,
            "The timetable is infeasible: {hard} hard {hard|violation|violations}, and cost {soft}.",
            hard,
            soft
        ),
    };
    CloseUp::new(named(instance, violations), text, Facts::default())
}

/// The violations that the course of this name takes part in, and the choices of its events.
fn course(instance: &Instance, solution: &Solution, name: &str) -> Result<CloseUp> {
    let course = find_course(instance, name)?;
    let mut violations = tempra_ett::explain(instance, solution);
    violations.retain(|v| instance.events_of(course).any(|event| v.events.contains(&event)));
    let events = instance.events_of(course).map(|event| Choices::of(instance, solution, event));
    let course = Course { course: &instance.file().courses[course].name, events: events.collect() };

    let share: HardSoft = violations.iter().map(|violation| violation.cost).sum();
    let total = tempra_ett::validate(instance, solution).total();
    let (name, share, total) = (course.course, cost(instance, share), cost(instance, total));
    let mut text = say!(
        instance,
        "{name} takes part in {share}, of the timetable's {total}.",
        name,
        share,
        total
    ) + "\n";
    text.extend(course.events.iter().map(|event| format!("\n{}", event.text(instance))));
    Ok(CloseUp::new(named(instance, violations), text, Facts::of(&course)))
}

fn find_course(instance: &Instance, name: &str) -> Result<usize, Mistake> {
    let names = || instance.file().courses.iter().map(|c| c.name.as_str());
    let typed = name.trim().to_lowercase();
    instance.course_named(name).ok_or_else(|| {
        let containing = || names().find(|n| n.to_lowercase().contains(&typed));
        let help = match nearest(name, names()).or_else(containing) {
            Some(near) => format!("did you mean \"{near}\"?"),
            None => "give its name as the instance has it".into(),
        };
        Mistake::new(format!("there is no course \"{name}\"")).help(help)
    })
}

//! `explain --course`: why a course is where it is.

use serde::Serialize;
use tempra::HardSoft;
use tempra::input::{Mistake, nearest};
use tempra_app::{CloseUp, Facts, Result};
use tempra_ett::{Instance, Solution};

use super::alternatives::Choices;
use super::violations::named;

#[derive(Serialize)]
struct Course<'a> {
    course: &'a str,
    events: Vec<Choices>,
}

/// The violations that the course of this name takes part in, and the choices of its events.
pub fn course(instance: &Instance, solution: &Solution, name: &str) -> Result<CloseUp> {
    let course = find_course(instance, name)?;
    let mut violations = tempra_ett::explain(instance, solution);
    violations.retain(|v| instance.events_of(course).any(|event| v.events.contains(&event)));
    let events = instance.events_of(course).map(|event| Choices::of(instance, solution, event));
    let course = Course { course: &instance.file().courses[course].name, events: events.collect() };

    let share: HardSoft = violations.iter().map(|violation| violation.cost).sum();
    let total = tempra_ett::validate(instance, solution).total();
    let mut text =
        format!("{} takes part in {share}, of the timetable's {total}.\n", course.course);
    text.extend(course.events.iter().map(|event| format!("\n{event}")));
    Ok(CloseUp::new(named(instance, violations), text, Facts::of(&course)))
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

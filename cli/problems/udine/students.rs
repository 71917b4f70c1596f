//! What the commands say of single students.

use tempra::input::Mistake;
use tempra_app::{CloseUp, Facts, Result, Table};
use tempra_ett::{Hardship, HardshipKind, Instance, Solution, hardships, say};

use super::listing::span;

/// No id is printed unasked, so this only points to the list.
pub fn tell_of_clashes(instance: &Instance, solution: &Solution) {
    let has_clash = |&student: &usize| {
        hardships(instance, solution, student).iter().any(|h| h.kind == HardshipKind::Clash)
    };
    if let n @ 1.. = (0..instance.student_count()).filter(has_clash).count() {
        let who = say!(instance, "{n} {n|student has|students have} two exams at once", n);
        let how = say!(instance, "`tempra export` lists them with `--clashes FILE`");
        log::warn!("{who}: {how}");
    }
}

/// `explain --student`: the exams of one student, and what is hard about them.
pub fn explain(instance: &Instance, solution: &Solution, id: &str) -> Result<CloseUp> {
    let student = instance.student_named(id).ok_or_else(|| {
        let help = "give the id as the enrolments have it, with any leading zeros";
        Mistake::new(format!("unknown student {id:?}")).help(help)
    })?;
    let mut events = instance.events_of_student(student).to_vec();
    events.sort_by_key(|&event| solution[event].period);
    let mut table =
        Table::new([say!(instance, "day"), say!(instance, "time"), say!(instance, "exam")]);
    for &event in &events {
        let period = solution[event].period;
        let time = span(instance, event, period, instance.student_times(student, event, period));
        table.row([instance.day_label(instance.day_of(period)), time, instance.event_label(event)]);
    }
    let hardships = hardships(instance, solution, student);
    let mut sentences: Vec<_> =
        hardships.iter().map(|hardship| words(instance, hardship)).collect();
    sentences.dedup();
    let verdict = match sentences.is_empty() {
        true => say!(instance, "No hard day"),
        false => sentences.join("\n"),
    };
    let labels: Vec<_> = events.iter().map(|&event| instance.event_label(event)).collect();
    let facts =
        Facts::default().with("student", id).with("exams", labels).with("hardships", sentences);
    Ok(CloseUp::new(Vec::new(), format!("{table}\n{verdict}\n"), facts))
}

fn words(instance: &Instance, hardship: &Hardship) -> String {
    let exams: Vec<_> = hardship.events.iter().map(|&event| instance.event_label(event)).collect();
    let (day, exams) = (instance.day_label(hardship.day), instance.language().list(&exams));
    match hardship.kind {
        HardshipKind::Clash => say!(instance, "{day}: {exams} at the same time", day, exams),
        HardshipKind::BackToBack => say!(instance, "{day}: {exams} back to back", day, exams),
        _ => say!(instance, "{day}: too many exams, {exams}", day, exams),
    }
}

//! From the rows of an export to students and their events.
//!
//! An export has many rows, so each kind of fault gets one message. None names a student.

use std::sync::Arc;

use tempra::input::Mistake;

use super::Instance;
use super::findings::{Findings, Tally};
use super::labels::count;
use super::students::{Student, Students};
use crate::EventId;
use crate::format::Enrolments;
use crate::limits::{MAX_ENROLMENTS, MAX_STUDENT_DAYS, MAX_STUDENT_PAIRS};
use crate::names::fold_name;

const PLACE: &str = "Enrolments";

/// A student, and the first and the last event of a row.
type Taken = (u32, EventId, EventId);

pub(super) fn add_students(instance: &mut Instance, findings: &mut Findings) {
    let mut students = Students::default();
    let mut taken = resolve_rows(instance, &mut students, findings);
    let rows = taken.len();
    taken.sort_unstable();
    taken.dedup();
    if taken.len() < rows {
        let cause = format!("{} passed over", count(rows - taken.len(), "repeated row"));
        findings.warn(Mistake::new(cause).at(PLACE).help("a student takes an exam once"));
    }
    if let Some(excess) = excess(&taken, students.all.len() * instance.days()) {
        return findings.error(Mistake::new(excess).at(PLACE).help("split the session"));
    }
    students.of_event.resize(if rows > 0 { instance.event_count() } else { 0 }, Vec::new());
    for rows in taken.chunk_by(|a, b| a.0 == b.0) {
        let events = rows.iter().flat_map(|(_, first, last)| first.index()..=last.index());
        let mut events: Vec<_> = events.map(EventId::new).collect();
        events.sort_unstable();
        events.dedup();
        events.iter().for_each(|event| students.of_event[event.index()].push(rows[0].0));
        students.all[rows[0].0 as usize].events = events.into();
    }
    add_grants(instance, &mut students, findings);
    instance.students = Arc::new(students);
    count_heads(instance, findings);
}

fn resolve_rows(
    instance: &Instance,
    students: &mut Students,
    findings: &mut Findings,
) -> Vec<Taken> {
    let Enrolments { students: ids, courses: names, rows } = &instance.file.enrolments;
    let courses: Vec<_> = names.names.iter().map(|name| instance.course_named(name)).collect();
    let mut numbers = vec![None; ids.names.len()];
    let (mut taken, mut lost, mut no_such_exam) = (Vec::new(), 0, Tally::default());
    for row in rows {
        let Some(course) = courses[row.course as usize] else {
            lost += 1;
            continue;
        };
        let (events, course) = (&instance.courses[course].events, &instance.file.courses[course]);
        let (exams, parts) = (course.number_of_exams, course.exam_type.parts().len());
        let (first, length) = match row.exam.map(|exam| exam as usize) {
            None if exams > 0 => (events.start, events.len()),
            Some(exam) if exam < exams => (events.start + exam * parts, parts),
            _ => {
                no_such_exam.add(|| format!("{:?} has {}", course.name, count(exams, "exam")));
                continue;
            }
        };
        let student = *numbers[row.student as usize].get_or_insert_with(|| {
            let id = fold_name(&ids.names[row.student as usize]);
            *students.numbers.entry(id).or_insert_with(|| {
                students.all.push(Student { spelling: row.student, ..Student::default() });
                students.all.len() as u32 - 1
            })
        });
        taken.push((student, EventId::new(first), EventId::new(first + length - 1)));
    }

    let unknown = names.names.iter().zip(&courses).filter(|(_, course)| course.is_none());
    let unknown: Tally = unknown.map(|(name, _)| name).collect();
    let cause =
        |n| format!("{} passed over, for {}", count(lost, "row"), count(n, "unknown course"));
    match unknown.message(cause).map(|mistake| mistake.at(PLACE)) {
        Some(mistake) if lost == rows.len() => {
            findings.error(mistake.help("no row is left: name the courses as Courses does"));
        }
        Some(mistake) => findings.warn(mistake.help("add to Courses those that have an exam")),
        None => {}
    }
    if let Some(mistake) = no_such_exam.message(|n| format!("no such exam in {}", count(n, "row")))
    {
        findings.error(mistake.at(PLACE).help("correct Exam, or leave it out for every exam"));
    }
    if students.numbers.contains_key("") {
        findings.error(Mistake::new("a student has no id").at(PLACE));
    }
    let respelt = numbers.iter().flatten().count() - students.all.len();
    if respelt > 0 {
        let ids = count(respelt, "student id");
        let cause = format!("{ids} taken for another, which differs only in case, spacing or form");
        findings.warn(Mistake::new(cause).at(PLACE));
    }
    taken
}

/// The limit that the students' events exceed, before they are allocated.
fn excess(taken: &[Taken], days: usize) -> Option<String> {
    let (mut events, mut pairs) = (0, 0_usize);
    for rows in taken.chunk_by(|a, b| a.0 == b.0) {
        let own: usize = rows.iter().map(|(_, first, last)| last.index() - first.index() + 1).sum();
        events += own;
        pairs = pairs.saturating_add(own.saturating_mul(own - 1) / 2);
    }
    let sizes = [
        (events, MAX_ENROLMENTS, "events"),
        (pairs, MAX_STUDENT_PAIRS, "pairs of events"),
        (days, MAX_STUDENT_DAYS, "days"),
    ];
    let (number, most, things) = sizes.into_iter().find(|(number, most, _)| number > most)?;
    Some(format!("the students have {number} {things} in all, more than the limit of {most}"))
}

fn add_grants(instance: &Instance, students: &mut Students, findings: &mut Findings) {
    let mut unknown = Vec::new();
    for (index, grant) in instance.file.students.iter().enumerate() {
        let Some(&student) = students.numbers.get(&fold_name(&grant.id)) else {
            unknown.push(index);
            continue;
        };
        let student = &mut students.all[student as usize];
        student.extra_time = student.extra_time.max(grant.extra_time as u16);
        student.has_own_room |= grant.own_room;
    }
    if let Some(first) = unknown.first() {
        let cause =
            format!("no enrolment for {}, from this one on", count(unknown.len(), "student"));
        let help = "give each the id that the enrolments use, with any leading zeros";
        findings.warn(Mistake::new(cause).at(format!("Students[{first}]")).help(help));
    }
}

/// Tells each event of its students. Where a course has any, they replace its own number.
fn count_heads(instance: &mut Instance, findings: &mut Findings) {
    let Instance { students, events, courses, file, .. } = instance;
    let (mut overruled, mut untimed) = (Tally::default(), Tally::default());
    for (links, course) in courses.iter().zip(&file.courses) {
        let lists = students.of_event.get(links.events.clone()).unwrap_or_default();
        if lists.iter().all(Vec::is_empty) {
            continue;
        }
        let events = &mut events[links.events.clone()];
        for (event, list) in events.iter_mut().zip(lists) {
            let list = list.iter().map(|&student| &students.all[student as usize]);
            event.students = list.len();
            if !file.students.is_empty() {
                event.own_rooms = list.clone().filter(|student| student.has_own_room).count();
                event.extra_time = list.map(|student| student.extra_time).max().unwrap_or(0).into();
            }
        }
        if course.students.is_some_and(|given| events.iter().all(|event| event.students != given)) {
            overruled.add(|| format!("{:?}", course.name));
        }
        if course.minutes.is_none() && events.iter().any(|event| event.extra_time > 0) {
            untimed.add(|| format!("{:?}", course.name));
        }
    }
    let cause = |n| format!("the enrolments overrule the Students of {}", count(n, "course"));
    findings.warn_of(overruled, "Courses", cause, "Students is for courses that have no list");
    let cause =
        |n| format!("extra time cannot be planned in {} without Minutes", count(n, "course"));
    findings.warn_of(untimed, "Courses", cause, "say how long their exams last");
}

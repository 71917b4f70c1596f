//! The parts of a bound, in words.

use std::collections::BTreeMap;

use super::{Cause, Part};
use crate::instance::count;
use crate::{EventId, Instance, Period, Role};

/// How many curricula or courses a sentence names.
const NAMED: usize = 3;

/// The part that `cause` adds for `events`, which are whole courses in order.
pub(super) fn part(instance: &Instance, events: &[EventId], cause: Cause, cost: i64) -> Part {
    let mut courses: Vec<_> = events.iter().map(|&e| instance.event(e).course()).collect();
    courses.dedup();
    let name = |&course: &usize| instance.file().courses[course].name.clone();
    let names: Vec<_> = courses.iter().map(name).collect();
    let some_courses = || subject(["course", "courses"], &names);
    let reason = match cause {
        Cause::Course => format!(
            "{} has no periods and rooms that meet all its wishes and its own distances",
            some_courses()
        ),
        Cause::Crowding => crowding(instance, &courses)
            .unwrap_or_else(|| format!("{} cannot keep all distances", some_courses())),
        Cause::Conflicts => format!(
            "the {} of {} must also avoid conflicts and keep their other distances",
            count(events.len(), "event"),
            curricula(instance, &courses, |_| true).map_or_else(some_courses, |(all, _)| all),
        ),
        Cause::Splits => format!("{} has more students than any room has seats", some_courses()),
        Cause::Search => format!("a search of {} finds nothing cheaper", some_courses()),
    };
    Part { cause, cost, reason, courses: names }
}

fn crowding(instance: &Instance, courses: &[usize]) -> Option<String> {
    let (curricula, exams) = curricula(instance, courses, |role| role == Role::Primary)?;
    let (have, exams) = match exams[..] {
        [only] => ("has", only),
        _ => ("share courses, and have up to", exams[0]),
    };
    let distance = instance.file().primary_primary_distance;
    let distance = count(distance.unwrap_or(2 * instance.slots_per_day()), "period");
    let periods = instance.periods();
    let closed = (0..periods).filter(|&p| !instance.is_open(Period::new(p)));
    let closed = match closed.count() {
        0 => String::new(),
        closed => format!(" ({closed} closed)"),
    };
    Some(format!(
        "{curricula} {have} {exams} primary exams that should be {distance} apart \
         in a session of {periods}{closed}"
    ))
}

/// The curricula that have two or more of `courses` in some roles: as the subject of a sentence,
/// and the number of exams of each, the largest first.
fn curricula(
    instance: &Instance,
    courses: &[usize],
    counts: impl Fn(Role) -> bool,
) -> Option<(String, Vec<usize>)> {
    let mut members = BTreeMap::<usize, Vec<usize>>::new();
    for &course in courses {
        for &(curriculum, _) in instance.curricula_of(course).iter().filter(|c| counts(c.1)) {
            members.entry(curriculum).or_default().push(course);
        }
    }
    let file = instance.file();
    let exams = |courses: &[usize]| courses.iter().map(|&c| file.courses[c].number_of_exams).sum();
    let mut sized: Vec<(usize, _)> = (members.iter())
        .filter(|(_, courses)| courses.len() > 1)
        .map(|(&curriculum, courses)| (exams(courses), file.curricula[curriculum].name.clone()))
        .collect();
    sized.sort_by_key(|&(exams, _)| std::cmp::Reverse(exams));
    let (exams, names): (Vec<_>, Vec<_>) = sized.into_iter().unzip();
    (!names.is_empty()).then(|| (subject(["curriculum", "curricula"], &names), exams))
}

/// Such as `course "A"`, or `courses "A", "B", "C" and 4 more`.
fn subject([one, several]: [&str; 2], names: &[String]) -> String {
    let mut shown: Vec<_> = names.iter().take(NAMED).map(|n| format!("\"{n}\"")).collect();
    if names.len() > NAMED {
        shown.push(format!("{} more", names.len() - NAMED));
    }
    let last = shown.pop().unwrap_or_default();
    match shown.is_empty() {
        true => format!("{one} {last}"),
        false => format!("{several} {} and {last}", shown.join(", ")),
    }
}

//! How many slots an exam of so many minutes takes.
//!
//! The number is fixed for each event: the fewest adjacent slots that hold it at any start that
//! its pins and bans leave. A start from which that many slots are too short is forbidden.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Instance;
use super::checker::Checker;
use super::findings::Findings;
use super::labels::count;
use crate::Period;
use crate::format::{ConstraintType, Level};

/// The starts that an event's pins leave, and the periods forbidden to it or to its teachers.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Leeway {
    starts: Range<usize>,
    banned: Vec<usize>,
}

pub(super) fn fit_to_slots(instance: &mut Instance, findings: &mut Findings) {
    let timed = instance.file.courses.iter().filter(|course| course.minutes.is_some());
    if instance.calendar().is_none() {
        let cause = |n| format!("the Minutes of {} are ignored without times", count(n, "course"));
        let timed = timed.map(|course| &course.name).collect();
        return findings.warn_of(timed, "Courses", cause, "add a Calendar");
    }
    if timed.count() == 0 {
        return;
    }
    let (mut known, mut durations) = (FxHashMap::default(), Vec::new());
    for (event, leeway) in instance.events.iter().zip(leeways(instance)) {
        let fewest = event.longest_minutes().and_then(|minutes| {
            *known.entry((minutes, leeway)).or_insert_with_key(|(_, Leeway { starts, banned })| {
                starts
                    .clone()
                    .filter_map(|start| slots_needed(instance, minutes, start, banned))
                    .min()
            })
        });
        durations.push(event.duration.max(fewest.unwrap_or(0)));
    }
    instance.events.iter_mut().zip(durations).for_each(|(event, slots)| event.duration = slots);
}

/// The usable slots from `start` that hold so many minutes, if the day has them.
fn slots_needed(
    instance: &Instance,
    minutes: usize,
    start: usize,
    banned: &[usize],
) -> Option<usize> {
    let is_usable =
        |period| instance.open.get(period) == Some(&true) && banned.binary_search(&period).is_err();
    let slots = instance.slots_from(Period::new(start)).iter().zip(start..);
    let mut sum = 0;
    let last = slots.take_while(|&(_, period)| is_usable(period)).position(|(slot, _)| {
        sum += slot.minutes();
        sum >= minutes
    });
    Some(last? + 1)
}

/// The rules report the mistakes in the constraints that are read here.
fn leeways(instance: &Instance) -> impl Iterator<Item = Leeway> {
    let (periods, slots) = (instance.periods(), instance.slots_per_day());
    let mut own = vec![Leeway { starts: 0..periods, banned: Vec::new() }; instance.event_count()];
    let mut absences = vec![Vec::new(); instance.teacher_count()];
    let mut findings = Findings::default();
    let mut checker = Checker::new(instance, &mut findings);
    checker.each(&[ConstraintType::Pin], |checker, pin| {
        let starts = match pin.period {
            Some(period) => checker.period(Some(period)).map(|_| period..period + 1)?,
            None => checker.day(pin.day?).map(|day| day * slots..periods.min((day + 1) * slots))?,
        };
        checker.events(pin)?.iter().for_each(|event| own[event.index()].starts = starts.clone());
        Some(())
    });
    checker.each(&[ConstraintType::EventPeriod, ConstraintType::TeacherPeriod], |checker, ban| {
        let period = ban.period.filter(|_| ban.level == Some(Level::Forbidden))?;
        match ban.kind {
            ConstraintType::TeacherPeriod => {
                absences[instance.teacher_named(ban.teacher.as_ref()?)?].push(period)
            }
            _ => {
                checker.events(ban)?.iter().for_each(|event| own[event.index()].banned.push(period))
            }
        }
        Some(())
    });
    own.into_iter().zip(&instance.events).map(move |(mut leeway, event)| {
        let teachers = instance.teachers_of(event.course()).iter();
        leeway.banned.extend(teachers.flat_map(|&teacher| &absences[teacher]));
        leeway.banned.sort_unstable();
        leeway
    })
}

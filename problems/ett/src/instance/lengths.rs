//! How many slots an exam of so many minutes takes.
//!
//! The number is fixed for each event: the fewest adjacent slots that hold it on some day. A start
//! from which that many slots are too short is forbidden.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Instance;
use super::checker::Checker;
use super::findings::Findings;
use super::labels::count;
use crate::Period;
use crate::format::ConstraintType;

pub(super) fn fit_to_slots(instance: &mut Instance, findings: &mut Findings) {
    let timed = instance.file.courses.iter().filter(|course| course.minutes.is_some());
    if instance.calendar().is_none() {
        let cause = |n| format!("the Minutes of {} are ignored without times", count(n, "course"));
        let timed = timed.map(|course| &course.name).collect();
        return findings.warn_of(timed, "Courses", cause, "add a Calendar");
    }
    let (mut known, mut durations) = (FxHashMap::default(), Vec::new());
    for (event, starts) in instance.events.iter().zip(pinned_starts(instance)) {
        let fewest = event.longest_minutes().and_then(|minutes| {
            *known.entry((minutes, starts)).or_insert_with_key(|(_, starts)| {
                starts.clone().filter_map(|start| slots_needed(instance, minutes, start)).min()
            })
        });
        durations.push(event.duration.max(fewest.unwrap_or(0)));
    }
    instance.events.iter_mut().zip(durations).for_each(|(event, slots)| event.duration = slots);
}

/// The open slots from `start` that hold so many minutes, if the day has them.
fn slots_needed(instance: &Instance, minutes: usize, start: usize) -> Option<usize> {
    let slots = instance.slots_from(Period::new(start)).iter().zip(&instance.open[start..]);
    let mut sum = 0;
    let last = slots.take_while(|(_, is_open)| **is_open).position(|(slot, _)| {
        sum += slot.minutes();
        sum >= minutes
    });
    Some(last? + 1)
}

/// For each event, the starts that its pins leave. The rule on pins reports their mistakes.
fn pinned_starts(instance: &Instance) -> Vec<Range<usize>> {
    let (periods, slots) = (instance.periods(), instance.slots_per_day());
    let mut starts = vec![0..periods; instance.event_count()];
    Checker::new(instance, &mut Findings::default()).each(
        &[ConstraintType::Pin],
        |checker, pin| {
            let pinned = match pin.period {
                Some(period) => checker.period(Some(period)).map(|_| period..period + 1)?,
                None => {
                    checker.day(pin.day?).map(|day| day * slots..periods.min((day + 1) * slots))?
                }
            };
            checker.events(pin)?.iter().for_each(|event| starts[event.index()] = pinned.clone());
            Some(())
        },
    );
    starts
}

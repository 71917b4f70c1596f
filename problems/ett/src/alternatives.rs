//! Why an event is where it is: what each other period would cost, and what blocks it.

use std::cmp::Reverse;

use tempra::HardSoft;

use crate::rules::Audit;
use crate::terms::Terms;
use crate::{EventId, Instance, LocationId, Period, Placement, Solution, Violation};

/// An event in one period, with every other event left where it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternative {
    /// The period, with the location that would suit the event best then.
    pub placement: Placement,
    /// What the timetable's cost would change by.
    pub change: HardSoft,
    /// The violations that the event would be part of, worst first. The hard ones block the move.
    pub violations: Vec<Violation>,
}

/// One alternative for each period, in order. That of the event's own period is its placement.
///
/// # Panics
/// If `solution` is not a timetable of `instance`.
pub fn alternatives(instance: &Instance, solution: &Solution, event: EventId) -> Vec<Alternative> {
    let terms = Terms::of_single_events(instance);
    let locations = terms.locations(event);
    let current = solution[event];
    let mut moved = solution.clone();
    let mut try_out = |placement| {
        moved[event] = placement;
        judge(instance, &moved, event)
    };
    let (present_cost, _) = try_out(current);
    let alternative = |period| {
        let mut placement = Placement { period, ..current };
        let (mut cost, mut violations) = try_out(placement);
        if period != current.period {
            let location = best_location(&terms, solution, event, period, &locations);
            let elsewhere = Placement { period, location };
            let outcome = try_out(elsewhere);
            if outcome.0 < cost {
                (placement, (cost, violations)) = (elsewhere, outcome);
            }
        }
        Alternative { placement, change: cost - present_cost, violations }
    };
    (0..instance.periods()).map(Period::new).map(alternative).collect()
}

/// The cost up to what does not depend on the event, and the event's violations.
fn judge(instance: &Instance, solution: &Solution, event: EventId) -> (HardSoft, Vec<Violation>) {
    let (mut cost, mut violations) = (HardSoft::ZERO, Vec::new());
    Audit::run(instance, solution, Some(event), &mut |found| {
        cost += found.cost;
        if found.events.contains(&event) {
            violations.push(found.to_violation());
        }
    });
    violations.sort_by_key(|violation| Reverse(violation.cost));
    (cost, violations)
}

/// The cheapest of `locations` for an event that starts in `start`, free if possible.
fn best_location(
    terms: &Terms<'_>,
    solution: &Solution,
    event: EventId,
    start: Period,
    locations: &[(LocationId, i64)],
) -> Option<LocationId> {
    let duration = terms.duration(event);
    let mut is_taken = vec![false; terms.location_count()];
    for other in terms.instance().events().filter(|&other| other != event) {
        let Placement { period, location } = solution[other];
        let overlaps = period.index() < start.index() + duration
            && start.index() < period.index() + terms.duration(other);
        if let Some(location) = location.filter(|_| overlaps) {
            terms.rooms_of(location).iter().for_each(|room| is_taken[room.index()] = true);
        }
    }
    let cost = |&&(location, soft): &&(LocationId, i64)| {
        let clashes = terms.rooms_of(location).iter().any(|room| is_taken[room.index()]);
        terms.availability_cost(location, start, duration) + HardSoft::new(clashes.into(), soft)
    };
    locations.iter().min_by_key(cost).map(|&(location, _)| location)
}

//! Why an event is where it is: what each other period would cost, and what blocks it.

use std::cmp::Reverse;

use tempra::HardSoft;
use tempra_sittings::fewest_rooms;

use crate::rules::Audit;
use crate::terms::Terms;
use crate::{EventId, Instance, LocationId, Period, Placement, Seats, Solution, Violation};

/// An event in one period, with every other event left where it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternative {
    /// The period, with the location that would suit the event best then.
    pub placement: Placement,
    /// The rooms that would seat its students then, if it is seated.
    pub seating: Vec<Seats>,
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
    let mut try_out = |placement, seating: &[Seats]| {
        moved[event] = placement;
        moved.set_seating(event, seating.iter().copied());
        let (change, violations) = judge(instance, &moved, event);
        Alternative { placement, seating: moved.seating(event).to_vec(), change, violations }
    };
    let present_cost = try_out(current, solution.seating(event)).change;
    let alternative = |period| {
        let mut best = try_out(Placement { period, ..current }, solution.seating(event));
        if period != current.period {
            let loads = loads(instance, solution, event, period);
            let location = best_location(&terms, event, period, &locations, &loads);
            let elsewhere =
                try_out(Placement { period, location }, &seat(&terms, event, period, &loads));
            best = std::cmp::min_by_key(best, elsewhere, |alternative| alternative.change);
        }
        Alternative { change: best.change - present_cost, ..best }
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

/// For each room, the seats that others take while an event that starts in `start` is on. A room
/// that it may not share is full beyond any number.
fn loads(instance: &Instance, solution: &Solution, event: EventId, start: Period) -> Vec<usize> {
    let duration = |event| instance.event(event).duration();
    let mut loads = vec![0_usize; instance.location_count()];
    for other in instance.events().filter(|&other| other != event) {
        let period = solution[other].period.index();
        if period >= start.index() + duration(event) || start.index() >= period + duration(other) {
            continue;
        }
        let (main, own) = solution.split_seating(instance, other);
        for seats in main {
            loads[seats.room.index()] = loads[seats.room.index()].saturating_add(seats.students);
        }
        let barred = solution.rooms(instance, other).filter(|_| !instance.may_share(event, other));
        barred
            .chain(own.iter().map(|seats| seats.room))
            .for_each(|room| loads[room.index()] = usize::MAX);
    }
    loads
}

/// The cheapest of `locations` for an event that starts in `start`, free if possible.
fn best_location(
    terms: &Terms<'_>,
    event: EventId,
    start: Period,
    locations: &[(LocationId, i64)],
    loads: &[usize],
) -> Option<LocationId> {
    let cost = |&&(location, soft): &&(LocationId, i64)| {
        let clashes = terms.rooms_of(location).iter().any(|room| loads[room.index()] > 0);
        terms.availability_cost(location, start, terms.duration(event))
            + HardSoft::new(clashes.into(), soft)
    };
    locations.iter().min_by_key(cost).map(|&(location, _)| location)
}

/// Gives the smallest empty rooms to those who need their own, and seats the rest in the fewest.
fn seat(terms: &Terms<'_>, id: EventId, start: Period, loads: &[usize]) -> Vec<Seats> {
    let (instance, event) = (terms.instance(), terms.instance().event(id));
    if !event.is_seated() {
        return Vec::new();
    }
    let allowed = |is_own| {
        instance.seated_rooms().filter(move |&room| {
            (terms.seat_cost(id, room, is_own)
                + terms.availability_cost(room, start, event.duration()))
            .hard
                == 0
        })
    };
    let mut own: Vec<_> = allowed(true).filter(|room| loads[room.index()] == 0).collect();
    own.sort_by_key(|&room| instance.seats(room));
    own.truncate(event.own_rooms());
    let free =
        |room: LocationId| (room, instance.seats(room).saturating_sub(loads[room.index()]) as u32);
    let free: Vec<_> = allowed(false).filter(|room| !own.contains(room)).map(free).collect();
    let (mut seating, students) = (Vec::new(), (event.students() - own.len()) as u32);
    fewest_rooms(students, event.max_rooms(), free, |room, n| {
        seating.push(Seats::new(room, n as usize))
    });
    seating.extend(own.into_iter().map(|room| Seats::new(room, 1)));
    seating
}

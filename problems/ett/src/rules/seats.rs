//! Every student has a seat, an exam is split over few rooms, and an own room is nobody else's.

use tempra::HardSoft;

use super::{Audit, HARD, LocationCost, Rule};
use crate::{EventId, Instance, LocationId, Period, say};

#[derive(Debug)]
pub(super) struct Seating;

/// A room in a period, and an event with its students there.
type Use = ((LocationId, usize), EventId, usize);

/// All uses of rooms, in rising order.
fn uses(audit: &Audit<'_>) -> Vec<Use> {
    let timetable = audit.timetable;
    let mut uses = Vec::new();
    for event in audit.instance.events() {
        for room in timetable.rooms(event) {
            let seats = timetable.solution.seating(event).iter().find(|seats| seats.room == room);
            let students = seats.map_or(0, |seats| seats.students);
            uses.extend(timetable.span(event).map(|period| ((room, period), event, students)));
        }
    }
    uses.sort_unstable();
    uses
}

fn check_rooms(audit: &mut Audit<'_>, uses: &[Use]) {
    let instance = audit.instance;
    for together in uses.chunk_by(|a, b| a.0 == b.0) {
        let ((room, period), ..) = together[0];
        let (n, seats) = (together.iter().map(|used| used.2).sum::<usize>(), instance.seats(room));
        if n > seats {
            let events: Vec<_> = together.iter().map(|used| used.1).collect();
            audit.charge("seats", HARD * (n - seats) as i64, &events, || {
                say!(
                    instance,
                    "Room {room} has {seats} {seats|seat|seats} for {n} {n|student|students} {when}: {events}",
                    room = instance.location_name(room),
                    seats,
                    n,
                    when = instance.when(Period::new(period)),
                    events = instance.event_list(&events)
                )
            });
        }
    }
}

fn check_event(audit: &mut Audit<'_>, uses: &[Use], id: EventId) {
    let (instance, timetable) = (audit.instance, audit.timetable);
    let (event, (main, own)) = (instance.event(id), timetable.solution.split_seating(instance, id));
    let seated: usize = main.iter().chain(own).map(|seats| seats.students).sum();
    charge_unseated(audit, id, event.students().saturating_sub(seated));

    let split = |most: usize| {
        let (event, n, rooms) = (timetable.placed(id), main.len(), instance.seating_label(main));
        match most {
            usize::MAX => say!(instance, "{event} is split over {rooms}", event, rooms),
            _ => {
                say!(instance, "{event} has {n} rooms, but may have at most {most}", event, n, most)
            }
        }
    };
    let cost = instance.weights().room_split * main.len().saturating_sub(1).pow(2) as i64;
    audit.charge("room_split", HardSoft::penalty(cost), &[id], || split(usize::MAX));
    let too_many = main.len().saturating_sub(event.max_rooms());
    audit.charge("max_rooms", HARD * too_many as i64, &[id], || split(event.max_rooms()));

    let lack = |n: usize| {
        let event = timetable.placed(id);
        say!(
            instance,
            "{n} {n|student lacks|students lack} a room of their own in {event}",
            n,
            event
        )
    };
    let missing = event.own_rooms() - own.len();
    audit.charge("own_room", HARD * missing as i64, &[id], || lack(missing));
    for seats in own {
        let span = timetable.span(id);
        let place = |period| uses.partition_point(|used| used.0 < (seats.room, period));
        let mut events: Vec<_> =
            uses[place(span.start)..place(span.end)].iter().map(|u| u.1).collect();
        events.sort_unstable();
        events.dedup();
        if events.len() > 1 {
            audit.charge("own_room", HARD, &events, || {
                format!("{}: {}", lack(1), instance.seating_label(&[*seats]))
            });
        }
    }
}

fn charge_unseated(audit: &mut Audit<'_>, id: EventId, n: usize) {
    let (instance, timetable) = (audit.instance, audit.timetable);
    audit.charge("seats", HARD * n as i64, &[id], || {
        let (event, rooms) = (timetable.placed(id), timetable.room(id));
        say!(
            instance,
            "{n} {n|student has|students have} no seat in {event}, with {rooms}",
            n,
            event,
            rooms
        )
    });
}

impl Rule for Seating {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.events() {
            let missing = timetable.location(event).map(|at| instance.missing_seats(event, at));
            charge_unseated(audit, event, missing.unwrap_or(0));
        }
        if instance.has_seating() {
            let uses = uses(audit);
            check_rooms(audit, &uses);
            for event in instance.events().filter(|&event| instance.event(event).is_seated()) {
                check_event(audit, &uses, event);
            }
        }
    }

    fn components(&self, instance: &Instance) -> Vec<&'static str> {
        let seated = instance.events().map(|event| instance.event(event)).filter(|e| e.is_seated());
        let components = [
            ("seats", instance.has_seating() || instance.events().any(|e| instance.heads(e) > 0)),
            ("max_rooms", seated.clone().any(|event| event.max_rooms() < usize::MAX)),
            ("own_room", seated.clone().any(|event| event.own_rooms() > 0)),
            ("room_split", instance.has_seating()),
        ];
        components.into_iter().filter_map(|(name, is_used)| is_used.then_some(name)).collect()
    }

    fn add_location_costs(&self, instance: &Instance, event: EventId, costs: &mut [LocationCost]) {
        for (location, cost) in costs.iter_mut().take_while(|_| instance.heads(event) > 0) {
            cost.hard += location.map_or(0, |at| instance.missing_seats(event, at)) as i64;
        }
    }
}

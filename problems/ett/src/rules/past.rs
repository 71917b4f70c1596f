//! What has been held stays where it was, and nothing else starts in a period that is over.

use tempra::HardSoft;

use super::{Audit, HARD, LocationCost, Rule};
use crate::{EventId, Instance, LocationId, say};

#[derive(Debug)]
pub(super) struct Past;

fn is_new_room(instance: &Instance, event: EventId, room: LocationId) -> bool {
    instance.held_seating(event).is_some_and(|held| held.iter().all(|seats| seats.room != room))
}

impl Rule for Past {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        let Some(over) = instance.past_periods() else { return };
        for id in audit.events() {
            let now = timetable.solution[id];
            if let Some(held) = instance.held_placement(id) {
                let rooms =
                    timetable.seated_rooms(id).filter(|used| is_new_room(instance, id, used.0));
                let changes = usize::from(now.period != held.period)
                    + usize::from(now.location != held.location)
                    + rooms.count();
                audit.charge("past", HARD * changes as i64, &[id], || {
                    let (event, when) = (instance.event_label(id), instance.when(held.period));
                    say!(
                        instance,
                        "{event} was held {when}, and can change neither time nor room",
                        event,
                        when
                    )
                });
            } else if now.period.index() < over {
                audit.charge("past", HARD, &[id], || {
                    say!(instance, "{event} is in the past", event = timetable.placed(id))
                });
            }
        }
    }

    fn components(&self, instance: &Instance) -> Vec<&'static str> {
        Vec::from_iter(instance.past_periods().map(|_| "past"))
    }

    fn add_period_costs(&self, instance: &Instance, event: EventId, costs: &mut [HardSoft]) {
        let held = instance.held_placement(event).map(|held| held.period.index());
        let barred = held.map_or(instance.past_periods().unwrap_or(0), |_| costs.len());
        costs[..barred].iter_mut().for_each(|cost| *cost += HARD);
        if let Some(held) = held {
            costs[held] -= HARD;
        }
    }

    fn add_location_costs(&self, instance: &Instance, event: EventId, costs: &mut [LocationCost]) {
        if let Some(held) = instance.held_placement(event) {
            let others = costs.iter_mut().filter(|(location, _)| *location != held.location);
            others.for_each(|(_, cost)| *cost += HARD);
        }
    }

    fn add_named_locations(
        &self,
        instance: &Instance,
        event: EventId,
        named: &mut Vec<LocationId>,
    ) {
        named.extend(instance.held_placement(event).and_then(|held| held.location));
        named.extend(instance.held_seating(event).into_iter().flatten().map(|seats| seats.room));
    }

    fn seat_cost(
        &self,
        instance: &Instance,
        event: EventId,
        room: LocationId,
        _: bool,
    ) -> HardSoft {
        HARD * is_new_room(instance, event, room).into()
    }
}

//! `PinConstraint`: an event starts in a given period or on a given day, has a given location,
//! or both. A seated event has its main rooms among those that it is pinned to.

use std::collections::BTreeSet;

use tempra::HardSoft;

use super::{Audit, HARD, LocationCost, Rule};
use crate::format::{ConstraintType, Level};
use crate::instance::checker::Checker;
use crate::{EventId, Instance, LocationId, Period, Placement, say};

/// The pins of each event. Those that clash are kept, for the diagnosis to name.
#[derive(Debug)]
pub(super) struct Pins(Vec<BTreeSet<Pin>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Pin {
    Period(Period),
    Day(usize),
    Location(LocationId),
    /// One of the single rooms of a seated event.
    Seats(LocationId),
}

impl Pins {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let mut pins = vec![BTreeSet::new(); instance.event_count()];
        checker.each(&[ConstraintType::Pin], |checker, constraint| {
            let period = constraint.period.and_then(|period| checker.period(Some(period)));
            let location = constraint.room.as_deref().and_then(|room| checker.location(Some(room)));
            let day = constraint.day.and_then(|day| checker.day(day));
            let events = checker.events(constraint)?;
            if constraint.period.or(constraint.day).is_none() && constraint.room.is_none() {
                return checker.fail(
                    "",
                    "this pin fixes nothing",
                    "give it a Period or a Day, a Room, or both",
                );
            }
            if matches!(constraint.level, Some(Level::Undesired | Level::Preferred)) {
                let help =
                    "remove Level, or use a Preferred EventPeriodConstraint or EventRoomConstraint";
                return checker.fail("Level", "a pin is always a hard rule", help);
            }
            if location.is_some() && !events.iter().any(|&event| instance.event(event).takes_room())
            {
                let cause = format!("{} needs no room", instance.event_label(*events.first()?));
                return checker.fail("Room", cause, "remove Room, or let the course ask for one");
            }
            for event in events {
                let pins = &mut pins[event.index()];
                pins.extend(period.map(Pin::Period).into_iter().chain(day.map(Pin::Day)));
                match (location, instance.event(event)) {
                    (Some(location), event) if event.needs_room() => {
                        pins.extend([Pin::Location(location)])
                    }
                    (Some(location), event) if event.is_seated() => {
                        pins.extend(instance.rooms_of(location).iter().copied().map(Pin::Seats));
                    }
                    _ => {}
                }
            }
            Some(())
        });
        Self(pins)
    }

    /// The rooms that a seated event is pinned to.
    fn seats(&self, event: EventId) -> impl Iterator<Item = LocationId> {
        let pins = self.0[event.index()].iter();
        pins.filter_map(|pin| if let Pin::Seats(room) = pin { Some(*room) } else { None })
    }

    fn bars(&self, event: EventId, room: LocationId, is_own: bool) -> bool {
        let pins = &self.0[event.index()];
        !is_own && matches!(pins.last(), Some(Pin::Seats(_))) && !pins.contains(&Pin::Seats(room))
    }
}

impl Pin {
    fn allows(self, instance: &Instance, start: Period) -> bool {
        match self {
            Self::Period(period) => period == start,
            Self::Day(day) => day == instance.day_of(start),
            Self::Location(_) | Self::Seats(_) => true,
        }
    }
}

impl Rule for Pins {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for id in audit.coming_events() {
            let at_time = |period: String| {
                say!(
                    instance,
                    "{event} is pinned to {period}",
                    event = timetable.placed(id),
                    period
                )
            };
            let in_room = |location, pinned: &str| {
                let (event, room) = (timetable.placed(id), instance.location_label(location));
                say!(
                    instance,
                    "{event} has {room}, but is pinned to room {pinned}",
                    event,
                    room,
                    pinned
                )
            };
            let Placement { period: start, location } = timetable.solution[id];
            for &pin in &self.0[id.index()] {
                match pin {
                    Pin::Period(period) if !pin.allows(instance, start) => {
                        audit.charge("pin", HARD, &[id], || at_time(instance.period_label(period)));
                    }
                    Pin::Day(day) if !pin.allows(instance, start) => {
                        audit.charge("pin", HARD, &[id], || at_time(instance.day_label(day)));
                    }
                    Pin::Location(pinned) if location != Some(pinned) => {
                        audit.charge("pin", HARD, &[id], || {
                            in_room(location, instance.location_name(pinned))
                        });
                    }
                    _ => {}
                }
            }
            for (room, _) in
                timetable.seated_rooms(id).filter(|&(room, own)| self.bars(id, room, own))
            {
                audit.charge("pin", HARD, &[id], || {
                    let pinned: Vec<_> =
                        self.seats(id).map(|r| instance.location_name(r)).collect();
                    in_room(Some(room), &pinned.join(", "))
                });
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        Vec::from_iter(self.0.iter().any(|pins| !pins.is_empty()).then_some("pin"))
    }

    fn add_period_costs(&self, instance: &Instance, event: EventId, costs: &mut [HardSoft]) {
        for pin in &self.0[event.index()] {
            for (start, cost) in costs.iter_mut().enumerate() {
                cost.hard += i64::from(!pin.allows(instance, Period::new(start)));
            }
        }
    }

    fn add_location_costs(&self, _: &Instance, event: EventId, costs: &mut [LocationCost]) {
        for &pin in &self.0[event.index()] {
            if let Pin::Location(pinned) = pin {
                let others = costs.iter_mut().filter(|(location, _)| *location != Some(pinned));
                others.for_each(|(_, cost)| *cost += HARD);
            }
        }
    }

    fn add_named_locations(&self, _: &Instance, event: EventId, named: &mut Vec<LocationId>) {
        for &pin in &self.0[event.index()] {
            if let Pin::Location(pinned) | Pin::Seats(pinned) = pin {
                named.push(pinned);
            }
        }
    }

    fn seat_cost(&self, _: &Instance, event: EventId, room: LocationId, is_own: bool) -> HardSoft {
        HARD * self.bars(event, room, is_own).into()
    }
}

//! `PinConstraint`: an event starts in a given period, has a given location, or both.

use std::collections::BTreeSet;

use tempra::HardSoft;

use super::{Audit, HARD, LocationCost, Rule};
use crate::format::{ConstraintType, Level};
use crate::instance::checker::Checker;
use crate::{EventId, Instance, LocationId, Period, say};

/// The pins of each event. Those that clash are kept, for the diagnosis to name.
#[derive(Debug)]
pub(super) struct Pins(Vec<BTreeSet<Pin>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Pin {
    Period(Period),
    Location(LocationId),
}

impl Pins {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let mut pins = vec![BTreeSet::new(); instance.event_count()];
        checker.each(&[ConstraintType::Pin], |checker, constraint| {
            let period = constraint.period.and_then(|period| checker.period(Some(period)));
            let location = constraint.room.as_deref().and_then(|room| checker.location(Some(room)));
            let events = checker.events(constraint)?;
            if constraint.period.is_none() && constraint.room.is_none() {
                return checker.fail(
                    "",
                    "this pin fixes nothing",
                    "give it a Period, a Room or both",
                );
            }
            if matches!(constraint.level, Some(Level::Undesired | Level::Preferred)) {
                let help =
                    "remove Level, or use a Preferred EventPeriodConstraint or EventRoomConstraint";
                return checker.fail("Level", "a pin is always a hard rule", help);
            }
            let needs_room = |event: &EventId| instance.event(*event).needs_room();
            if location.is_some() && !events.iter().any(needs_room) {
                let cause = format!("{} needs no room", instance.event_label(*events.first()?));
                return checker.fail("Room", cause, "remove Room, or let the course ask for one");
            }
            for event in events {
                let location = location.filter(|_| needs_room(&event));
                pins[event.index()].extend(period.map(Pin::Period));
                pins[event.index()].extend(location.map(Pin::Location));
            }
            Some(())
        });
        Self(pins)
    }
}

impl Rule for Pins {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.events() {
            for &pin in &self.0[event.index()] {
                match pin {
                    Pin::Period(period) if timetable.span(event).start != period.index() => {
                        audit.charge("pin", HARD, &[event], || {
                            say!(
                                instance,
                                "{event} is pinned to {period}",
                                event = timetable.placed(event),
                                period = instance.period_label(period)
                            )
                        });
                    }
                    Pin::Location(location) if timetable.location(event) != Some(location) => {
                        audit.charge("pin", HARD, &[event], || {
                            let (room, pinned) =
                                (timetable.room(event), instance.location_name(location));
                            say!(
                                instance,
                                "{event} has {room}, but is pinned to room {pinned}",
                                event = timetable.placed(event),
                                room,
                                pinned
                            )
                        });
                    }
                    _ => {}
                }
            }
        }
    }

    fn components(&self) -> Vec<&'static str> {
        Vec::from_iter(self.0.iter().any(|pins| !pins.is_empty()).then_some("pin"))
    }

    fn add_period_costs(&self, _: &Instance, event: EventId, costs: &mut [HardSoft]) {
        for pin in &self.0[event.index()] {
            if let Pin::Period(pinned) = pin {
                costs.iter_mut().for_each(|cost| *cost += HARD);
                costs[pinned.index()] -= HARD;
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
}

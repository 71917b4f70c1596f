//! An event's location meets its request, and is one that it may use and would like to.

use tempra::HardSoft;

use super::wishes::{Mark, Wishes};
use super::{Audit, HARD, LocationCost, Rule};
use crate::format::{ConstraintType, RoomRequest, RoomType};
use crate::instance::Need;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, LocationId, say};

#[derive(Debug)]
pub(super) struct Rooms {
    /// For each location, whether it is a composite, and the most that it can meet.
    offers: Vec<(bool, Need)>,
    by_event: Vec<Wishes>,
}

/// What is wrong with an event's location.
enum Fault {
    Unfit,
    Forbidden,
    Undesired(i64),
    NotPreferred,
}

impl Rooms {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let kind = |location: LocationId| instance.file().rooms[location.index()].kind;
        let offer = |location| {
            let rooms = instance.rooms_of(location).iter();
            let rooms: Vec<_> = rooms.map(|&room| RoomRequest::new(1, kind(room))).collect();
            (kind(location) == RoomType::Composite, Need::new(&rooms))
        };
        let mut rule = Self {
            offers: instance.locations().map(offer).collect(),
            by_event: vec![Wishes::default(); instance.event_count()],
        };
        checker.each(&[ConstraintType::EventRoom], |checker, constraint| {
            let mark = Mark::read(checker, constraint, instance.weights().undesired_room);
            let location = checker.location(constraint.room.as_deref());
            for event in checker.events(constraint)? {
                rule.by_event[event.index()].add(location?.index(), mark?);
            }
            Some(())
        });
        for course in 0..instance.course_count() {
            checker.enter(format!("Courses[{course}]"));
            let mut events =
                instance.events_of(course).filter(|&event| instance.event(event).needs_room());
            events.try_for_each(|event| rule.require_a_location(checker, event));
        }
        rule
    }

    fn require_a_location(&self, checker: &mut Checker<'_>, event: EventId) -> Option<()> {
        let instance = checker.instance;
        let (need, name) = (instance.event(event).need(), &instance.course_of(event).name);
        let mut fitting =
            instance.locations().filter(|&location| self.fits(need, location)).peekable();
        if fitting.peek().is_some() {
            if fitting.any(|location| !self.by_event[event.index()].get(location.index()).forbidden)
            {
                return Some(());
            }
            let cause =
                format!("every room that fits {} is forbidden for it", instance.event_label(event));
            return checker.fail("", cause, "lift one of its Forbidden room constraints");
        }
        if !instance.event(event).is_first_part() {
            let cause = format!("course {name:?} asks for a room for its oral, but there is none");
            return checker.fail(
                "WrittenOralSpecs.RoomForOral",
                cause,
                "add a room, or set RoomForOral to false",
            );
        }
        let (lack, help) = match need.rooms() {
            1 => {
                ("no single room is that large", "add such a room, or ask for a smaller one".into())
            }
            _ => (
                "no composite room has that many",
                format!("add a composite room of {need}, or lower RoomsRequested.Number"),
            ),
        };
        checker.fail("RoomsRequested", format!("course {name:?} asks for {need}, but {lack}"), help)
    }

    fn fits(&self, need: Need, location: LocationId) -> bool {
        let (is_composite, offer) = self.offers[location.index()];
        need.rooms() > 0 && is_composite == (need.rooms() > 1) && need.is_met_by(offer)
    }

    fn fault(
        &self,
        instance: &Instance,
        event: EventId,
        location: Option<LocationId>,
    ) -> Option<Fault> {
        let need = instance.event(event).need();
        let Some(location) = location else {
            return (need.rooms() > 0).then_some(Fault::Unfit);
        };
        if !self.fits(need, location) {
            return Some(Fault::Unfit);
        }
        let wishes = &self.by_event[event.index()];
        match wishes.get(location.index()) {
            Mark { forbidden: true, .. } => Some(Fault::Forbidden),
            Mark { preferred: true, .. } => None,
            Mark { undesired: Some(weight), .. } => Some(Fault::Undesired(weight)),
            _ => wishes.prefers_some.then_some(Fault::NotPreferred),
        }
    }
}

impl Fault {
    fn cost(&self, instance: &Instance) -> HardSoft {
        match *self {
            Self::Unfit | Self::Forbidden => HARD,
            Self::Undesired(weight) => HardSoft::penalty(weight),
            Self::NotPreferred => HardSoft::penalty(instance.weights().not_preferred_room),
        }
    }

    fn describe(&self, instance: &Instance, need: Need) -> String {
        match self {
            Self::Unfit => {
                say!(instance, "but needs {need}", need = need.label(instance.language()))
            }
            Self::Forbidden => say!(instance, "which is forbidden for it"),
            Self::Undesired(_) => say!(instance, "which is undesired for it"),
            Self::NotPreferred => say!(instance, "but prefers another"),
        }
    }
}

impl Rule for Rooms {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.events() {
            if let Some(fault) = self.fault(instance, event, timetable.location(event)) {
                let cost = fault.cost(instance);
                let component = super::by_level(cost, ["room_request", "room_preference"]);
                audit.charge(component, cost, &[event], || {
                    let fault = fault.describe(instance, instance.event(event).need());
                    say!(
                        instance,
                        "{event} has {room}, {fault}",
                        event = timetable.placed(event),
                        room = timetable.room(event),
                        fault
                    )
                });
            }
        }
    }

    fn add_location_costs(&self, instance: &Instance, event: EventId, costs: &mut [LocationCost]) {
        for (location, cost) in costs {
            if let Some(fault) = self.fault(instance, event, *location) {
                *cost += fault.cost(instance);
            }
        }
    }
}

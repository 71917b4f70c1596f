//! An event's location meets its request, and is one that it may use and would like to.

use rustc_hash::FxHashMap;
use tempra::HardSoft;

use super::wishes::{Mark, Wishes};
use super::{Audit, HARD, LocationCost, Rule};
use crate::format::ConstraintType;
use crate::instance::Need;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, LocationId, say};

/// The wishes of each event. Those of a seated event are on single rooms.
#[derive(Debug)]
pub(super) struct Rooms(Vec<Wishes>);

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
        let mut rule = Self(vec![Wishes::default(); instance.event_count()]);
        checker.each(&[ConstraintType::EventRoom], |checker, constraint| {
            let mark = Mark::read(checker, constraint, instance.weights().undesired_room);
            let location = checker.location(constraint.room.as_deref());
            for event in checker.events(constraint)? {
                let (location, mark) = (location?, mark?);
                let is_seated = instance.event(event).is_seated();
                for named in if is_seated {
                    instance.rooms_of(location)
                } else {
                    std::slice::from_ref(&location)
                } {
                    rule.0[event.index()].add(named.index(), mark);
                }
            }
            Some(())
        });
        let mut fitting = FxHashMap::default();
        for course in 0..instance.course_count() {
            checker.enter(format!("Courses[{course}]"));
            let mut events =
                instance.events_of(course).filter(|&event| instance.event(event).needs_room());
            events.try_for_each(|event| {
                let need = instance.event(event).need();
                let fitting = fitting.entry(need).or_insert_with(|| instance.fitting(need));
                rule.require_a_location(checker, event, fitting)
            });
        }
        rule
    }

    fn require_a_location(
        &self,
        checker: &mut Checker<'_>,
        event: EventId,
        fitting: &[LocationId],
    ) -> Option<()> {
        let instance = checker.instance;
        let (need, name) = (instance.event(event).need(), &instance.course_of(event).name);
        if !fitting.is_empty() {
            if fitting.iter().any(|location| !self.0[event.index()].get(location.index()).forbidden)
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
        if !instance.fits(need, location) {
            return Some(Fault::Unfit);
        }
        self.unwished(event, location)
    }

    /// A student's own room only has to be allowed.
    fn seat_fault(&self, event: EventId, room: LocationId, is_own: bool) -> Option<Fault> {
        self.unwished(event, room).filter(|fault| !is_own || matches!(fault, Fault::Forbidden))
    }

    fn unwished(&self, event: EventId, location: LocationId) -> Option<Fault> {
        let wishes = &self.0[event.index()];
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
        for event in audit.coming_events() {
            let located =
                (timetable.location(event), self.fault(instance, event, timetable.location(event)));
            let seated = timetable.seated_rooms(event);
            let seated =
                seated.map(|(room, is_own)| (Some(room), self.seat_fault(event, room, is_own)));
            for (location, fault) in [located].into_iter().chain(seated) {
                let Some(fault) = fault else { continue };
                let cost = fault.cost(instance);
                let component = super::by_level(cost, ["room_request", "room_preference"]);
                audit.charge(component, cost, &[event], || {
                    say!(
                        instance,
                        "{event} has {room}, {fault}",
                        event = timetable.placed(event),
                        room = instance.location_label(location),
                        fault = fault.describe(instance, instance.event(event).need())
                    )
                });
            }
        }
    }

    fn add_named_locations(&self, _: &Instance, event: EventId, named: &mut Vec<LocationId>) {
        named.extend(self.0[event.index()].iter().map(|(location, _)| LocationId::new(location)));
    }

    fn seat_cost(
        &self,
        instance: &Instance,
        event: EventId,
        room: LocationId,
        is_own: bool,
    ) -> HardSoft {
        self.seat_fault(event, room, is_own).map_or(HardSoft::ZERO, |fault| fault.cost(instance))
    }

    fn add_location_costs(&self, instance: &Instance, event: EventId, costs: &mut [LocationCost]) {
        for (location, cost) in costs {
            if let Some(fault) = self.fault(instance, event, *location) {
                *cost += fault.cost(instance);
            }
        }
    }
}

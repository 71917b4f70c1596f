//! The periods in which a room is closed, or better left free. A composite shares its members'.

use std::ops::Range;

use tempra::HardSoft;

use super::bookings::Bookings;
use super::wishes::{Mark, Wishes};
use super::{Audit, HARD, Rule};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, LocationId, say};

/// For each location, what holds always, and what holds in some periods.
#[derive(Debug)]
pub(super) struct Availability(Vec<(Mark, Wishes)>);

impl Availability {
    pub fn read(checker: &mut Checker<'_>, bookings: &Bookings) -> Self {
        let weight = checker.instance.weights().undesired_room;
        let mut rule = Self(vec![Default::default(); checker.instance.location_count()]);
        checker.each(&[ConstraintType::Room], |checker, constraint| {
            let mark = Mark::read_for_all(checker, constraint, weight);
            let (always, _) = &mut rule.0[checker.location(constraint.room.as_deref())?.index()];
            *always = always.and(mark?);
            Some(())
        });
        checker.each(&[ConstraintType::RoomPeriod], |checker, constraint| {
            let mark = Mark::read_for_all(checker, constraint, weight);
            let period = checker.period(constraint.period);
            let (_, wishes) = &mut rule.0[checker.location(constraint.room.as_deref())?.index()];
            wishes.add(period?.index(), mark?);
            Some(())
        });
        for (room, periods) in &bookings.rooms {
            periods.clone().for_each(|period| rule.0[room.index()].1.add(period, Mark::BOOKED));
        }
        rule
    }

    /// What is said of this very location in any of these periods, unless they are over.
    fn mark(&self, instance: &Instance, location: LocationId, span: &Range<usize>) -> Mark {
        if span.start < instance.past_periods().unwrap_or(0) {
            return Mark::default();
        }
        let (always, wishes) = &self.0[location.index()];
        span.clone().map(|period| wishes.get(period)).fold(*always, Mark::and)
    }

    fn check_use(&self, audit: &mut Audit<'_>, event: EventId, location: LocationId) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        let span = timetable.span(event);
        let rooms = instance.rooms_of(location).iter().copied().chain([location]);
        let marks = rooms.map(|room| (room, self.mark(instance, room, &span)));
        let sentence = |room, mark: Mark| {
            let (event, room) = (timetable.placed(event), instance.location_name(room));
            if mark.booked {
                return say!(
                    instance,
                    "{event} uses room {room}, which others have booked",
                    event,
                    room
                );
            }
            say!(
                instance,
                "{event} uses room {room}, which is {closed|closed|undesired} then",
                event,
                room,
                closed = mark.forbidden
            )
        };
        if let Some((room, mark)) = marks.clone().find(|(_, mark)| mark.forbidden) {
            audit.charge("room_unavailable", HARD, &[event], || sentence(room, mark));
        }
        if let Some((weight, room)) =
            marks.filter_map(|(room, mark)| Some((mark.undesired?, room))).max()
        {
            audit.charge("room_preference", HardSoft::penalty(weight), &[event], || {
                sentence(room, Mark::default())
            });
        }
    }
}

impl Rule for Availability {
    fn check(&self, audit: &mut Audit<'_>) {
        let timetable = audit.timetable;
        for event in audit.events() {
            let seated = timetable.seated_rooms(event).map(|(room, _)| room);
            for location in timetable.location(event).into_iter().chain(seated) {
                self.check_use(audit, event, location);
            }
        }
    }

    fn availability_cost(
        &self,
        instance: &Instance,
        location: LocationId,
        span: Range<usize>,
    ) -> HardSoft {
        let members =
            instance.rooms_of(location).iter().map(|&room| self.mark(instance, room, &span));
        let mark = members.fold(self.mark(instance, location, &span), Mark::and);
        HardSoft::new(mark.forbidden.into(), mark.undesired.unwrap_or(0))
    }
}

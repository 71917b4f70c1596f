//! The periods in which a room is closed, or better left free. A composite shares its members'.

use std::ops::Range;

use tempra::HardSoft;

use super::wishes::{Mark, Wishes};
use super::{Audit, HARD, Rule};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::{Instance, LocationId, say};

/// For each location, what holds always, and what holds in some periods.
#[derive(Debug)]
pub(super) struct Availability(Vec<(Mark, Wishes)>);

impl Availability {
    pub fn read(checker: &mut Checker<'_>) -> Self {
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
        rule
    }

    /// What is said of this very location in any of these periods.
    fn mark(&self, location: LocationId, span: &Range<usize>) -> Mark {
        let (always, wishes) = &self.0[location.index()];
        span.clone().map(|period| wishes.get(period)).fold(*always, Mark::and)
    }
}

impl Rule for Availability {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.events() {
            let Some(location) = timetable.location(event) else {
                continue;
            };
            let span = timetable.span(event);
            let rooms = instance.rooms_of(location).iter().copied().chain([location]);
            let marks = rooms.map(|room| (room, self.mark(room, &span)));
            let sentence = |room, closed| {
                let room = instance.location_name(room);
                say!(
                    instance,
                    "{event} uses room {room}, which is {closed|closed|undesired} then",
                    event = timetable.placed(event),
                    room,
                    closed
                )
            };
            if let Some((room, _)) = marks.clone().find(|(_, mark)| mark.forbidden) {
                audit.charge("room_unavailable", HARD, &[event], || sentence(room, true));
            }
            if let Some((weight, room)) =
                marks.filter_map(|(room, mark)| Some((mark.undesired?, room))).max()
            {
                audit.charge("room_preference", HardSoft::penalty(weight), &[event], || {
                    sentence(room, false)
                });
            }
        }
    }

    fn availability_cost(
        &self,
        instance: &Instance,
        location: LocationId,
        span: Range<usize>,
    ) -> HardSoft {
        let members = instance.rooms_of(location).iter().map(|&room| self.mark(room, &span));
        let mark = members.fold(self.mark(location, &span), Mark::and);
        HardSoft::new(mark.forbidden.into(), mark.undesired.unwrap_or(0))
    }
}

//! A solution together with its instance: the plain facts that the rules ask for.

use std::ops::Range;

use crate::{EventId, Instance, LocationId, Solution, say};

#[derive(Clone, Copy)]
pub(crate) struct Timetable<'a> {
    pub instance: &'a Instance,
    pub solution: &'a Solution,
}

impl<'a> Timetable<'a> {
    /// The periods that an event takes. They may run past the end of its day.
    pub fn span(self, event: EventId) -> Range<usize> {
        let start = self.solution[event].period.index();
        start..start + self.instance.event(event).duration()
    }

    pub fn day(self, event: EventId) -> usize {
        self.instance.day_of(self.solution[event].period)
    }

    pub fn location(self, event: EventId) -> Option<LocationId> {
        self.solution[event].location
    }

    /// The single rooms of its location or its seating.
    pub fn rooms(self, event: EventId) -> impl Iterator<Item = LocationId> + Clone + use<'a> {
        self.solution.rooms(self.instance, event)
    }

    /// Each room of its seating, and whether that is a student's own.
    pub fn seated_rooms(
        self,
        event: EventId,
    ) -> impl Iterator<Item = (LocationId, bool)> + use<'a> {
        let (main, own) = self.solution.split_seating(self.instance, event);
        main.iter()
            .map(|seats| (seats.room, false))
            .chain(own.iter().map(|seats| (seats.room, true)))
    }

    /// The calendar days from the start of `first` to that of `second`.
    pub fn days_between(self, first: EventId, second: EventId) -> i64 {
        let date = |event: EventId| self.instance.date_number(self.solution[event].period);
        (date(second) - date(first)).into()
    }

    /// The periods from the last one of the earlier event to the first one of the later: negative
    /// if `second` is the earlier, and 0 if they overlap.
    pub fn distance(self, first: EventId, second: EventId) -> i64 {
        let (first, second) = (self.span(first), self.span(second));
        if first.end <= second.start {
            (second.start - first.end + 1) as i64
        } else if second.end <= first.start {
            -((first.start - second.end + 1) as i64)
        } else {
            0
        }
    }

    /// `Algebra (oral) in period 3`.
    pub fn placed(self, event: EventId) -> String {
        let when = self.instance.when(self.solution[event].period);
        format!("{} {when}", self.instance.event_label(event))
    }

    /// `Algebra and Logic overlap in period 3`.
    pub fn overlap(self, first: EventId, second: EventId) -> String {
        let when =
            self.instance.when(self.solution[first].period.max(self.solution[second].period));
        say!(
            self.instance,
            "{events} overlap {when}",
            events = self.instance.event_list(&[first, second]),
            when
        )
    }

    /// `room A`, the rooms of its seating, or `no room`.
    pub fn room(self, event: EventId) -> String {
        match self.location(event) {
            Some(location) => {
                say!(self.instance, "room {room}", room = self.instance.location_name(location))
            }
            None => self.instance.seating_label(self.solution.seating(event)),
        }
    }
}

//! A room holds one event at a time, or several that may share it. The terms leave this rule implicit.

use super::{Audit, HARD, Rule};
use crate::say;

#[derive(Debug)]
pub(super) struct Occupation;

impl Rule for Occupation {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        let is_near = |event| audit.focus.is_none_or(|focus| timetable.distance(focus, event) == 0);
        let mut bookings = Vec::new();
        for event in instance.events().filter(|&event| is_near(event)) {
            let start = timetable.span(event).start;
            bookings.extend(timetable.rooms(event).map(|room| (room, start, event)));
        }
        bookings.sort_unstable();

        for (index, &(room, _, a)) in bookings.iter().enumerate() {
            let end = timetable.span(a).end;
            let later = bookings[index + 1..].iter();
            for &(_, _, b) in later.take_while(|other| other.0 == room && other.1 < end) {
                // A pair counts once, however many rooms it shares.
                let shared =
                    timetable.rooms(a).filter(|&r| timetable.rooms(b).any(|other| other == r));
                if !instance.may_share(a, b)
                    && audit.concerns(&[a, b])
                    && shared.min() == Some(room)
                {
                    audit.charge("room_occupation", HARD, &[a, b], || {
                        let room = instance.location_name(room);
                        say!(
                            instance,
                            "{overlap}, and both use room {room}",
                            overlap = timetable.overlap(a, b),
                            room
                        )
                    });
                }
            }
        }
    }
}

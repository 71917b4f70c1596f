//! `Bookings`: the periods in which others use our rooms and teachers.
//!
//! The rules on periods and on availability treat them as forbidden.

use std::collections::BTreeSet;
use std::ops::Range;

use jiff::civil::Time;

use crate::LocationId;
use crate::instance::checker::Checker;

#[derive(Default)]
pub(super) struct Bookings {
    /// Single rooms.
    pub rooms: Vec<(LocationId, Range<usize>)>,
    pub teachers: Vec<(usize, Range<usize>)>,
}

impl Bookings {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let (mut bookings, mut unknown) = (Self::default(), BTreeSet::new());
        if instance.calendar().is_none() && !instance.file().bookings.is_empty() {
            checker.enter(String::new());
            checker.fail::<()>("Bookings", "bookings need dates and times", "add a Calendar");
        }
        for (index, booking) in instance.file().bookings.iter().enumerate() {
            checker.enter(format!("Bookings[{index}]"));
            if booking.end.is_some_and(|end| end <= booking.start) {
                checker.fail::<()>("End", "the booking does not end after it starts", "correct it");
            }
            let is_whole_day = booking.start.time() == Time::midnight();
            let end = booking.end.or(is_whole_day.then(|| booking.start.end_of_day()));
            let periods = instance.periods_during(booking.start, end);
            checker.reserve(periods.len() * (booking.rooms.len() + booking.teachers.len()));
            for name in &booking.rooms {
                let rooms = instance.location_named(name).map(|found| instance.rooms_of(found));
                unknown.extend(rooms.is_none().then_some(name));
                bookings
                    .rooms
                    .extend(rooms.into_iter().flatten().map(|&room| (room, periods.clone())));
            }
            for name in &booking.teachers {
                let teacher = instance.teacher_named(name);
                unknown.extend(teacher.is_none().then_some(name));
                bookings.teachers.extend(teacher.map(|teacher| (teacher, periods.clone())));
            }
        }
        let cause = |n| format!("the session lacks {n} of the rooms and teachers that are booked");
        let help = "that is fine unless one of them is yours under another name";
        checker.findings().warn_of(unknown.into_iter().collect(), "Bookings", cause, help);
        if checker.reserve(0).is_some() { bookings } else { Self::default() }
    }
}

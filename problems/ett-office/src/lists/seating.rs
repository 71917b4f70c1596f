//! Who sits in which room.

use std::collections::BTreeMap;
use std::ops::Range;

use tempra::input::InputError;
use tempra_ett::say;

use super::list::{List, Style, column, when_and_where};
use crate::Timetable;
use crate::attendance::{order, parties};
use crate::table::{Cell, Kind, Layout};

const LAYOUT: Layout = Layout {
    name: "Seating",
    about: "One row for each student in each exam, room by room. End includes any extra time.",
    columns: &[
        column("Room", Kind::Name),
        column("Date", Kind::Date),
        column("Start", Kind::Time),
        column("Period", Kind::Count),
        column("Seat", Kind::Count),
        column("Student", Kind::Name),
        column("Course", Kind::Name),
        column("End", Kind::Time),
    ],
};
const STYLE: Style = Style { in_headings: &["Room", "Date", "Start", "Period"], is_signed: true };

impl Timetable<'_> {
    /// The students in each room at each time, **with their ids** and numbered seats. Those who have
    /// no room come first. The instance needs enrolments.
    pub fn seating_list(&self) -> Result<List, InputError> {
        let instance = self.instance;
        self.require_students("a seating list")?;
        let mut sittings = BTreeMap::<_, Vec<_>>::new();
        // All events take seats, shown or not, so that a seat has one number in every list.
        let mut taken = BTreeMap::<_, Vec<usize>>::new();
        let is_shown = self.shown();
        for event in Timetable::new(instance, self.solution).events {
            let (period, span) = (self.solution[event].period, self.span(event));
            for mut party in parties(instance, self.solution, event) {
                let room = party.room;
                party.students.sort_by_key(|&student| order(instance, student));
                let seats = take(taken.entry(room).or_default(), party.students.len(), &span);
                if !is_shown[event.index()] || !self.shows_room(room) {
                    continue;
                }
                for (seat, student) in seats.into_iter().zip(party.students) {
                    if !self.shows_student(student) {
                        continue;
                    }
                    let times = instance.student_times(student, event, period);
                    let mut row = when_and_where(instance, period.index(), times, room);
                    row.extend([
                        ("Seat", Cell::optional(room, |_| Cell::ordinal(seat))),
                        ("Student", Cell::name(instance.student_id(student))),
                        ("Course", Cell::text(&instance.event_label(event))),
                    ]);
                    sittings.entry((room, period)).or_default().push(row);
                }
            }
        }
        let sections = sittings.into_iter().map(|((room, period), rows)| {
            let nowhere = instance.language().text("No room");
            let room = room.map_or(nowhere, |room| instance.location_name(room));
            let students = say!(instance, "{n} {n|student|students}", n = rows.len());
            (format!("{room} · {} · {students}", instance.period_label(period)), rows)
        });
        Ok(List::new(self, &LAYOUT, STYLE, sections.collect()))
    }
}

/// Takes the first free seats of a room, given the period from which each is free again.
fn take(free_from: &mut Vec<usize>, students: usize, periods: &Range<usize>) -> Vec<usize> {
    let is_free = |&seat: &usize| free_from.get(seat).is_none_or(|&from| from <= periods.start);
    let seats: Vec<_> = (0..).filter(is_free).take(students).collect();
    free_from.resize(free_from.len().max(seats.last().map_or(0, |last| last + 1)), 0);
    seats.iter().for_each(|&seat| free_from[seat] = periods.end);
    seats
}

//! The students who have two exams at once.

use tempra::input::InputError;
use tempra_ett::{HardshipKind, hardships};

use super::list::{List, column, when_and_where};
use crate::Timetable;
use crate::attendance::order;
use crate::table::{Cell, Kind, Layout, names};

const LAYOUT: Layout = Layout {
    name: "Clashes",
    about: "One row for each time at which a student has more than one exam.",
    columns: &[
        column("Student", Kind::Name),
        column("Date", Kind::Date),
        column("Start", Kind::Time),
        column("Period", Kind::Count),
        column("Courses", Kind::List),
    ],
};

impl Timetable<'_> {
    /// The students who need another sitting, **with their ids**. Those with the same clash stand
    /// together. The instance needs enrolments.
    pub fn clash_list(&self) -> Result<List, InputError> {
        let (instance, solution, is_shown) = (self.instance, self.solution, self.shown());
        self.require_students("a list of clashes")?;
        let mut clashes = Vec::new();
        for student in (0..instance.student_count()).filter(|&s| self.shows_student(s)) {
            for hardship in hardships(instance, solution, student) {
                let events = hardship.events;
                if hardship.kind == HardshipKind::Clash
                    && events.iter().any(|event| is_shown[event.index()])
                    && let Some(&last) = events.iter().max_by_key(|&&e| solution[e].period)
                {
                    clashes.push((
                        solution[last].period,
                        events,
                        order(instance, student),
                        student,
                    ));
                }
            }
        }
        clashes.sort();
        // Two long exams meet in several periods.
        clashes.dedup();
        let rows = clashes.into_iter().map(|(period, events, _, student)| {
            let exams: Vec<_> = events.iter().map(|&event| instance.event_label(event)).collect();
            let times = instance.times(events[0], period);
            let mut row = when_and_where(instance, period.index(), times, None);
            row.extend([
                ("Student", Cell::name(instance.student_id(student))),
                ("Courses", Cell::text(&names::join(exams.iter().map(String::as_str)))),
            ]);
            row
        });
        Ok(List::plain(self, &LAYOUT, rows.collect()))
    }
}

//! A timetable as a table, with one row for each event.

use tempra::input::InputError;
use tempra_ett::EventId;

use super::Timetable;
use crate::sheets::{DATE, EXAM, PART, PARTS, PERIOD, START, write_start};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, csv, names, unwritable, xlsx};

const FOR_INFORMATION: &str = "For information: a change here has no effect.";

pub const LAYOUT: Layout = Layout {
    name: "Timetable",
    about: "One row for each event. To move one, change its time or its room, and check the result \
            with `tempra validate`. End, Teacher and Curricula are for information.",
    columns: &[
        Column::new("Course", Kind::Name, "The course.").required(),
        EXAM,
        PART,
        DATE,
        START,
        Column::new("End", Kind::Time, FOR_INFORMATION),
        PERIOD,
        Column::new("Room", Kind::Name, "A room or a composite. Empty if the event needs none."),
        Column::new("Teacher", Kind::Name, FOR_INFORMATION),
        Column::new("Curricula", Kind::List, FOR_INFORMATION),
    ],
};

impl Timetable<'_> {
    /// The content of a CSV file, in which a name that looks like a formula has an apostrophe
    /// before it. [`read_solution`](crate::read_solution) reads it back.
    pub fn to_csv(&self) -> Result<Vec<u8>, InputError> {
        csv::write(&self.sheet()).map_err(unwritable)
    }

    /// The content of an .xlsx file. [`read_solution`](crate::read_solution) reads it back.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, InputError> {
        xlsx::write(&[self.sheet()]).map_err(unwritable)
    }

    fn sheet(&self) -> Filled {
        // A time is stated in one way only, so that an edit cannot leave a contradiction.
        let unused: &[_] = match self.instance.calendar() {
            Some(_) => &["Period"],
            None => &["Date", "Start", "End"],
        };
        Filled::new(&LAYOUT, self.events.iter().map(|&event| self.row(event))).without(unused)
    }

    fn row(&self, event: EventId) -> Cells {
        let (instance, period) = (self.instance, self.solution[event].period);
        let course = instance.course_of(event);
        let end = instance.times(event, period).map(|(_, end)| end.time());
        let mut cells = write_start(period.index(), instance.file());
        cells.extend([
            ("Course", Cell::name(&course.name)),
            ("Exam", Cell::ordinal(instance.event(event).exam())),
            ("Part", PARTS.write(instance.event(event).part())),
            ("End", Cell::optional(end, Cell::Time)),
            ("Room", Cell::optional(self.room_of(event), Cell::name)),
            ("Teacher", Cell::name(&course.teacher)),
            ("Curricula", Cell::text(&names::join(self.curricula_of(event)))),
        ]);
        cells
    }
}

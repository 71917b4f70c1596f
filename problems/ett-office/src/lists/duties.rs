//! Who watches over which room.

use tempra_ett::Period;

use super::list::{List, Style, when_and_where};
use crate::Timetable;
use crate::duties::{Duties, Duty, LAYOUT};
use crate::table::{Cell, names};

const STYLE: Style = Style { in_headings: &["Date"], is_signed: false };

impl Timetable<'_> {
    /// The duties in order of time, each with its invigilator. [`Duties::repair`] reads it back.
    pub fn duty_list(&self, duties: &Duties) -> List {
        let instance = self.instance;
        let row = |duty: &&Duty| {
            let person = duty.invigilator.map(|at| instance.file().invigilators[at].name.as_str());
            let exams: Vec<_> = duty.events.iter().map(|&e| instance.event_label(e)).collect();
            let mut row = when_and_where(instance, duty.periods.start, duty.times, duty.room);
            row.extend([
                ("Invigilator", Cell::optional(person, Cell::name)),
                ("Students", Cell::optional(Some(duty.students).filter(|&n| n > 0), Cell::count)),
                ("Courses", Cell::text(&names::join(exams.iter().map(String::as_str)))),
            ]);
            row
        };
        let day = |duty: &Duty| instance.day_of(Period::new(duty.periods.start));
        let shown: Vec<_> = duties.all.iter().filter(|duty| self.shows_duty(duty)).collect();
        let days = shown.chunk_by(|a, b| day(a) == day(b));
        let days = days.map(|run| (instance.day_label(day(run[0])), run.iter().map(row).collect()));
        List::new(self, &LAYOUT, STYLE, days.collect())
    }
}

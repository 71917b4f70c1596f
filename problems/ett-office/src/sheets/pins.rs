//! The sheet Pins: events whose time or room is settled.

use tempra::input::Mistake;
use tempra_ett::format::{Constraint, ConstraintType, InstanceFile};

use super::columns::{DATE, EXAM, EventColumns, PART, PERIOD, START};
use super::when::{read_date, read_start, write_start};
use super::{Draft, Form};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 2, read, write };

const LAYOUT: Layout = Layout {
    name: "Pins",
    about: "Exams that are settled already. Give a Date and a Start, a Room, or all three. An empty \
            Exam or Part means all of them.",
    columns: &[
        Column::new("Course", Kind::NameFrom("Courses"), "The course.").required(),
        EXAM,
        PART,
        DATE,
        START,
        PERIOD,
        Column::new("Room", Kind::NameFrom("Rooms"), "Empty if any fitting room will do."),
        Column::NOTE,
    ],
};

const EVENTS: EventColumns = EventColumns(["Course", "Exam", "Part"]);

pub fn holds(constraint: &Constraint) -> bool {
    constraint.kind == ConstraintType::Pin
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let events = EVENTS.read(row, &draft.file)?;
    let mut pin = Constraint::default();
    pin.kind = ConstraintType::Pin;
    (pin.course, pin.exam, pin.part) = (Some(events.course), events.exam, events.part);
    pin.period = read_start(row, &draft.file, |cell| read_date(cell, draft.date_order))?;
    pin.room = row.optional("Room", Cell::as_name)?;
    draft.constrain(pin, row);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let rows = file.constraints.iter().filter(|c| holds(c)).map(|pin| {
        let mut cells = EVENTS.write(pin.course.as_deref(), pin.exam, pin.part);
        cells.extend(pin.period.into_iter().flat_map(|period| write_start(period, file)));
        cells.push(("Room", Cell::optional(pin.room.as_deref(), Cell::name)));
        cells
    });
    Filled::new(&LAYOUT, rows).without(if file.calendar.is_some() { &["Period"] } else { &[] })
}

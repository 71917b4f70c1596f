//! The sheet Pins: events whose time or room is settled.

use tempra::input::Mistake;
use tempra_ett::Instance;
use tempra_ett::format::{Constraint, ConstraintType, InstanceFile};

use super::columns::{COURSE, DATE, EXAM, EventColumns, PART, PERIOD, START};
use super::draft::{Draft, Form, Read};
use super::rooms::RoomLists;
use super::when::{Moment, write_start};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row};

pub const FORM: Form = Form::new(&LAYOUT, Read::Rules(read), write);

const LAYOUT: Layout = Layout {
    name: "Pins",
    about: "Exams that are settled already. Give a Date with or without a Start, a Room, or both. \
            An empty Exam or Part means all of them.",
    columns: &[
        COURSE,
        EXAM,
        PART,
        DATE,
        START,
        PERIOD,
        Column::new(
            "Day number",
            Kind::Count,
            "In a session without dates: the day, counted from 0.",
        ),
        Column::new("Room", Kind::NameFrom("Rooms"), "Empty if any fitting room will do."),
        Column::NOTE,
    ],
};

const EVENTS: EventColumns = EventColumns(["Course", "Exam", "Part"]);

pub fn holds(constraint: &Constraint) -> bool {
    constraint.kind == ConstraintType::Pin
}

fn read<'a>(draft: &mut Draft<'a>, session: &Instance, row: Row<'a>) -> Result<(), Mistake> {
    let events = EVENTS.read(row, session)?;
    let mut pin = Constraint::default();
    pin.kind = ConstraintType::Pin;
    (pin.course, pin.exam, pin.part) = (Some(events.course), events.exam, events.part);
    let moment = Moment::read(row, ["Date", "Start"])?;
    pin.period = moment.period_or_numbered(row, session.file())?;
    let day = moment.day(row, session.file())?.filter(|_| pin.period.is_none());
    if moment.date.is_some() {
        row.forbid(&["Day number"], "beside a Date")?;
    }
    pin.day = day.or(row.optional("Day number", Cell::as_count)?);
    let rooms = RoomLists::new(session);
    pin.room = row.optional("Room", |cell| rooms.join(&rooms.read(cell)?))?.flatten();
    draft.constrain(pin, row);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let rows = file.constraints.iter().filter(|c| holds(c)).map(|pin| {
        let mut cells = EVENTS.write(pin.course.as_deref(), pin.exam, pin.part);
        cells.extend(pin.period.into_iter().flat_map(|period| write_start(period, file)));
        cells.extend(pin.day.filter(|_| pin.period.is_none()).map(|day| match &file.calendar {
            Some(calendar) => ("Date", Cell::Date(calendar.days[day])),
            None => ("Day number", Cell::count(day)),
        }));
        cells.push(("Room", Cell::optional(pin.room.as_deref(), Cell::name)));
        cells
    });
    Filled::new(&LAYOUT, rows).without_empty(if file.calendar.is_some() {
        &["Period", "Day number"]
    } else {
        &["Day number"]
    })
}

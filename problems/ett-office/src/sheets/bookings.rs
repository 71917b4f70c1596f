//! The sheet Bookings: when others use our rooms and teachers. It reads any timetable as it is.

use jiff::civil::Time;
use tempra::input::Mistake;
use tempra_ett::format::{Booking, InstanceFile};

use super::columns::{DATE, EXAM, PART, START};
use super::draft::{Draft, Form, Read};
use super::teachers::every_reading;
use super::when::Moment;
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, names};

pub const FORM: Form = Form::new(&LAYOUT, Read::Things(read), write);

pub const LAYOUT: Layout = Layout {
    name: "Bookings",
    about: "Times at which others use our rooms or teachers. Another department's timetable can \
            be pasted here as it is. Names that this session lacks are passed over.",
    columns: &[
        Column::new("Purpose", Kind::Name, "What it is for.").or(&["Course", "Name"]),
        DATE.or(&["From"]).required(),
        START,
        Column::new("Until", Kind::Date, "The day on which it ends. Empty for the same day."),
        Column::new(
            "End",
            Kind::Time,
            "The time at which it ends. Empty for one slot or, with no Start either, for the whole day.",
        ),
        Column::new("Room", Kind::List, "The rooms that it takes."),
        Column::new("Teacher", Kind::List, "The teachers that it takes."),
        // A timetable has these too.
        EXAM,
        PART,
        Column::new("Students", Kind::Count, ""),
        Column::new("Curricula", Kind::List, ""),
        Column::NOTE,
    ],
};

/// The booking of a row, or a warning that it books nothing.
pub fn read_row(row: Row<'_>) -> Result<Result<Booking, Mistake>, Mistake> {
    let idle = |cause: &str| {
        Ok(Err(row.place().blame(Mistake::new(format!("this row books nothing: {cause}")))))
    };
    let Moment { date: Some(date), start, end, .. } = Moment::read(row, ["Date", "Start"])? else {
        return idle("it has no date");
    };
    let last = row.date("Until")?;
    let end = row.optional("End", Cell::as_time)?.or(end);
    let mut booking = Booking::default();
    booking.purpose = names::unquote(&row.cell("Purpose").shown());
    booking.start = date.to_datetime(start.unwrap_or(Time::midnight()));
    booking.end = match (end, last.or(start.is_none().then_some(date))) {
        (Some(end), last) => Some(last.unwrap_or(date).to_datetime(end)),
        (None, last) => last.map(|last| last.at(23, 59, 0, 0)),
    };
    // Nothing tells which names the other side has, and a wrong reading books nobody.
    let readings = |cell: &Cell| cell.as_name().map(|_| every_reading(&cell.shown()));
    booking.rooms = row.optional("Room", readings)?.unwrap_or_default();
    booking.teachers = row.optional("Teacher", readings)?.unwrap_or_default();
    if booking.rooms.is_empty() && booking.teachers.is_empty() {
        return idle("it names no room and no teacher");
    }
    Ok(Ok(booking))
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    match read_row(row)? {
        Ok(booking) => {
            draft.origins.row(format!("Bookings[{}]", draft.file.bookings.len()), row);
            draft.file.bookings.push(booking);
        }
        Err(warning) => draft.warnings.push(warning),
    }
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let list = |all: &[String]| {
        let one = |name: &String| {
            if every_reading(name).len() == 1 { names::quote(name) } else { names::quoted(name) }
        };
        Cell::text(&all.iter().map(one).collect::<Vec<_>>().join("; "))
    };
    let row = |booking: &Booking| -> Cells {
        let last = booking.end.map(|end| end.date()).filter(|&last| last != booking.start.date());
        vec![
            (
                "Purpose",
                Cell::optional(Some(&*booking.purpose).filter(|text| !text.is_empty()), Cell::name),
            ),
            ("Date", Cell::Date(booking.start.date())),
            ("Start", Cell::Time(booking.start.time())),
            ("Until", Cell::optional(last, Cell::Date)),
            ("End", Cell::optional(booking.end, |end| Cell::Time(end.time()))),
            ("Room", list(&booking.rooms)),
            ("Teacher", list(&booking.teachers)),
        ]
    };
    Filled::new(&LAYOUT, file.bookings.iter().map(row)).without(&[
        "Exam",
        "Part",
        "Students",
        "Curricula",
    ])
}

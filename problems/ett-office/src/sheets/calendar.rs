//! The sheets Calendar and Slots.

use std::collections::BTreeMap;

use jiff::ToSpan;
use jiff::civil::Date;
use tempra::input::Mistake;
use tempra_ett::format::{Calendar, InstanceFile, Slot};
use tempra_ett::limits::MAX_PERIODS;

use super::Form;
use super::columns::{DATE, START, WEEKDAYS};
use super::when::{Dates, UNTIL, write_dates};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Words};

pub const DAYS: Form = Form { layout: &DAYS_LAYOUT, stage: 1, read: read_days, write: write_days };
pub const SLOTS: Form =
    Form { layout: &SLOTS_LAYOUT, stage: 1, read: read_slot, write: write_slots };

const DAYS_LAYOUT: Layout = Layout {
    name: "Calendar",
    about: "The days of the session. A closed day holds no exam, but counts in distances. A day \
            that is skipped, or not listed, counts for nothing: Monday then follows Friday.",
    columns: &[
        DATE.or("From").required(),
        UNTIL,
        WEEKDAYS,
        Column::new(
            "Status",
            Kind::Word(&STATUSES.words),
            "Empty means Open. Where rows overlap, Skipped goes before Closed, and Closed before Open.",
        ),
        Column::NOTE,
    ],
};

const SLOTS_LAYOUT: Layout = Layout {
    name: "Slots",
    about: "The times of day at which exams are held, from the earliest to the latest.",
    columns: &[
        START.required(),
        Column::new("End", Kind::Time, "The time at which the slot ends.").required(),
        Column::NOTE,
    ],
};

/// In rising order of precedence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Open,
    Closed,
    Skipped,
}

const STATUSES: Words<Status, 3> = Words {
    words: ["Open", "Closed", "Skipped"],
    values: [Status::Open, Status::Closed, Status::Skipped],
};

/// What three sheets say about the periods.
#[derive(Default)]
pub struct Draft<'a> {
    pub time_zone: Option<String>,
    pub periods: Option<usize>,
    pub slots_per_day: Option<usize>,
    days: BTreeMap<Date, (Status, Row<'a>)>,
    slots: Vec<Slot>,
}

fn read_days<'a>(draft: &mut super::Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let dates = Dates::read(row, draft.date_order)?;
    let status = row.optional("Status", |cell| STATUSES.read(cell))?.unwrap_or(Status::Open);
    let Some((first, last)) = dates.range else {
        return Err(row.mistake(
            "Date",
            "the date is missing",
            "give a day, or the first of several",
        ));
    };
    if (last - first).get_days() as usize > MAX_PERIODS {
        let cause = format!("{first} to {last} is longer than any session");
        return Err(row.mistake("Until", cause, "check the years"));
    }
    let days = first.series(1.day()).take_while(|day| *day <= last);
    for day in days.filter(|day| dates.contains(*day)) {
        let known = draft.calendar.days.entry(day).or_insert((status, row));
        known.0 = status.max(known.0);
    }
    Ok(())
}

fn read_slot<'a>(draft: &mut super::Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let slot = Slot::new(row.read("Start", Cell::as_time)?, row.read("End", Cell::as_time)?);
    draft.origins.row(format!("Calendar.Slots[{}]", draft.calendar.slots.len()), row);
    draft.calendar.slots.push(slot);
    Ok(())
}

/// Settles the periods, from the calendar or else from the settings.
pub fn finish(draft: &mut super::Draft<'_>) -> Result<(), Mistake> {
    let given = std::mem::take(&mut draft.calendar);
    let mut calendar = Calendar::default();
    (calendar.time_zone, calendar.slots) = (given.time_zone, given.slots);
    for (day, (status, row)) in given.days.into_iter().filter(|day| day.1.0 != Status::Skipped) {
        draft.origins.row(format!("Calendar.Days[{}]", calendar.days.len()), row);
        calendar.days.push(day);
        calendar.closed.extend((status == Status::Closed).then_some(day));
    }
    let file = &mut draft.file;
    let lacks = |cause, help| Err(Mistake::new(cause).help(help));
    match (calendar.days.len(), calendar.slots.len(), given.periods, given.slots_per_day) {
        (1.., 0, ..) => {
            return lacks("sheet Slots lists no slot", "add a row with a Start and an End");
        }
        (0, 0, Some(periods), Some(slots)) => (file.periods, file.slots_per_day) = (periods, slots),
        (0, ..) => {
            let help =
                "add the days, or else empty the sheet Slots and set Periods and Slots per day";
            return lacks("sheet Calendar lists no day", help);
        }
        (days, slots, periods, slots_per_day) => {
            if periods.is_some_and(|periods| periods.div_ceil(slots) != days)
                || slots_per_day.is_some_and(|given| given != slots)
            {
                let cause =
                    format!("Periods and Slots per day do not fit {days} days of {slots} slots");
                let mistake = Mistake::new(cause).at("sheet Settings");
                return Err(
                    mistake.help("empty both: they follow from the sheets Calendar and Slots")
                );
            }
            (file.periods, file.slots_per_day) = (periods.unwrap_or(days * slots), slots);
            file.calendar = Some(calendar);
        }
    }
    Ok(())
}

fn write_days(file: &InstanceFile) -> Filled {
    let rows = file.calendar.iter().flat_map(|calendar| {
        let is_closed = |day: &Date| calendar.closed.contains(day);
        let go_on =
            move |a: &Date, b: &Date| a.tomorrow().ok() == Some(*b) && is_closed(a) == is_closed(b);
        calendar.days.chunk_by(go_on).map(move |run| {
            let status = if is_closed(&run[0]) { Status::Closed } else { Status::Open };
            let mut cells = write_dates(run[0], run[run.len() - 1]);
            cells.push(("Status", STATUSES.write(status)));
            cells
        })
    });
    Filled::new(&DAYS_LAYOUT, rows)
}

fn write_slots(file: &InstanceFile) -> Filled {
    let slots = file.calendar.iter().flat_map(|calendar| &calendar.slots);
    let row = |slot: &Slot| vec![("Start", Cell::Time(slot.start)), ("End", Cell::Time(slot.end))];
    Filled::new(&SLOTS_LAYOUT, slots.map(row))
}

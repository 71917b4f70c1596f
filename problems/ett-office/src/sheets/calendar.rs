//! The sheet Calendar.

use jiff::ToSpan;
use jiff::civil::Date;
use tempra::input::Mistake;
use tempra_ett::format::{Calendar, InstanceFile};
use tempra_ett::limits::MAX_PERIODS;

use super::columns::{DATE, WEEKDAYS};
use super::draft::{Draft, Form, Read, Status};
use super::slots;
use super::when::{Dates, UNTIL, write_dates};
use crate::table::{Column, Filled, Kind, Layout, Row, Words};

pub const FORM: Form = Form::new(&LAYOUT, Read::Things(read), write);

const LAYOUT: Layout = Layout {
    name: "Calendar",
    about: "The days of the session. A closed day holds no exam, but counts in distances. A day \
            that is skipped, or not listed, counts for nothing: Monday then follows Friday.",
    columns: &[
        DATE.or(&["From", "Day"]).required(),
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

const STATUSES: Words<Status, 3> = Words {
    words: ["Open", "Closed", "Skipped"],
    values: [Status::Open, Status::Closed, Status::Skipped],
};

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let dates = Dates::read(row)?;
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

/// Settles the periods, from the calendar or else from the settings.
pub fn finish(draft: &mut Draft<'_>) -> Result<(), Mistake> {
    let given = std::mem::take(&mut draft.calendar);
    let mut calendar = Calendar::default();
    calendar.time_zone = given.time_zone;
    for (day, (status, row)) in given.days.into_iter().filter(|day| day.1.0 != Status::Skipped) {
        draft.origins.row(format!("Calendar.Days[{}]", calendar.days.len()), row);
        calendar.days.push(day);
        calendar.closed.extend((status == Status::Closed).then_some(day));
    }
    let slots = slots::lay_out(&given.slots, &mut calendar, draft);
    let slots = if calendar.days.is_empty() { given.slots.len() } else { slots };
    let file = &mut draft.file;
    let lacks = |cause, help| Err(Mistake::new(cause).help(help));
    match (calendar.days.len(), slots, given.periods, given.slots_per_day) {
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
            // Where days differ, all of them may have periods to spare.
            let differ = !calendar.day_slots.is_empty();
            let slots = slots_per_day.filter(|&given| differ && given > slots).unwrap_or(slots);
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

fn write(file: &InstanceFile) -> Filled {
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
    Filled::new(&LAYOUT, rows)
}

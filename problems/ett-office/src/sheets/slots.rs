//! The sheet Slots: the times of day, which may differ from day to day.

use std::collections::HashMap;

use tempra::input::Mistake;
use tempra_ett::format::{Calendar, DaySlots, InstanceFile, Slot};

use super::columns::{DATE, START, WEEKDAYS};
use super::draft::{Draft, Form, Read, language};
use super::when::{Dates, UNTIL, write_days};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row};

pub const FORM: Form = Form::new(&LAYOUT, Read::Things(read), write);

const LAYOUT: Layout = Layout {
    name: "Slots",
    about: "The times of day at which exams are held. A slot with Weekdays or a Date exists on \
            those days only, where it replaces any other that it overlaps.",
    columns: &[
        START.required(),
        Column::new("End", Kind::Time, "The time at which the slot ends.").required(),
        WEEKDAYS,
        DATE,
        UNTIL,
        Column::NOTE,
    ],
};

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let slot = Slot::new(row.read("Start", Cell::as_time)?, row.read("End", Cell::as_time)?);
    draft.calendar.slots.push((slot, Dates::read(row)?, row));
    Ok(())
}

/// Gives each day of the calendar its slots, and returns the most that a day has.
pub fn lay_out<'a>(
    rows: &[(Slot, Dates, Row<'a>)],
    calendar: &mut Calendar,
    draft: &mut Draft<'a>,
) -> usize {
    let of_day = |&day| {
        let mut here: Vec<_> = (0..rows.len()).filter(|&at| rows[at].1.contains(day)).collect();
        let narrow: Vec<_> =
            here.iter().map(|&at| &rows[at]).filter(|row| row.1.narrowness() > 0).collect();
        here.retain(|&at| {
            let (slot, dates, _) = &rows[at];
            let overlaps = |other: &Slot| other.start < slot.end && slot.start < other.end;
            !narrow
                .iter()
                .any(|(other, its, _)| its.narrowness() > dates.narrowness() && overlaps(other))
        });
        here.sort_by_key(|&at| rows[at].0.start);
        here
    };
    let days: Vec<Vec<usize>> = calendar.days.iter().map(of_day).collect();
    let mut place = |list: String, here: &[usize]| -> Vec<_> {
        for (position, &at) in here.iter().enumerate() {
            draft.origins.row(format!("Calendar.{list}[{position}]"), rows[at].2);
        }
        here.iter().map(|&at| rows[at].0).collect()
    };
    let fullest = days.iter().rev().max_by_key(|here| here.len());
    calendar.slots = place("Slots".into(), fullest.map_or(&[], Vec::as_slice));
    let mut is_used = vec![false; rows.len()];
    for (day, here) in calendar.days.iter().zip(&days) {
        here.iter().for_each(|&at| is_used[at] = true);
        if !here.iter().map(|&at| &rows[at].0).eq(&calendar.slots) {
            let slots = place(format!("DaySlots[{}].Slots", calendar.day_slots.len()), here);
            calendar.day_slots.push(DaySlots::new(*day, slots));
        }
    }
    let unused = rows.iter().zip(is_used).filter(|(_, is_used)| !is_used && !days.is_empty());
    let warning = Mistake::new("this slot exists on no day of the session").help("check its days");
    draft.warnings.extend(unused.map(|((.., row), _)| row.place().blame(warning.clone())));
    calendar.slots.len()
}

fn write(file: &InstanceFile) -> Filled {
    let rows = file.calendar.iter().flat_map(|calendar| write_slots(calendar, file));
    Filled::new(&LAYOUT, rows).without_empty(&["Weekdays", "Date", "Until"])
}

fn write_slots(calendar: &Calendar, file: &InstanceFile) -> Vec<Cells> {
    let mut days_by_times = HashMap::<_, Vec<usize>>::new();
    for day in 0..calendar.days.len() {
        for slot in calendar.slots_on(day) {
            days_by_times.entry((slot.start, slot.end)).or_default().push(day);
        }
    }
    let mut slots = Vec::from_iter(days_by_times);
    slots.sort();
    let rows = slots.into_iter().flat_map(|((start, end), days)| {
        let rows = match days.len() == calendar.days.len() {
            true => vec![Cells::new()],
            false => write_days(&days, calendar, language(file)),
        };
        let times = [("Start", Cell::Time(start)), ("End", Cell::Time(end))];
        rows.into_iter().map(move |days| [days, times.to_vec()].concat())
    });
    rows.collect()
}

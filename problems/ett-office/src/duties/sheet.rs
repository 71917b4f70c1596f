//! The columns of a duty list, and reading who had which duty in an earlier one.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::path::Path;

use tempra::input::{InputError, Mistake};
use tempra_ett::{Instance, LocationId, Period, fold_name};

use super::posts::Duty;
use crate::table::{self, Cell, Column, Kind, Layout, Row, Table, Titles};

pub const LAYOUT: Layout = Layout {
    name: "Duties",
    about: "One row for each duty. An empty Invigilator means that nobody is free for it.",
    columns: &[
        Column::new("Date", Kind::Date, ""),
        Column::new("Start", Kind::Time, ""),
        Column::new("End", Kind::Time, ""),
        Column::new("Period", Kind::Count, ""),
        Column::new("Room", Kind::Name, ""),
        Column::new("Invigilator", Kind::Name, "").required(),
        Column::new("Students", Kind::Count, ""),
        Column::new("Courses", Kind::List, ""),
    ],
};

/// Puts each person of the list at `path` on a duty at their time if one is left, first in their own room.
pub fn keep(
    instance: &Instance,
    path: &Path,
    duties: &mut [Duty],
    warnings: &mut Vec<Mistake>,
) -> Result<(), InputError> {
    let titles = Titles::new(&LAYOUT);
    let sheet = table::open(path, &titles, warnings)?;
    let days = instance.calendar().map_or(&[][..], |calendar| &calendar.days);
    let table = Table::find(&sheet, &titles, warnings)?.with_dates_among(days, &["Date"]);
    let people = instance.file().invigilators.iter().enumerate();
    let people: HashMap<_, _> = people.map(|(at, person)| (fold_name(&person.name), at)).collect();
    let mut rows = Vec::new();
    let add = |rows: &mut Vec<_>, row: Row<'_>| {
        rows.extend(row.has("Invigilator").then(|| read(instance, row)).transpose()?);
        Ok(())
    };
    table::check(table.read(&mut rows, |_, _| false, add, warnings))?;
    let (mut earlier, mut strangers) = (BTreeMap::<_, VecDeque<_>>::new(), Vec::new());
    for (name, place) in rows {
        match people.get(&fold_name(&name)) {
            Some(&person) => earlier.entry(place).or_default().push_back(person),
            None => strangers.push(name),
        }
    }
    if let Some(first) = strangers.first() {
        let cause = format!("{first:?} is no invigilator of the session");
        let help = format!("the duties of all such rows ({}) go to others", strangers.len());
        warnings.push(Mistake::new(cause).help(help).in_file(path));
    }
    let start = |duty: &Duty| Some(Period::new(duty.periods.start));
    for duty in duties.iter_mut() {
        duty.invigilator = earlier.get_mut(&(start(duty), duty.room)).and_then(VecDeque::pop_front);
    }
    for duty in duties.iter_mut().filter(|duty| duty.invigilator.is_none()) {
        let later = earlier.range_mut((start(duty), None)..);
        let mut at_that_time = later.take_while(|(place, _)| place.0 == start(duty));
        duty.invigilator = at_that_time.find_map(|(_, people)| people.pop_front());
    }
    if let gone @ 1.. = earlier.values().map(VecDeque::len).sum::<usize>() {
        let cause = format!("duties of this list that the timetable no longer has: {gone}");
        warnings.push(Mistake::new(cause).help("tell their invigilators").in_file(path));
    }
    Ok(())
}

/// A start and a room, either of which may be gone.
type Place = (Option<Period>, Option<LocationId>);

fn read(instance: &Instance, row: Row<'_>) -> Result<(String, Place), Mistake> {
    let period = match row.date("Date")? {
        Some(date) => instance.period_at(date, row.read("Start", Cell::as_time)?),
        None => {
            let period = row.read("Period", Cell::as_count)?;
            (period < instance.periods()).then(|| Period::new(period))
        }
    };
    let room = row.optional("Room", Cell::as_name)?.and_then(|room| instance.location_named(&room));
    Ok((row.read("Invigilator", Cell::as_name)?, (period, room)))
}

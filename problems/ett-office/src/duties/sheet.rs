//! The columns of a duty list, and reading who had which duty in an earlier one.

use std::collections::{HashMap, VecDeque};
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

/// Puts each person of the list at `path` on a duty at their time and in their room, if one is left.
pub fn keep(
    instance: &Instance,
    path: &Path,
    duties: &mut [Duty],
    warnings: &mut Vec<Mistake>,
) -> Result<(), InputError> {
    let titles = Titles::new(&LAYOUT);
    let sheet = table::open(path, &titles, warnings)?;
    let table = Table::find(&sheet, &titles, warnings)?;
    let people = instance.file().invigilators.iter().enumerate();
    let people: HashMap<_, _> = people.map(|(at, person)| (fold_name(&person.name), at)).collect();
    let mut earlier = HashMap::<_, VecDeque<_>>::new();
    let (mut mistakes, mut strangers) = (Vec::new(), Vec::new());
    for row in table.rows().filter(|row| row.has("Invigilator")) {
        match read(instance, row) {
            Ok((name, place)) => match people.get(&fold_name(&name)) {
                Some(&person) => earlier.entry(place).or_default().push_back(person),
                None => strangers.push(name),
            },
            Err(mistake) => mistakes.push(mistake),
        }
    }
    table::check(mistakes)?;
    if let [first, ..] = &strangers[..] {
        let rows = strangers.len();
        let cause =
            format!("rows that name no invigilator of the session: {rows}, first {first:?}");
        warnings.push(Mistake::new(cause).help("their duties go to others").in_file(path));
    }
    for duty in duties {
        let place = (Some(Period::new(duty.periods.start)), duty.room);
        duty.invigilator = earlier.get_mut(&place).and_then(VecDeque::pop_front);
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

//! Periods in the words of a calendar: dates, weekdays and slots, and back.

use std::collections::BTreeMap;

use jiff::civil::{Date, Time, Weekday};
use tempra::input::Mistake;
use tempra_ett::format::{Calendar, InstanceFile};

use crate::table::dates::{DateOrder, ends};
use crate::table::{Cell, Cells, Column, Kind, Row};

pub const UNTIL: Column = Column::new(
    "Until",
    Kind::Date,
    "The last day, which is included. Empty for the one day in Date.",
)
.or("To");

const NO_CALENDAR: &str = "in a session without a calendar";

/// What the columns Date, Until and Weekdays say.
pub struct Dates {
    pub range: Option<(Date, Date)>,
    weekdays: Option<Vec<Weekday>>,
}

impl Dates {
    pub fn read(row: Row<'_>, order: Option<DateOrder>) -> Result<Self, Mistake> {
        let date = |title| row.optional(title, |cell| read_date(cell, order));
        let range = match (date("Date")?, date("Until")?) {
            (None, None) => None,
            (None, Some(_)) => {
                return Err(row.mistake("Date", "Until needs a first day", "add it"));
            }
            (Some(first), Some(last)) if last < first => {
                let cause = format!("{last} is before the first day, {first}");
                return Err(row.mistake("Until", cause, "check both dates"));
            }
            (Some(first), last) => Some((first, last.unwrap_or(first))),
        };
        let weekdays = row.optional("Weekdays", Cell::as_weekdays)?;
        Ok(Self { range, weekdays })
    }

    pub fn contains(&self, day: Date) -> bool {
        self.range.is_none_or(|(first, last)| (first..=last).contains(&day))
            && self.weekdays.as_ref().is_none_or(|weekdays| weekdays.contains(&day.weekday()))
    }
}

/// Reads a date of an instance, where a setting can give the order of day and month.
pub fn read_date(cell: &Cell, order: Option<DateOrder>) -> Result<Date, Mistake> {
    cell.as_date(order).map_err(|mut mistake| {
        if let (Some(help), Ok(_)) = (&mut mistake.help, cell.as_date(Some(DateOrder::DayFirst))) {
            help.push_str(", or set Date order in the sheet Settings");
        }
        mistake
    })
}

pub fn write_dates(first: Date, last: Date) -> Cells {
    let until = Cell::optional((last != first).then_some(last), Cell::Date);
    vec![("Date", Cell::Date(first)), ("Until", until)]
}

/// The periods that meet all of a row's Date, Until, Weekdays, Slots and Periods, unless all of
/// these are empty.
pub fn read_periods(
    row: Row<'_>,
    file: &InstanceFile,
    order: Option<DateOrder>,
) -> Result<Option<Vec<usize>>, Mistake> {
    const DATED: [&str; 3] = ["Date", "Until", "Weekdays"];
    if !DATED.iter().chain(&["Slots", "Periods"]).any(|title| row.has(title)) {
        return Ok(None);
    }
    if file.calendar.is_none() {
        row.forbid(&DATED, NO_CALENDAR)?;
    }
    let dates = Dates::read(row, order)?;
    let slots = row.optional("Slots", |cell| read_list(cell, |item| read_slot(item, file)))?;
    let listed = row.optional("Periods", |cell| read_list(cell, |item| read_period(item, file)))?;
    let is_meant = |period: &usize| {
        let (day, slot) = (period / file.slots_per_day, period % file.slots_per_day);
        file.calendar.as_ref().is_none_or(|calendar| dates.contains(calendar.days[day]))
            && slots.as_ref().is_none_or(|slots| slots.contains(&slot))
            && listed.as_ref().is_none_or(|listed| listed.contains(period))
    };
    Ok(Some((0..file.periods).filter(is_meant).collect()))
}

/// The indices in a list of items and ranges, such as `1, 3 to 5`.
fn read_list(
    cell: &Cell,
    index: impl Fn(&Cell) -> Result<usize, Mistake>,
) -> Result<Vec<usize>, Mistake> {
    if matches!(cell, Cell::Time(_) | Cell::Number(_)) {
        return Ok(vec![index(cell)?]);
    }
    let mut indices = Vec::new();
    for item in cell.as_list()? {
        let (first, last) = ends(&item);
        let (first, last) = (index(&Cell::text(first))?, index(&Cell::text(last))?);
        if last < first {
            return Err(Mistake::new(format!("{item:?} runs backwards")).help("exchange its ends"));
        }
        indices.extend(first..=last);
    }
    Ok(indices)
}

fn read_period(cell: &Cell, file: &InstanceFile) -> Result<usize, Mistake> {
    let period = cell.as_count()?;
    let help = format!("periods run from 0 to {}", file.periods - 1);
    let beyond = || Mistake::new(format!("there is no period {period}")).help(help);
    Some(period).filter(|&period| period < file.periods).ok_or_else(beyond)
}

/// A slot, by its number from 1 or by its start.
fn read_slot(cell: &Cell, file: &InstanceFile) -> Result<usize, Mistake> {
    match (cell.shown().parse::<usize>(), &file.calendar) {
        (Ok(number), _) if (1..=file.slots_per_day).contains(&number) => Ok(number - 1),
        (Err(_), Some(calendar)) => slot_at(cell.as_time()?, calendar),
        _ => Err(cell.is_not("a slot").help(format!("slots run from 1 to {}", file.slots_per_day))),
    }
}

fn slot_at(time: Time, calendar: &Calendar) -> Result<usize, Mistake> {
    calendar.slots.iter().position(|slot| slot.start == time).ok_or_else(|| {
        let mistake = Mistake::new(format!("no slot starts at {}", Cell::Time(time).shown()));
        mistake.help(format!("slots start at {}", starts(calendar, 0..calendar.slots.len())))
    })
}

fn starts(calendar: &Calendar, slots: impl IntoIterator<Item = usize>) -> String {
    let start = |slot: usize| Cell::Time(calendar.slots[slot].start).shown();
    slots.into_iter().map(start).collect::<Vec<_>>().join(", ")
}

/// The cells of a few rows that together name these rising, distinct periods.
pub fn write_periods(periods: &[usize], file: &InstanceFile) -> Vec<Cells> {
    let Some(calendar) = &file.calendar else {
        // A spreadsheet would turn "3-5" into a date.
        let runs = periods.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first} to {last}"),
            _ => run[0].to_string(),
        });
        return vec![vec![("Periods", Cell::text(&runs.collect::<Vec<_>>().join(", ")))]];
    };
    let per_day = file.slots_per_day;
    let mut days_by_slots: BTreeMap<Vec<usize>, Vec<usize>> = BTreeMap::new();
    for day in periods.chunk_by(|a, b| a / per_day == b / per_day) {
        let slots = day.iter().map(|period| period % per_day).collect();
        days_by_slots.entry(slots).or_default().push(day[0] / per_day);
    }
    let mut rows = Vec::new();
    for (slots, days) in days_by_slots {
        let slots = (slots.len() < per_day).then(|| Cell::Text(starts(calendar, slots)));
        for mut cells in write_days(&days, calendar) {
            cells.extend(slots.clone().map(|slots| ("Slots", slots)));
            rows.push(cells);
        }
    }
    rows
}

/// One row if the days follow a weekly pattern, else one for each run of days.
fn write_days(days: &[usize], calendar: &Calendar) -> Vec<Cells> {
    let span =
        |run: &[usize]| write_dates(calendar.days[run[0]], calendar.days[run[run.len() - 1]]);
    let runs: Vec<_> = days.chunk_by(|a, b| a + 1 == *b).map(span).collect();
    let weekday = |day: &usize| calendar.days[*day].weekday().to_monday_zero_offset();
    let name = |day: &usize| calendar.days[*day].strftime("%a").to_string();
    let weekdays: BTreeMap<_, _> = days.iter().map(|day| (weekday(day), name(day))).collect();
    let weekly =
        (days[0]..=days[days.len() - 1]).filter(|day| weekdays.contains_key(&weekday(day)));
    if runs.len() == 1 || weekdays.len() == days.len() || weekly.count() != days.len() {
        return runs;
    }
    let mut cells = span(days);
    cells.push(("Weekdays", Cell::text(&Vec::from_iter(weekdays.into_values()).join(", "))));
    vec![cells]
}

/// The one period that a row names by Date and Start, or by Period, unless all three are empty.
pub fn read_start(
    row: Row<'_>,
    file: &InstanceFile,
    date: impl Fn(&Cell) -> Result<Date, Mistake>,
) -> Result<Option<usize>, Mistake> {
    let numbered = row.optional("Period", |cell| read_period(cell, file))?;
    if !row.has("Date") && !row.has("Start") {
        return Ok(numbered);
    }
    let Some(calendar) = &file.calendar else {
        return row.forbid(&["Date", "Start"], NO_CALENDAR).map(|()| numbered);
    };
    let day = row.read("Date", |cell| day_of(date(cell)?, calendar))?;
    let slot = row.read("Start", |cell| slot_at(cell.as_time()?, calendar))?;
    let period = day * file.slots_per_day + slot;
    if period >= file.periods {
        return Err(row.mistake("Start", "the session is over by then", "choose an earlier slot"));
    }
    if numbered.is_some_and(|numbered| numbered != period) {
        let cause = format!("Date and Start make period {period}, but Period names another");
        return Err(row.mistake("Period", cause, "empty the cells that are out of date"));
    }
    Ok(Some(period))
}

fn day_of(date: Date, calendar: &Calendar) -> Result<usize, Mistake> {
    calendar.days.binary_search(&date).map_err(|_| {
        let spelt = |date: &Date| date.strftime("%a %-d %b %Y");
        let mistake = Mistake::new(format!("{} is not a day of the session", spelt(&date)));
        let nearest = calendar.days.iter().min_by_key(|day| day.duration_since(date).abs());
        mistake.help(format!("the nearest is {}", spelt(nearest.unwrap_or(&date))))
    })
}

pub fn write_start(period: usize, file: &InstanceFile) -> Cells {
    let (day, slot) = (period / file.slots_per_day, period % file.slots_per_day);
    match &file.calendar {
        Some(calendar) => vec![
            ("Date", Cell::Date(calendar.days[day])),
            ("Start", Cell::Time(calendar.slots[slot].start)),
        ],
        None => vec![("Period", Cell::count(period))],
    }
}

//! Periods in the words of a calendar: dates, weekdays and slots, and back.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use jiff::civil::{Date, Time, Weekday};
use tempra::input::Mistake;
use tempra_ett::Language;
use tempra_ett::format::{Calendar, InstanceFile, Slot};

use crate::table::words::{SMALL, ends, split_at};
use crate::table::{Cell, Cells, Column, Kind, Row};

pub const UNTIL: Column = Column::new(
    "Until",
    Kind::Date,
    "The last day, which is included. Empty for the one day in Date.",
)
.or(&["To"]);

const NO_CALENDAR: &str = "in a session without a calendar";

/// What the columns Date, Until and Weekdays say.
pub struct Dates {
    pub range: Option<(Date, Date)>,
    weekdays: Option<Vec<Weekday>>,
}

impl Dates {
    pub fn read(row: Row<'_>) -> Result<Self, Mistake> {
        let range = match (row.date("Date")?, row.date("Until")?) {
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

    /// Dates are narrower than weekdays, and those than all days.
    pub fn narrowness(&self) -> u8 {
        if self.range.is_some() { 2 } else { self.weekdays.is_some().into() }
    }

    pub fn contains(&self, day: Date) -> bool {
        self.range.is_none_or(|(first, last)| (first..=last).contains(&day))
            && self.weekdays.as_ref().is_none_or(|weekdays| weekdays.contains(&day.weekday()))
    }
}

pub fn write_dates(first: Date, last: Date) -> Cells {
    let until = Cell::optional((last != first).then_some(last), Cell::Date);
    vec![("Date", Cell::Date(first)), ("Until", until)]
}

/// The periods that meet all of a row's Date, Until, Weekdays, Slots and Periods, unless all of
/// these are empty.
pub fn read_periods(row: Row<'_>, file: &InstanceFile) -> Result<Option<Vec<usize>>, Mistake> {
    const DATED: [&str; 3] = ["Date", "Until", "Weekdays"];
    if !DATED.iter().chain(&["Slots", "Periods"]).any(|title| row.has(title)) {
        return Ok(None);
    }
    if file.calendar.is_none() {
        row.forbid(&DATED, NO_CALENDAR)?;
    }
    let dates = Dates::read(row)?;
    let slots = row.optional("Slots", |cell| {
        read_ranges(&without_decimal_commas(cell, file.slots_per_day), |item| read_slot(item, file))
    })?;
    let listed =
        row.optional("Periods", |cell| read_ranges(cell, |item| read_period(item, file)))?;
    let is_meant = |period: &usize| {
        let (day, slot) = (period / file.slots_per_day, period % file.slots_per_day);
        let today = file.calendar.as_ref().map_or(&[][..], |calendar| calendar.slots_on(day));
        let has_slot = |&(first, last): &(Bound, Bound)| {
            let is = |bound: Bound, ordering| {
                bound.compare(slot, today).is_some_and(|it| it != ordering)
            };
            is(first, Ordering::Greater) && is(last, Ordering::Less)
        };
        file.calendar.as_ref().is_none_or(|calendar| dates.contains(calendar.days[day]))
            && slots.as_ref().is_none_or(|slots| slots.iter().any(has_slot))
            && listed
                .as_ref()
                .is_none_or(|listed| listed.iter().any(|(a, b)| (a..=b).contains(&period)))
    };
    Ok(Some((0..file.periods).filter(is_meant).collect()))
}

/// The warning for a row that names no period.
pub fn no_effect(row: Row<'_>) -> Mistake {
    let warning = Mistake::new("this row has no effect: it names no time of the session");
    row.place().blame(warning.help("check its dates"))
}

/// The ends of each item in a list of items and ranges, such as `1, 3 to 5`.
fn read_ranges<T: PartialOrd + Copy>(
    cell: &Cell,
    read: impl Fn(&Cell) -> Result<T, Mistake>,
) -> Result<Vec<(T, T)>, Mistake> {
    if matches!(cell, Cell::Time(_) | Cell::Number(_)) {
        return read(cell).map(|only| vec![(only, only)]);
    }
    let range = |item: &str| {
        let (first, last) = ends(item);
        let (first, last) = (read(&Cell::text(&first))?, read(&Cell::text(&last))?);
        if last < first {
            return Err(Mistake::new(format!("{item:?} runs backwards")).help("exchange its ends"));
        }
        Ok((first, last))
    };
    let items = cell.as_list()?;
    let items = items
        .iter()
        .flat_map(|item| split_at(item, "and").map_or(vec![&**item], |(a, b)| vec![a, b]));
    items.map(range).collect()
}

/// In a list of slots, `9,30` is a time unless there is a slot 30.
fn without_decimal_commas(cell: &Cell, slots_per_day: usize) -> Cell {
    let Cell::Text(text) = cell else { return cell.clone() };
    let mut pieces = text.split(',');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let digits = |c: char| c.is_ascii_digit() || c == ':' || c == '.';
        let before = &plain[plain.trim_end_matches(digits).len()..];
        let after = &piece[..piece.len() - piece.trim_start_matches(digits).len()];
        let is_slot = |number: usize| (1..=slots_per_day).contains(&number);
        let are_minutes = after.len() == 2 && after.parse().is_ok_and(|number| !is_slot(number));
        plain.push(if are_minutes && before.parse::<usize>().is_ok() { ':' } else { ',' });
        plain.push_str(piece);
    }
    Cell::Text(plain)
}

fn read_period(cell: &Cell, file: &InstanceFile) -> Result<usize, Mistake> {
    let period = cell.as_count()?;
    let help = format!("periods run from 0 to {}", file.periods - 1);
    let beyond = || Mistake::new(format!("there is no period {period}")).help(help);
    Some(period).filter(|&period| period < file.periods).ok_or_else(beyond)
}

/// One end of a range of slots.
#[derive(Clone, Copy, PartialEq)]
enum Bound {
    Index(usize),
    Start(Time),
}

impl Bound {
    /// How it stands to one of a day's slots, which may not exist on that day.
    fn compare(self, slot: usize, today: &[Slot]) -> Option<Ordering> {
        match self {
            Self::Index(index) => Some(index.cmp(&slot)),
            Self::Start(start) => Some(start.cmp(&today.get(slot)?.start)),
        }
    }
}

impl PartialOrd for Bound {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Index(a), Self::Index(b)) => Some(a.cmp(b)),
            (Self::Start(a), Self::Start(b)) => Some(a.cmp(b)),
            _ => None,
        }
    }
}

/// A slot, by its number from 1 or by its start.
fn read_slot(cell: &Cell, file: &InstanceFile) -> Result<Bound, Mistake> {
    let by_start = |calendar: &Calendar| {
        let (start, others) =
            (cell.as_time()?, calendar.day_slots.iter().flat_map(|day| &day.slots));
        let exists = calendar.slots.iter().chain(others).any(|slot| slot.start == start);
        if exists { Ok(Bound::Start(start)) } else { Err(no_slot(start, &calendar.slots)) }
    };
    let no_number =
        || cell.is_not("a slot").help(format!("slots run from 1 to {}", file.slots_per_day));
    match (cell.shown().parse::<usize>(), &file.calendar) {
        (Ok(number), _) if (1..=file.slots_per_day).contains(&number) => {
            Ok(Bound::Index(number - 1))
        }
        (Ok(_), Some(calendar)) => by_start(calendar).map_err(|_| no_number()),
        (Err(_), Some(calendar)) => by_start(calendar),
        (_, None) => Err(no_number()),
    }
}

fn no_slot(start: Time, slots: &[Slot]) -> Mistake {
    let mistake = Mistake::new(format!("no slot starts at {}", Cell::Time(start).shown()));
    match slots {
        [] => mistake.help("that day has no slots"),
        _ => mistake.help(format!("slots start at {}", starts(slots.iter()))),
    }
}

fn starts<'a>(slots: impl Iterator<Item = &'a Slot>) -> String {
    slots.map(|slot| Cell::Time(slot.start).shown()).collect::<Vec<_>>().join(", ")
}

/// The cells of a few rows that together name these rising, distinct periods.
pub fn write_periods(periods: &[usize], file: &InstanceFile, language: Language) -> Vec<Cells> {
    let Some(calendar) = &file.calendar else {
        // A spreadsheet would turn "3-5" into a date.
        let runs = periods.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first} {} {last}", SMALL.word(language, "to")),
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
        let names = match calendar.day_slots.is_empty() {
            true => starts(slots.iter().filter_map(|&slot| calendar.slots.get(slot))),
            false => slots.iter().map(|slot| (slot + 1).to_string()).collect::<Vec<_>>().join(", "),
        };
        let slots = (slots.len() < per_day).then_some(Cell::Text(names));
        for mut cells in write_days(&days, calendar, language) {
            cells.extend(slots.clone().map(|slots| ("Slots", slots)));
            rows.push(cells);
        }
    }
    rows
}

/// One row if the days follow a weekly pattern, else one for each run of days.
pub fn write_days(days: &[usize], calendar: &Calendar, language: Language) -> Vec<Cells> {
    let span =
        |run: &[usize]| write_dates(calendar.days[run[0]], calendar.days[run[run.len() - 1]]);
    let runs: Vec<_> = days.chunk_by(|a, b| a + 1 == *b).map(span).collect();
    let weekday = |day: &usize| calendar.days[*day].weekday().to_monday_zero_offset();
    let name = |day: &usize| language.date("{wkd}", calendar.days[*day]);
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

/// What a row says of one time. A cell such as `TBA` says nothing.
#[derive(Clone, Copy)]
pub struct Moment {
    pub date: Option<Date>,
    pub start: Option<Time>,
    pub end: Option<Time>,
    /// The columns of the date and of the start.
    titles: [&'static str; 2],
}

impl Moment {
    pub fn read(row: Row<'_>, titles: [&'static str; 2]) -> Result<Self, Mistake> {
        let [date_title, start_title] = titles;
        let mut moment = Self { date: None, start: None, end: None, titles };
        let is_given = |title| row.has(title) && !row.cell(title).is_pending();
        if is_given(date_title) {
            let (date, time) = row.cell(date_title).split_time();
            (moment.date, moment.start) =
                (Some(row.read(date_title, |_| row.date_in(date_title, &date))?), time);
        }
        if is_given(start_title) {
            let (start, end) = row.read(start_title, Cell::as_times)?;
            if moment.start.is_some_and(|other| other != start) {
                return Err(row.mistake(
                    start_title,
                    "the cell with the date gives another time",
                    "keep one of the two",
                ));
            }
            (moment.start, moment.end) = (Some(start), end);
        }
        Ok(moment)
    }

    /// Takes this date unless it has one.
    pub fn or_on(self, date: Option<Date>) -> Self {
        Self { date: self.date.or(date), ..self }
    }

    /// The day of the session that it is on, if it has a date.
    pub fn day(&self, row: Row<'_>, file: &InstanceFile) -> Result<Option<usize>, Mistake> {
        let Some(calendar) = &file.calendar else {
            return row.forbid(&self.titles, NO_CALENDAR).map(|()| None);
        };
        let day = self.date.map(|date| row.read(self.titles[0], |_| day_of(date, calendar)));
        day.transpose()
    }

    /// The period that it starts, if it has a start.
    pub fn period(&self, row: Row<'_>, file: &InstanceFile) -> Result<Option<usize>, Mistake> {
        let [date_title, start_title] = self.titles;
        let day = self.day(row, file)?;
        let (Some(calendar), Some(start)) = (&file.calendar, self.start) else { return Ok(None) };
        let day = row.read(date_title, |cell| day.ok_or_else(|| cell.is_not("a date")))?;
        let slots = calendar.slots_on(day);
        let slot = slots.iter().position(|slot| slot.start == start);
        let period = day * file.slots_per_day
            + row.read(start_title, |_| slot.ok_or_else(|| no_slot(start, slots)))?;
        if period >= file.periods {
            return Err(row.mistake(
                start_title,
                "the session is over by then",
                "choose an earlier slot",
            ));
        }
        Ok(Some(period))
    }

    /// The same, or else the period in the column Period. The two must agree.
    pub fn period_or_numbered(
        &self,
        row: Row<'_>,
        file: &InstanceFile,
    ) -> Result<Option<usize>, Mistake> {
        let numbered = row.optional("Period", |cell| read_period(cell, file))?;
        let (day, period) = (self.day(row, file)?, self.period(row, file)?);
        let differs = |numbered: usize| {
            period.is_some_and(|period| period != numbered)
                || day.is_some_and(|day| day != numbered / file.slots_per_day)
        };
        if numbered.is_some_and(differs) {
            let cause = "Period names another time than Date and Start";
            return Err(row.mistake("Period", cause, "empty the cells that are out of date"));
        }
        Ok(period.or(numbered))
    }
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
    let dated = |calendar: &Calendar| {
        let start = calendar.slots_on(day).get(slot)?.start;
        Some(vec![("Date", Cell::Date(calendar.days[day])), ("Start", Cell::Time(start))])
    };
    file.calendar.as_ref().and_then(dated).unwrap_or_else(|| vec![("Period", Cell::count(period))])
}

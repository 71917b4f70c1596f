//! Dates, times and weekdays as people type them.

use jiff::civil::{Date, Time, Weekday};
use tempra::input::Mistake;

use super::Cell;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["mondays", "tuesdays", "wednesdays", "thursdays", "fridays", "saturdays", "sundays"];

/// Which comes first in a date such as 03/06/2027.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

impl Cell {
    /// The date in the cell. Without an `order`, one that can be read in two ways is refused.
    pub fn as_date(&self, order: Option<DateOrder>) -> Result<Date, Mistake> {
        let refuse = || {
            let help = "write it as 2027-06-14 or 14 June 2027, or format the cell as a date";
            self.is_not("a date").help(help)
        };
        let text = match self {
            Self::Date(date) => return Ok(*date),
            Self::Text(text) => text,
            _ => return Err(refuse()),
        };
        let typed = Typed::parse(text).ok_or_else(refuse)?;
        if typed.month.is_some() && matches!(typed.numbers[..], [1..=31]) {
            let mistake = Mistake::new(format!("{text:?} has no year"));
            return Err(mistake.help("write it as 2027-06-14 or 14 June 2027"));
        }
        let first = typed.date(order.unwrap_or(DateOrder::DayFirst));
        let second = typed.date(order.unwrap_or(DateOrder::MonthFirst));
        let spelt = |date: Date| date.strftime("%-d %B %Y");
        let date = match (first, second) {
            (Some(a), Some(b)) if a != b => {
                let cause = format!("{text:?} is ambiguous: {} or {}", spelt(a), spelt(b));
                return Err(Mistake::new(cause).help(format!("write {a} or {b}")));
            }
            _ => first.or(second).ok_or_else(refuse)?,
        };
        if typed.weekday.is_some_and(|day| day != date.weekday()) {
            let weekday = date.strftime("%A");
            let cause = format!("{text:?} is wrong: {} is a {weekday}", spelt(date));
            return Err(Mistake::new(cause).help("correct the date or the weekday"));
        }
        Ok(date)
    }

    pub fn as_time(&self) -> Result<Time, Mistake> {
        let time = match self {
            Self::Time(time) => Some(*time),
            Self::Text(text) => parse_time(text),
            // A number with decimals is left out: 9.5 may be 9:30 or 9:50.
            Self::Number(hour) if hour.fract() == 0.0 => parse_time(&self.shown()),
            _ => None,
        };
        time.ok_or_else(|| self.is_not("a time").help("write it as 14:30"))
    }

    /// The weekdays of a list such as `Mon-Wed, Fridays`.
    pub fn as_weekdays(&self) -> Result<Vec<Weekday>, Mistake> {
        let mut weekdays = Vec::new();
        for item in self.as_list()? {
            let (first, last) = ends(&item);
            let (Some(first), Some(last)) = (weekday(first), weekday(last)) else {
                let mistake = Self::text(&item).is_not("a weekday");
                return Err(mistake.help("write Fri, or Mon, Wed, or Mon-Thu"));
            };
            weekdays.extend((0..=last.since(first)).map(|days| first.wrapping_add(days)));
        }
        Ok(weekdays)
    }
}

/// The two ends of `a-b` or `a to b`, or else the text twice.
pub fn ends(text: &str) -> (&str, &str) {
    let range = text.split_once(['-', '–']).or(text.split_once(" to "));
    range.map_or((text, text), |(first, last)| (first.trim(), last.trim()))
}

fn position(word: &str, names: &[&str]) -> Option<i8> {
    let word = word.to_lowercase();
    let found = names.iter().position(|name| name.starts_with(&word));
    found.filter(|_| word.len() >= 3).map(|index| index as i8)
}

fn weekday(word: &str) -> Option<Weekday> {
    Weekday::from_monday_zero_offset(position(word, &WEEKDAYS)?).ok()
}

/// The pieces of a typed date.
#[derive(Default)]
struct Typed {
    numbers: Vec<i16>,
    month: Option<i16>,
    weekday: Option<Weekday>,
}

impl Typed {
    fn parse(text: &str) -> Option<Self> {
        // Exports often give a date the time of midnight.
        let midnight = ["T00:00:00Z", "T00:00:00", " 00:00:00", " 12:00:00 AM", " 00:00", " 0:00"];
        let bare = midnight.iter().find_map(|time| text.strip_suffix(time));
        let words = bare.unwrap_or(text).split(|c: char| !c.is_alphanumeric());
        let mut typed = Self::default();
        for word in words.filter(|word| !word.is_empty()) {
            let ordinal = ["st", "nd", "rd", "th"].iter().find_map(|s| word.strip_suffix(s));
            if let Ok(number) = ordinal.unwrap_or(word).parse() {
                typed.numbers.push(number);
            } else if let (Some(month), None) = (position(word, &MONTHS), typed.month) {
                typed.month = Some(i16::from(month) + 1);
            } else {
                typed.weekday = Some(weekday(word)?);
            }
        }
        Some(typed)
    }

    fn date(&self, order: DateOrder) -> Option<Date> {
        let (year, month, day) = match (self.month, &self.numbers[..], order) {
            (Some(month), &[year @ 1000..=9999, day] | &[day, year], _)
            | (None, &[year @ 1000..=9999, month, day], _)
            | (None, &[day, month, year], DateOrder::DayFirst)
            | (None, &[month, day, year], DateOrder::MonthFirst) => (year, month, day),
            _ => return None,
        };
        let year = if year < 100 { 2000 + year } else { year };
        Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()
    }
}

fn parse_time(text: &str) -> Option<Time> {
    let text = text.to_lowercase().replace(".m.", "m");
    let half = |suffix, offset| Some((text.strip_suffix(suffix)?, Some(offset)));
    let (clock, offset) = half("am", 0).or(half("pm", 12)).unwrap_or((&text, None));
    let mut pieces = clock.trim().trim_end_matches('h').split([':', '.', 'h']);
    let hour = match (pieces.next()?.parse().ok()?, offset) {
        (hour, None) => hour,
        (hour @ 1..=12, Some(offset)) => hour % 12 + offset,
        _ => return None,
    };
    let mut next = || match pieces.next() {
        Some(digits) => digits.parse().ok().filter(|_| digits.len() == 2),
        None => Some(0),
    };
    let time = Time::new(hour, next()?, next()?, 0).ok();
    time.filter(|_| pieces.next().is_none())
}

#[cfg(test)]
mod tests {
    use jiff::civil::{date, time};

    use super::*;

    #[test]
    fn a_date_with_one_reading_is_read_in_any_style() {
        let styles = "2027-06-14|2027/6/14|14/06/2027|6/14/27|14.06.2027|14 June 2027|14-Jun-27|\
                      Monday, June 14th, 2027|2027-06-14 00:00:00";
        for text in styles.split('|') {
            assert_eq!(Cell::text(text).as_date(None), Ok(date(2027, 6, 14)));
        }
    }

    #[test]
    fn a_date_with_two_readings_needs_an_order() {
        let cell = Cell::text("03/06/2027");
        let cause = cell.as_date(None).unwrap_err().cause;
        assert!(cause.contains("3 June 2027 or 6 March 2027"), "{cause}");
        assert_eq!(cell.as_date(Some(DateOrder::MonthFirst)), Ok(date(2027, 3, 6)));
    }

    #[test]
    fn impossible_and_partial_dates_are_refused() {
        for text in ["31 June 2027", "14 June", "Fri 14 June 2027", "46552", "soon"] {
            assert!(Cell::text(text).as_date(None).is_err(), "{text}");
        }
    }

    #[test]
    fn times_are_read_on_either_clock() {
        for text in ["14:30", "14.30", "14h30", "2:30 PM", "02:30:00 p.m."] {
            assert_eq!(Cell::text(text).as_time(), Ok(time(14, 30, 0, 0)), "{text}");
        }
        assert!(Cell::text("9.5").as_time().is_err());
    }

    #[test]
    fn a_range_of_weekdays_may_cross_the_weekend() {
        use Weekday::*;
        let weekdays = Cell::text("sat-Mon; Wednesdays").as_weekdays().unwrap();
        assert_eq!(weekdays, [Saturday, Sunday, Monday, Wednesday]);
    }
}

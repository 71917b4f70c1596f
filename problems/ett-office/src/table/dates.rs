//! Dates and weekdays as people type them.

use jiff::civil::{Date, Time, Weekday};
use tempra::input::Mistake;

use super::cell::Cell;
use super::words::{self, Glossary, ends, is_filler, split_at};

#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December",
];
const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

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

    /// The date in a cell that may also give a time of day, and that time.
    pub fn split_time(&self) -> (Self, Option<Time>) {
        let split = |text: &str| {
            let colon = text.find(':')?;
            let start = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len();
            let time = Self::text(text[start..].trim_end_matches('Z')).as_time().ok()?;
            let date = Self::text(text[..start].trim_end_matches('T'));
            Some((date, Some(time).filter(|&time| time != Time::midnight())))
        };
        let parts = if let Self::Text(text) = self { split(text) } else { None };
        parts.filter(|(date, _)| !date.is_empty()).unwrap_or_else(|| (self.clone(), None))
    }

    /// The weekdays of a list such as `Mon-Wed, Fridays`.
    pub fn as_weekdays(&self) -> Result<Vec<Weekday>, Mistake> {
        let (mut weekdays, mut items) = (Vec::new(), self.as_list()?);
        items.reverse();
        while let Some(item) = items.pop() {
            let item = item.to_lowercase();
            if let Some((first, rest)) = split_at(&item, "and").or(item.split_once('/')) {
                items.extend([rest, first].map(str::to_owned));
                continue;
            }
            let (first, last) = ends(&item);
            let (Some(first), Some(last)) = (weekday(&first), weekday(&last)) else {
                let mistake = Self::text(&item).is_not("a weekday");
                return Err(mistake.help("write Fri, or Mon, Wed, or Mon-Thu"));
            };
            weekdays.extend((0..=last.since(first)).map(|days| first.wrapping_add(days)));
        }
        Ok(weekdays)
    }
}

impl DateOrder {
    /// The order that some of these cells prove, as 26/06/2026 does, unless others disprove it.
    pub fn proved_by<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<Self> {
        let (mut day_first, mut month_first) = (false, false);
        for cell in cells {
            let Cell::Text(text) = cell.split_time().0 else { continue };
            let Some(typed) = Typed::parse(&text) else { continue };
            let [a, b] =
                [Self::DayFirst, Self::MonthFirst].map(|order| typed.date(order).is_some());
            (day_first, month_first) = (day_first || a && !b, month_first || b && !a);
        }
        (day_first != month_first).then_some(if day_first {
            Self::DayFirst
        } else {
            Self::MonthFirst
        })
    }
}

/// Which of `names` a word is, or starts.
fn position(word: &str, names: &[&str], glossary: &Glossary) -> Option<i8> {
    let meanings = glossary.started_by(word);
    names.iter().position(|name| meanings.contains(name)).map(|at| at as i8)
}

fn weekday(word: &str) -> Option<Weekday> {
    let find = |word| position(word, &WEEKDAYS, &words::WEEKDAYS);
    let offset = find(word).or_else(|| find(word.strip_suffix(['s', 'S'])?))?;
    Weekday::from_monday_zero_offset(offset).ok()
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
        let (Cell::Text(text), None) = Cell::text(text).split_time() else { return None };
        let mut typed = Self::default();
        if let (8, Ok(date)) = (text.len(), text.parse::<Date>()) {
            typed.numbers = vec![date.year(), date.month().into(), date.day().into()];
            return Some(typed).filter(|_| (1900..3000).contains(&date.year()));
        }
        let mut names = Vec::new();
        for word in text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
            let ordinal = ["st", "nd", "rd", "th", "º"].iter().find_map(|s| word.strip_suffix(s));
            match ordinal.unwrap_or(word).parse() {
                Ok(number) => typed.numbers.push(number),
                Err(_) if is_filler(word) => {}
                Err(_) => names.push((position(word, &MONTHS, &words::MONTHS), weekday(word))),
            }
        }
        // A word that could be either, as the Italian "mar", is what the others leave open.
        names.sort_by_key(|(month, weekday)| month.is_some() && weekday.is_some());
        for name in names {
            match name {
                (Some(month), _) if typed.month.is_none() && typed.numbers.len() < 3 => {
                    typed.month = Some(i16::from(month) + 1);
                }
                (_, weekday) => typed.weekday = Some(weekday?),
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

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_date_with_one_reading_is_read_in_any_style() {
        let styles = "2027-06-14|2027/6/14|14/06/2027|6/14/27|14.06.2027|14 June 2027|14-Jun-27|\
                      Monday, June 14th, 2027|2027-06-14 00:00:00|lunedì 14 giugno 2027|\
                      LUNEDI' 14-giu-27|the 14th of June 2027|14/06/2027 00:00:00|20270614";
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
    fn an_italian_mar_is_a_month_or_a_weekday() {
        for text in ["16 mar 2027", "mar 16 mar 2027", "mar 16/03/2027", "mar. 16 marzo 2027"] {
            assert_eq!(Cell::text(text).as_date(None), Ok(date(2027, 3, 16)), "{text}");
        }
        assert!(Cell::text("mar 17 mar 2027").as_date(None).is_err());
    }

    #[test]
    fn impossible_and_partial_dates_are_refused() {
        for text in ["31 June 2027", "14 June", "Fri 14 June 2027", "46552", "soon"] {
            assert!(Cell::text(text).as_date(None).is_err(), "{text}");
        }
    }

    #[test]
    fn a_range_of_weekdays_may_cross_the_weekend() {
        use Weekday::*;
        let weekdays = Cell::text("sat-Mon; Wednesdays").as_weekdays().unwrap();
        assert_eq!(weekdays, [Saturday, Sunday, Monday, Wednesday]);
        let weekdays = Cell::text("dal lunedì al martedi; gio e VEN.").as_weekdays().unwrap();
        assert_eq!(weekdays, [Monday, Tuesday, Thursday, Friday]);
    }
}

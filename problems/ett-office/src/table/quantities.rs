//! Numbers with a unit: gaps, lengths of time and percentages.

use jiff::civil::Time;
use tempra::input::Mistake;
use tempra_ett::Language;

use super::cell::Cell;
use super::words::SMALL;

/// A gap in slots, in calendar days, or in both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gap {
    pub slots: Option<usize>,
    pub days: Option<usize>,
}

impl Gap {
    pub fn write(self, language: Language) -> Cell {
        let days = |days| format!("{days} {}", SMALL.word(language, "days"));
        match (self.slots, self.days.map(days)) {
            (Some(slots), Some(days)) => {
                Cell::Text(format!("{slots} {}, {days}", SMALL.word(language, "slots")))
            }
            (None, Some(days)) => Cell::Text(days),
            (slots, None) => Cell::optional(slots, Cell::count),
        }
    }
}

/// The numbers of a text such as `1 h 30 min`, each with the words after it.
fn terms(text: &str) -> Option<Vec<(f64, &str)>> {
    let (mut terms, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let is_digit = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
        let (number, after) = rest.split_at(rest.find(|c| !is_digit(c)).unwrap_or(rest.len()));
        let unit;
        (unit, rest) =
            after.split_at(after.find(|c: char| c.is_ascii_digit()).unwrap_or(after.len()));
        let unit = match unit.trim().rsplit_once(' ') {
            Some((unit, last)) if SMALL.means(last, "and") => unit,
            _ => unit.trim(),
        };
        terms.push((number.replace(',', ".").parse().ok()?, unit));
    }
    Some(terms)
}

fn whole(number: f64) -> Option<usize> {
    ((number - number.round()).abs() < 1e-9 && number >= 0.0).then_some(number.round() as usize)
}

impl Cell {
    /// `3`, `14 days`, `2 weeks` or `3 slots, 14 days`.
    pub fn as_gap(&self) -> Result<Gap, Mistake> {
        let with_units = || {
            let (text, mut gap) = (self.shown(), Gap::default());
            for (number, unit) in terms(&text)? {
                let (field, factor) = match unit {
                    _ if SMALL.means(unit, "slots") => (&mut gap.slots, 1.0),
                    _ if SMALL.means(unit, "days") => (&mut gap.days, 1.0),
                    _ if SMALL.means(unit, "weeks") => (&mut gap.days, 7.0),
                    _ => return None,
                };
                field.replace(whole(number * factor)?).is_none().then_some(())?;
            }
            Some(gap)
        };
        with_units().map(Ok).unwrap_or_else(|| {
            let slots = self.as_count().map_err(|mistake| match mistake.help {
                Some(_) => mistake,
                None => mistake.help("write 6 for six slots, or 14 days for calendar days"),
            });
            Ok(Gap { slots: Some(slots?), days: None })
        })
    }

    /// A cell that reads back as so many minutes.
    pub fn minutes(minutes: usize) -> Self {
        if minutes < 10 { Self::Text(format!("{minutes} min")) } else { Self::count(minutes) }
    }

    /// `90`, `90 min`, `1.5 hours`, `1h30` or `1:30`.
    pub fn as_minutes(&self) -> Result<usize, Mistake> {
        let text = self.shown();
        let clock = |time: Time| time.hour() as usize * 60 + time.minute() as usize;
        let with_units = || {
            let minutes = |(at, (number, unit)): (usize, (f64, &str))| match unit {
                _ if SMALL.means(unit, "hours") => Some(number * 60.0),
                _ if SMALL.means(unit, "minutes") || unit == "'" => Some(number),
                _ => (unit.is_empty() && at > 0).then_some(number),
            };
            whole(terms(&text)?.into_iter().enumerate().map(minutes).sum::<Option<f64>>()?)
        };
        let help = "write it as 90, 90 min, 1.5 hours or 1:30";
        let minutes =
            if text.contains(':') { self.as_time().ok().map(clock) } else { with_units() };
        match (minutes, self.as_count()) {
            (Some(minutes), _) | (_, Ok(minutes @ 10..)) => Ok(minutes),
            (_, Ok(_)) => Err(Mistake::new(format!("{text} may be hours or minutes")).help(help)),
            _ => Err(self.is_not("a length of time").help(help)),
        }
    }

    /// `25` or `25%`.
    pub fn as_percent(&self) -> Result<usize, Mistake> {
        let text = self.shown();
        let percent = match text.strip_suffix('%') {
            Some(number) => Self::text(number).as_count().ok(),
            // 1 is what a cell holds that shows 100%, and what a box holds that is ticked.
            None => self.as_count().ok().filter(|&percent| percent != 1),
        };
        percent.ok_or_else(|| self.is_not("a percentage").help("write it as 25%"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_is_in_slots_unless_it_says_days() {
        let gap = |text| Cell::text(text).as_gap().map(|gap| (gap.slots, gap.days));
        for text in ["14 days", "14 giorni", "14gg", "2 weeks", "14 calendar days"] {
            assert_eq!(gap(text), Ok((None, Some(14))), "{text}");
        }
        assert_eq!(gap("14"), Ok((Some(14), None)));
        assert_eq!(gap("3 slots, 1 day"), Ok((Some(3), Some(1))));
        for text in ["14 working days", "1.5 days", "days", "2 days, 3 days", "-1"] {
            assert!(gap(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_length_is_in_minutes_unless_it_says_hours() {
        for text in
            ["90", "90 min", "90'", "1.5 hours", "1,5 ore", "1h30", "1 ora e 30 minuti", "1:30"]
        {
            assert_eq!(Cell::text(text).as_minutes(), Ok(90), "{text}");
        }
        for text in ["2", "1.5", "long"] {
            assert!(Cell::text(text).as_minutes().is_err(), "{text}");
        }
    }
}

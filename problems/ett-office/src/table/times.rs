//! Times of day as people type them.

use jiff::civil::Time;
use tempra::input::Mistake;

use super::cell::Cell;
use super::words::{ends, is_filler, without_fillers};

impl Cell {
    pub fn as_time(&self) -> Result<Time, Mistake> {
        let time = match self {
            Self::Time(time) => Some(*time),
            Self::Text(text) => parse(text),
            Self::Formatted(_, shown) => parse(shown),
            // A number with decimals is left out: 9.5 may be 9:30 or 9:50.
            Self::Number(hour) if hour.fract() == 0.0 => parse(&self.shown()),
            _ => None,
        };
        time.ok_or_else(|| self.is_not("a time").help("write it as 14:30"))
    }

    /// A time, or the start and the end in a text such as `9:00-12:00`.
    pub fn as_times(&self) -> Result<(Time, Option<Time>), Mistake> {
        self.as_time().map(|start| (start, None)).or_else(|mistake| {
            let Self::Text(text) = self else { return Err(mistake) };
            let (start, end) = ends(text);
            // In "2-4 pm" the start has no half of the day of its own.
            let is_half_told = end.ends_with("pm") && !start.ends_with('m');
            let afternoon = is_half_told.then(|| parse(&format!("{start} pm"))).flatten();
            let end = parse(&end);
            let start = afternoon.filter(|start| Some(*start) < end).or_else(|| parse(&start));
            start.zip(end).map(|(start, end)| (start, Some(end))).ok_or(mistake)
        })
    }
}

fn parse(text: &str) -> Option<Time> {
    let text = without_fillers(text).to_lowercase().replace(".m.", "m");
    let digits = text.find(|c: char| c.is_ascii_digit())?;
    let text = &text[if is_filler(&text[..digits]) { digits } else { 0 }..];
    let half = |suffix, offset| Some((text.strip_suffix(suffix)?, Some(offset)));
    let (clock, offset) = half("am", 0).or(half("pm", 12)).unwrap_or((text, None));
    let mut pieces = clock.trim().trim_end_matches('h').split([':', '.', ',', 'h']);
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
    use jiff::civil::time;

    use super::*;

    #[test]
    fn times_are_read_on_either_clock() {
        let styles =
            "14:30|14.30|14h30|2:30 PM|02:30:00 p.m.|14,30|ore 14,30|alle ore 14.30|h14:30";
        for text in styles.split('|') {
            assert_eq!(Cell::text(text).as_time(), Ok(time(14, 30, 0, 0)), "{text}");
        }
        for text in ["9.5", "9,5", "ore", "room 9"] {
            assert!(Cell::text(text).as_time().is_err(), "{text}");
        }
    }

    #[test]
    fn a_cell_may_hold_a_start_and_an_end() {
        for text in ["14:00-16:00", "14 – 16", "dalle 14 alle 16", "2-4 pm", "2 pm to 4 pm"] {
            let times = (time(14, 0, 0, 0), Some(time(16, 0, 0, 0)));
            assert_eq!(Cell::text(text).as_times(), Ok(times), "{text}");
        }
    }
}

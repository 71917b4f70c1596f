//! Number formats, as far as they carry meaning: whether a number is a date or a time, and the
//! digits and words that it shows.

use std::collections::HashMap;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time, date};

use crate::table::cell::Cell;

const DAY: i64 = 86_400;
/// The day that dates count from, if they are after February 1900.
pub const EPOCH: Date = date(1899, 12, 30);
pub const MAC_EPOCH: Date = date(1904, 1, 1);

/// What a format shows of a moment.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Shows {
    pub date: bool,
    pub time: bool,
}

impl Shows {
    pub const ALL: Self = Self { date: true, time: true };

    /// The cell of a moment that lies so many days after `epoch`.
    pub fn serial(self, days: f64, epoch: Date) -> Cell {
        let seconds = SignedDuration::from_secs((days * DAY as f64).round() as i64);
        let moment = epoch.to_datetime(Time::midnight()).checked_add(seconds);
        match moment {
            Ok(moment) if (0..DAY).contains(&seconds.as_secs()) => Cell::Time(moment.time()),
            Ok(moment) if days > 0.0 => self.moment(moment),
            _ => Cell::Number(days),
        }
    }

    /// A moment that shows both its date and its time stays text: dropping either would misread it.
    pub fn moment(self, moment: DateTime) -> Cell {
        // 9.30 typed into a cell that shows times is nine days and some hours: it is no time.
        if moment.time() == Time::midnight() || !self.time {
            Cell::Date(moment.date())
        } else if !self.date && moment.year() > 1904 {
            Cell::Time(moment.time())
        } else {
            Cell::Text(moment.strftime("%F %H:%M").to_string())
        }
    }
}

#[derive(Clone, PartialEq)]
enum Token {
    /// `0`, `#` or `?`.
    Digit(char),
    Point,
    Comma,
    Percent,
    /// `General`, or `@`.
    Whole,
    Literal(char),
    /// A lower-case letter or another sign with a meaning.
    Code(char),
}

/// A format code of .xlsx and .xls: sections for positive numbers, negative ones, zero and text.
#[derive(Clone, Default)]
pub struct Format {
    sections: Vec<Vec<Token>>,
    shows: Shows,
}

impl Format {
    /// The format with this number, among a workbook's own `codes` or else the built-in ones.
    pub fn numbered(id: u32, codes: &HashMap<u32, String>) -> Self {
        Self::parse(codes.get(&id).map(String::as_str).unwrap_or(match id {
            1 => "0",
            2 => "0.00",
            3 | 37 | 38 => "#,##0",
            4 | 39 | 40 => "#,##0.00",
            9 => "0%",
            10 => "0.00%",
            14..=17 | 27..=31 | 34..=36 | 50..=58 => "d",
            18..=21 | 32 | 33 | 45..=47 => "h",
            22 => "d h",
            _ => "General",
        }))
    }

    fn parse(code: &str) -> Self {
        let (mut sections, mut tokens) = (Vec::new(), Vec::new());
        let mut has_condition = false;
        let mut chars = code.chars();
        while let Some(c) = chars.next() {
            match c {
                ';' => sections.push(std::mem::take(&mut tokens)),
                '"' => tokens.extend(chars.by_ref().take_while(|&c| c != '"').map(Token::Literal)),
                '\\' => tokens.extend(chars.next().map(Token::Literal)),
                '_' | '*' => drop(chars.next()),
                '[' => {
                    let inside: String = chars.by_ref().take_while(|&c| c != ']').collect();
                    has_condition |= inside.starts_with(['<', '>', '=']);
                    if inside.chars().all(|c| "hmsHMS".contains(c)) {
                        tokens.push(Token::Code('h'));
                    } else if let Some(currency) = inside.strip_prefix('$') {
                        tokens
                            .extend(currency.chars().take_while(|&c| c != '-').map(Token::Literal));
                    }
                }
                'g' | 'G' if starts_with(chars.as_str(), "eneral") => {
                    chars.nth(5);
                    tokens.push(Token::Whole);
                }
                '0' | '#' | '?' => tokens.push(Token::Digit(c)),
                '.' => tokens.push(Token::Point),
                ',' => tokens.push(Token::Comma),
                '%' => tokens.push(Token::Percent),
                '@' => tokens.push(Token::Whole),
                _ if "dmyhse/".contains(c.to_ascii_lowercase()) => {
                    tokens.push(Token::Code(c.to_ascii_lowercase()));
                }
                _ => tokens.push(Token::Literal(c)),
            }
        }
        sections.push(tokens);
        let has = |letter| sections[0].contains(&Token::Code(letter));
        let time = has('h') || has('s');
        let shows = Shows { date: has('d') || has('y') || has('m') && !time, time };
        Self { sections: if has_condition { Vec::new() } else { sections }, shows }
    }

    pub fn number(&self, value: f64, epoch: Date) -> Cell {
        if self.shows != Shows::default() {
            return self.shows.serial(value, epoch);
        }
        let (section, sign) = match (&self.sections[..], value) {
            ([], _) => return Cell::Number(value),
            ([only], _) if *only == [Token::Whole] => return Cell::Number(value),
            ([_, _, zero, ..], 0.0) => (zero, ""),
            ([_, negative, ..], ..0.0) => (negative, ""),
            ([first, ..], _) => (first, if value < 0.0 { "-" } else { "" }),
        };
        match spell(section, value.abs()) {
            Some(shown) => Cell::formatted(value, &format!("{sign}{shown}")),
            None => Cell::Number(value),
        }
    }

    pub fn text(&self, text: &str) -> Cell {
        let is_for_text =
            |section: &&Vec<Token>| section.len() > 1 && section.contains(&Token::Whole);
        let section = self.sections.get(3).filter(is_for_text);
        let Some(section) = section.filter(|_| !text.is_empty()) else { return Cell::typed(text) };
        Cell::typed(&section.iter().map(|token| piece(token, text)).collect::<String>())
    }
}

fn starts_with(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|head| head.eq_ignore_ascii_case(start))
}

fn piece(token: &Token, whole: &str) -> String {
    match token {
        Token::Literal(c) | Token::Code(c) => c.to_string(),
        Token::Whole => whole.to_owned(),
        Token::Point => ".".into(),
        Token::Percent => "%".into(),
        Token::Digit(_) | Token::Comma => String::new(),
    }
}

/// What a section shows of a number, unless it makes a fraction or an exponent of it.
fn spell(section: &[Token], value: f64) -> Option<String> {
    let is_digit = |token: &Token| matches!(token, Token::Digit(_));
    let is_fraction = section.contains(&Token::Code('/')) && section.contains(&Token::Digit('?'));
    if is_fraction || section.contains(&Token::Code('e')) || !value.is_finite() {
        return None;
    }
    let value = if section.contains(&Token::Percent) { value * 100.0 } else { value };
    let plain = value.to_string();
    let point = section.iter().position(|token| *token == Token::Point);
    let (before, after) = section.split_at(point.unwrap_or(section.len()));
    let places = after.iter().filter(|token| is_digit(token)).count().min(15);
    let scale = 10f64.powi(places as i32);
    let rounded = format!("{:.places$}", (value * scale).round() / scale);
    let (whole, decimals) = rounded.split_once('.').unwrap_or((&rounded, ""));

    // The whole part fills its places from the right, and the first place takes what is left.
    let is_grouped = before.windows(2).any(|pair| pair[0] == Token::Comma && is_digit(&pair[1]));
    let first = before.iter().position(is_digit);
    let mut digits = whole.trim_start_matches('0').chars().rev().peekable();
    let (mut backwards, mut written) = (String::new(), 0);
    for (at, token) in before.iter().enumerate().rev() {
        let Token::Digit(place) = token else {
            backwards.extend(piece(token, &plain).chars().rev());
            continue;
        };
        while let Some(digit) = digits.next().or((*place == '0').then_some('0')) {
            backwards.extend((is_grouped && written > 0 && written % 3 == 0).then_some(','));
            backwards.push(digit);
            written += 1;
            if first != Some(at) || digits.peek().is_none() {
                break;
            }
        }
    }
    let mut shown: String = backwards.chars().rev().collect();
    let mut decimals = decimals.trim_end_matches('0').chars();
    for token in after {
        match token {
            Token::Digit(place) => shown.extend(decimals.next().or((*place == '0').then_some('0'))),
            _ => shown.push_str(&piece(token, &plain)),
        }
    }
    Some(if places > 0 { shown.trim_end_matches('.').to_owned() } else { shown })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_shows_as_its_format_says() {
        let cases = [
            ("0.00", 1.1, "1.10"),
            ("0000", 12.0, "0012"),
            ("00", 12345.0, "12345"),
            ("\"Aula \"0", 7.0, "Aula 7"),
            ("\\A\\-000", 7.0, "A-007"),
            ("00\\.00", 105.0, "01.05"),
            ("000-00", 1234.0, "012-34"),
            ("#,##0", 1234567.0, "1,234,567"),
            ("0.0#", 2.0, "2.0"),
            ("#.##", 2.0, "2"),
            ("0%", 0.25, "25%"),
            ("General\" days\"", 14.0, "14 days"),
            ("[Red]0;(0);\"none\"", 0.0, "none"),
            ("0.00E+00", 12.0, "12"),
            (";;;", 12.0, "12"),
            ("[$-410]dddd d mmmm yyyy", 46188.375, "2026-06-15"),
            ("h:mm AM/PM", 46188.375, "09:00"),
            ("[h]:mm", 0.0625, "01:30"),
            ("d/m/yy h:mm", 46188.375, "2026-06-15 09:00"),
        ];
        for (code, value, shown) in cases {
            assert_eq!(Format::parse(code).number(value, EPOCH).shown(), shown, "{code}");
        }
    }
}

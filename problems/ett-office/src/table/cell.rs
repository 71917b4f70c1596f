//! One cell, and what it can be read as.

use jiff::civil::{Date, Time};
use tempra::input::Mistake;

use super::messages::unknown;
use super::names::{self, trim};
use super::words::{COLUMNS, SMALL, VALUES};

const RETYPE: &str =
    "the spreadsheet may have converted it: format the cell as text, and retype it";

/// The content of a cell. Everything in a CSV file is text.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    /// Trimmed, and never empty.
    Text(String),
    Number(f64),
    /// A number, and what its format shows in place of its plain digits.
    Formatted(f64, Box<str>),
    Date(Date),
    Time(Time),
    /// Something that has no value, such as `#REF!`, described in words.
    Broken(String),
}

impl Cell {
    pub const UNCOMPUTED: &str = "a formula that was never computed";

    /// Text without the spaces around it.
    pub fn text(text: &str) -> Self {
        match trim(text) {
            "" => Self::Empty,
            text => Self::Text(text.to_owned()),
        }
    }

    /// Text from a file, where an error that was pasted or exported as text is still an error.
    pub fn typed(text: &str) -> Self {
        let text = trim(text);
        let is_error = match text.strip_prefix('#') {
            Some(code) => code.starts_with("###") || SMALL.meanings(code).contains(&"#REF!"),
            None => text.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok()),
        };
        if is_error { Self::error(text) } else { Self::text(text) }
    }

    pub fn error(code: &str) -> Self {
        Self::Broken(format!("the error {code}"))
    }

    pub fn formatted(number: f64, shown: &str) -> Self {
        let shown = trim(shown);
        match shown.is_empty() || shown == number.to_string() {
            true => Self::Number(number),
            false => Self::Formatted(number, shown.into()),
        }
    }

    /// A cell that reads back as exactly this name.
    pub fn name(name: &str) -> Self {
        Self::Text(names::quote(name))
    }

    pub fn count(number: usize) -> Self {
        Self::Number(number as f64)
    }

    /// The number by which people know the thing at this index.
    pub fn ordinal(index: usize) -> Self {
        Self::count(index + 1)
    }

    pub fn flag(flag: bool) -> Self {
        Self::text(if flag { "Yes" } else { "No" })
    }

    /// The cell for a value that may be absent.
    pub fn optional<T>(value: Option<T>, cell: impl FnOnce(T) -> Self) -> Self {
        value.map_or(Self::Empty, cell)
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    /// The cell as a CSV file holds it.
    pub fn shown(&self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) | Self::Broken(text) => text.clone(),
            Self::Number(number) => visible(*number).to_string(),
            Self::Formatted(_, shown) => shown.to_string(),
            Self::Date(date) => date.to_string(),
            Self::Time(time) if time.second() == 0 => time.strftime("%H:%M").to_string(),
            Self::Time(time) => time.to_string(),
        }
    }

    /// The mistake of finding this cell where `wanted` belongs.
    pub fn is_not(&self, wanted: &str) -> Mistake {
        Mistake::new(match self {
            Self::Empty => format!("the cell is empty, but needs {wanted}"),
            Self::Text(text) => format!("{text:?} is not {wanted}"),
            Self::Number(number) | Self::Formatted(number, _) => {
                format!("the number {number} is not {wanted}")
            }
            Self::Date(date) => format!("the date {date} is not {wanted}"),
            Self::Time(_) => format!("the time {} is not {wanted}", self.shown()),
            Self::Broken(what) => format!("the cell holds {what}, but needs {wanted}"),
        })
    }

    pub fn as_name(&self) -> Result<String, Mistake> {
        match self {
            Self::Text(text) => Ok(names::unquote(text)),
            Self::Number(_) | Self::Formatted(..) => Ok(names::unquote(&self.shown())),
            Self::Date(_) | Self::Time(_) => Err(self.is_not("a name").help(RETYPE)),
            _ => Err(self.is_not("a name")),
        }
    }

    /// The items of a list that commas, semicolons or line breaks separate.
    pub fn as_list(&self) -> Result<Vec<String>, Mistake> {
        match self {
            Self::Text(text) => Ok(names::split(text)),
            Self::Date(_) => Err(self.is_not("a list").help(RETYPE)),
            _ => Ok(vec![self.as_name()?]),
        }
    }

    pub fn as_integer(&self) -> Result<i64, Mistake> {
        let mut text = match self {
            Self::Formatted(number, _) => visible(*number).to_string(),
            _ => self.shown(),
        };
        if let (true, Ok(number)) = (text.contains(['e', 'E']), text.parse::<f64>()) {
            text = number.to_string();
        }
        let (whole, decimals) = text.split_once(['.', ',']).unwrap_or((&text, ""));
        match (self, whole.parse()) {
            (Self::Text(_), Ok(1..=999)) if decimals.len() == 3 => {
                let cause = format!("{text:?} may have decimals or a thousands separator");
                Err(Mistake::new(cause).help("write a whole number, with digits only"))
            }
            (_, Ok(number)) if decimals.bytes().all(|digit| digit == b'0') => Ok(number),
            _ => Err(self.is_not("a whole number")),
        }
    }

    pub fn as_count(&self) -> Result<usize, Mistake> {
        usize::try_from(self.as_integer()?).map_err(|_| self.is_not("0 or more"))
    }

    /// The index, from 0, of something that people count from 1.
    pub fn as_index(&self) -> Result<usize, Mistake> {
        let number = self.as_integer().or_else(|mistake| ordinal(&self.shown()).ok_or(mistake))?;
        let index = usize::try_from(number.saturating_sub(1));
        index.map_err(|_| self.is_not("1 or more").help("this column counts from 1"))
    }

    pub fn as_flag(&self) -> Result<bool, Mistake> {
        match self {
            Self::Text(text) if text == "0" => Ok(false),
            Self::Text(text) if matches!(&**text, "✓" | "✔" | "☑") => Ok(true),
            Self::Text(text) if VALUES.means(text, "Yes") => Ok(true),
            Self::Text(text) if VALUES.means(text, "No") => Ok(false),
            _ => match self.as_integer() {
                Ok(number @ (0 | 1)) => Ok(number == 1),
                _ => Err(self.is_not("Yes or No")),
            },
        }
    }

    /// Whether it is a number, or a formula or an error that may stand for one.
    pub fn is_numeric(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit() || ".,: ".contains(c);
        match self {
            Self::Text(text) => text.starts_with('=') || text.chars().all(is_digit),
            _ => !matches!(self, Self::Empty | Self::Date(_)),
        }
    }

    /// Whether it is a word such as `TBA`, or a mere sign, for what is not settled yet.
    pub fn is_pending(&self) -> bool {
        matches!(self, Self::Text(text) if names::key(text).is_empty() || VALUES.means(text, "TBA"))
    }
}

/// The number in `2nd`, `2° appello`, `II` or `second`.
fn ordinal(text: &str) -> Option<i64> {
    const WORDS: [&str; 6] = ["1st", "2nd", "3rd", "4th", "5th", "6th"];
    let mut words = text.split_whitespace().filter(|word| !COLUMNS.means(word, "Exam"));
    let (word, None) = (words.next()?, words.next()) else { return None };
    let spelt = (1..)
        .zip(WORDS)
        .find(|(_, known)| SMALL.means(word, known) && !word.ends_with(char::is_numeric));
    let bare =
        ["st", "nd", "rd", "th", "°", "º", "^"].iter().find_map(|sign| word.strip_suffix(sign));
    spelt.map(|(number, _)| number).or_else(|| bare.unwrap_or(word).parse().ok())
}

/// A spreadsheet shows 15 digits, and so hides what a formula has lost in rounding.
fn visible(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}

/// The words that a column may hold, and what each of them stands for.
pub struct Words<T, const N: usize> {
    pub words: [&'static str; N],
    pub values: [T; N],
}

impl<T: Copy + PartialEq, const N: usize> Words<T, N> {
    /// Takes a word in any language, letter case and spacing.
    pub fn read(&self, cell: &Cell) -> Result<T, Mistake> {
        let text = cell.shown();
        let found = self.words.iter().position(|word| *word == text);
        let found = found.or_else(|| self.words.iter().position(|word| VALUES.means(&text, word)));
        found.map(|index| self.values[index]).ok_or_else(|| {
            let mistake = cell.is_not(&format!("one of: {}", self.words.join(", ")));
            unknown(mistake, &text, self.words.iter().flat_map(|word| VALUES.written(word)))
        })
    }

    /// The word for a value, or an empty cell if there is none.
    pub fn write(&self, value: T) -> Cell {
        let found = self.values.iter().position(|known| *known == value);
        Cell::optional(found, |index| Cell::text(self.words[index]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_numbers_may_have_zero_decimals() {
        for text in ["12", " 12 ", "12.0", "12,00", "+12", "1.2E+01"] {
            assert_eq!(Cell::text(text).as_integer(), Ok(12), "{text}");
        }
        assert_eq!(Cell::Number(12.0).as_integer(), Ok(12));
    }

    #[test]
    fn fractions_and_thousands_separators_are_refused() {
        for text in ["1.5", "1,000", "1.000", "twelve", ""] {
            assert!(Cell::text(text).as_integer().is_err(), "{text}");
        }
        assert!(Cell::Number(f64::NAN).as_integer().is_err());
    }

    #[test]
    fn a_number_is_a_name_but_a_date_is_not() {
        assert_eq!(Cell::Number(101.0).as_name().unwrap(), "101");
        assert!(Cell::Date(Date::ZERO).as_name().is_err());
    }
}

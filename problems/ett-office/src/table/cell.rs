//! One cell, and what it can be read as.

use jiff::civil::{Date, Time};
use tempra::input::Mistake;

use super::names::{self, trim};
use super::unknown;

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
    Date(Date),
    Time(Time),
    /// Something that has no value, such as `#REF!`, described in words.
    Broken(String),
}

impl Cell {
    /// Text without the spaces around it.
    pub fn text(text: &str) -> Self {
        match trim(text) {
            "" => Self::Empty,
            text => Self::Text(text.to_owned()),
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
        *self == Self::Empty
    }

    /// The cell as a CSV file holds it.
    pub fn shown(&self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) | Self::Broken(text) => text.clone(),
            Self::Number(number) => number.to_string(),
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
            Self::Number(number) => format!("the number {number} is not {wanted}"),
            Self::Date(date) => format!("the date {date} is not {wanted}"),
            Self::Time(_) => format!("the time {} is not {wanted}", self.shown()),
            Self::Broken(what) => format!("the cell holds {what}, but needs {wanted}"),
        })
    }

    pub fn as_name(&self) -> Result<String, Mistake> {
        match self {
            Self::Text(text) => Ok(names::unquote(text)),
            Self::Number(_) => Ok(self.shown()),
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
        let mut text = self.shown();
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
        let index = usize::try_from(self.as_integer()?.saturating_sub(1));
        index.map_err(|_| self.is_not("1 or more").help("this column counts from 1"))
    }

    pub fn as_flag(&self) -> Result<bool, Mistake> {
        match self.shown().to_lowercase().as_str() {
            "yes" | "y" | "true" | "x" | "1" => Ok(true),
            "no" | "n" | "false" | "0" => Ok(false),
            _ => Err(self.is_not("Yes or No")),
        }
    }
}

/// The words that a column may hold, and what each of them stands for.
pub struct Words<T, const N: usize> {
    pub words: [&'static str; N],
    pub values: [T; N],
}

impl<T: Copy + PartialEq, const N: usize> Words<T, N> {
    /// Takes a word in any letter case and spacing.
    pub fn read(&self, cell: &Cell) -> Result<T, Mistake> {
        let text = cell.shown();
        let key = names::key(&text);
        let found = self.words.iter().position(|word| names::key(word) == key);
        found.map(|index| self.values[index]).ok_or_else(|| {
            let mistake = cell.is_not(&format!("one of: {}", self.words.join(", ")));
            unknown(mistake, &text, self.words)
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

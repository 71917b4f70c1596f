//! Plain-text formats, line by line and word by word, with mistakes that name their line.

use std::fmt::Display;
use std::iter::Enumerate;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::Mistake;

/// The lines of a text that hold a word. White space separates words.
///
/// ```
/// let mut lines = tempra::input::Lines::new("hall, 120\n\nlab, many").separated_by(&[',']);
/// let mut hall = lines.require("a room")?;
/// assert_eq!((hall.word("a name")?, hall.number("the seats", 0..=999)?), ("hall", 120));
/// hall.end()?;
///
/// let mut lab = lines.require("a room")?;
/// lab.word("a name")?;
/// assert_eq!(
///     lab.number("the seats", 0..=999).unwrap_err().to_string(),
///     "line 3: the seats must be a whole number from 0 to 999, not \"many\"",
/// );
/// # Ok::<(), tempra::input::Mistake>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lines<'a> {
    lines: Enumerate<std::str::Lines<'a>>,
    separators: &'a [char],
}

impl<'a> Lines<'a> {
    /// The lines of `text`.
    pub fn new(text: &'a str) -> Self {
        Self { lines: text.trim_start_matches('\u{feff}').lines().enumerate(), separators: &[] }
    }

    /// Lets these characters separate words as white space does.
    #[must_use]
    pub fn separated_by(mut self, separators: &'a [char]) -> Self {
        self.separators = separators;
        self
    }

    /// The next line, without moving on.
    pub fn peek(&self) -> Option<Line<'a>> {
        self.clone().next()
    }

    /// The next line, which must be there and should hold `what`.
    pub fn require(&mut self, what: &str) -> Result<Line<'a>, Mistake> {
        self.next().ok_or_else(|| {
            Mistake::new(format!("the file ends where {what} should follow"))
                .help("check that the file is complete")
        })
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let separators = self.separators;
        let line = |(index, text): (usize, &'a str)| {
            let mut line = Line { position: index + 1, text, rest: text, separators };
            line.rest = line.text();
            line
        };
        self.lines.by_ref().map(line).find(|line| !line.is_done())
    }
}

/// One of some [`Lines`]. Reading a word consumes it.
#[derive(Clone, Debug)]
pub struct Line<'a> {
    position: usize,
    text: &'a str,
    /// Without separators at either end.
    rest: &'a str,
    separators: &'a [char],
}

impl<'a> Line<'a> {
    /// Which line of the text this is, from 1. Blank lines count.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The whole line, trimmed.
    pub fn text(&self) -> &'a str {
        self.text.trim_matches(|c| self.separates(c))
    }

    /// What has not been read yet, trimmed.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Whether every word has been read.
    pub fn is_done(&self) -> bool {
        self.rest().is_empty()
    }

    /// The next word, which must be there and should be `what`.
    pub fn word(&mut self, what: &str) -> Result<&'a str, Mistake> {
        let rest = self.rest();
        if rest.is_empty() {
            return Err(self.mistake(format!("the line ends where {what} should follow")));
        }
        let (word, rest) = rest.split_at(rest.find(|c| self.separates(c)).unwrap_or(rest.len()));
        self.rest = rest.trim_start_matches(|c| self.separates(c));
        Ok(word)
    }

    /// The next word, as a whole number within `range`.
    pub fn number<T>(&mut self, what: &str, range: RangeInclusive<T>) -> Result<T, Mistake>
    where
        T: FromStr + PartialOrd + Display,
    {
        let word = self.word(what)?;
        let number = word.parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| {
            let (least, most, word) = (range.start(), range.end(), quoted(word));
            self.mistake(format!(
                "{what} must be a whole number from {least} to {most}, not {word}"
            ))
        })
    }

    /// The next word, as the index from 0 of one of `count` things.
    pub fn index(&mut self, what: &str, count: usize) -> Result<usize, Mistake> {
        match count.checked_sub(1) {
            Some(last) => self.number(what, 0..=last),
            None => Err(self.mistake(format!("{what} is asked for, but there is none"))),
        }
    }

    /// Checks that every word has been read.
    pub fn end(&self) -> Result<(), Mistake> {
        if self.is_done() {
            return Ok(());
        }
        let rest = quoted(self.rest());
        Err(self.mistake(format!("the line should end before {rest}")))
    }

    /// A mistake in this line.
    pub fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake::new(cause).at(format!("line {}", self.position))
    }

    #[inline]
    fn separates(&self, c: char) -> bool {
        // DOS programs end a file with Ctrl-Z.
        c.is_whitespace() || c == '\u{1a}' || self.separators.contains(&c)
    }
}

/// A user's text for a message: in quotes, with invisible characters escaped, and cut if long.
///
/// ```
/// assert_eq!(tempra::input::quoted("a\tb"), r#""a\tb""#);
/// ```
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("{:?}…", &text[..cut]),
        None => format!("{text:?}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blank_lines_are_skipped_but_counted() {
        let lines = Lines::new("\u{feff}a\r\n \t\r\n,,\r\n b,c, \r\n\u{1a}").separated_by(&[',']);
        let found: Vec<_> = lines.map(|line| (line.position(), line.text())).collect();
        assert_eq!(found, [(1, "a"), (4, "b,c")]);
    }

    #[test]
    fn missing_and_surplus_words_are_mistakes() {
        let mut lines = Lines::new("007 x");
        let mut line = lines.require("a room").unwrap();
        assert!(line.clone().index("a room", 7).is_err());
        assert!(line.clone().index("a room", 0).is_err());
        assert_eq!(line.index("a room", 8), Ok(7));
        let surplus = line.end().unwrap_err().to_string();
        assert_eq!(surplus, "line 1: the line should end before \"x\"");
        assert_eq!(line.word("a name"), Ok("x"));
        let missing = line.word("a day").unwrap_err().to_string();
        assert_eq!(missing, "line 1: the line ends where a day should follow");
        assert!(lines.require("a room").is_err());
    }
}

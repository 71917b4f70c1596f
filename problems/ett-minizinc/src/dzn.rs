//! The syntax of MiniZinc data: whole numbers, and arrays of them in one or two dimensions.

use std::collections::BTreeMap;
use std::fmt::{Display, Write};

use tempra::input::{Mistake, nearest};

/// Writes assignments, one after the other.
#[derive(Default)]
pub(crate) struct Writer(String);

impl Writer {
    pub fn value(&mut self, name: &str, value: impl Display) {
        writeln!(self.0, "{name} = {value};").expect("a string takes any text");
    }

    pub fn list(&mut self, name: &str, items: impl IntoIterator<Item: Display>) {
        self.value(name, format_args!("[{}]", commas(items)));
    }

    pub fn matrix(
        &mut self,
        name: &str,
        rows: impl IntoIterator<Item: IntoIterator<Item: Display>>,
    ) {
        let rows: Vec<_> = rows.into_iter().map(commas).collect();
        self.value(name, format_args!("[|{}|]", rows.join("\n    |")));
    }

    /// A matrix that may have no rows, which only `array2d` can say.
    pub fn table(
        &mut self,
        name: &str,
        columns: usize,
        rows: impl IntoIterator<Item: IntoIterator<Item: Display>>,
    ) {
        let rows: Vec<_> = rows.into_iter().map(commas).collect();
        let (count, rows) = (rows.len(), rows.join(",\n    "));
        self.value(name, format_args!("array2d(1..{count}, 1..{columns}, [{rows}])"));
    }

    pub fn finish(self) -> String {
        self.0
    }
}

/// A set literal.
pub(crate) fn set(items: impl IntoIterator<Item: Display>) -> String {
    format!("{{{}}}", commas(items))
}

pub(crate) fn commas(items: impl IntoIterator<Item: Display>) -> String {
    let mut text = String::new();
    for item in items {
        let comma = if text.is_empty() { "" } else { ", " };
        write!(text, "{comma}{item}").expect("a string takes any text");
    }
    text
}

/// The assignments of a text, to be taken out by name.
pub(crate) struct Data<'a>(BTreeMap<&'a str, Value>);

struct Value {
    line: usize,
    /// No entry for a number, the length for a list, and rows and columns for a matrix.
    shape: Vec<usize>,
    numbers: Vec<i64>,
}

impl<'a> Data<'a> {
    /// Parses assignments to `known` names.
    pub fn parse(text: &'a str, known: &[&str]) -> Result<Self, Mistake> {
        let mut parser = Parser { rest: text, line: 1 };
        let mut values = BTreeMap::new();
        while !parser.peek()?.is_empty() {
            let name = parser.name(known)?;
            if values.contains_key(name) {
                let mistake = parser.mistake(format!("{name} is given twice"));
                return Err(mistake.help("remove one of the two"));
            }
            parser.expect("=")?;
            values.insert(name, parser.value()?);
            if !parser.peek()?.is_empty() {
                parser.expect(";")?;
            }
        }
        Ok(Self(values))
    }

    /// The numbers of `name`, row by row. `shape` gives each dimension's name and size.
    pub fn take(&mut self, name: &str, shape: &[(&str, usize)]) -> Result<Vec<i64>, Mistake> {
        let wanted = describe(shape.iter().map(|(name, size)| format!("{name} ({size})")));
        let Some(value) = self.0.remove(name) else {
            return Err(
                Mistake::new(format!("{name} is missing")).help(format!("add it as {wanted}"))
            );
        };
        let sizes = shape.iter().map(|&(_, size)| size);
        let both_empty = value.numbers.is_empty() && sizes.clone().any(|size| size == 0);
        if both_empty || value.shape.iter().copied().eq(sizes) {
            return Ok(value.numbers);
        }
        let cause = format!("{name} is {}", describe(value.shape.iter()));
        let mistake = Mistake::new(cause).at(format!("line {}", value.line));
        Err(mistake.help(format!("it must be {wanted}")))
    }
}

fn describe(sizes: impl Iterator<Item: Display>) -> String {
    match &sizes.collect::<Vec<_>>()[..] {
        [length] => format!("a list of {length} numbers"),
        [rows, columns] => format!("a matrix of {rows} rows and {columns} columns"),
        _ => "a single number".into(),
    }
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Parser<'a> {
    fn mistake(&self, cause: String) -> Mistake {
        Mistake::new(cause).at(format!("line {}", self.line))
    }

    fn unexpected(&self, wanted: &str, found: &str) -> Mistake {
        let shown: String = found.chars().take(40).collect();
        if found.is_empty() {
            let mistake = self.mistake(format!("the file ends where {wanted} should follow"));
            return mistake.help("it may have been cut short: write or copy it again");
        }
        let mistake = self.mistake(format!("expected {wanted}, but found {shown:?}"));
        mistake.help(
            "the data is made of items such as `Events = 2;` and `Precedence = [|0, 1|0, 0|];`",
        )
    }

    fn skip(&mut self, bytes: usize) {
        let (skipped, rest) = self.rest.split_at(bytes);
        self.line += skipped.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
    }

    /// The next word or sign after any comments, or nothing at the end.
    fn peek(&mut self) -> Result<&'a str, Mistake> {
        loop {
            self.skip(self.rest.len() - self.rest.trim_start().len());
            if self.rest.starts_with('%') {
                self.skip(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let end = comment.find("*/").ok_or_else(|| self.unexpected("`*/`", ""))?;
                self.skip(end + 4);
            } else {
                break;
            }
        }
        let in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
        let length = match self.rest.chars().next() {
            Some(first) if in_word(first) => self.rest.find(|c| !in_word(c)),
            _ if self.rest.starts_with("..") => Some(2),
            first => first.map(char::len_utf8),
        };
        Ok(&self.rest[..length.unwrap_or(self.rest.len())])
    }

    fn next(&mut self) -> Result<&'a str, Mistake> {
        let token = self.peek()?;
        self.skip(token.len());
        Ok(token)
    }

    fn accept(&mut self, sign: &str) -> Result<bool, Mistake> {
        Ok(self.peek()? == sign && self.next().is_ok())
    }

    fn expect(&mut self, sign: &str) -> Result<(), Mistake> {
        match self.next()? {
            found if found == sign => Ok(()),
            found => Err(self.unexpected(&format!("`{sign}`"), found)),
        }
    }

    fn name(&mut self, known: &[&str]) -> Result<&'a str, Mistake> {
        let name = self.next()?;
        if known.contains(&name) {
            return Ok(name);
        }
        let help = match nearest(name, known.iter().copied()) {
            Some(other) => format!("did you mean {other}?"),
            None => format!("the names are {}", known.join(", ")),
        };
        Err(self.unexpected("the name of an item", name).help(help))
    }

    fn number(&mut self) -> Result<i64, Mistake> {
        match self.next()? {
            "false" => Ok(0),
            "true" => Ok(1),
            word => word.parse().map_err(|_| self.unexpected("a whole number", word)),
        }
    }

    fn value(&mut self) -> Result<Value, Mistake> {
        let (line, mut numbers) = (self.line, Vec::new());
        let shape = if self.accept("array1d")? {
            self.call(1, &mut numbers)?
        } else if self.accept("array2d")? {
            self.call(2, &mut numbers)?
        } else if self.accept("[")? {
            self.array(&mut numbers)?
        } else {
            numbers.push(self.number()?);
            Vec::new()
        };
        Ok(Value { line, shape, numbers })
    }

    /// The rest of `[1, 2]` or `[|1, 2|3, 4|]`. Returns its shape.
    fn array(&mut self, numbers: &mut Vec<i64>) -> Result<Vec<usize>, Mistake> {
        if !self.accept("|")? {
            return Ok(vec![self.row("]", numbers)?]);
        }
        let (mut rows, columns) = (1, self.row("|", numbers)?);
        while !self.accept("]")? {
            let (line, length) = (self.line, self.row("|", numbers)?);
            rows += 1;
            if length != columns {
                let cause = format!("row {rows} has {length} numbers, but the first has {columns}");
                let mistake = Mistake::new(cause).at(format!("line {line}"));
                return Err(mistake.help("give all rows of a matrix the same length"));
            }
        }
        Ok(vec![rows, columns])
    }

    /// Numbers up to `end`. Returns how many.
    fn row(&mut self, end: &str, numbers: &mut Vec<i64>) -> Result<usize, Mistake> {
        let before = numbers.len();
        while !self.accept(end)? {
            numbers.push(self.number()?);
            if self.peek()? != end {
                self.expect(",")?;
            }
        }
        Ok(numbers.len() - before)
    }

    /// The rest of `array2d(1..2, 1..2, [1, 2, 3, 4])`. Returns its shape.
    fn call(&mut self, dimensions: usize, numbers: &mut Vec<i64>) -> Result<Vec<usize>, Mistake> {
        self.expect("(")?;
        let mut shape = Vec::new();
        for _ in 0..dimensions {
            self.expect("1")?;
            self.expect("..")?;
            shape.push(usize::try_from(self.number()?).unwrap_or(0));
            self.expect(",")?;
        }
        self.expect("[")?;
        self.array(numbers)?;
        self.expect(")")?;
        if shape.iter().try_fold(1, |cells, &size| size.checked_mul(cells)) != Some(numbers.len()) {
            let cause = format!("{} numbers do not make {}", numbers.len(), describe(shape.iter()));
            return Err(self.mistake(cause).help("correct the ranges or the numbers"));
        }
        Ok(shape)
    }
}

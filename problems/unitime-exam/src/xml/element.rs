//! One element: its children, and its attributes as checked values.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::{Range, RangeInclusive};
use std::str::FromStr;

use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;
use quick_xml::{Reader, escape::unescape};
use tempra::input::{Mistake, quoted};

use super::tree::{Node, Tree};
use crate::limits::Limit;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Element<'a> {
    tree: &'a Tree<'a>,
    index: usize,
}

impl Tree<'_> {
    pub(crate) fn root(&self) -> Element<'_> {
        Element { tree: self, index: 0 }
    }
}

impl<'a> Element<'a> {
    fn node(self) -> Node {
        self.tree.nodes[self.index]
    }

    pub(crate) fn name(self) -> &'a str {
        self.tree.name(self.index)
    }

    /// Its bytes in the text.
    pub(crate) fn span(self) -> Range<usize> {
        self.node().start as usize..self.node().end as usize
    }

    /// Where its start tag ends.
    pub(crate) fn content(self) -> usize {
        self.node().content as usize
    }

    /// The blanks before it.
    pub(crate) fn indent(self) -> Range<usize> {
        let start = self.span().start;
        self.tree.text[..start].trim_ascii_end().len()..start
    }

    pub(crate) fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.node().next as usize;
        let at = move |index| (index < end).then_some(Self { index, ..self });
        std::iter::successors(at(self.index + 1), move |child| at(child.node().next as usize))
    }

    /// Its children of this name.
    pub(crate) fn all(self, name: &'static str) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.name() == name)
    }

    /// Its child of this name, of which it may have one.
    pub(crate) fn optional(self, name: &'static str) -> Result<Option<Self>, Mistake> {
        let mut all = self.all(name);
        let first = all.next();
        match all.next() {
            Some(second) => Err(second.mistake(format!("<{}> has a second <{name}>", self.name()))),
            None => Ok(first),
        }
    }

    /// Its one child of this name.
    pub(crate) fn required(self, name: &'static str) -> Result<Self, Mistake> {
        let missing = || self.mistake(format!("<{}> has no <{name}>", self.name()));
        self.optional(name)?.ok_or_else(missing)
    }

    /// The text inside it, without comments.
    pub(crate) fn text(self) -> String {
        let mut reader = Reader::from_str(&self.tree.text[self.span()]);
        let mut text = String::new();
        loop {
            match reader.read_event() {
                Ok(Event::Text(piece)) => text += &String::from_utf8_lossy(&piece),
                Ok(Event::CData(piece)) => text += &String::from_utf8_lossy(&piece),
                Ok(Event::GeneralRef(reference)) => {
                    text.push(reference.resolve_char_ref().ok().flatten().unwrap_or('&'));
                }
                Ok(Event::Eof) | Err(_) => return text,
                Ok(_) => {}
            }
        }
    }

    pub(crate) fn get(self, name: &str) -> Option<Cow<'a, str>> {
        let tag = &self.tree.text[self.span().start + 1..self.content() - 1];
        let mut attributes = Attributes::new(tag.trim_end_matches('/'), self.name().len());
        let found = attributes.with_checks(false).flatten().find(|a| a.key.0 == name.as_bytes())?;
        // The tree has checked the value, and one that is read from a string is borrowed.
        let Cow::Borrowed(value) = found.value else { return None };
        unescape(std::str::from_utf8(value).ok()?).ok()
    }

    /// An attribute that is a number within `range`, if it is there.
    pub(crate) fn number<T>(
        self,
        name: &str,
        range: RangeInclusive<T>,
    ) -> Result<Option<T>, Mistake>
    where
        T: FromStr + PartialOrd + Display,
    {
        let Some(text) = self.get(name) else { return Ok(None) };
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.map(Some).ok_or_else(|| {
            let kind = if "0.5".parse::<T>().is_ok() { "number" } else { "whole number" };
            self.wrong(name, &format!("a {kind} from {} to {}", range.start(), range.end()))
        })
    }

    /// An attribute that must be there, and be a number within `range`.
    pub(crate) fn needed<T>(self, name: &str, range: RangeInclusive<T>) -> Result<T, Mistake>
    where
        T: FromStr + PartialOrd + Display,
    {
        self.number(name, range)?.ok_or_else(|| self.missing(name))
    }

    pub(crate) fn id(self) -> Result<i64, Mistake> {
        self.needed("id", i64::MIN..=i64::MAX)
    }

    /// An attribute that is `true` or `false`. UniTime would take any other word for one of them,
    /// and not always for the one that is meant.
    pub(crate) fn flag(self, name: &str) -> Result<Option<bool>, Mistake> {
        let word = self.get(name).map(|word| word.parse());
        word.transpose().map_err(|_| self.wrong(name, "true or false"))
    }

    pub(crate) fn missing(self, name: &str) -> Mistake {
        self.mistake(format!("<{}> has no attribute {name}", self.name()))
    }

    /// Says that an attribute is not what it must be.
    pub(crate) fn wrong(self, name: &str, expected: &str) -> Mistake {
        let value = quoted(&self.get(name).unwrap_or_default());
        self.mistake(format!("{name} of <{}> is {value}, but must be {expected}", self.name()))
    }

    /// Refuses a count past its limit, at this element.
    pub(crate) fn within(self, limit: Limit, count: usize) -> Result<(), Mistake> {
        limit.check(count).map_err(|mistake| self.tree.place(mistake, self.span().start))
    }

    pub(crate) fn mistake(self, cause: impl Into<String>) -> Mistake {
        self.tree.place(Mistake::new(cause), self.span().start)
    }
}

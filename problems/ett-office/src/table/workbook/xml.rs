//! The zipped XML that .xlsx and .ods are made of, read as a stream.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{BufReader, Cursor, Read};
use std::str::{FromStr, from_utf8};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::grid::Outcome;

const MAX_PART_BYTES: u64 = 2 << 30;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each part, by its name in lower case.
    parts: HashMap<String, usize>,
}

/// Elements go by their names without a prefix.
pub enum Node<'a> {
    Open(&'a [u8], Tag<'a>),
    Text(&'a str),
    Close(&'a [u8]),
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    /// The values of all attributes with this name, under any prefix.
    pub fn all(self, name: &str) -> impl Iterator<Item = Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        let named =
            attributes.flatten().filter(move |a| a.key.local_name().as_ref() == name.as_bytes());
        named.filter_map(|attribute| match attribute.value {
            Cow::Borrowed(bytes) => unescape(from_utf8(bytes).ok()?).ok(),
            Cow::Owned(_) => None,
        })
    }

    pub fn get(self, name: &str) -> Option<Cow<'a, str>> {
        self.all(name).next()
    }

    pub fn text(self, name: &str) -> String {
        self.get(name).unwrap_or_default().into_owned()
    }

    pub fn parse<T: FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn flag(self, name: &str) -> Option<bool> {
        self.get(name).map(|value| matches!(&*value, "1" | "true"))
    }
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Outcome<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes))?;
        let name =
            |index| Some((zip.name_for_index(index)?.replace('\\', "/").to_lowercase(), index));
        Ok(Self { parts: (0..zip.len()).filter_map(name).collect(), zip })
    }

    pub fn has(&self, part: &str) -> bool {
        self.parts.contains_key(&part.to_lowercase())
    }

    /// Shows each node of a part to `visit`. An empty element opens and closes.
    pub fn walk(&mut self, part: &str, mut visit: impl FnMut(Node<'_>) -> Outcome) -> Outcome {
        let index = self.parts.get(&part.to_lowercase()).ok_or(format!("it has no part {part}"))?;
        let file = self.zip.by_index(*index)?;
        if file.size() > MAX_PART_BYTES {
            return Err(format!("its part {part} is larger than the limit of 2 GiB").into());
        }
        let size = file.size();
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(file.take(size + 1)));
        let (mut buffer, mut depth) = (Vec::new(), 0usize);
        loop {
            match reader.read_event_into(&mut buffer)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().as_ref(), Tag(&tag)))?;
                }
                Event::Empty(tag) => {
                    visit(Node::Open(tag.local_name().as_ref(), Tag(&tag)))?;
                    visit(Node::Close(tag.local_name().as_ref()))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().as_ref()))?;
                }
                Event::Text(text) => visit(Node::Text(&text.decode()?))?,
                Event::CData(text) => visit(Node::Text(&text.decode()?))?,
                Event::GeneralRef(name) => {
                    visit(Node::Text(&unescape(&format!("&{};", name.decode()?))?))?;
                }
                Event::Eof if depth > 0 => {
                    return Err(format!("its part {part} is cut short").into());
                }
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }
}

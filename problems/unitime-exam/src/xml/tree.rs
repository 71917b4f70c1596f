//! The elements of a well-formed document, as places in its text.
//!
//! A node is 16 bytes, and attributes are read from the text when they are asked for. A tree of
//! strings would be ten times the size of the file.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use tempra::input::{Mistake, quoted};

use crate::limits;

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    /// Where the element starts, where its start tag ends, and where it ends.
    pub(super) start: u32,
    pub(super) content: u32,
    pub(super) end: u32,
    /// The first node that is not inside it.
    pub(super) next: u32,
}

#[derive(Debug)]
pub(crate) struct Tree<'a> {
    pub(super) text: &'a str,
    /// In the order of the text, so the root is the first.
    pub(super) nodes: Vec<Node>,
}

impl<'a> Tree<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Self, Mistake> {
        limits::BYTES.check(text.len())?;
        let mut tree = Self { text, nodes: Vec::new() };
        let (mut reader, mut open) = (Reader::from_str(text), Vec::new());
        reader.config_mut().check_comments = true;
        loop {
            let start = reader.buffer_position() as usize;
            let event = reader
                .read_event()
                .map_err(|error| tree.place(malformed(error), reader.error_position() as usize))?;
            if event == Event::Eof {
                break;
            }
            let end = reader.buffer_position() as usize;
            tree.take(&event, start, end, &mut open).map_err(|mistake| {
                tree.place(mistake, end - text[start..end].trim_start().len())
            })?;
        }
        if let Some(&unclosed) = open.last() {
            let cause = format!("the file ends before this <{}> is closed", tree.name(unclosed));
            let mistake = Mistake::new(cause).help("the file may have been cut short");
            return Err(tree.place(mistake, tree.nodes[unclosed].start as usize));
        }
        if tree.nodes.is_empty() {
            return Err(tree.place(Mistake::new("the file has no XML element"), 0));
        }
        if let Some(at) = text.bytes().position(|b| b < b' ' && !b"\t\n\r".contains(&b)) {
            return Err(tree.place(malformed("a control character"), at));
        }
        Ok(tree)
    }

    fn take(
        &mut self,
        event: &Event<'_>,
        start: usize,
        end: usize,
        open: &mut Vec<usize>,
    ) -> Result<(), Mistake> {
        let (raw, count) = (&self.text[start..end], self.nodes.len());
        match event {
            Event::Start(tag) | Event::Empty(tag) => {
                if open.is_empty() && count > 0 {
                    return Err(malformed("a second root element"));
                }
                limits::DEPTH.check(open.len() + 1)?;
                limits::ELEMENTS.check(count + 1)?;
                check_tag(tag)?;
                let (start, end) = (start as u32, end as u32);
                self.nodes.push(Node { start, content: end, end, next: count as u32 + 1 });
                if matches!(event, Event::Start(_)) {
                    open.push(count);
                }
            }
            Event::End(_) => {
                let node =
                    &mut self.nodes[open.pop().ok_or_else(|| malformed("a stray end tag"))?];
                (node.end, node.next) = (end as u32, count as u32);
            }
            Event::Text(_) | Event::CData(_) | Event::GeneralRef(_)
                if open.is_empty() && !raw.trim().is_empty() =>
            {
                return Err(malformed("text outside the root element"));
            }
            Event::GeneralRef(_) => check_references(raw)?,
            // A bare document type is harmless: nothing follows its address.
            Event::DocType(_) if raw.contains('[') || count > 0 => {
                let cause = "a <!DOCTYPE> that declares entities or defaults is not supported";
                return Err(Mistake::new(cause).help("remove it, and write its entities out"));
            }
            Event::Decl(_) if !self.text[..start].trim().is_empty() => {
                return Err(malformed("<?xml …?> must come first"));
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn name(&self, node: usize) -> &'a str {
        let tag = &self.text[self.nodes[node].start as usize + 1..];
        &tag[..tag.bytes().take_while(|&b| b > b' ' && b != b'/' && b != b'>').count()]
    }

    /// Names the line of the byte `at`.
    pub(super) fn place(&self, mistake: Mistake, at: usize) -> Mistake {
        let before = self.text.bytes().take(at);
        mistake.at(format!("line {}", before.filter(|&byte| byte == b'\n').count() + 1))
    }
}

fn malformed(cause: impl std::fmt::Display) -> Mistake {
    let cause: String = cause.to_string().chars().filter(|c| !c.is_control()).take(200).collect();
    Mistake::new(format!("this is not well-formed XML: {cause}"))
}

fn check_tag(tag: &BytesStart<'_>) -> Result<(), Mistake> {
    check_name(tag.name().as_ref())?;
    for (index, attribute) in tag.attributes().enumerate() {
        limits::ATTRIBUTES.check(index + 1)?;
        let attribute = attribute.map_err(malformed)?;
        check_name(attribute.key.as_ref())?;
        if attribute.value.contains(&b'<') {
            return Err(malformed("a < in a value").help("close the quotes, or write &lt;"));
        }
        if attribute.value.contains(&b'&') {
            check_references(&String::from_utf8_lossy(&attribute.value))?;
        }
    }
    Ok(())
}

fn check_name(name: &[u8]) -> Result<(), Mistake> {
    let may_start = |&b: &u8| b.is_ascii_alphabetic() || b == b'_' || b == b':' || !b.is_ascii();
    let may_follow = |b: &u8| may_start(b) || b.is_ascii_digit() || b"-.".contains(b);
    if name.first().is_some_and(may_start) && name.iter().all(may_follow) {
        return Ok(());
    }
    Err(malformed(format!("{} is not a name", quoted(&String::from_utf8_lossy(name)))))
}

fn check_references(text: &str) -> Result<(), Mistake> {
    let help = "write & as &amp;. No entity is expanded but XML's own five";
    let refuse = |_| malformed(format!("an unknown entity or a bare & in {}", quoted(text)));
    unescape(text).map(drop).map_err(|error| refuse(error).help(help))
}

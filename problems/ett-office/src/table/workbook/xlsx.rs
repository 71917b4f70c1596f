//! Reading .xlsx.

use std::collections::HashMap;

use jiff::civil::Date;

use super::format::{EPOCH, Format, MAC_EPOCH, Shows};
use super::grid::{Area, Book, Grid, Outcome, flag, run, uncomputed};
use super::xml::{Archive, Node, Tag};
use crate::table::cell::Cell;

/// What the cells of all sheets refer to.
struct Shared {
    strings: Vec<RichText>,
    /// Each with whether its font is struck through.
    styles: Vec<(Format, bool)>,
    epoch: Date,
    /// A script that cannot compute formulas saves 0 for each, and asks the next program to.
    awaits_computing: bool,
}

pub fn read(book: &mut Book, archive: &mut Archive<'_>) -> Outcome {
    let (mut sheets, mut epoch, mut awaits_computing) = (Vec::new(), EPOCH, false);
    archive.walk("xl/workbook.xml", |node| {
        match node {
            Node::Open(b"workbookPr", tag) if tag.flag("date1904") == Some(true) => {
                epoch = MAC_EPOCH
            }
            Node::Open(b"calcPr", tag) => {
                awaits_computing = tag.flag("fullCalcOnLoad") == Some(true)
            }
            Node::Open(b"sheet", tag) => {
                let is_hidden = tag.get("state").is_some_and(|state| state != "visible");
                sheets.push((tag.text("name"), tag.text("id"), is_hidden));
            }
            _ => {}
        }
        Ok(())
    })?;
    let mut shared = Shared { strings: Vec::new(), styles: Vec::new(), epoch, awaits_computing };
    let mut parts = HashMap::new();
    let (mut strings_part, mut styles_part) =
        ("xl/sharedStrings.xml".into(), "xl/styles.xml".into());
    archive.walk("xl/_rels/workbook.xml.rels", |node| {
        if let Node::Open(b"Relationship", tag) = node {
            let target = tag.text("Target");
            let part = format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/"));
            match tag.text("Type").rsplit('/').next() {
                Some("worksheet") => drop(parts.insert(tag.text("Id"), part)),
                Some("sharedStrings") => strings_part = part,
                Some("styles") => styles_part = part,
                _ => {}
            }
        }
        Ok(())
    })?;
    if archive.has(&strings_part) {
        shared.strings = strings(book, archive, &strings_part)?;
    }
    if archive.has(&styles_part) {
        shared.styles = styles(book, archive, &styles_part)?;
    }
    for (name, id, is_hidden) in sheets {
        // The others are charts and macros.
        if let Some(part) = parts.remove(&id) {
            let mut grid = book.grid(&unescaped(&name), is_hidden);
            let mut reader = CellReader::default();
            archive.walk(&part, |node| reader.visit(node, book, &mut grid, &shared))?;
            book.add(grid)?;
        }
    }
    Ok(())
}

/// A string that may be made of runs in several fonts.
#[derive(Default)]
struct RichText {
    text: String,
    is_struck: bool,
    in_text: bool,
    /// Within a guide to its pronunciation.
    in_guide: bool,
}

impl RichText {
    fn visit(&mut self, node: &Node<'_>) {
        match node {
            Node::Open(b"t", _) => self.in_text = !self.in_guide,
            Node::Close(b"t") => self.in_text = false,
            Node::Open(b"rPh", _) => self.in_guide = true,
            Node::Close(b"rPh") => self.in_guide = false,
            Node::Open(b"strike", tag) => self.is_struck |= tag.flag("val") != Some(false),
            Node::Text(text) if self.in_text => self.text.push_str(text),
            _ => {}
        }
    }
}

/// `_x000D_` stands for the character with that code.
fn unescaped(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(at) = rest.find("_x") {
        let code = rest.get(at + 2..at + 7).and_then(|code| code.strip_suffix('_'));
        let c = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
        plain.push_str(&rest[..at]);
        plain.push(c.unwrap_or('_'));
        rest = &rest[at + if c.is_some() { 7 } else { 1 }..];
    }
    plain + rest
}

fn strings(book: &mut Book, archive: &mut Archive<'_>, part: &str) -> Outcome<Vec<RichText>> {
    let (mut strings, mut string) = (Vec::new(), RichText::default());
    archive.walk(part, |node| {
        string.visit(&node);
        if let Node::Close(b"si") = node {
            book.charge(size_of::<RichText>() + string.text.len())?;
            string.text = unescaped(&string.text);
            strings.push(std::mem::take(&mut string));
        }
        Ok(())
    })?;
    Ok(strings)
}

fn styles(book: &mut Book, archive: &mut Archive<'_>, part: &str) -> Outcome<Vec<(Format, bool)>> {
    let (mut codes, mut struck_fonts, mut styles) = (HashMap::new(), Vec::new(), Vec::new());
    let mut list = Vec::new();
    archive.walk(part, |node| {
        match (node, &list[..]) {
            (Node::Open(name @ (b"numFmts" | b"fonts" | b"cellXfs"), _), _) => list = name.to_vec(),
            (Node::Close(name), _) if name == list => list.clear(),
            (Node::Open(b"numFmt", tag), b"numFmts") => {
                codes.extend(tag.parse("numFmtId").map(|id| (id, tag.text("formatCode"))));
            }
            (Node::Open(b"font", _), b"fonts") => struck_fonts.push(false),
            (Node::Open(b"strike", tag), b"fonts") => {
                struck_fonts
                    .last_mut()
                    .into_iter()
                    .for_each(|is| *is = tag.flag("val") != Some(false));
            }
            (Node::Open(b"xf", tag), b"cellXfs") => {
                let id = tag.parse("numFmtId").unwrap_or(0);
                book.charge(64 + 8 * codes.get(&id).map_or(0, String::len))?;
                let font = struck_fonts.get(tag.parse("fontId").unwrap_or(0usize));
                styles.push((Format::numbered(id, &codes), font == Some(&true)));
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// The row and the column of a reference such as `B7`.
fn position(reference: &str) -> Option<(u32, u32)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| c.is_ascii_digit())?);
    let mut letters = letters.chars().filter_map(|c| c.to_digit(36)).map(|digit| digit - 9);
    let column = letters.try_fold(0u32, |sum, letter| sum.checked_mul(26)?.checked_add(letter))?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn is_hidden(tag: Tag<'_>, size: &str) -> bool {
    tag.flag("hidden") == Some(true) || tag.parse(size) == Some(0.0)
}

#[derive(Default)]
struct CellReader {
    /// Those of the next cell, should it not give its own.
    row: u32,
    column: u32,
    style: usize,
    kind: String,
    value: String,
    inline: RichText,
    has_formula: bool,
    has_value: bool,
    in_value: bool,
}

impl CellReader {
    fn visit(
        &mut self,
        node: Node<'_>,
        book: &mut Book,
        grid: &mut Grid,
        shared: &Shared,
    ) -> Outcome {
        match node {
            Node::Open(b"col", tag) if is_hidden(tag, "width") => {
                let end = |name| tag.parse(name).unwrap_or(1u32).saturating_sub(1);
                grid.looks().hidden_columns.push(run(end("min"), end("max")));
            }
            Node::Open(b"row", tag) => {
                self.row = tag.parse("r").map_or(self.row, |row: u32| row.saturating_sub(1));
                self.column = 0;
                grid.looks()
                    .hidden_rows
                    .extend(is_hidden(tag, "ht").then(|| run(self.row, self.row)));
            }
            Node::Close(b"row") => self.row = self.row.saturating_add(1),
            Node::Open(b"c", tag) => {
                let given = tag.get("r").and_then(|reference| position(&reference));
                let (row, column) = given.unwrap_or((self.row, self.column));
                let (style, kind) = (tag.parse("s").unwrap_or(0), tag.text("t"));
                *self = Self { row, column, style, kind, ..Self::default() };
            }
            Node::Open(b"f", _) => self.has_formula = true,
            Node::Open(b"v", _) => (self.has_value, self.in_value) = (true, true),
            Node::Close(b"v") => self.in_value = false,
            Node::Text(text) if self.in_value => self.value.push_str(text),
            Node::Close(b"c") => {
                let (cell, is_struck) = self.cell(shared)?;
                book.fill(grid, Area::cell(self.row, self.column), cell, is_struck)?;
                self.column = self.column.saturating_add(1);
            }
            Node::Open(b"mergeCell", tag) => {
                let reference = tag.text("ref");
                let ends =
                    reference.split_once(':').and_then(|(a, b)| position(a).zip(position(b)));
                grid.merged.extend(ends.map(|(first, last)| Area::between(first, last)));
            }
            node => self.inline.visit(&node),
        }
        Ok(())
    }

    fn cell(&self, shared: &Shared) -> Outcome<(Cell, bool)> {
        let plain = (Format::default(), false);
        let (format, is_struck) = shared.styles.get(self.style).unwrap_or(&plain);
        let rich =
            |rich: &RichText, text: &str| Ok((format.text(text), *is_struck || rich.is_struck));
        let value = self.value.trim();
        let cell = match &*self.kind {
            "inlineStr" if !self.has_value => {
                return rich(&self.inline, &unescaped(&self.inline.text));
            }
            "str" | "inlineStr" if self.has_value => format.text(&unescaped(&self.value)),
            _ if value.is_empty() && self.has_formula => uncomputed(),
            _ if value.is_empty() => Cell::Empty,
            "s" => {
                let string = shared.strings.get(value.parse::<usize>()?);
                let string = string.ok_or("a cell refers to a text that it does not have")?;
                return rich(string, &string.text);
            }
            "b" => flag(matches!(value, "1" | "true")),
            "e" => Cell::error(value),
            "d" => {
                let moment = value.trim_end_matches('Z').parse().map(|at| Shows::ALL.moment(at));
                moment.or(value.parse().map(Cell::Time)).unwrap_or_else(|_| Cell::text(value))
            }
            _ if value == "0" && self.has_formula && shared.awaits_computing => uncomputed(),
            _ => value
                .parse()
                .map_or_else(|_| Cell::typed(value), |n| format.number(n, shared.epoch)),
        };
        Ok((cell, *is_struck))
    }
}

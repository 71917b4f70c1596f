//! Reading .ods, which stores each cell's value beside the text that it shows.

use std::collections::HashMap;
use std::ops::Range;

use jiff::SignedDuration;

use super::format::{EPOCH, Shows};
use super::grid::{Area, Book, Grid, Outcome, flag, uncomputed};
use super::xml::{Archive, Node, Tag};
use crate::table::cell::Cell;

pub fn read(book: &mut Book, archive: &mut Archive<'_>) -> Outcome {
    let mut reader = Reader::default();
    if archive.has("styles.xml") {
        archive.walk("styles.xml", |node| {
            reader.styles.visit(&node);
            Ok(())
        })?;
    }
    archive.walk("content.xml", |node| reader.visit(node, book))
}

/// A style of a sheet, a cell, some text or a number.
#[derive(Default)]
struct Style {
    parent: String,
    data: String,
    is_struck: Option<bool>,
    is_hidden: bool,
    shows: Shows,
}

#[derive(Default)]
struct Styles {
    named: HashMap<String, Style>,
    open: Option<(String, Style)>,
}

impl Styles {
    fn visit(&mut self, node: &Node<'_>) {
        match (node, &mut self.open) {
            (Node::Open(b"style" | b"date-style" | b"time-style", tag), _) => {
                let (parent, data) = (tag.text("parent-style-name"), tag.text("data-style-name"));
                self.open = Some((tag.text("name"), Style { parent, data, ..Style::default() }));
            }
            (Node::Close(b"style" | b"date-style" | b"time-style"), open) => {
                self.named.extend(open.take())
            }
            (Node::Open(name, tag), Some((_, style))) => match *name {
                b"text-properties" => {
                    let lines =
                        tag.all("text-line-through-style").chain(tag.all("text-line-through-type"));
                    style.is_struck = lines.map(|line| line != "none").reduce(|a, b| a && b);
                }
                b"table-properties" => style.is_hidden = tag.flag("display") == Some(false),
                b"day" | b"month" | b"year" | b"day-of-week" => style.shows.date = true,
                b"hours" | b"minutes" => style.shows.time = true,
                _ => {}
            },
            _ => {}
        }
    }

    /// A style, and those that it inherits from.
    fn lineage(&self, name: &str) -> impl Iterator<Item = &Style> {
        std::iter::successors(self.named.get(name), |style| self.named.get(&style.parent)).take(16)
    }

    fn is_struck(&self, name: &str) -> bool {
        self.lineage(name).find_map(|style| style.is_struck) == Some(true)
    }

    fn shows(&self, name: &str) -> Shows {
        let data = self.lineage(name).find_map(|style| self.named.get(&style.data));
        data.map_or(Shows::ALL, |data| data.shows)
    }
}

/// A cell until its element closes.
#[derive(Default)]
struct Open {
    columns: Range<u32>,
    style: String,
    kind: String,
    value: String,
    /// What it shows, if it has a paragraph.
    text: Option<String>,
    in_paragraph: bool,
    /// It has a formula, and no value but the 0 that a script gives it.
    may_lack_result: bool,
    is_struck: bool,
}

#[derive(Default)]
struct Reader {
    styles: Styles,
    grid: Option<Grid>,
    /// The end of each run of columns, and the style of its cells.
    column_styles: Vec<(u32, String)>,
    row_style: Option<String>,
    /// Those of the present row element, which may stand for many.
    rows: Range<u32>,
    column: u32,
    cell: Option<Open>,
    /// The depth within a comment or a drawing, whose text is not the cell's.
    aside: usize,
}

/// The next rows or columns, as many as an attribute says.
fn next(start: u32, tag: Tag<'_>, count: &str) -> Range<u32> {
    start..start.saturating_add(tag.parse(count).unwrap_or(1))
}

fn is_hidden(tag: Tag<'_>) -> bool {
    tag.get("visibility").is_some_and(|visibility| visibility != "visible")
}

impl Reader {
    fn visit(&mut self, node: Node<'_>, book: &mut Book) -> Outcome {
        let Some(grid) = &mut self.grid else {
            self.styles.visit(&node);
            if let Node::Open(b"table", tag) = node {
                let is_hidden = self.styles.lineage(&tag.text("style-name")).any(|s| s.is_hidden);
                self.grid = Some(book.grid(&tag.text("name"), is_hidden));
                (self.rows, self.column_styles) = (0..0, Vec::new());
            }
            return Ok(());
        };
        match node {
            Node::Open(..) if self.aside > 0 => self.aside += 1,
            Node::Close(_) if self.aside > 0 => self.aside -= 1,
            _ if self.aside > 0 => {}
            Node::Close(b"table-cell" | b"covered-table-cell") => {
                if let Some(open) = self.cell.take() {
                    let area = Area { rows: self.rows.clone(), columns: open.columns.clone() };
                    let is_struck = open.is_struck || self.styles.is_struck(&open.style);
                    book.fill(grid, area, open.into_cell(&self.styles), is_struck)?;
                }
            }
            node if self.cell.is_some() => self.visit_content(node, book)?,
            Node::Open(b"shapes", _) => self.aside = 1,
            Node::Open(b"table-column", tag) => {
                let start = self.column_styles.last().map_or(0, |(end, _)| *end);
                let columns = next(start, tag, "number-columns-repeated");
                self.column_styles.push((columns.end, tag.text("default-cell-style-name")));
                grid.looks().hidden_columns.extend(is_hidden(tag).then_some(columns));
            }
            Node::Open(b"table-row", tag) => {
                (self.rows, self.column) = (next(self.rows.end, tag, "number-rows-repeated"), 0);
                self.row_style = tag.get("default-cell-style-name").map(Into::into);
                grid.looks().hidden_rows.extend(is_hidden(tag).then(|| self.rows.clone()));
            }
            Node::Open(b"table-cell" | b"covered-table-cell", tag) => {
                let rows = next(self.rows.start, tag, "number-rows-spanned");
                let columns = next(self.column, tag, "number-columns-spanned");
                grid.merged.extend(
                    (rows.len() > 1 || columns.len() > 1).then_some(Area { rows, columns }),
                );
                self.open_cell(tag);
            }
            Node::Close(b"table") => self.grid.take().map_or(Ok(()), |grid| book.add(grid))?,
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, tag: Tag<'_>) {
        let columns = next(self.column, tag, "number-columns-repeated");
        self.column = columns.end;
        let inherited = || {
            let run = self.column_styles.partition_point(|(end, _)| *end <= columns.start);
            self.row_style.clone().or(self.column_styles.get(run).map(|(_, style)| style.clone()))
        };
        let style = tag.get("style-name").map(Into::into).or_else(inherited).unwrap_or_default();
        // LibreOffice marks an error in a second attribute of the same name.
        let kind = tag.all("value-type").reduce(|a, b| if b == "error" { b } else { a });
        let kind = kind.unwrap_or_default().into_owned();
        let value = match &*kind {
            "float" | "percentage" | "currency" => tag.text("value"),
            _ => tag.text(&format!("{kind}-value")),
        };
        let may_lack_result = tag.get("formula").is_some()
            && tag.get("string-value").is_none()
            && matches!(&*value, "" | "0");
        self.cell = Some(Open { columns, style, kind, value, may_lack_result, ..Open::default() });
    }

    fn visit_content(&mut self, node: Node<'_>, book: &mut Book) -> Outcome {
        let Some(open) = &mut self.cell else { return Ok(()) };
        match (node, open.text.as_mut().filter(|_| open.in_paragraph)) {
            (Node::Open(b"p" | b"h", _), None) => {
                open.text = Some(open.text.take().map_or(String::new(), |text| text + "\n"));
                open.in_paragraph = true;
            }
            (Node::Close(b"p" | b"h"), _) => open.in_paragraph = false,
            (Node::Open(_, _), None) | (Node::Open(b"annotation", _), _) => self.aside = 1,
            (Node::Text(more), Some(text)) => text.push_str(more),
            (Node::Open(b"s", tag), Some(text)) => {
                let count = tag.parse("c").unwrap_or(1);
                book.charge(count)?;
                text.extend(std::iter::repeat_n(' ', count));
            }
            (Node::Open(b"tab", _), Some(text)) => text.push('\t'),
            (Node::Open(b"line-break", _), Some(text)) => text.push('\n'),
            (Node::Open(b"span", tag), _) => {
                open.is_struck |= self.styles.is_struck(&tag.text("style-name"))
            }
            _ => {}
        }
        Ok(())
    }
}

impl Open {
    fn into_cell(self, styles: &Styles) -> Cell {
        let shows = || styles.shows(&self.style);
        let text = self.text.as_deref().unwrap_or_default();
        let cell = match &*self.kind {
            _ if self.may_lack_result && self.text.is_none() => Some(uncomputed()),
            "error" => Some(Cell::error(text)),
            "float" | "percentage" | "currency" => self.value.parse().ok().map(|n| number(n, text)),
            "boolean" => Some(flag(self.value == "true")),
            "date" => {
                self.value.trim_end_matches('Z').parse().ok().map(|at: jiff::civil::DateTime| {
                    if at.date() == EPOCH { Cell::Time(at.time()) } else { shows().moment(at) }
                })
            }
            "time" => {
                let time = self.value.parse::<SignedDuration>().ok();
                time.map(|time| shows().serial(time.as_secs_f64() / 86_400.0, EPOCH))
            }
            _ => None,
        };
        cell.unwrap_or_else(|| Cell::typed(if text.is_empty() { &self.value } else { text }))
    }
}

/// The text follows the language of the program that saved it. The other formats do not record
/// that, so a decimal comma becomes a point, and a number that was shortened to fit is plain.
fn number(value: f64, shown: &str) -> Cell {
    let pointed = shown.replace(',', ".");
    match pointed.parse::<f64>() {
        Ok(_) if shown.contains(['e', 'E']) => Cell::Number(value),
        Ok(same) if same == value => Cell::formatted(value, &pointed),
        _ if shown.starts_with('#') => Cell::Number(value),
        _ => Cell::formatted(value, shown),
    }
}

//! The sheet Teachers, and who is meant by a cell that may name several.

use std::collections::{HashMap, HashSet};

use tempra::input::Mistake;
use tempra_ett::fold_name;
use tempra_ett::format::{Course, InstanceFile};

use super::draft::{Draft, Form, Read};
use super::spellings::{Spellings, words};
use crate::table::names::{self, exact, items};
use crate::table::words::{SMALL, split_at};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Tally};

pub const FORM: Form = Form::new(&LAYOUT, Read::Things(read), write);

const LAYOUT: Layout = Layout {
    name: "Teachers",
    about: "One row for each teacher. This list catches misspelt names in the other sheets. If it \
            is empty, the teachers are those of the sheet Courses.",
    columns: &[
        Column::new("Teacher", Kind::Name, "The name of the teacher.").or(&["Name"]).required(),
        Column::NOTE,
    ],
};

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let name = row.read("Teacher", Cell::as_name)?;
    draft.origins.place(format!("Teachers[{}]", draft.file.teachers.len()), row.at("Teacher"));
    draft.file.teachers.push(name);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(&LAYOUT, file.teachers.iter().map(|name| vec![("Teacher", Cell::name(name))]))
}

/// The cell that names the teachers of a course.
pub fn write_cell(course: &Course) -> Cell {
    let is_plain = |name: &str| people(name).len() == 1 && !name.contains([',', ';', '"']);
    let one = |name: &str| if is_plain(name) { names::quote(name) } else { names::quoted(name) };
    match Vec::from_iter(course.all_teachers())[..] {
        [only] => Cell::name(only),
        ref all => Cell::text(&all.iter().map(|name| one(name)).collect::<Vec<_>>().join("; ")),
    }
}

/// Whether a text names each of these teachers, if only by a part of the name, and nobody else.
pub fn names_teachers<'a>(text: &str, teachers: impl Iterator<Item = &'a str>) -> bool {
    let typed: Vec<_> = names::split(text).iter().flat_map(|name| words(name)).collect();
    let teachers: Vec<_> = teachers.map(words).collect();
    let is_meant = |word: &String| {
        let is_it = |known: &String| known == word || word.len() == 1 && known.starts_with(word);
        teachers.iter().flatten().any(is_it)
            || SMALL.means(word, "and")
            || SMALL.means(word, "Prof")
    };
    let is_named =
        |name: &Vec<String>| name.is_empty() || name.iter().any(|word| typed.contains(word));
    typed.iter().all(is_meant) && teachers.iter().all(is_named)
}

/// A text cut at the signs that no name has.
fn people(text: &str) -> Vec<&str> {
    let people = items(text, &[';', '\n', '/', '&', '+', '|']);
    // Neither "N/A" nor "R&D" is two people.
    let is_sound = people.iter().all(|name| name.chars().count() > 1) || text.contains([';', '\n']);
    if is_sound && !people.is_empty() { people } else { vec![text] }
}

/// A text cut at the signs that may also stand within a name, as in "Rossi, Mario".
fn pieces(text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    for mut item in items(text, &[',']) {
        while let Some((first, rest)) = exact(item)
            .is_none()
            .then(|| split_at(item, "and").or(item.split_once(" - ")))
            .flatten()
        {
            pieces.push(first);
            item = rest;
        }
        pieces.push(item);
    }
    pieces
}

/// The known names that a cell is made of: all of it, or else each of several.
pub fn read_known(cell: &Cell, is_known: impl Fn(&str) -> bool) -> Result<Vec<String>, Mistake> {
    let (whole, text) = (cell.as_name()?, cell.shown());
    if is_known(&whole) {
        return Ok(vec![whole]);
    }
    let one_or_more =
        |person| if is_known(&names::unquote(person)) { vec![person] } else { pieces(person) };
    let all: Vec<_> = people(&text).into_iter().flat_map(one_or_more).map(names::unquote).collect();
    Ok(if all.iter().any(|name| is_known(name)) { all } else { vec![whole] })
}

/// All the names that a text may hold, for when it cannot be told which.
pub fn every_reading(text: &str) -> Vec<String> {
    let is_list = text.contains([';', '\n']) && exact(text).is_none();
    let mut readings: Vec<_> = (!is_list).then(|| text.to_owned()).into_iter().collect();
    for person in people(text) {
        let pieces = pieces(person);
        readings.extend([person].iter().chain(&pieces).map(|&name| name.to_owned()));
        readings.extend(pieces.windows(2).filter(|_| pieces.len() > 2).map(|pair| pair.join(", ")));
    }
    let mut seen = HashSet::new();
    readings
        .iter()
        .map(|name| names::unquote(name))
        .filter(|name| seen.insert(name.clone()))
        .collect()
}

/// What the whole column tells about each of its cells.
struct Evidence {
    /// The list of teachers, or else the names that stand alone somewhere.
    known: Spellings,
    is_listed: bool,
    /// For the fold of each piece, the different texts that have it, and at which positions.
    uses: HashMap<String, (HashSet<String>, HashSet<usize>)>,
}

impl Evidence {
    fn gather(listed: &[String], texts: &[String]) -> Self {
        let (known, uses) = Default::default();
        let mut evidence = Self { known, is_listed: !listed.is_empty(), uses };
        for name in listed {
            evidence.known.number(&names::quoted(name));
        }
        for text in texts.iter().filter(|_| listed.is_empty()) {
            let people = people(text);
            for person in &people {
                let pieces = pieces(person);
                if pieces.len() == 1
                    || people.len() > 1 && pieces.len() == 2 && person.contains(',')
                {
                    evidence.known.number(person);
                }
                for (position, piece) in pieces.iter().enumerate() {
                    let (texts, positions) = evidence.uses.entry(fold_name(piece)).or_default();
                    texts.insert(fold_name(person));
                    positions.insert(position);
                }
            }
        }
        evidence
    }

    /// The teachers in a text, and whether that is a guess.
    fn split(&self, text: &str) -> (Vec<String>, bool) {
        if exact(text).is_some() || self.known.has(text) {
            return (vec![text.to_owned()], false);
        }
        let parts: Vec<_> =
            people(text).into_iter().map(|person| self.split_pieces(person)).collect();
        let is_guess = parts.iter().any(|(_, is_guess)| *is_guess);
        (parts.into_iter().flat_map(|(names, _)| names).collect(), is_guess)
    }

    fn split_pieces(&self, text: &str) -> (Vec<String>, bool) {
        let pieces = pieces(text);
        if pieces.len() < 2 || self.known.has(text) {
            return (vec![text.to_owned()], false);
        }
        // "Rossi, Mario, Bianchi, Anna".
        let (mut names, mut rest) = (Vec::new(), &pieces[..]);
        while !rest.is_empty() {
            let is_pair = rest.len() > 1 && self.known.has(&rest[..2].join(", "));
            let name;
            (name, rest) = rest.split_at(1 + usize::from(is_pair));
            names.push(name.join(", "));
        }
        let known = names.iter().filter(|name| self.known.has(name)).count();
        let is_whole =
            |name: &String| words(name).len() > 1 || name.contains(|c: char| c.is_ascii_digit());
        let are_whole = names.iter().all(is_whole);
        let uses = || pieces.iter().filter_map(|piece| self.uses.get(&fold_name(piece)));
        let is_shared = uses().any(|(texts, _)| texts.len() > 1);
        let changes_places = uses().any(|(_, positions)| positions.len() > 1);
        match known {
            1.. => (names.clone(), !self.is_listed && known < names.len() && !are_whole),
            _ if self.is_listed => (vec![text.to_owned()], false),
            _ if names.len() > 2
                || !text.contains(',')
                || changes_places
                || are_whole && is_shared =>
            {
                (names, true)
            }
            _ => (vec![text.to_owned()], are_whole || is_shared),
        }
    }
}

/// Gives each course its teachers, and lists them unless they have a list of their own.
pub fn finish(draft: &mut Draft<'_>) {
    let texts: Vec<_> = draft.course_rows.iter().map(|row| row.cell("Teacher").shown()).collect();
    let evidence = Evidence::gather(&draft.file.teachers, &texts);
    let mut teachers = Spellings::default();
    let (mut one, mut several, mut nobody) = (Tally::default(), Tally::default(), Tally::default());
    let mut told = HashSet::new();
    for ((course, row), text) in draft.file.courses.iter_mut().zip(&draft.course_rows).zip(&texts) {
        let is_listed = || evidence.is_listed && evidence.known.has(text);
        if text.is_empty() || row.cell("Teacher").is_pending() && !is_listed() {
            nobody.add(format_args!("row {}", row.number()));
            continue;
        }
        let (typed, is_guess) = evidence.split(text);
        if is_guess && told.insert(text) {
            (if typed.len() == 1 { &mut one } else { &mut several }).add(format_args!("{text:?}"));
        }
        let mut all = Vec::new();
        for typed in typed {
            let mut name = names::unquote(&typed);
            if !evidence.is_listed {
                let (number, warning) = teachers.number(&typed);
                draft.warnings.extend(warning.map(|warning| row.at("Teacher").blame(warning)));
                name.clone_from(&teachers.names[number]);
            }
            all.extend(Some(name).filter(|name| !all.contains(name)));
        }
        (course.teacher, course.co_teachers) = (all.remove(0), all);
    }
    let help = "put a semicolon between two people, or list all in the sheet Teachers";
    let has_column = texts.iter().any(|text| !text.is_empty());
    let warnings = [
        one.message("cell is", "cells are", "read as one teacher, but may name several")
            .map(|m| m.help(help)),
        several
            .message("cell is", "cells are", "read as several teachers, but may name one")
            .map(|m| m.help(help)),
        nobody.message("course has", "courses have", "no teacher").filter(|_| has_column),
        listed_twice(&draft.file.teachers, &evidence.known),
    ];
    let traced =
        warnings.into_iter().flatten().map(|warning| draft.origins.trace(&warning.at("Courses")));
    draft.warnings.extend(traced);
    draft.file.teachers.append(&mut teachers.names);
}

/// A warning of the entries in a list of teachers that seem to be several of its others.
fn listed_twice(listed: &[String], known: &Spellings) -> Option<Mistake> {
    let mut groups = Tally::default();
    for name in listed {
        let parts: Vec<_> = people(name).into_iter().flat_map(pieces).collect();
        if parts.len() > 1 && parts.iter().any(|part| known.has(part)) {
            groups.add(format_args!("{name:?}"));
        }
    }
    let warning =
        groups.message("name is", "names are", "listed as one teacher, but may be several")?;
    Some(warning.help("give each person a row of their own in the sheet Teachers"))
}

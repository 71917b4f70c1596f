//! The sheet Enrolments: who takes what, as a list of pairs, a row for each student, or a matrix.

use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;

use tempra::input::Mistake;
use tempra_ett::fold_name;
use tempra_ett::format::{Enrolment, Enrolments, InstanceFile};

use super::draft::{Draft, Form, Read};
use super::students::{EXTRA_TIME, OWN_ROOM, STUDENT, read_id, read_needs};
use crate::table::names::{self, exact, items, unquote};
use crate::table::words::{COLUMNS, SMALL};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Table, Tally, no_column};

pub const FORM: Form = Form::new(&LAYOUT, Read::Export(read), write);

const LAYOUT: Layout = Layout {
    name: "Enrolments",
    about: "Who takes what: a row for each student and course. A row for each student with a list \
            of courses will do too, and so will a column of 0 and 1 for each course.",
    columns: &[
        STUDENT,
        Column::new("Course", Kind::NameFrom("Courses"), "A course that the student takes.")
            .or(&["Code", "Course name"]),
        Column::new(
            "Exam",
            Kind::Count,
            "Which exam of the course, from 1. Empty for all of them.",
        ),
        EXTRA_TIME,
        OWN_ROOM,
        Column::NOTE,
    ],
};

/// What may stand between the courses in a cell, from the surest sign.
const SEPARATORS: [&[char]; 3] = [&[',', ';', '\n', '|'], &['/', '+'], &[' ']];

/// Where a table has its courses.
#[derive(Default)]
struct Shape {
    /// The column Course or, where there is none, Exam.
    title: Option<&'static str>,
    /// The other columns that name a course, such as "Course 2".
    numbered: Vec<usize>,
    /// The course that each column of a matrix stands for.
    matrix: HashMap<usize, String>,
    unread: Vec<(usize, String)>,
}

impl Shape {
    fn of(table: &Table<'_>) -> Self {
        let title = ["Course", "Exam"].into_iter().find(|title| table.name_of(title).is_some());
        // How many more ticks than other things each column has.
        let mut ticks = HashMap::<usize, isize>::new();
        for (at, cell) in table.rows().take(200).flat_map(Row::others).filter(|_| title.is_none()) {
            *ticks.entry(at).or_default() += if is_ticked(cell).is_ok() { 1 } else { -1 };
        }
        let has_ticks = ticks.values().any(|&ticks| ticks > 0);
        let mut shape = Self { title, ..Self::default() };
        for (at, name) in table.strangers() {
            let stem = name.trim_end_matches(|c: char| !c.is_alphabetic());
            let is_known = !COLUMNS.meanings(name).is_empty() || SMALL.means(name, "total");
            if has_ticks && !is_known && ticks.get(at).is_none_or(|&ticks| ticks > 0) {
                shape.matrix.insert(*at, unquote(name));
            } else if stem != name
                && ["Course", "Exam"].iter().any(|word| COLUMNS.means(stem, word))
            {
                shape.numbered.push(*at);
            } else {
                shape.unread.push((*at, name.clone()));
            }
        }
        // Beside columns that name courses, one of ticks is something else, such as "Resit".
        if !shape.numbered.is_empty() {
            shape.unread.extend(shape.matrix.drain());
            shape.unread.sort();
        }
        shape
    }

    fn names_courses(&self) -> bool {
        self.title.is_some() || !self.numbered.is_empty() || !self.matrix.is_empty()
    }

    fn remarks(&self, table: &Table<'_>) -> impl Iterator<Item = Mistake> {
        let (mut unread, mut courses) = (Tally::default(), Tally::default());
        self.unread.iter().for_each(|(_, name)| unread.add(format_args!("{name:?}")));
        let taken = table
            .strangers()
            .iter()
            .filter(|(at, _)| self.matrix.contains_key(at) || self.numbered.contains(at));
        let exam = table.name_of("Exam").filter(|_| self.title == Some("Exam"));
        exam.into_iter()
            .chain(taken.map(|(_, name)| &**name))
            .for_each(|name| courses.add(format_args!("{name:?}")));
        let meaning = if self.matrix.is_empty() {
            "read as Course"
        } else {
            "read as a course, with a mark for each of its students"
        };
        [
            courses.message("column is", "columns are", meaning),
            unread.message("column is", "columns are", "not read"),
        ]
        .into_iter()
        .flatten()
    }
}

fn is_ticked(cell: &Cell) -> Result<bool, Mistake> {
    cell.as_flag().or_else(|mistake| if cell.shown() == "-" { Ok(false) } else { Err(mistake) })
}

/// Whether a list of students also says what they take.
pub fn names_courses(table: &Table<'_>) -> bool {
    Shape::of(table).names_courses()
}

struct Reader<'d, 'a> {
    draft: &'d mut Draft<'a>,
    shape: Shape,
    /// Cells from this column on have no title, and go on with a list of courses.
    ragged: usize,
    granted: HashSet<(String, usize, bool)>,
    idle: Tally,
    untitled: Tally,
}

fn read<'a>(draft: &mut Draft<'a>, table: &'a Table<'a>) -> Vec<Mistake> {
    let shape = Shape::of(table);
    if !shape.names_courses() {
        return vec![table.header_place().blame(no_column("Course"))];
    }
    let mut warnings: Vec<_> =
        shape.remarks(table).map(|remark| table.header_place().blame(remark)).collect();
    let name = shape.title.and_then(|title| table.name_of(title));
    draft.enrolled.is_plural = name.is_some_and(|name| COLUMNS.means(name, "Courses"));
    let last =
        shape.title.and_then(|title| table.position_of(title)).max(shape.numbered.last().copied());
    let ragged =
        last.map(|last| last + 1).filter(|&next| next == table.width()).unwrap_or(usize::MAX);
    let (granted, idle, untitled) = Default::default();
    let mut reader = Reader { draft, shape, ragged, granted, idle, untitled };
    let mut mistakes = table.stream(|row| reader.read(row), &mut warnings);
    let Reader { draft, idle, untitled, .. } = reader;
    let remarks = [
        idle.message("row has", "rows have", "no course"),
        untitled.message("row has", "rows have", "a cell under no column title, which is not read"),
    ];
    warnings.extend(remarks.into_iter().flatten().map(|remark| table.place().blame(remark)));
    draft.warnings.append(&mut warnings);
    mistakes.extend(
        draft.file.enrolments.excess().map(|excess| table.place().blame(Mistake::new(excess))),
    );
    mistakes
}

impl Reader<'_, '_> {
    fn read(&mut self, row: Row<'_>) -> Result<ControlFlow<()>, Mistake> {
        let student = row.read("Student", read_id)?;
        let exam = if self.shape.title == Some("Exam") {
            None
        } else {
            row.optional("Exam", Cell::as_index)?
        };
        let known = self.draft.file.enrolments.len();
        if let Some(title) = self.shape.title {
            row.optional(title, |cell| self.enrol(&student, cell, exam))?;
        }
        let mut has_untitled = false;
        for (at, cell) in row.others() {
            let blame = |mistake| row.at_other(at).blame(mistake);
            if let Some(course) = self.shape.matrix.get(&at) {
                if is_ticked(cell).map_err(blame)? {
                    self.draft.file.enrolments.push(&student, course, exam);
                }
            } else if at >= self.ragged || self.shape.numbered.contains(&at) {
                self.enrol(&student, cell, exam).map_err(blame)?;
            } else {
                has_untitled |= !row.has_title(at);
            }
        }
        if has_untitled {
            self.untitled.add(format_args!("row {}", row.number()));
        }
        if self.draft.file.enrolments.len() == known {
            self.idle.add(format_args!("row {}", row.number()));
        }
        let needs = read_needs(row)?;
        self.draft.file.students.extend(
            needs.filter(|s| self.granted.insert((s.id.clone(), s.extra_time, s.own_room))),
        );
        Ok(self
            .draft
            .file
            .enrolments
            .excess()
            .map_or(ControlFlow::Continue(()), |_| ControlFlow::Break(())))
    }

    fn enrol(&mut self, student: &str, cell: &Cell, exam: Option<usize>) -> Result<(), Mistake> {
        let course = cell.as_name()?;
        let lists = &mut self.draft.enrolled.lists;
        if let Cell::Text(text) = cell {
            if matches!(&**text, "-" | "[]" | "NULL" | "NaN") {
                return Ok(());
            }
            let may_be_list =
                text.starts_with('[') || SEPARATORS.iter().any(|signs| text.contains(*signs));
            if may_be_list && !lists.contains_key(&course) && exact(text).is_none() {
                lists.insert(course.clone(), text.clone());
            }
        }
        self.draft.file.enrolments.push(student, &course, exam);
        Ok(())
    }
}

/// Whether an enrolment names a course, alone or in a list.
pub fn name(draft: &mut Draft<'_>, course: &str) -> bool {
    let folds = draft.enrolled.folds.get_or_insert_with(|| {
        let alone: HashSet<_> = draft.file.enrolments.iter().map(|row| row.course).collect();
        let listed = draft.enrolled.lists.values().flat_map(|text| split(text, SEPARATORS[0]));
        alone.into_iter().map(fold_name).chain(listed.map(|name| fold_name(&name))).collect()
    });
    folds.contains(&fold_name(course))
}

/// A script writes a list as `['A', 'B']`.
fn split(text: &str, signs: &[char]) -> Vec<String> {
    let inner = text.strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    let bare = |item: &str| unquote(if inner.is_some() { item.trim_matches('\'') } else { item });
    items(inner.unwrap_or(text), signs).into_iter().map(bare).collect()
}

/// Splits the cells that turn out to be lists: a course's own name may have a comma too.
pub fn finish(draft: &mut Draft<'_>) -> Result<(), Mistake> {
    let (lists, rows) = (std::mem::take(&mut draft.enrolled.lists), &draft.file.enrolments);
    if lists.is_empty() {
        return Ok(());
    }
    let is_listed = !draft.file.courses.is_empty();
    let names: HashSet<&str> = match is_listed {
        true => draft.file.courses.iter().map(|course| &*course.name).collect(),
        false => rows.iter().map(|row| row.course).collect(),
    };
    let known: HashSet<_> = names.into_iter().map(fold_name).collect();
    let is_known = |name: &String| known.contains(&fold_name(name));
    let are_lists = draft.enrolled.is_plural || rows.len() == rows.student_count();
    let parts = |name: &String, text: &str| {
        let [sure, slashed, spaced] = SEPARATORS.map(|signs| split(text, signs));
        let is_code = |name: &String| name.contains(|c: char| c.is_ascii_digit());
        let are_courses = |parts: &Vec<String>| {
            parts.len() > 1
                && (parts.iter().all(is_known)
                    || are_lists && !is_listed && parts.iter().all(is_code))
        };
        match sure != [name.clone()] {
            _ if is_listed && is_known(name) => None,
            true => (are_lists || text.contains([';', '\n', '|']) || sure.iter().any(is_known))
                .then_some(sure),
            false => [slashed, spaced].into_iter().find(are_courses),
        }
    };
    let lists: HashMap<_, _> =
        lists.iter().filter_map(|(name, text)| Some((&**name, parts(name, text)?))).collect();
    let Some(example) = lists.keys().min() else { return Ok(()) };
    let blame = |mistake: Mistake| draft.origins.trace(&mistake.at("Enrolments"));
    let mut enrolments = Enrolments::default();
    for Enrolment { student, course, exam, .. } in rows.iter() {
        match lists.get(course) {
            Some(courses) => {
                courses.iter().for_each(|course| enrolments.push(student, course, exam))
            }
            None => enrolments.push(student, course, exam),
        }
        enrolments.excess().map_or(Ok(()), |excess| Err(blame(Mistake::new(excess))))?;
    }
    if !is_listed {
        let warning =
            Mistake::new(format!("cells such as {example:?} are read as lists of courses"));
        draft.warnings.push(blame(warning.help("a sheet Courses settles which names there are")));
    }
    draft.file.enrolments = enrolments;
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    /// A workbook has room for little more.
    const MOST_PAIRS: usize = 1_000_000;
    let rows: Vec<_> = file.enrolments.iter().collect();
    let share_row = |a: &Enrolment<'_>, b: &Enrolment<'_>| {
        rows.len() > MOST_PAIRS && (a.student, a.exam) == (b.student, b.exam)
    };
    let row = |run: &[Enrolment<'_>]| -> Cells {
        let courses = match run {
            [only] => Cell::name(only.course),
            _ => Cell::text(&names::join(run.iter().map(|row| row.course))),
        };
        vec![
            ("Student", Cell::name(run[0].student)),
            ("Course", courses),
            ("Exam", Cell::optional(run[0].exam, Cell::ordinal)),
        ]
    };
    Filled::new(&LAYOUT, rows.chunk_by(share_row).map(row)).without(&["Extra time", "Own room"])
}

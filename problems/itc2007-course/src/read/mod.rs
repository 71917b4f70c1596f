//! Instance files: the competition's `.ctt`, and `.ectt`, whose further data counts in no cost.

mod header;
mod names;

use std::collections::BTreeSet;
use std::path::Path;

use header::Header;
pub(crate) use names::Names;
use tempra::input::{InputError, Line, Lines, Mistake, quoted, read_text};

use crate::Instance;
use crate::instance::{Course, Room};

const MOST_STUDENTS: i64 = 1_000_000;
const HEADINGS: [&str; 6] = [
    "COURSES:",
    "ROOMS:",
    "CURRICULA:",
    "UNAVAILABILITY_CONSTRAINTS:",
    "ROOM_CONSTRAINTS:",
    "END.",
];

impl Instance {
    /// Reads a `.ctt` or an `.ectt` file. The header tells which it is.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(&read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses the text of a `.ctt` or an `.ectt` file.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let lines = &mut Lines::new(text);
        let header = Header::parse(lines)?;
        let extended = header.room_constraints.is_some();
        let [mut course_names, mut room_names, mut curriculum_names] =
            ["course", "room", "curriculum"].map(|kind| Names::new(kind, []));

        let mut courses = section(lines, "COURSES:", header.courses, |line| {
            parse_course(line, &mut course_names, extended)
        })?;
        check_lectures(&courses)?;
        let rooms = section(lines, "ROOMS:", header.rooms, |line| {
            parse_room(line, &mut room_names, extended)
        })?;
        let curricula = section(lines, "CURRICULA:", header.curricula, |line| {
            curriculum_names.declare(line)?;
            parse_members(line, &course_names)
        })?;
        let heading = "UNAVAILABILITY_CONSTRAINTS:";
        section(lines, heading, header.unavailabilities, |line| {
            let course = &mut courses[course_names.find(line)?];
            let period = parse_period(line, header.days, header.slots)?;
            Ok(course.unavailable.insert(period))
        })?;
        if let Some(count) = header.room_constraints {
            section(lines, "ROOM_CONSTRAINTS:", count, |line| {
                Ok((course_names.find(line)?, room_names.find(line)?))
            })?;
        }
        parse_end(lines)?;
        Ok(Self {
            name: header.name,
            days: header.days,
            slots: header.slots,
            courses,
            rooms,
            curricula,
        })
    }
}

/// A heading, then the `count` lines that the header announced.
fn section<'a, T>(
    lines: &mut Lines<'a>,
    heading: &str,
    count: usize,
    mut parse: impl FnMut(&mut Line<'a>) -> Result<T, Mistake>,
) -> Result<Vec<T>, Mistake> {
    let first = expect(lines, heading)?;
    let mut items = Vec::new();
    while lines.peek().is_some_and(|line| !is_heading(&line)) {
        let mut line = lines.require("an entry")?;
        items.push(parse(&mut line)?);
        line.end()?;
    }
    if items.len() != count {
        let found = items.len();
        let cause = format!("{heading} has {found} entries, but the header announces {count}");
        let help = "correct the header, or check that the file is complete";
        return Err(first.mistake(cause).help(help));
    }
    Ok(items)
}

/// A misspelt heading counts too, so that it is reported as one.
fn is_heading(line: &Line) -> bool {
    let text = line.text();
    HEADINGS.contains(&text) || !text.contains(char::is_whitespace) && text.ends_with([':', '.'])
}

fn expect<'a>(lines: &mut Lines<'a>, heading: &str) -> Result<Line<'a>, Mistake> {
    let line = lines.require(heading)?;
    if line.text() == heading {
        return Ok(line);
    }
    let cause = format!("{heading} should come here, not {}", quoted(line.text()));
    let help = format!("the order is {} (the fifth only in .ectt)", HEADINGS.join(" "));
    Err(line.mistake(cause).help(help))
}

fn parse_end(lines: &mut Lines) -> Result<(), Mistake> {
    expect(lines, "END.")?;
    lines
        .next()
        .map_or(Ok(()), |line| Err(line.mistake("there is text after END.").help("remove it")))
}

fn parse_course<'a>(
    line: &mut Line<'a>,
    names: &mut Names<'a>,
    extended: bool,
) -> Result<Course, Mistake> {
    let course = Course {
        name: names.declare(line)?.into(),
        teacher: line.word("the teacher")?.into(),
        lectures: line.number("the number of lectures", 0..=Instance::MAX_LECTURES)?,
        min_days: line.number("the minimum number of days", 0..=1_000)?,
        students: line.number("the number of students", 0..=MOST_STUDENTS)?,
        unavailable: BTreeSet::new(),
    };
    if extended {
        line.number("the mark for double lectures", 0..=1)?;
    }
    Ok(course)
}

fn check_lectures(courses: &[Course]) -> Result<(), Mistake> {
    let lectures: usize = courses.iter().map(|course| course.lectures).sum();
    let most = Instance::MAX_LECTURES;
    if lectures <= most {
        return Ok(());
    }
    let cause = format!("there are {lectures} lectures, more than the limit of {most}");
    Err(Mistake::new(cause).at("COURSES"))
}

fn parse_room<'a>(
    line: &mut Line<'a>,
    names: &mut Names<'a>,
    extended: bool,
) -> Result<Room, Mistake> {
    let room = Room {
        name: names.declare(line)?.into(),
        seats: line.number("the number of seats", 0..=MOST_STUDENTS)?,
    };
    if extended {
        line.word("the building")?;
    }
    Ok(room)
}

fn parse_members(line: &mut Line, courses: &Names) -> Result<Vec<usize>, Mistake> {
    let count = line.number("the number of courses", 0..=Instance::MAX_COURSES)?;
    let members = (0..count).map(|_| courses.find(line));
    let distinct = members.collect::<Result<BTreeSet<_>, _>>()?;
    Ok(distinct.into_iter().collect())
}

/// A day and a slot, both from 0.
pub(crate) fn parse_period(line: &mut Line, days: usize, slots: usize) -> Result<usize, Mistake> {
    Ok(line.index("the day", days)? * slots + line.index("the slot", slots)?)
}

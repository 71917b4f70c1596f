//! The columns that several sheets share.

use tempra::input::Mistake;
use tempra_ett::Instance;
use tempra_ett::format::{EventSelector, Level, Part};

use crate::table::{Cell, Cells, Column, Gap, Kind, Row, Words};

pub const PARTS: Words<Part, 2> =
    Words { words: ["Written", "Oral"], values: [Part::Written, Part::Oral] };

pub const STRENGTHS: Words<bool, 2> = Words { words: ["Hard", "Soft"], values: [true, false] };

pub const COURSE: Column = Column::new("Course", Kind::NameFrom("Courses"), "The course.")
    .or(&["Code", "Course name"])
    .required();
pub const EXAM: Column = Column::new(
    "Exam",
    Kind::Count,
    "Which exam of the course: 1 for the first, 2 for the second.",
);
pub const PART: Column =
    Column::new("Part", Kind::Word(&PARTS.words), "The written or the oral part of the exam.");
pub const DATE: Column =
    Column::new("Date", Kind::Date, "A date, such as 2027-06-14 or 14 June 2027.");
pub const START: Column =
    Column::new("Start", Kind::Time, "The time at which a slot starts, such as 09:00.")
        .or(&["Time"]);
pub const PERIOD: Column =
    Column::new("Period", Kind::Count, "In a session without dates: the period, counted from 0.");
pub const WEEKDAYS: Column = Column::new(
    "Weekdays",
    Kind::List,
    "Only these days of the week: Fri, or Mon, Wed, or Mon-Fri. Empty for all.",
)
.or(&["Weekday", "Days"]);
pub const SLOTS: Column = Column::new(
    "Slots",
    Kind::List,
    "Only these slots, by start (09:00, 14:00) or by number from 1. Empty for the whole day.",
)
.or(&["Slot", "Time"]);
pub const PERIODS: Column = Column::new(
    "Periods",
    Kind::List,
    "In a session without dates: periods counted from 0, such as 3, 8 to 11.",
)
.or(&["Period"]);
pub const WEIGHT: Column = Column::new(
    "Weight",
    Kind::Count,
    "What it costs to break a soft rule. Empty for the usual cost.",
);
pub const STRENGTH: Column = Column::new(
    "Strength",
    Kind::Word(&STRENGTHS.words),
    "A hard rule must hold. A soft one may be broken, at the cost of its weight.",
);

pub fn read_strength(cell: &Cell) -> Result<Level, Mistake> {
    Ok(if STRENGTHS.read(cell)? { Level::Forbidden } else { Level::Undesired })
}

pub fn write_strength(level: Option<Level>) -> Cell {
    STRENGTHS.write(level == Some(Level::Forbidden))
}

/// Reads a gap that may be empty. Under a title that speaks of days, a bare number is days.
pub fn read_gap(row: Row<'_>, title: &'static str) -> Result<Gap, Mistake> {
    let gap = row.optional(title, Cell::as_gap)?.unwrap_or_default();
    let is_in_days = row.name_of(title).is_some_and(|name| name.to_lowercase().contains("days"));
    Ok(if is_in_days && gap.days.is_none() { Gap { slots: None, days: gap.slots } } else { gap })
}

pub fn write_weight(weight: Option<i64>) -> Cell {
    Cell::optional(weight, |weight| Cell::Number(weight as f64))
}

/// Reads an exam's number. Its range is checked here, since the instance counts from 0.
pub fn read_exam(cell: &Cell, session: &Instance, course: &str) -> Result<usize, Mistake> {
    let exam = cell.as_index()?;
    match session.course_named(course).map(|index| &session.file().courses[index]) {
        Some(known) if exam >= known.number_of_exams => {
            let mistake = Mistake::new(format!("course {course:?} has no exam {}", exam + 1));
            Err(mistake.help(format!("its last exam is number {}", known.number_of_exams)))
        }
        _ => Ok(exam),
    }
}

/// The titles of the three columns that name some events of a course.
#[derive(Clone, Copy)]
pub struct EventColumns(pub [&'static str; 3]);

impl EventColumns {
    pub fn read(self, row: Row<'_>, session: &Instance) -> Result<EventSelector, Mistake> {
        let [course, exam, part] = self.0;
        let course = row.read(course, Cell::as_name)?;
        let exam = row.optional(exam, |cell| read_exam(cell, session, &course))?;
        Ok(EventSelector::new(course, exam, row.optional(part, |cell| PARTS.read(cell))?))
    }

    pub fn write(self, course: Option<&str>, exam: Option<usize>, part: Option<Part>) -> Cells {
        let cells = [
            Cell::optional(course, Cell::name),
            Cell::optional(exam, Cell::ordinal),
            Cell::optional(part, |part| PARTS.write(part)),
        ];
        self.0.into_iter().zip(cells).collect()
    }
}

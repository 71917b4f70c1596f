//! The sheet Constraints: who may not, should not or would like to have which times and rooms.
//! One row stands for a constraint in each period that it names.

use std::collections::{BTreeSet, HashMap};

use tempra::input::Mistake;
use tempra_ett::format::{Constraint, ConstraintType, InstanceFile, Level};

use super::columns::{DATE, EXAM, EventColumns, PART, WEEKDAYS, WEIGHT, write_weight};
use super::when::{UNTIL, read_periods, write_periods};
use super::{Draft, Form};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words, unknown};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 2, read, write };

const LAYOUT: Layout = Layout {
    name: "Constraints",
    about: "Absences, closures and wishes. A row says who, how strictly, and when: the times that \
            meet all of Date, Until, Weekdays and Slots. For a course, it may name a Room instead.",
    columns: &[
        Column::new("For", Kind::Word(&SUBJECTS.words), "Whom the row is about.").required(),
        Column::new("Name", Kind::NameByWord(&SOURCES), "The teacher, the course or the room. Empty for Everyone."),
        Column::new("Level", Kind::Word(&LEVELS.words), "Forbidden: never. Undesired: only at a cost. Preferred: anything else has a cost.").required(),
        DATE.or("From"),
        UNTIL,
        WEEKDAYS,
        Column::new("Slots", Kind::List, "Only these slots, by start (09:00, 14:00) or by number from 1. Empty for the whole day.").or("Slot"),
        Column::new("Periods", Kind::List, "In a session without dates: periods counted from 0, such as 3, 8 to 11.").or("Period"),
        EXAM,
        PART,
        Column::new("Room", Kind::NameFrom("Rooms"), "For a course: the room that is forbidden, undesired or preferred for it, at any time."),
        WEIGHT,
        Column::NOTE,
    ],
};

const SOURCES: [(&str, &str); 3] =
    [("Teacher", "Teachers"), ("Course", "Courses"), ("Room", "Rooms")];
const EVENTS: EventColumns = EventColumns(["Name", "Exam", "Part"]);

/// Each subject stands for the type of constraint that gives it a period.
const SUBJECTS: Words<ConstraintType, 4> = Words {
    words: ["Everyone", "Teacher", "Course", "Room"],
    values: [
        ConstraintType::Period,
        ConstraintType::TeacherPeriod,
        ConstraintType::EventPeriod,
        ConstraintType::RoomPeriod,
    ],
};

const LEVELS: Words<Level, 3> = Words {
    words: ["Forbidden", "Undesired", "Preferred"],
    values: [Level::Forbidden, Level::Undesired, Level::Preferred],
};

pub fn holds(constraint: &Constraint) -> bool {
    SUBJECTS.values.contains(&subject(constraint.kind))
}

fn subject(kind: ConstraintType) -> ConstraintType {
    match kind {
        ConstraintType::EventRoom => ConstraintType::EventPeriod,
        ConstraintType::Room => ConstraintType::RoomPeriod,
        kind => kind,
    }
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let mut constraint = read_subject(row, &draft.file)?;
    let periods = read_periods(row, &draft.file, draft.date_order)?;
    match (periods, constraint.kind) {
        (Some(_), _) if row.has("Room") => {
            let cause = "a row for a course names either times or a room";
            return Err(row.mistake("Room", cause, "use two rows, or the sheet Pins to fix both"));
        }
        (Some(periods), _) => {
            if periods.is_empty() {
                let warning =
                    Mistake::new("this row has no effect: it names no time of the session");
                draft.warnings.push(row.place().blame(warning.help("check its dates")));
            }
            for period in periods {
                constraint.period = Some(period);
                draft.constrain(constraint.clone(), row);
            }
            return Ok(());
        }
        (None, ConstraintType::RoomPeriod) => constraint.kind = ConstraintType::Room,
        (None, ConstraintType::EventPeriod) if row.has("Room") => {
            constraint.kind = ConstraintType::EventRoom;
            constraint.room = Some(row.read("Room", Cell::as_name)?);
        }
        (None, _) => {
            let mistake = Mistake::new("this row does not say when");
            return Err(row
                .place()
                .blame(mistake.help("fill in Date, Weekdays, Slots or Periods")));
        }
    }
    draft.constrain(constraint, row);
    Ok(())
}

/// All that the constraints of a row have in common.
fn read_subject(row: Row<'_>, file: &InstanceFile) -> Result<Constraint, Mistake> {
    let kind = row.read("For", |cell| SUBJECTS.read(cell))?;
    let mut constraint = Constraint::new(kind, row.read("Level", |cell| LEVELS.read(cell))?);
    constraint.weight = row.optional("Weight", Cell::as_integer)?;
    if kind != ConstraintType::EventPeriod {
        row.forbid(&["Exam", "Part", "Room"], "unless the row is for a Course")?;
    }
    match kind {
        ConstraintType::TeacherPeriod => {
            constraint.teacher = Some(known(row, "teacher", file.teachers.iter())?)
        }
        ConstraintType::RoomPeriod => {
            constraint.room = Some(known(row, "room", file.rooms.iter().map(|room| &room.name))?)
        }
        ConstraintType::EventPeriod => {
            constraint.course =
                Some(known(row, "course", file.courses.iter().map(|course| &course.name))?);
            let events = EVENTS.read(row, file)?;
            (constraint.exam, constraint.part) = (events.exam, events.part);
        }
        _ => row.forbid(&["Name"], "in a row for Everyone")?,
    }
    Ok(constraint)
}

/// The row's Name. It is checked here, so that it is blamed once and not for each period.
fn known<'a>(
    row: Row<'_>,
    thing: &str,
    names: impl Iterator<Item = &'a String> + Clone,
) -> Result<String, Mistake> {
    row.read("Name", |cell| {
        let name = cell.as_name()?;
        if names.clone().any(|known| *known == name) {
            return Ok(name);
        }
        let mistake = Mistake::new(format!("unknown {thing} {name:?}"));
        let mistake = mistake.help(format!("correct the name, or add this {thing} to its sheet"));
        Err(unknown(mistake, &name, names.map(String::as_str)))
    })
}

fn write(file: &InstanceFile) -> Filled {
    // Constraints that differ only in their period share rows, in the order of their first.
    let mut groups: Vec<(&Constraint, BTreeSet<usize>)> = Vec::new();
    let mut positions = HashMap::new();
    for c in file.constraints.iter().filter(|constraint| holds(constraint)) {
        let likeness = (c.kind, c.level, &c.course, c.exam, c.part, &c.teacher, &c.room, c.weight);
        let position = *positions.entry(likeness).or_insert(groups.len());
        if position == groups.len() {
            groups.push((c, BTreeSet::new()));
        }
        groups[position].1.extend(c.period);
    }
    let rows = groups.into_iter().flat_map(|(constraint, periods)| {
        let times = match constraint.kind.keys().contains(&"Period") {
            true => write_periods(&Vec::from_iter(periods), file),
            false => vec![Cells::new()],
        };
        times.into_iter().map(|when| [write_subject(constraint), when].concat())
    });
    Filled::new(&LAYOUT, rows).without(if file.calendar.is_some() { &["Periods"] } else { &[] })
}

fn write_subject(constraint: &Constraint) -> Cells {
    let name = |name: &Option<String>| Cell::optional(name.as_deref(), Cell::name);
    let subject = subject(constraint.kind);
    let mut cells = match subject {
        ConstraintType::TeacherPeriod => vec![("Name", name(&constraint.teacher))],
        ConstraintType::RoomPeriod => vec![("Name", name(&constraint.room))],
        ConstraintType::EventPeriod => {
            EVENTS.write(constraint.course.as_deref(), constraint.exam, constraint.part)
        }
        _ => Cells::new(),
    };
    if constraint.kind == ConstraintType::EventRoom {
        cells.push(("Room", name(&constraint.room)));
    }
    cells.extend([
        ("For", SUBJECTS.write(subject)),
        ("Level", Cell::optional(constraint.level, |level| LEVELS.write(level))),
        ("Weight", write_weight(constraint.weight)),
    ]);
    cells
}

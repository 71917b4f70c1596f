//! The sheet Constraints: who may not, should not or would like to have which times and rooms.
//! One row stands for a constraint in each period that it names.

use std::collections::{BTreeSet, HashMap};

use tempra::input::Mistake;
use tempra_ett::Instance;
use tempra_ett::format::{Constraint, ConstraintType, InstanceFile, Level};

use super::columns::{
    DATE, EXAM, EventColumns, PART, PARTS, PERIODS, SLOTS, WEEKDAYS, WEIGHT, read_exam,
    write_weight,
};
use super::draft::{Draft, Form, Read, language};
use super::rooms::RoomLists;
use super::teachers::read_known;
use super::when::{UNTIL, no_effect, read_periods, write_periods};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words, unknown};

pub const FORM: Form = Form::new(&LAYOUT, Read::Rules(read), write);

const LAYOUT: Layout = Layout {
    name: "Constraints",
    about: "Absences, closures and wishes. A row says who, how strictly, and when: the times that \
            meet all of Date, Until, Weekdays and Slots. For a course, it may name a Room instead.",
    columns: &[
        Column::new("For", Kind::Word(&SUBJECTS.words), "Whom the row is about.").required(),
        Column::new("Name", Kind::NameByWord(&SOURCES), "The teacher, the course or the room. Empty for Everyone."),
        Column::new("Level", Kind::Word(&LEVELS.words), "Forbidden: never. Undesired: only at a cost. Preferred: anything else has a cost. Early: each day that a course waits has a cost.").required(),
        DATE.or(&["From"]),
        UNTIL,
        WEEKDAYS,
        SLOTS,
        PERIODS,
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

const LEVELS: Words<Option<Level>, 4> = Words {
    words: ["Forbidden", "Undesired", "Preferred", "Early"],
    values: [Some(Level::Forbidden), Some(Level::Undesired), Some(Level::Preferred), None],
};

pub fn holds(constraint: &Constraint) -> bool {
    SUBJECTS.values.contains(&subject(constraint.kind))
}

fn subject(kind: ConstraintType) -> ConstraintType {
    match kind {
        ConstraintType::EventRoom | ConstraintType::Early => ConstraintType::EventPeriod,
        ConstraintType::Room => ConstraintType::RoomPeriod,
        kind => kind,
    }
}

fn read<'a>(draft: &mut Draft<'a>, session: &Instance, row: Row<'a>) -> Result<(), Mistake> {
    let mut subjects = read_subjects(row, session)?.into_iter();
    subjects.try_for_each(|subject| constrain(draft, session, row, subject))
}

fn constrain<'a>(
    draft: &mut Draft<'a>,
    session: &Instance,
    row: Row<'a>,
    mut constraint: Constraint,
) -> Result<(), Mistake> {
    let periods = read_periods(row, session.file())?;
    match (periods, constraint.kind) {
        (_, ConstraintType::EventPeriod) if constraint.level.is_none() => {
            row.forbid(&["Date", "Weekdays", "Slots", "Periods", "Room"], "for the level Early")?;
            constraint.kind = ConstraintType::Early;
        }
        _ if constraint.level.is_none() => {
            return Err(row.mistake("Level", "only a course can be Early", "choose another level"));
        }
        (Some(_), _) if row.has("Room") => {
            let cause = "a row for a course names either times or a room";
            return Err(row.mistake("Room", cause, "use two rows, or the sheet Pins to fix both"));
        }
        (Some(periods), _) => {
            draft.warnings.extend(periods.is_empty().then(|| no_effect(row)));
            for period in periods {
                constraint.period = Some(period);
                draft.constrain(constraint.clone(), row);
            }
            return Ok(());
        }
        (None, ConstraintType::RoomPeriod) => constraint.kind = ConstraintType::Room,
        (None, ConstraintType::EventPeriod) if row.has("Room") => {
            constraint.kind = ConstraintType::EventRoom;
            let rooms = RoomLists::new(session);
            constraint.room = row.read("Room", |cell| rooms.join(&rooms.read(cell)?))?;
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

/// All that the constraints of a row have in common, for each of the names in it.
fn read_subjects(row: Row<'_>, session: &Instance) -> Result<Vec<Constraint>, Mistake> {
    let file = session.file();
    let kind = row.read("For", |cell| SUBJECTS.read(cell))?;
    let mut common = Constraint::default();
    (common.kind, common.level) = (kind, row.read("Level", |cell| LEVELS.read(cell))?);
    common.weight = row.optional("Weight", Cell::as_integer)?;
    if kind != ConstraintType::EventPeriod {
        row.forbid(&["Exam", "Part", "Room"], "unless the row is for a Course")?;
    }
    let names = match kind {
        ConstraintType::TeacherPeriod => {
            known(row, "teacher", |name| session.teacher_named(name), &file.teachers, |name| name)?
        }
        ConstraintType::RoomPeriod => known(
            row,
            "room",
            |name| Some(session.location_named(name)?.index()),
            &file.rooms,
            |room| &room.name,
        )?,
        ConstraintType::EventPeriod => known(
            row,
            "course",
            |name| session.course_named(name),
            &file.courses,
            |course| &course.name,
        )?,
        _ => return row.forbid(&["Name"], "in a row for Everyone").map(|()| vec![common]),
    };
    let subject = |name: String| {
        let mut constraint = common.clone();
        match kind {
            ConstraintType::TeacherPeriod => constraint.teacher = Some(name),
            ConstraintType::RoomPeriod => constraint.room = Some(name),
            _ => {
                constraint.exam = row.optional("Exam", |cell| read_exam(cell, session, &name))?;
                constraint.part = row.optional("Part", |cell| PARTS.read(cell))?;
                constraint.course = Some(name);
            }
        }
        Ok(constraint)
    };
    names.into_iter().map(subject).collect()
}

/// The names in the row's Name. They are checked here, to be blamed once and not for each period.
fn known<T>(
    row: Row<'_>,
    thing: &str,
    find: impl Fn(&str) -> Option<usize>,
    all: &[T],
    name_of: fn(&T) -> &String,
) -> Result<Vec<String>, Mistake> {
    let spelt = |name: String| {
        find(&name).map(|index| name_of(&all[index]).clone()).ok_or_else(|| {
            let mistake = Mistake::new(format!("unknown {thing} {name:?}"));
            let mistake =
                mistake.help(format!("correct the name, or add this {thing} to its sheet"));
            unknown(mistake, &name, all.iter().map(|one| name_of(one).as_str()))
        })
    };
    row.read("Name", |cell| {
        read_known(cell, |name| find(name).is_some())?.into_iter().map(spelt).collect()
    })
}

fn write(file: &InstanceFile) -> Filled {
    // Constraints that differ only in their period share rows, in the order of their first.
    let mut groups: Vec<(&Constraint, BTreeSet<usize>)> = Vec::new();
    let mut positions = HashMap::new();
    for c in file.constraints.iter().filter(|constraint| holds(constraint)) {
        let likeness = (c.kind, c.level, &c.course, c.exam, c.part, &c.teacher, &c.room, c.weight);
        let position = match c.kind {
            // Each of these has a cost of its own.
            ConstraintType::Early => groups.len(),
            _ => *positions.entry(likeness).or_insert(groups.len()),
        };
        if position == groups.len() {
            groups.push((c, BTreeSet::new()));
        }
        groups[position].1.extend(c.period);
    }
    let rows = groups.into_iter().flat_map(|(constraint, periods)| {
        let times = match constraint.kind.keys().contains(&"Period") {
            true => write_periods(&Vec::from_iter(periods), file, language(file)),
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
        (
            "Level",
            LEVELS.write(constraint.level.filter(|_| constraint.kind != ConstraintType::Early)),
        ),
        ("Weight", write_weight(constraint.weight)),
    ]);
    cells
}

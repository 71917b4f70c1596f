//! The sheet Pairs: rules between the events of two courses.

use tempra::input::Mistake;
use tempra_ett::format::{Constraint, ConstraintType, EventSelector, InstanceFile};
use tempra_ett::{Instance, Language};

use super::columns::{
    EXAM, EventColumns, PART, STRENGTH, WEIGHT, read_gap, read_strength, write_strength,
    write_weight,
};
use super::draft::{Draft, Form, Read, language};
use crate::table::{Cell, Cells, Column, Filled, Gap, Kind, Layout, Row, Words};

pub const FORM: Form = Form::new(&LAYOUT, Read::Rules(read), write);

const LAYOUT: Layout = Layout {
    name: "Pairs",
    about: "Rules between the exams of two courses. An empty exam or part means all of them. A \
            joint exam has one time, and may have one teacher and one room.",
    columns: &[
        Column::new("Rule", Kind::Word(&RULES.words), "Gap keeps the two within Min gap and Max gap, in either order. With Gap in order, the first comes first.").required(),
        STRENGTH.required(),
        Column::new("First course", Kind::NameFrom("Courses"), "One of the two courses.").or(&["First"]).required(),
        EXAM.titled("First exam"),
        PART.titled("First part"),
        Column::new("Second course", Kind::NameFrom("Courses"), "The other course.").or(&["Second"]).required(),
        EXAM.titled("Second exam"),
        PART.titled("Second part"),
        Column::new("Min gap", Kind::Gap, "The least gap: slots, or days such as 14 days.").or(&["MinDistance", "MinDays"]),
        Column::new("Max gap", Kind::Gap, "The greatest gap: slots, or days such as 14 days.").or(&["MaxDistance", "MaxDays"]),
        WEIGHT,
        Column::NOTE,
    ],
};

const FIRST: EventColumns = EventColumns(["First course", "First exam", "First part"]);
const SECOND: EventColumns = EventColumns(["Second course", "Second exam", "Second part"]);

/// A type, and whether its flag is set: `ByDay` for an overlap, `Directed` for a distance, and
/// for the same time the same room too.
const RULES: Words<(ConstraintType, bool), 8> = Words {
    words: [
        "Different times",
        "Different days",
        "Gap",
        "Gap in order",
        "Same day",
        "Same room",
        "Same time",
        "Joint exam",
    ],
    values: [
        (ConstraintType::Overlap, false),
        (ConstraintType::Overlap, true),
        (ConstraintType::Distance, false),
        (ConstraintType::Distance, true),
        (ConstraintType::SameDay, false),
        (ConstraintType::SameLocation, false),
        (ConstraintType::SameTime, false),
        (ConstraintType::SameTime, true),
    ],
};

pub fn holds(constraint: &Constraint) -> bool {
    RULES.values.contains(&(constraint.kind, false))
}

fn read<'a>(draft: &mut Draft<'a>, session: &Instance, row: Row<'a>) -> Result<(), Mistake> {
    let (kind, flag) = row.read("Rule", |cell| RULES.read(cell))?;
    let mut pair = Constraint::new(kind, row.read("Strength", read_strength)?);
    pair.first = Some(FIRST.read(row, session)?.into());
    pair.second = Some(SECOND.read(row, session)?.into());
    pair.weight = row.optional("Weight", Cell::as_integer)?;
    if kind == ConstraintType::Distance {
        pair.directed = flag;
        Gap { slots: pair.min_distance, days: pair.min_days } = read_gap(row, "Min gap")?;
        Gap { slots: pair.max_distance, days: pair.max_days } = read_gap(row, "Max gap")?;
    } else {
        pair.by_day = flag && kind == ConstraintType::Overlap;
        row.forbid(&["Min gap", "Max gap"], "for this rule")?;
    }
    if kind == ConstraintType::SameTime && flag {
        draft.constrain(pair.clone(), row);
        pair.kind = ConstraintType::SameLocation;
    }
    draft.constrain(pair, row);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(
        &LAYOUT,
        file.constraints.iter().filter(|c| holds(c)).map(|pair| write_pair(pair, language(file))),
    )
}

fn write_pair(pair: &Constraint, language: Language) -> Cells {
    let is_gap = pair.kind == ConstraintType::Distance;
    let flag = is_gap && pair.directed || pair.kind == ConstraintType::Overlap && pair.by_day;
    let gap = |slots, days| if is_gap { Gap { slots, days }.write(language) } else { Cell::Empty };
    let mut cells = vec![
        ("Rule", RULES.write((pair.kind, flag))),
        ("Strength", write_strength(pair.level)),
        ("Min gap", gap(pair.min_distance, pair.min_days)),
        ("Max gap", gap(pair.max_distance, pair.max_days)),
        ("Weight", write_weight(pair.weight)),
    ];
    for (columns, side) in [(FIRST, &pair.first), (SECOND, &pair.second)] {
        if let Some(EventSelector { course, exam, part, .. }) = side.as_deref() {
            cells.extend(columns.write(Some(course), *exam, *part));
        }
    }
    cells
}

//! The sheet Pairs: rules between the events of two courses.

use tempra::input::Mistake;
use tempra_ett::format::{Constraint, ConstraintType, EventSelector, InstanceFile};

use super::columns::{
    EXAM, EventColumns, PART, STRENGTH, WEIGHT, read_strength, write_strength, write_weight,
};
use super::{Draft, Form};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 2, read, write };

const LAYOUT: Layout = Layout {
    name: "Pairs",
    about: "Rules between the exams of two courses. An empty exam or part means all of them. Gaps \
            are counted in slots: 1 is the next slot.",
    columns: &[
        Column::new("Rule", Kind::Word(&RULES.words), "Gap keeps the two within Min gap and Max gap, in either order. With Gap in order, the first comes first.").required(),
        STRENGTH.required(),
        Column::new("First course", Kind::NameFrom("Courses"), "One of the two courses.").or("First").required(),
        EXAM.titled("First exam"),
        PART.titled("First part"),
        Column::new("Second course", Kind::NameFrom("Courses"), "The other course.").or("Second").required(),
        EXAM.titled("Second exam"),
        PART.titled("Second part"),
        Column::new("Min gap", Kind::Count, "The least gap, in slots.").or("MinDistance"),
        Column::new("Max gap", Kind::Count, "The greatest gap, in slots.").or("MaxDistance"),
        WEIGHT,
        Column::NOTE,
    ],
};

const FIRST: EventColumns = EventColumns(["First course", "First exam", "First part"]);
const SECOND: EventColumns = EventColumns(["Second course", "Second exam", "Second part"]);

/// A type, and whether its flag is set: `ByDay` for an overlap, `Directed` for a distance.
const RULES: Words<(ConstraintType, bool), 6> = Words {
    words: ["Different times", "Different days", "Gap", "Gap in order", "Same day", "Same room"],
    values: [
        (ConstraintType::Overlap, false),
        (ConstraintType::Overlap, true),
        (ConstraintType::Distance, false),
        (ConstraintType::Distance, true),
        (ConstraintType::SameDay, false),
        (ConstraintType::SameLocation, false),
    ],
};

pub fn holds(constraint: &Constraint) -> bool {
    RULES.values.contains(&(constraint.kind, false))
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let (kind, flag) = row.read("Rule", |cell| RULES.read(cell))?;
    let mut pair = Constraint::new(kind, row.read("Strength", read_strength)?);
    pair.first = Some(FIRST.read(row, &draft.file)?.into());
    pair.second = Some(SECOND.read(row, &draft.file)?.into());
    pair.weight = row.optional("Weight", Cell::as_integer)?;
    if kind == ConstraintType::Distance {
        pair.directed = flag;
        pair.min_distance = row.optional("Min gap", Cell::as_count)?;
        pair.max_distance = row.optional("Max gap", Cell::as_count)?;
    } else {
        pair.by_day = flag;
        row.forbid(&["Min gap", "Max gap"], "for this rule")?;
    }
    draft.constrain(pair, row);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(&LAYOUT, file.constraints.iter().filter(|c| holds(c)).map(write_pair))
}

fn write_pair(pair: &Constraint) -> Cells {
    let is_gap = pair.kind == ConstraintType::Distance;
    let flag = is_gap && pair.directed || pair.kind == ConstraintType::Overlap && pair.by_day;
    let gap = |gap: Option<usize>| Cell::optional(gap.filter(|_| is_gap), Cell::count);
    let mut cells = vec![
        ("Rule", RULES.write((pair.kind, flag))),
        ("Strength", write_strength(pair.level)),
        ("Min gap", gap(pair.min_distance)),
        ("Max gap", gap(pair.max_distance)),
        ("Weight", write_weight(pair.weight)),
    ];
    for (columns, side) in [(FIRST, &pair.first), (SECOND, &pair.second)] {
        if let Some(EventSelector { course, exam, part, .. }) = side.as_deref() {
            cells.extend(columns.write(Some(course), *exam, *part));
        }
    }
    cells
}

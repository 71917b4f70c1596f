//! The sheet Limits: how many exams a run of days may hold.

use tempra::input::Mistake;
use tempra_ett::Instance;
use tempra_ett::format::{Constraint, ConstraintType, InstanceFile};

use super::columns::{STRENGTH, WEIGHT, read_strength, write_strength, write_weight};
use super::draft::{Draft, Form, Read};
use super::teachers::read_known;
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words};

pub const FORM: Form = Form::new(&LAYOUT, Read::Rules(read), write);

const LAYOUT: Layout = Layout {
    name: "Limits",
    about: "A day limit allows so many exams in any run of days. An even spread allows each run its \
            fair share. A curriculum counts its primary exams; a teacher counts every part.",
    columns: &[
        Column::new("For", Kind::Word(&GROUPS.words), "Whose exams are counted.").required(),
        Column::new(
            "Name",
            Kind::NameByWord(&[("Curriculum", "Curricula"), ("Teacher", "Teachers")]),
            "The one curriculum or teacher. Empty otherwise.",
        ),
        Column::new(
            "Rule",
            Kind::Word(&RULES.words),
            "A day limit needs Max exams. An even spread works it out.",
        )
        .required(),
        STRENGTH.required(),
        Column::new("Max exams", Kind::Count, "The most exams in any run of days."),
        Column::new(
            "Days",
            Kind::Count,
            "The length of a run. Empty for one day or, in an even spread, for the days that there are for each exam.",
        ),
        WEIGHT,
        Column::NOTE,
    ],
};

#[derive(Clone, Copy, PartialEq)]
enum Group {
    EachCurriculum,
    Curriculum,
    EachTeacher,
    Teacher,
    AllExams,
}

const GROUPS: Words<Group, 5> = Words {
    words: ["Each curriculum", "Curriculum", "Each teacher", "Teacher", "All exams"],
    values: [
        Group::EachCurriculum,
        Group::Curriculum,
        Group::EachTeacher,
        Group::Teacher,
        Group::AllExams,
    ],
};

const RULES: Words<ConstraintType, 2> = Words {
    words: ["Day limit", "Even spread"],
    values: [ConstraintType::DayLimit, ConstraintType::EvenSpread],
};

pub fn holds(constraint: &Constraint) -> bool {
    RULES.values.contains(&constraint.kind)
}

fn read<'a>(draft: &mut Draft<'a>, session: &Instance, row: Row<'a>) -> Result<(), Mistake> {
    let group = row.read("For", |cell| GROUPS.read(cell))?;
    let kind = row.read("Rule", |cell| RULES.read(cell))?;
    let mut limit = Constraint::new(kind, row.read("Strength", read_strength)?);
    let mut teachers = vec![None];
    match group {
        Group::Curriculum => limit.curriculum = Some(row.read("Name", Cell::as_name)?),
        Group::Teacher => {
            let names = row.read("Name", |cell| {
                read_known(cell, |name| session.teacher_named(name).is_some())
            })?;
            teachers = names.into_iter().map(Some).collect();
        }
        _ => row.forbid(&["Name"], "unless the row is for one Curriculum or Teacher")?,
    }
    (limit.each_teacher, limit.all_exams) = (group == Group::EachTeacher, group == Group::AllExams);
    if kind == ConstraintType::DayLimit {
        limit.max_exams = Some(row.read("Max exams", Cell::as_count)?);
    } else {
        row.forbid(&["Max exams"], "in an even spread")?;
    }
    limit.days = row.optional("Days", Cell::as_count)?;
    limit.weight = row.optional("Weight", Cell::as_integer)?;
    for teacher in teachers {
        limit.teacher = teacher;
        let path = draft.constrain(limit.clone(), row);
        for key in ["Curriculum", "Teacher"] {
            draft.origins.place(format!("{path}.{key}"), row.at("Name"));
        }
    }
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(&LAYOUT, file.constraints.iter().filter(|c| holds(c)).map(write_limit))
}

fn write_limit(limit: &Constraint) -> Cells {
    let (group, name) = match (&limit.curriculum, &limit.teacher) {
        (Some(name), _) => (Group::Curriculum, Cell::name(name)),
        (_, Some(name)) => (Group::Teacher, Cell::name(name)),
        _ if limit.each_teacher => (Group::EachTeacher, Cell::Empty),
        _ if limit.all_exams => (Group::AllExams, Cell::Empty),
        _ => (Group::EachCurriculum, Cell::Empty),
    };
    let most = limit.max_exams.filter(|_| limit.kind == ConstraintType::DayLimit);
    vec![
        ("For", GROUPS.write(group)),
        ("Name", name),
        ("Rule", RULES.write(limit.kind)),
        ("Strength", write_strength(limit.level)),
        ("Max exams", Cell::optional(most, Cell::count)),
        ("Days", Cell::optional(limit.days, Cell::count)),
        ("Weight", write_weight(limit.weight)),
    ]
}

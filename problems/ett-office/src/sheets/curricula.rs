//! The sheet Curricula: one row for each course of each curriculum.

use tempra::input::Mistake;
use tempra_ett::Role;
use tempra_ett::format::{Curriculum, InstanceFile};

use super::draft::{Draft, Form, Read};
use super::spellings;
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Tally, Words};

pub const FORM: Form =
    Form { stands_alone: |_, _| true, ..Form::new(&LAYOUT, Read::Things(read), write) };

const LAYOUT: Layout = Layout {
    name: "Curricula",
    about: "A curriculum is a group of students, with one row for each of its courses. Two primary \
            courses never meet in one slot. For the other pairs that is avoided where possible.",
    columns: &[
        Column::new(
            "Curriculum",
            Kind::Name,
            "The name of the group, repeated in each of its rows.",
        )
        .required(),
        Column::new("Course", Kind::NameFrom("Courses"), "One of its courses.")
            .or(&["Code", "Course name"])
            .required(),
        Column::new(
            "Role",
            Kind::Word(&ROLES.words),
            "Primary: most of these students take it now. Secondary: some still have to pass it.",
        )
        .required(),
        Column::NOTE,
    ],
};

const ROLES: Words<Role, 2> =
    Words { words: ["Primary", "Secondary"], values: [Role::Primary, Role::Secondary] };

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let index = find_or_add(draft, row)?;
    if row.has("Course") || row.has("Role") {
        let course = row.read("Course", Cell::as_name)?;
        let role = row.read("Role", |cell| ROLES.read(cell))?;
        let courses = match role {
            Role::Primary => &mut draft.file.curricula[index].primary_courses,
            Role::Secondary => &mut draft.file.curricula[index].secondary_courses,
        };
        let path = format!("Curricula[{index}].{role:?}Courses[{}]", courses.len());
        draft.origins.place(path, row.at("Course"));
        courses.push(course);
    }
    Ok(())
}

fn find_or_add<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<usize, Mistake> {
    let (index, warning) = row.read("Curriculum", |cell| draft.curricula.read(cell))?;
    draft.warnings.extend(warning.map(|warning| row.at("Curriculum").blame(warning)));
    if index == draft.file.curricula.len() {
        draft.origins.row(format!("Curricula[{index}]"), row);
        let mut curriculum = Curriculum::default();
        curriculum.name.clone_from(&draft.curricula.names[index]);
        draft.file.curricula.push(curriculum);
    }
    Ok(index)
}

/// A name with nothing beside it may be a heading, or a curriculum that is still empty.
pub fn finish(draft: &mut Draft<'_>) {
    let mut empty = Tally::default();
    let is_empty = |c: &&Curriculum| c.primary_courses.is_empty() && c.secondary_courses.is_empty();
    draft
        .file
        .curricula
        .iter()
        .filter(is_empty)
        .for_each(|c| empty.add(format_args!("{:?}", c.name)));
    let warning =
        empty.message("curriculum has", "curricula have", "no course, and may be a heading");
    draft.warnings.extend(warning.map(|warning| draft.origins.trace(&warning.at("Curricula"))));
}

fn write(file: &InstanceFile) -> Filled {
    let names = spellings::cells(file.curricula.iter().map(|curriculum| &curriculum.name));
    Filled::new(&LAYOUT, file.curricula.iter().zip(names).flat_map(write_curriculum))
}

fn write_curriculum((curriculum, name): (&Curriculum, Cell)) -> Vec<Cells> {
    let name = || ("Curriculum", name.clone());
    let primary = curriculum.primary_courses.iter().map(|course| (course, Role::Primary));
    let secondary = curriculum.secondary_courses.iter().map(|course| (course, Role::Secondary));
    let row = |(course, role): (&String, _)| {
        vec![name(), ("Course", Cell::name(course)), ("Role", ROLES.write(role))]
    };
    let rows: Vec<_> = primary.chain(secondary).map(row).collect();
    if rows.is_empty() { vec![vec![name()]] } else { rows }
}

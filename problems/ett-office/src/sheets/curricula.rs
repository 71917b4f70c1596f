//! The sheet Curricula: one row for each course of each curriculum.

use tempra::input::Mistake;
use tempra_ett::Role;
use tempra_ett::format::{Curriculum, InstanceFile};

use super::columns::warn_of_twin;
use super::{Draft, Form};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 1, read, write };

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
        Column::new("Course", Kind::NameFrom("Courses"), "One of its courses.").required(),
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
    let name = row.read("Curriculum", Cell::as_name)?;
    let index = find_or_add(draft, name, row);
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

fn find_or_add<'a>(draft: &mut Draft<'a>, name: String, row: Row<'a>) -> usize {
    let curricula = &mut draft.file.curricula;
    curricula.iter().rposition(|known| known.name == name).unwrap_or_else(|| {
        let warning = warn_of_twin(&name, curricula.iter().map(|known| known.name.as_str()));
        draft.warnings.extend(warning.map(|warning| row.at("Curriculum").blame(warning)));
        draft.origins.row(format!("Curricula[{}]", curricula.len()), row);
        let mut curriculum = Curriculum::default();
        curriculum.name = name;
        curricula.push(curriculum);
        curricula.len() - 1
    })
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(&LAYOUT, file.curricula.iter().flat_map(write_curriculum))
}

fn write_curriculum(curriculum: &Curriculum) -> Vec<Cells> {
    let name = || ("Curriculum", Cell::name(&curriculum.name));
    let primary = curriculum.primary_courses.iter().map(|course| (course, Role::Primary));
    let secondary = curriculum.secondary_courses.iter().map(|course| (course, Role::Secondary));
    let row = |(course, role): (&String, _)| {
        vec![name(), ("Course", Cell::name(course)), ("Role", ROLES.write(role))]
    };
    let rows: Vec<_> = primary.chain(secondary).map(row).collect();
    if rows.is_empty() { vec![vec![name()]] } else { rows }
}

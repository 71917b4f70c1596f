//! The sheet Students: those who have extra time, or a room of their own.

use tempra::input::Mistake;
use tempra_ett::format::{InstanceFile, Student};

use super::draft::{Draft, Form, Read};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row};

pub const FORM: Form =
    Form { stands_alone: |_, _| true, ..Form::new(&LAYOUT, Read::Things(read), write) };

pub const STUDENT: Column =
    Column::new("Student", Kind::Name, "The student's id. Leading zeros count.")
        .or(&["ID", "Student name", "Name"])
        .required();
pub const EXTRA_TIME: Column =
    Column::new("Extra time", Kind::Any, "Time on top of each exam's Minutes, such as 25%.");
pub const OWN_ROOM: Column =
    Column::new("Own room", Kind::Flag, "Whether the student sits alone in a room. Empty for No.");

const LAYOUT: Layout = Layout {
    name: "Students",
    about: "Only the students who have extra time or need a room of their own, one in each row.",
    columns: &[STUDENT, EXTRA_TIME, OWN_ROOM, Column::NOTE],
};

/// Reads an id, unless a spreadsheet has shortened it so that many students would be one.
pub fn read_id(cell: &Cell) -> Result<String, Mistake> {
    let id = cell.as_name()?;
    if id.contains("E+") && id.replace(',', ".").parse::<f64>().is_ok() {
        let help = "export the list again, with the ids formatted as text";
        return Err(Mistake::new(format!("{id:?} is an id that has lost digits")).help(help));
    }
    Ok(id)
}

/// What a row grants its student, if anything.
pub fn read_needs(row: Row<'_>) -> Result<Option<Student>, Mistake> {
    let percent = |cell: &Cell| if cell.as_flag() == Ok(false) { Ok(0) } else { cell.as_percent() };
    let mut student = Student::default();
    student.extra_time = row.optional("Extra time", percent)?.unwrap_or(0);
    student.own_room = row.optional("Own room", Cell::as_flag)?.unwrap_or(false);
    if student == Student::default() {
        return Ok(None);
    }
    student.id = row.read("Student", read_id)?;
    Ok(Some(student))
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    if let Some(student) = read_needs(row)? {
        draft.origins.row(format!("Students[{}]", draft.file.students.len()), row);
        draft.file.students.push(student);
    }
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let row = |student: &Student| {
        let percent = Some(student.extra_time).filter(|&percent| percent > 0);
        vec![
            ("Student", Cell::name(&student.id)),
            ("Extra time", Cell::optional(percent, |percent| Cell::Text(format!("{percent}%")))),
            ("Own room", Cell::flag(student.own_room)),
        ]
    };
    Filled::new(&LAYOUT, file.students.iter().map(row))
}

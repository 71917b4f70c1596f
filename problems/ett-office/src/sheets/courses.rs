//! The sheets Courses and Teachers.

use tempra::input::Mistake;
use tempra_ett::format::{
    Course, Duration, ExamType, InstanceFile, RoomRequest, RoomType, WrittenOralSpecs,
};

use super::columns::warn_of_twin;
use super::{Draft, Form};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 1, read, write };
pub const TEACHERS: Form =
    Form { layout: &TEACHERS_LAYOUT, stage: 1, read: read_teacher, write: write_teachers };

const LAYOUT: Layout = Layout {
    name: "Courses",
    about: "One row for each course. Only its name, its teacher and its type of exam are needed. \
            Gaps are counted in slots: with three slots a day, 15 is five days.",
    columns: &[
        Column::new("Course", Kind::Name, "The name of the course.").or("Name").required(),
        Column::new(
            "Teacher",
            Kind::NameFrom("Teachers"),
            "Who examines it. A teacher never has two exams at once.",
        )
        .required(),
        Column::new(
            "Exam type",
            Kind::Word(&TYPES.words),
            "The parts of each exam. The written one comes first.",
        )
        .or("Type")
        .required(),
        Column::new(
            "Exams",
            Kind::Count,
            "How often the course is examined in this session. Empty for once.",
        )
        .or("NumberOfExams"),
        Column::new("Large rooms", Kind::Count, "How many large rooms the first part needs."),
        Column::new(
            "Medium rooms",
            Kind::Count,
            "How many rooms, medium or larger, the first part needs besides.",
        ),
        Column::new(
            "Small rooms",
            Kind::Count,
            "How many rooms of any size the first part needs besides. With all three empty, it gets no room.",
        ),
        Column::new(
            "Written slots",
            Kind::Count,
            "How many slots in a row the written part takes. Empty for one.",
        ),
        Column::new(
            "Oral slots",
            Kind::Count,
            "How many slots in a row the oral part takes. Empty for one.",
        ),
        Column::new(
            "Min exam gap",
            Kind::Count,
            "The least gap wanted between two exams of the course, in slots.",
        )
        .or("MinimumDistanceBetweenExams"),
        Column::new(
            "Max exam gap",
            Kind::Count,
            "The greatest gap wanted between two exams of the course, in slots.",
        )
        .or("MaximumDistanceBetweenExams"),
        Column::new(
            "Min oral gap",
            Kind::Count,
            "The least gap wanted from the written to the oral part. 1 is the next slot.",
        )
        .or("WrittenOralSpecs.MinDistance"),
        Column::new(
            "Max oral gap",
            Kind::Count,
            "The greatest gap wanted from the written to the oral part, in slots.",
        )
        .or("WrittenOralSpecs.MaxDistance"),
        Column::new(
            "Room for oral",
            Kind::Flag,
            "Whether the oral part after a written one needs a room. Empty for No.",
        ),
        Column::new(
            "Same day",
            Kind::Flag,
            "Whether both parts must be on one day. It counts if the setting Enforce same day is Yes.",
        ),
        Column::NOTE,
    ],
};

const TEACHERS_LAYOUT: Layout = Layout {
    name: "Teachers",
    about: "One row for each teacher. This list catches misspelt names in the other sheets. If it \
            is empty, the teachers are those of the sheet Courses.",
    columns: &[
        Column::new("Teacher", Kind::Name, "The name of the teacher.").or("Name").required(),
        Column::NOTE,
    ],
};

const TYPES: Words<ExamType, 3> = Words {
    words: ["Written", "Oral", "Written and oral"],
    values: [ExamType::Written, ExamType::Oral, ExamType::WrittenAndOral],
};

const ROOMS: [(&str, RoomType); 3] = [
    ("Large rooms", RoomType::Large),
    ("Medium rooms", RoomType::Medium),
    ("Small rooms", RoomType::Small),
];

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let count = |title| row.optional(title, Cell::as_count);
    let mut course = Course::default();
    course.name = row.read("Course", Cell::as_name)?;
    course.teacher = row.read("Teacher", Cell::as_name)?;
    course.exam_type = row.read("Exam type", |cell| TYPES.read(cell))?;
    course.number_of_exams = count("Exams")?.unwrap_or(1);
    let path = format!("Courses[{}]", draft.file.courses.len());
    for (title, size) in ROOMS {
        if let Some(number @ 1..) = count(title)? {
            course.rooms_requested.push(RoomRequest::new(number, size));
            draft.origins.place(format!("{path}.RoomsRequested"), row.at(title));
        }
    }
    let (written, oral) = (count("Written slots")?.unwrap_or(1), count("Oral slots")?.unwrap_or(1));
    course.duration = Duration::new(written, oral);
    let unusual = if written == 1 { "Oral slots" } else { "Written slots" };
    draft.origins.place(format!("{path}.Duration"), row.at(unusual));
    course.minimum_distance_between_exams = count("Min exam gap")?;
    course.maximum_distance_between_exams = count("Max exam gap")?;
    course.written_oral_specs = read_specs(row)?;
    draft.origins.row(path, row);
    draft.file.courses.push(course);
    Ok(())
}

fn read_specs(row: Row<'_>) -> Result<Option<WrittenOralSpecs>, Mistake> {
    let mut specs = WrittenOralSpecs::default();
    specs.min_distance = row.optional("Min oral gap", Cell::as_count)?.unwrap_or(0);
    specs.max_distance = row.optional("Max oral gap", Cell::as_count)?;
    specs.room_for_oral = row.optional("Room for oral", Cell::as_flag)?.unwrap_or(false);
    specs.same_day = row.optional("Same day", Cell::as_flag)?.unwrap_or(false);
    Ok((specs != WrittenOralSpecs::default()).then_some(specs))
}

fn read_teacher<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let name = row.read("Teacher", Cell::as_name)?;
    draft.origins.place(format!("Teachers[{}]", draft.file.teachers.len()), row.at("Teacher"));
    draft.file.teachers.push(name);
    Ok(())
}

/// Takes the teachers from the courses, unless they have a list of their own.
pub fn finish(draft: &mut Draft<'_>) {
    let InstanceFile { teachers, courses, .. } = &mut draft.file;
    if !teachers.is_empty() {
        return;
    }
    for (index, course) in courses.iter().enumerate() {
        if !teachers.contains(&course.teacher) {
            let warning = warn_of_twin(&course.teacher, teachers.iter().map(String::as_str));
            let warning = warning.map(|warning| warning.at(format!("Courses[{index}].Teacher")));
            draft.warnings.extend(warning.map(|warning| draft.origins.trace(&warning)));
            teachers.push(course.teacher.clone());
        }
    }
}

fn write(file: &InstanceFile) -> Filled {
    Filled::new(&LAYOUT, file.courses.iter().map(write_course))
}

fn write_course(course: &Course) -> Cells {
    let unless = |default, count| Cell::optional((count != default).then_some(count), Cell::count);
    let mut cells = vec![
        ("Course", Cell::name(&course.name)),
        ("Teacher", Cell::name(&course.teacher)),
        ("Exam type", TYPES.write(course.exam_type)),
        ("Exams", Cell::count(course.number_of_exams)),
        ("Written slots", unless(1, course.duration.written)),
        ("Oral slots", unless(1, course.duration.oral)),
        ("Min exam gap", Cell::optional(course.minimum_distance_between_exams, Cell::count)),
        ("Max exam gap", Cell::optional(course.maximum_distance_between_exams, Cell::count)),
    ];
    cells.extend(ROOMS.map(|(title, size)| {
        let requests = course.rooms_requested.iter().filter(|request| request.size == Some(size));
        (
            title,
            unless(0, requests.fold(0, |sum: usize, request| sum.saturating_add(request.number))),
        )
    }));
    if let Some(specs) = course.written_oral_specs {
        cells.extend([
            ("Min oral gap", Cell::count(specs.min_distance)),
            ("Max oral gap", Cell::optional(specs.max_distance, Cell::count)),
            ("Room for oral", Cell::flag(specs.room_for_oral)),
            ("Same day", Cell::flag(specs.same_day)),
        ]);
    }
    cells
}

fn write_teachers(file: &InstanceFile) -> Filled {
    Filled::new(
        &TEACHERS_LAYOUT,
        file.teachers.iter().map(|name| vec![("Teacher", Cell::name(name))]),
    )
}

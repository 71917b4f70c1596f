//! The sheet Courses.

use tempra::input::Mistake;
use tempra_ett::Language;
use tempra_ett::format::{
    Course, Duration, ExamType, InstanceFile, RoomRequest, RoomType, WrittenOralSpecs,
};

use super::columns::read_gap;
use super::draft::{Draft, Form, Read, language};
use super::{enrolments, teachers};
use crate::table::Tally;
use crate::table::{Cell, Cells, Column, Filled, Gap, Kind, Layout, Row, Words};

pub const FORM: Form = Form { stands_alone, ..Form::new(&LAYOUT, Read::Things(read), write) };

const LAYOUT: Layout = Layout {
    name: "Courses",
    about: "One row for each course. Only its name is needed. A gap such as 15 is counted in \
            slots, and one such as 14 days in calendar days.",
    columns: &[
        Column::new("Course", Kind::Name, "The name of the course.").or(&["Name", "Code", "Course name", "Exam", "ID"]).required(),
        Column::new(
            "Teacher",
            Kind::NameFrom("Teachers"),
            "Who examines it, with a semicolon between two people. A teacher never has two exams at once.",
        ),
        Column::new(
            "Exam type",
            Kind::Word(&TYPES.words),
            "The parts of each exam. The written one comes first. Empty for Written.",
        )
        .or(&["Type"]),
        Column::new(
            "Exams",
            Kind::Count,
            "How often the course is examined in this session. Empty for once.",
        )
        .or(&["NumberOfExams"]),
        Column::new("Students", Kind::Count, "How many take each exam, if no enrolment names the course."),
        Column::new("Minutes", Kind::Minutes, "How long the first part lasts. Empty for a whole slot."),
        Column::new("Max rooms", Kind::Count, "The most rooms that its students are split over. Empty for any number."),
        Column::new("Alone", Kind::Flag, "Whether its exams share no room with others. Empty for No."),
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
            Kind::Gap,
            "The least gap wanted between two exams of the course: slots, or days such as 14 days.",
        )
        .or(&["MinimumDistanceBetweenExams", "MinimumDaysBetweenExams"]),
        Column::new(
            "Max exam gap",
            Kind::Gap,
            "The greatest gap wanted between two exams of the course: slots, or days such as 14 days.",
        )
        .or(&["MaximumDistanceBetweenExams", "MaximumDaysBetweenExams"]),
        Column::new(
            "Min oral gap",
            Kind::Gap,
            "The least gap wanted from the written to the oral part: slots, or days such as 14 days.",
        )
        .or(&["WrittenOralSpecs.MinDistance", "WrittenOralSpecs.MinDays"]),
        Column::new(
            "Max oral gap",
            Kind::Gap,
            "The greatest gap wanted from the written to the oral part: slots, or days such as 14 days.",
        )
        .or(&["WrittenOralSpecs.MaxDistance", "WrittenOralSpecs.MaxDays"]),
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

pub const TYPES: Words<ExamType, 3> = Words {
    words: ["Written", "Oral", "Written and oral"],
    values: [ExamType::Written, ExamType::Oral, ExamType::WrittenAndOral],
};

/// The columns for sessions whose rooms have seats.
const SEATED: [&str; 4] = ["Students", "Minutes", "Max rooms", "Alone"];

const ROOMS: [(&str, RoomType); 3] = [
    ("Large rooms", RoomType::Large),
    ("Medium rooms", RoomType::Medium),
    ("Small rooms", RoomType::Small),
];

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let count = |title| row.optional(title, Cell::as_count);
    let mut course = Course::default();
    course.name = row.read("Course", Cell::as_name)?;
    // Who is meant is settled when all rows are known.
    row.optional("Teacher", Cell::as_name)?;
    course.exam_type = row.optional("Exam type", |cell| TYPES.read(cell))?.unwrap_or_default();
    (course.students, course.max_rooms) = (count("Students")?, count("Max rooms")?);
    course.minutes = row.optional("Minutes", Cell::as_minutes)?;
    course.alone = row.optional("Alone", Cell::as_flag)?.unwrap_or(false);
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
    let (least, most) = (read_gap(row, "Min exam gap")?, read_gap(row, "Max exam gap")?);
    (course.minimum_distance_between_exams, course.minimum_days_between_exams) =
        (least.slots, least.days);
    (course.maximum_distance_between_exams, course.maximum_days_between_exams) =
        (most.slots, most.days);
    course.written_oral_specs = read_specs(row)?;
    draft.origins.place(format!("{path}.Teachers"), row.at("Teacher"));
    draft.origins.row(path, row);
    draft.course_rows.push(row);
    draft.file.courses.push(course);
    Ok(())
}

fn read_specs(row: Row<'_>) -> Result<Option<WrittenOralSpecs>, Mistake> {
    let mut specs = WrittenOralSpecs::default();
    let (least, most) = (read_gap(row, "Min oral gap")?, read_gap(row, "Max oral gap")?);
    (specs.min_distance, specs.min_days) = (least.slots.unwrap_or(0), least.days);
    (specs.max_distance, specs.max_days) = (most.slots, most.days);
    specs.room_for_oral = row.optional("Room for oral", Cell::as_flag)?.unwrap_or(false);
    specs.same_day = row.optional("Same day", Cell::as_flag)?.unwrap_or(false);
    Ok((specs != WrittenOralSpecs::default()).then_some(specs))
}

/// A name with nothing beside it is a course if someone takes it, or if it looks like a code.
fn stands_alone(draft: &mut Draft<'_>, name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_digit()) && !name.contains(' ')
        || enrolments::name(draft, name)
}

pub fn finish(draft: &mut Draft<'_>) {
    let warnings = [untyped(draft), drop_oral_rooms(draft)].into_iter().flatten();
    draft.warnings.extend(warnings.map(|warning| draft.origins.trace(&warning.at("Courses"))));
}

/// An office that lists no rooms gives them out itself.
fn drop_oral_rooms(draft: &mut Draft<'_>) -> Option<Mistake> {
    let mut rows = Tally::default();
    for (course, row) in draft.file.courses.iter_mut().zip(&draft.course_rows) {
        let specs = course.written_oral_specs.as_mut().filter(|_| draft.file.rooms.is_empty());
        if specs.is_some_and(|specs| std::mem::take(&mut specs.room_for_oral)) {
            rows.add(format_args!("row {}", row.number()));
        }
    }
    let warning = rows.message(
        "course gets",
        "courses get",
        "no Room for oral, since the session has no rooms",
    );
    Some(warning?.help("list them in the sheet Rooms"))
}

/// An empty cell among filled ones may have been meant as "the same as above".
fn untyped(draft: &Draft<'_>) -> Option<Mistake> {
    let mut untyped = Tally::default();
    let rows = draft.course_rows.iter().filter(|row| !row.has("Exam type"));
    rows.for_each(|row| untyped.add(format_args!("row {}", row.number())));
    let warning =
        untyped.message("course has", "courses have", "no Exam type, and the exam is written");
    warning.filter(|_| draft.course_rows.iter().any(|row| row.has("Exam type")))
}

fn write(file: &InstanceFile) -> Filled {
    let rows = file.courses.iter().map(|course| write_course(course, language(file)));
    let unused: &[_] =
        if file.rooms.iter().any(|room| room.seats.is_some()) { &[] } else { &SEATED };
    Filled::new(&LAYOUT, rows).without_empty(unused)
}

fn write_course(course: &Course, language: Language) -> Cells {
    let gap = |slots, days| Gap { slots, days }.write(language);
    let unless = |default, count| Cell::optional((count != default).then_some(count), Cell::count);
    let mut cells = vec![
        ("Course", Cell::name(&course.name)),
        ("Teacher", teachers::write_cell(course)),
        ("Students", Cell::optional(course.students, Cell::count)),
        ("Minutes", Cell::optional(course.minutes, Cell::minutes)),
        ("Max rooms", Cell::optional(course.max_rooms, Cell::count)),
        ("Alone", Cell::optional(course.alone.then_some(true), Cell::flag)),
        ("Exam type", TYPES.write(course.exam_type)),
        ("Exams", Cell::count(course.number_of_exams)),
        ("Written slots", unless(1, course.duration.written)),
        ("Oral slots", unless(1, course.duration.oral)),
        (
            "Min exam gap",
            gap(course.minimum_distance_between_exams, course.minimum_days_between_exams),
        ),
        (
            "Max exam gap",
            gap(course.maximum_distance_between_exams, course.maximum_days_between_exams),
        ),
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
            (
                "Min oral gap",
                gap(
                    Some(specs.min_distance).filter(|&slots| slots > 0 || specs.min_days.is_none()),
                    specs.min_days,
                ),
            ),
            ("Max oral gap", gap(specs.max_distance, specs.max_days)),
            ("Room for oral", Cell::flag(specs.room_for_oral)),
            ("Same day", Cell::flag(specs.same_day)),
        ]);
    }
    cells
}

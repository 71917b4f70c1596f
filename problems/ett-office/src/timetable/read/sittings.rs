//! Which event each line is about, where the table leaves that to the order of its dates.

use std::collections::{HashMap, HashSet};

use tempra_ett::Instance;
use tempra_ett::format::ExamType;

use super::line::Line;
use super::remarks::{Doubt, Remarks};

/// One line for each event, in the order of the rows.
pub fn identify<'a>(
    lines: Vec<Line<'a>>,
    instance: &Instance,
    remarks: &mut Remarks,
) -> Vec<Line<'a>> {
    let mut lines = merge_rooms(lines);
    // A row with no time yet is about a later exam than any that has one.
    lines.sort_by_key(|line| (line.course, line.exam, line.when.is_none(), line.when));
    let mut events = Vec::new();
    for lines in lines.chunk_by_mut(|a, b| a.course == b.course) {
        let Some(course) = lines[0].course.map(|course| &instance.file().courses[course]) else {
            events.extend_from_slice(lines);
            continue;
        };
        let first = events.len();
        if course.exam_type == ExamType::WrittenAndOral {
            let numbered: HashSet<_> = lines.iter().filter_map(|line| line.exam).collect();
            for lines in lines.chunk_by_mut(|a, b| a.exam == b.exam) {
                let exams = lines[0]
                    .exam
                    .map_or(course.number_of_exams.saturating_sub(numbered.len()), |_| 1);
                name_parts(lines, exams);
            }
            events.extend(lines.iter().flat_map(each_part));
        } else {
            events.extend_from_slice(lines);
        }
        if course.number_of_exams > 1 {
            number(&mut events[first..], course.number_of_exams, course.exam_type, remarks);
        }
    }
    events.sort_by_key(|line| line.row.number());
    events
}

/// An event may have a row for each of its rooms.
fn merge_rooms(lines: Vec<Line<'_>>) -> Vec<Line<'_>> {
    let (mut merged, mut firsts, mut rooms) =
        (Vec::<Line<'_>>::new(), HashMap::new(), HashSet::new());
    for line in lines {
        let name = line.course.ok_or_else(|| line.name.clone());
        let can_merge = !line.rooms.is_empty() && line.when.is_some();
        let first = match can_merge {
            true => *firsts.entry((name, line.exam, line.parts, line.when)).or_insert(merged.len()),
            false => merged.len(),
        };
        let new = line
            .rooms
            .iter()
            .filter(|(room, students)| rooms.insert((first, room.clone())) || students.is_some());
        match (new.count() == line.rooms.len(), merged.get_mut(first)) {
            (true, Some(first)) => first.rooms.extend(line.rooms),
            _ => merged.push(line),
        }
    }
    merged
}

/// Settles the parts of lines that name none, and that are about so many two-part exams.
fn name_parts(lines: &mut [Line<'_>], exams: usize) {
    let has = |parts| lines.iter().any(|line| line.parts == Some(parts));
    let (has_written, has_oral) = (has(ExamType::Written), has(ExamType::Oral));
    let are_single = lines.len() > exams;
    for (position, line) in lines.iter_mut().filter(|line| line.parts.is_none()).enumerate() {
        line.parts = Some(match (has_written, has_oral) {
            (false, true) => ExamType::Written,
            (true, false) if are_single => ExamType::Oral,
            _ if are_single => [ExamType::Written, ExamType::Oral][position % 2],
            _ => ExamType::WrittenAndOral,
        });
    }
}

fn each_part<'a>(line: &Line<'a>) -> Vec<Line<'a>> {
    if line.parts != Some(ExamType::WrittenAndOral) {
        return vec![line.clone()];
    }
    let written = Line { parts: Some(ExamType::Written), is_one_of_two: true, ..line.clone() };
    let oral = Line {
        parts: Some(ExamType::Oral),
        follows: true,
        has_written_rooms: true,
        ..written.clone()
    };
    vec![written, oral]
}

/// Gives the lines without an exam, which come in order of time, the numbers that are left.
fn number(lines: &mut [Line<'_>], exams: usize, kind: ExamType, remarks: &mut Remarks) {
    for is_oral in [false, true] {
        let is_meant = |line: &Line<'_>| {
            (kind == ExamType::WrittenAndOral && line.parts == Some(ExamType::Oral)) == is_oral
        };
        let taken: HashSet<_> =
            lines.iter().filter(|line| is_meant(line)).filter_map(|line| line.exam).collect();
        let are_few = lines.iter().filter(|line| is_meant(line)).count() < exams;
        let free = (0..).filter(|exam| !taken.contains(exam));
        for (line, exam) in
            lines.iter_mut().filter(|line| is_meant(line) && line.exam.is_none()).zip(free)
        {
            line.exam = Some(exam);
            if are_few && !is_oral {
                remarks.add(Doubt::FewerSittings, line.row);
            }
        }
    }
}

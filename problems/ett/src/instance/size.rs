//! The first check of a file: its size, before anything is allocated for it.

use tempra::input::Mistake;

use super::findings::Findings;
use crate::format::{Course, InstanceFile};
use crate::limits::{
    MAX_EVENTS, MAX_EXTRA_TIME, MAX_LOCATIONS, MAX_MINUTES, MAX_PERIODS, MAX_STUDENTS,
    MAX_TABLE_CELLS,
};

fn events_of(course: &Course) -> usize {
    course.number_of_exams.max(1).saturating_mul(course.exam_type.parts().len())
}

pub(super) fn check(file: &InstanceFile, findings: &mut Findings) {
    let events = file.courses.iter().map(events_of).fold(0, usize::saturating_add);
    let sizes = [
        ("Periods", "periods", file.periods, 1, MAX_PERIODS),
        ("SlotsPerDay", "slots in a day", file.slots_per_day, 1, MAX_PERIODS),
        ("Courses", "events", events, 1, MAX_EVENTS),
        ("Rooms", "rooms", file.rooms.len(), 0, MAX_LOCATIONS),
        ("Teachers", "teachers", file.teachers.len(), 0, MAX_EVENTS),
        ("Curricula", "curricula", file.curricula.len(), 0, MAX_EVENTS),
        ("Invigilators", "invigilators", file.invigilators.len(), 0, MAX_EVENTS),
    ];
    for (key, things, number, least, most) in sizes {
        if number < least {
            let mistake = Mistake::new(format!("there are no {things}"));
            findings.error(mistake.at(key).help("a session needs at least one"));
        } else if number > most {
            let cause = format!("{number} {things} are more than the limit of {most}");
            let mistake = Mistake::new(cause).at(key);
            findings.error(if things == "events" { blame(file, mistake) } else { mistake });
        }
    }
    if let Some(excess) = file.enrolments.excess() {
        findings.error(Mistake::new(excess).at("Enrolments"));
    }
    for (things, number) in [("periods", file.periods), ("rooms", file.rooms.len())] {
        if !findings.has_errors() && events * number > MAX_TABLE_CELLS {
            let cause = format!(
                "{events} events × {number} {things} are more than the limit of {MAX_TABLE_CELLS}"
            );
            findings.error(Mistake::new(cause).at("Courses").help("split the session"));
        }
    }
    check_numbers(file, findings);
}

/// Points the mistake of too many events at the course that asks for the most.
fn blame(file: &InstanceFile, mut mistake: Mistake) -> Mistake {
    let courses = file.courses.iter().enumerate().rev();
    match courses.max_by_key(|(_, course)| events_of(course)) {
        Some((index, course)) if course.number_of_exams > 1 => {
            let Course { name, number_of_exams, .. } = course;
            mistake.cause += &format!(": course {name:?} asks for {number_of_exams} exams");
            mistake.at(format!("Courses[{index}].NumberOfExams"))
        }
        _ => mistake.help("split the session"),
    }
}

/// The numbers of students, seats and minutes.
fn check_numbers(file: &InstanceFile, findings: &mut Findings) {
    let mut within = |number: Option<usize>, least, most, place: &dyn Fn() -> String| {
        if let Some(number) = number.filter(|number| !(least..=most).contains(number)) {
            let cause = format!("{number} is outside the limits of {least} to {most}");
            findings.error(Mistake::new(cause).at(place()));
        }
    };
    within(file.max_exams_a_day, 1, MAX_EVENTS, &|| "MaxExamsADay".into());
    within(file.students_per_invigilator, 1, MAX_STUDENTS, &|| "StudentsPerInvigilator".into());
    for (index, course) in file.courses.iter().enumerate() {
        within(course.students, 0, MAX_STUDENTS, &|| format!("Courses[{index}].Students"));
        within(course.minutes, 1, MAX_MINUTES, &|| format!("Courses[{index}].Minutes"));
        within(course.max_rooms, 0, MAX_LOCATIONS, &|| format!("Courses[{index}].MaxRooms"));
    }
    for (index, room) in file.rooms.iter().enumerate() {
        within(room.seats, 0, MAX_STUDENTS, &|| format!("Rooms[{index}].Seats"));
    }
    for (index, student) in file.students.iter().enumerate() {
        let place = || format!("Students[{index}].ExtraTime");
        within(Some(student.extra_time), 0, MAX_EXTRA_TIME, &place);
    }
}

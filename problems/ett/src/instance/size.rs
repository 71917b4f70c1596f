//! The first check of a file: its size, before anything is allocated for it.

use tempra::input::Mistake;

use super::findings::Findings;
use crate::format::InstanceFile;
use crate::limits::{MAX_EVENTS, MAX_LOCATIONS, MAX_PERIODS, MAX_TABLE_CELLS};

pub(super) fn check(file: &InstanceFile, findings: &mut Findings) {
    let events = file.courses.iter().fold(0, |sum: usize, course| {
        let parts = course.exam_type.parts().len();
        sum.saturating_add(course.number_of_exams.max(1).saturating_mul(parts))
    });
    let sizes = [
        ("Periods", "periods", file.periods, 1, MAX_PERIODS),
        ("SlotsPerDay", "slots in a day", file.slots_per_day, 1, MAX_PERIODS),
        ("Courses", "events", events, 1, MAX_EVENTS),
        ("Rooms", "rooms", file.rooms.len(), 0, MAX_LOCATIONS),
        ("Teachers", "teachers", file.teachers.len(), 0, MAX_EVENTS),
        ("Curricula", "curricula", file.curricula.len(), 0, MAX_EVENTS),
    ];
    for (key, things, number, least, most) in sizes {
        if number < least {
            let mistake = Mistake::new(format!("there are no {things}"));
            findings.error(mistake.at(key).help("a session needs at least one"));
        } else if number > most {
            let cause = format!("{number} {things} are more than the limit of {most}");
            findings.error(Mistake::new(cause).at(key));
        }
    }
    for (things, number) in [("periods", file.periods), ("rooms", file.rooms.len())] {
        if !findings.has_errors() && events * number > MAX_TABLE_CELLS {
            let cause = format!(
                "{events} events × {number} {things} are more than the limit of {MAX_TABLE_CELLS}"
            );
            findings.error(Mistake::new(cause).at("Courses").help("split the session"));
        }
    }
}

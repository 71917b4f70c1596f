//! How many students have how many hard days.

use serde::Serialize;
use tempra_ett::hardships;

use crate::Timetable;

#[derive(Serialize)]
pub struct Share {
    students: usize,
    percent: usize,
}

/// Those with no, one, and two or more days that have a clash, too many exams or two in a row. A
/// part of a timetable counts the students who take one of its events.
pub fn hard_days(timetable: &Timetable<'_>) -> Vec<Share> {
    let (instance, is_shown) = (timetable.instance, timetable.shown());
    let mut counts = [0; 3];
    for student in 0..instance.student_count() {
        if instance.events_of_student(student).iter().any(|event| is_shown[event.index()]) {
            let hardships = hardships(instance, timetable.solution, student);
            let mut days: Vec<_> = hardships.iter().map(|hardship| hardship.day).collect();
            days.sort_unstable();
            days.dedup();
            counts[days.len().min(2)] += 1;
        }
    }
    match counts.iter().sum() {
        0 => Vec::new(),
        all => counts
            .map(|students| Share { students, percent: (100 * students + all / 2) / all })
            .into(),
    }
}

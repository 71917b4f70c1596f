//! Which student sits in which room, and until when.
//!
//! A timetable only counts the students in each room. They are dealt out here, in one way for
//! every file, so that a student's calendar agrees with the list on the door.

use std::ops::Range;

use jiff::civil::DateTime;
use tempra_ett::{EventId, Instance, LocationId, Solution};

/// The students of one event in one location.
pub struct Party {
    /// `None` for those who have no seat, or need none.
    pub room: Option<LocationId>,
    pub students: Vec<usize>,
}

/// The rooms are filled in the order of the ids. Those with extra time come last, so that few
/// rooms stay open for them.
pub fn parties(instance: &Instance, solution: &Solution, event: EventId) -> Vec<Party> {
    let mut students: Vec<_> = instance.students_of(event).iter().map(|&s| s as usize).collect();
    students.sort_by_key(|&student| (instance.extra_time(student) > 0, order(instance, student)));
    let (main, own) = solution.split_seating(instance, event);
    let mut parties = Vec::new();
    for seats in own {
        let student = students.iter().position(|&student| instance.has_own_room(student));
        let students = student.map(|at| students.remove(at)).into_iter().collect();
        parties.push(Party { room: Some(seats.room), students });
    }
    let mut waiting = students.into_iter();
    parties.extend(main.iter().map(|seats| Party {
        room: Some(seats.room),
        students: waiting.by_ref().take(seats.students).collect(),
    }));
    if waiting.len() > 0 {
        parties.push(Party { room: solution[event].location, students: waiting.collect() });
    }
    parties
}

/// The students in each single room. Those in a composite are taken to spread evenly.
pub fn loads(
    instance: &Instance,
    solution: &Solution,
    event: EventId,
) -> Vec<(Option<LocationId>, usize)> {
    let students = instance.event(event).students();
    match (solution.seating(event), solution[event].location) {
        ([], None) => (students > 0).then_some((None, students)).into_iter().collect(),
        ([], Some(location)) => {
            let rooms = instance.rooms_of(location);
            rooms.iter().map(|&room| (Some(room), students.div_ceil(rooms.len()))).collect()
        }
        (seating, _) => seating.iter().map(|seats| (Some(seats.room), seats.students)).collect(),
    }
}

/// Sorts ids as people do: 9 comes before 10.
pub fn order(instance: &Instance, student: usize) -> (&str, usize, &str) {
    let id = instance.student_id(student);
    (id.trim_end_matches(|letter: char| letter.is_ascii_digit()), id.len(), id)
}

/// When the last of these students ends, if the session has dates.
pub fn end(
    instance: &Instance,
    solution: &Solution,
    event: EventId,
    students: &[usize],
) -> Option<DateTime> {
    let period = solution[event].period;
    let own = students.iter().filter_map(|&s| instance.student_times(s, event, period));
    own.chain(instance.times(event, period)).map(|(_, end)| end).max()
}

/// The periods that an event takes, within its day.
pub fn span(instance: &Instance, solution: &Solution, event: EventId) -> Range<usize> {
    let start = solution[event].period;
    let end_of_day =
        instance.periods().min((instance.day_of(start) + 1) * instance.slots_per_day());
    start.index()..end_of_day.min(start.index() + instance.event(event).duration())
}

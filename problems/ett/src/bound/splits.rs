//! The exams that no room holds whole.

use super::{Cause, Part, words};
use crate::Instance;

/// For each course, what its splits cost even in the largest rooms.
pub(super) fn parts(instance: &Instance) -> Vec<Part> {
    let mut seats: Vec<_> = instance.seated_rooms().map(|room| instance.seats(room)).collect();
    seats.sort_unstable_by_key(|&seats| std::cmp::Reverse(seats));
    (1..seats.len()).for_each(|rooms| seats[rooms] += seats[rooms - 1]);
    let part = |course| {
        let events = instance.events_of(course).map(|event| instance.event(event));
        let students =
            events.filter(|e| e.is_seated()).map(|e| e.students().saturating_sub(e.own_rooms()));
        let further_rooms = students.map(|students| seats.partition_point(|&sum| sum < students));
        let cost =
            instance.weights().room_split * further_rooms.map(|n| (n * n) as i64).sum::<i64>();
        (cost > 0).then(|| {
            words::part(instance, &Vec::from_iter(instance.events_of(course)), Cause::Splits, cost)
        })
    };
    (0..instance.course_count()).filter_map(part).collect()
}

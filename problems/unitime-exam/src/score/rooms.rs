//! The hard constraints on rooms.

use std::collections::BTreeMap;

use super::charge::{About, Bill, Hard};
use super::exams::seats;
use crate::instance::Instance;
use crate::solution::Solution;

pub(super) fn charge(instance: &Instance, solution: &Solution, bill: &mut Bill<'_>) {
    let mut users = BTreeMap::<_, Vec<_>>::new();
    for (exam, place) in solution.placed() {
        let this = &instance.exams[exam];
        for room in place.rooms() {
            users.entry((place.period, room)).or_default().push(exam);
            if !instance.may_use(exam, room, place.period) {
                bill.charge(Hard::RoomsNotAllowed, About::Room(room), [exam], 1.0);
            }
        }
        if place.rooms.len() > this.max_rooms {
            bill.charge(Hard::TooManyRooms, About::Placement, [exam], 1.0);
        }
        if this.max_rooms > 0 && seats(instance, exam, &place.rooms) < this.size.into() {
            bill.charge(Hard::TooFewSeats, About::Placement, [exam], 1.0);
        }
    }
    for (&(period, room), exams) in &users {
        if instance.rooms[room].hard && exams.len() > 1 && !share(instance, solution, room, exams) {
            let beyond = exams.len() as f64 - 1.0;
            bill.charge(Hard::RoomConflicts, About::Room(room), exams.iter().copied(), beyond);
        }
        if let Some(parent) = instance.rooms[room].parent
            && let Some(others) = users.get(&(period, parent))
        {
            let exams = others.iter().filter(|other| !exams.contains(other)).chain(exams);
            bill.charge(Hard::RoomConflicts, About::Part(parent, room), exams.copied(), 1.0);
        }
    }
}

/// Whether these exams may be in the room together.
fn share(instance: &Instance, solution: &Solution, room: usize, exams: &[usize]) -> bool {
    let unsplit = |&exam: &usize| solution.0[exam].as_ref().is_some_and(|p| p.rooms.len() == 1);
    let gets_on = |(i, &a): (usize, &usize)| exams[..i].iter().all(|&b| instance.may_share(a, b));
    let alt = exams.iter().any(|&exam| instance.exams[exam].alt);
    let students: u64 = exams.iter().map(|&exam| u64::from(instance.exams[exam].size)).sum();
    exams.iter().all(unsplit)
        && exams.iter().enumerate().all(gets_on)
        && students <= instance.rooms[room].seats[usize::from(alt)].into()
}

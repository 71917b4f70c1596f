//! How full each room with seats is, period by period.

use serde::Serialize;
use tempra_ett::{Instance, Period};

use crate::Timetable;

#[derive(Serialize)]
pub struct Seats<'a> {
    /// The days that have a column.
    days: Vec<Day>,
    /// The time of each column, or its period.
    starts: Vec<String>,
    rooms: Vec<Room<'a>>,
}

#[derive(Serialize)]
struct Day {
    index: usize,
    columns: usize,
}

#[derive(Serialize)]
struct Room<'a> {
    name: &'a str,
    seats: usize,
    /// Of its seats, in the periods in which it is used.
    percent: usize,
    /// The students in each period in which any room has some.
    loads: Vec<usize>,
}

pub fn are_counted(instance: &Instance) -> bool {
    instance.events().any(|event| instance.event(event).students() > 0)
}

/// A part of a timetable lists only the rooms that it uses, with its own students.
pub fn of<'a>(timetable: &Timetable<'a>) -> Option<Seats<'a>> {
    let (instance, solution) = (timetable.instance, timetable.solution);
    if !are_counted(instance) || instance.seated_rooms().next().is_none() {
        return None;
    }
    let mut loads = vec![vec![0; instance.periods()]; instance.location_count()];
    let mut is_used = vec![false; instance.periods()];
    for &event in &timetable.events {
        for (room, students) in crate::attendance::loads(instance, solution, event) {
            let Some(room) = room else { continue };
            loads[room.index()][timetable.span(event)].iter_mut().for_each(|n| *n += students);
            is_used[timetable.span(event)].fill(true);
        }
    }
    let periods: Vec<_> = (0..instance.periods()).filter(|&period| is_used[period]).collect();
    let day = |period: usize| instance.day_of(Period::new(period));
    let days = periods.chunk_by(|&a, &b| day(a) == day(b));
    let rooms = instance.seated_rooms().filter_map(|room| {
        let loads: Vec<_> = periods.iter().map(|&period| loads[room.index()][period]).collect();
        let seats = instance.seats(room);
        let offered = seats * loads.iter().filter(|&&students| students > 0).count();
        let percent = (100 * loads.iter().sum::<usize>() + offered / 2) / offered.max(1);
        let is_listed = timetable.is_whole() || offered > 0 && timetable.shows_room(Some(room));
        is_listed.then(|| Room { name: instance.location_name(room), seats, percent, loads })
    });
    let start = |&period: &usize| match instance.slot(Period::new(period)) {
        Some(slot) => slot.start.strftime("%H:%M").to_string(),
        None => period.to_string(),
    };
    Some(Seats {
        starts: periods.iter().map(start).collect(),
        days: days.map(|run| Day { index: day(run[0]), columns: run.len() }).collect(),
        rooms: rooms.collect(),
    })
}

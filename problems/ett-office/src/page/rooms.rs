//! How much each single room is used.

use serde::Serialize;
use tempra_ett::Period;

use super::grid::span;
use crate::Timetable;

#[derive(Serialize)]
pub struct Usage<'a> {
    name: &'a str,
    /// Of the session's open periods.
    percent: usize,
    /// The slots taken on each day.
    days: Vec<usize>,
}

/// A part of a timetable lists only the rooms that it uses.
pub fn usage<'a>(timetable: &Timetable<'a>) -> Vec<Usage<'a>> {
    let instance = timetable.instance;
    let mut taken = vec![vec![false; instance.periods()]; instance.location_count()];
    for &event in &timetable.events {
        let location = timetable.solution[event].location;
        for room in location.iter().flat_map(|&location| instance.rooms_of(location)) {
            taken[room.index()][span(timetable, event)].fill(true);
        }
    }
    let periods = (0..instance.periods()).map(Period::new);
    let open = periods.filter(|&period| instance.is_open(period)).count().max(1);
    let count = |periods: &[bool]| periods.iter().filter(|&&is_taken| is_taken).count();
    let rooms = instance.locations().zip(&taken);
    rooms
        .filter(|(room, _)| instance.rooms_of(*room) == [*room])
        .filter(|(_, taken)| timetable.is_whole() || taken.contains(&true))
        .map(|(room, taken)| Usage {
            name: instance.location_name(room),
            percent: (100 * count(taken) + open / 2) / open,
            days: taken.chunks(instance.slots_per_day()).map(count).collect(),
        })
        .collect()
}

//! How much each single room is used.

use serde::Serialize;
use tempra_ett::Period;

use crate::Timetable;

#[derive(Serialize)]
pub struct Usage<'a> {
    name: &'a str,
    /// Of the session's open periods.
    percent: usize,
    /// The slots taken on each day.
    days: Vec<usize>,
}

/// A part of a timetable lists only the rooms that it uses. Rooms whose seats are counted have
/// a table of their own.
pub fn usage<'a>(timetable: &Timetable<'a>) -> Vec<Usage<'a>> {
    let instance = timetable.instance;
    let mut taken = vec![vec![false; instance.periods()]; instance.location_count()];
    for &event in &timetable.events {
        for room in timetable.solution.rooms(instance, event) {
            taken[room.index()][timetable.span(event)].fill(true);
        }
    }
    let periods = (0..instance.periods()).map(Period::new);
    let open = periods.filter(|&period| instance.is_open(period)).count().max(1);
    let count = |periods: &[bool]| periods.iter().filter(|&&is_taken| is_taken).count();
    let is_counted = super::seats::are_counted(instance);
    let rooms = instance.locations().zip(&taken);
    rooms
        .filter(|(room, _)| instance.rooms_of(*room) == [*room])
        .filter(|(room, _)| !is_counted || instance.seats(*room) == 0)
        .filter(|(_, taken)| timetable.is_whole() || taken.contains(&true))
        .map(|(room, taken)| Usage {
            name: instance.location_name(room),
            percent: (100 * count(taken) + open / 2) / open,
            days: taken.chunks(instance.slots_per_day()).map(count).collect(),
        })
        .collect()
}

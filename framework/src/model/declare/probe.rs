//! A trial of a rule's keys, so that one out of range is an error and not a wrong cost.

use crate::model::assignment::{Site, Spot};
use crate::model::error::{MAX_CELLS, affordable};
use crate::model::key::Key;
use crate::model::store::Frame;

/// Visits the spots of `variable`. Where all values in all rooms would be too many, it visits all
/// values in the first and the last room, and all rooms at the first and the last value.
fn spots<E>(
    frame: &Frame,
    variable: usize,
    by_room: bool,
    mut visit: impl FnMut(Spot) -> Result<(), E>,
) -> Result<(), E> {
    let (values, rooms) = (frame.values.list(variable), frame.rooms.list(variable));
    let rooms = if by_room { rooms } else { &rooms[..1] };
    let all = (values.len() * rooms.len()).saturating_mul(frame.variables) <= MAX_CELLS;
    for (index, &value) in values.iter().enumerate() {
        let is_whole = all || index == 0 || index + 1 == values.len();
        let stride = if is_whole { 1 } else { (rooms.len() - 1).max(1) };
        rooms.iter().step_by(stride).try_for_each(|&room| visit(Spot { value, room }))?;
    }
    Ok(())
}

/// Passes a table of `size` cells that holds every key that the variables, of size `all`, feed.
pub(super) fn keys<X: Key, K: Key, I: Iterator<Item = K>>(
    frame: &Frame,
    all: X,
    by_room: bool,
    size: K,
    feed: impl Fn(Site, Spot) -> I,
) -> Result<(), String> {
    // A line needs memory even if it has no slots.
    affordable(size.count().max(size.parts()[0]))?;
    (0..frame.variables).try_for_each(|variable| {
        spots(frame, variable, by_room, |spot| {
            let site = frame.grid.site(variable);
            let Some(key) = feed(site, spot).find(|key| !key.within(size)) else { return Ok(()) };
            let room = if by_room { format!(" in room {}", spot.room) } else { String::new() };
            Err(format!(
                "variable {:?} with value {}{room} gives the key {key:?}, but the size is {size:?}\n\
                 help: keys count from 0, so each part must be less than that of the size",
                X::of(site, all),
                spot.value,
            ))
        })
    })
}

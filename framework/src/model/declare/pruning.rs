//! The hard rules on single variables take values and rooms out of the search.

use super::pending::Unary;
use crate::model::assignment::Spot;
use crate::model::error::MAX_CELLS;
use crate::model::store::Frame;

/// Takes out what `price` charges wherever it is, unless a variable would have nothing left.
/// Returns whether all that is left is free of charge.
pub(super) fn prune(open: &mut Frame, by_room: bool, price: &Unary) -> bool {
    let grid = open.grid;
    let price = |variable, value, room| price(grid.site(variable), Spot { value, room });
    let Frame { values, rooms, .. } = open;
    if by_room {
        *rooms = rooms.narrowed(|v, room| values.list(v).iter().any(|&at| price(v, at, room) <= 0));
    }
    let tried = |v| if by_room { rooms.list(v) } else { &[0] };
    *values = values.narrowed(|v, at| tried(v).iter().any(|&room| price(v, at, room) <= 0));
    let is_free =
        |v| values.list(v).iter().all(|&at| tried(v).iter().all(|&r| price(v, at, r) == 0));
    let spots = (0..open.variables).map(|v| values.list(v).len() * tried(v).len());
    spots.sum::<usize>() <= MAX_CELLS && (0..open.variables).all(is_free)
}

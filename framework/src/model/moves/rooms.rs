//! The moves between rooms, in which every variable keeps its value.

use super::bench::Bench;
use crate::model::assignment::Spot;
use crate::model::store::Model;

/// A variable takes another room, and whoever is there finds a new one.
#[inline]
pub(super) fn reroom(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (draft, now) = (&mut bench.draft, model.spot(variable));
    let to = Spot { room: draft.dice.other(model.open.rooms.list(variable), now.room)?, ..now };
    draft.edits.push(model.edit(variable, to));
    let holders = model.roster.holders(to);
    if holders.count > 0 {
        model.try_shift(draft, holders.alone()?, now.value)?;
    }
    draft.reseated = draft.edits.len();
    Some(())
}

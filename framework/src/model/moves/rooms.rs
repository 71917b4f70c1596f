//! The moves between rooms, in which every variable keeps its value.

use super::bench::Bench;
use crate::model::assignment::Spot;
use crate::model::draft::Draft;
use crate::model::store::Model;

/// The most variables in a chain of rooms.
const LONGEST: usize = 24;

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

/// A variable takes another room along with its kin in its own, the kin of those that they meet
/// come the other way, and so on.
pub(super) fn room_chain(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (draft, own) = (&mut bench.draft, model.spot(variable).room);
    let other = draft.dice.other(model.open.rooms.list(variable), own)?;
    let enlist = |draft: &mut Draft, first: usize| {
        let from = model.spot(first).room;
        let room = own ^ other ^ from;
        for member in model.kin.neighbours(first).iter().map(|&v| v as usize).chain([first]) {
            let now = model.spot(member);
            if now.room == from && draft.edits.iter().all(|edit| edit.variable() != member) {
                (draft.edits.len() < LONGEST && model.open.rooms.has(member, room)).then_some(())?;
                draft.edits.push(model.edit(member, Spot { room, ..now }));
            }
        }
        Some(())
    };
    enlist(draft, variable)?;
    let mut next = 0;
    while let Some(holders) = draft.edits.get(next).map(|edit| model.roster.holders(edit.to)) {
        if holders.count > 0 {
            enlist(draft, holders.alone()?)?;
        }
        next += 1;
    }
    draft.reseated = draft.edits.len();
    Some(())
}

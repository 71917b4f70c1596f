//! The moves that suit any model.

use super::bench::Bench;
use crate::model::assignment::Spot;
use crate::model::store::Model;

/// A variable takes another value.
#[inline(always)]
pub(super) fn change(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let value = bench.target(model, variable)?;
    model.shift(&mut bench.draft, variable, value);
    Some(())
}

/// Two variables trade values.
#[inline(always)]
pub(super) fn swap(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let partner = bench.draft.dice.pick(&model.focus)? as usize;
    let (own, other) = (model.spot(variable).value, model.spot(partner).value);
    (own != other).then_some(())?;
    model.try_shift(&mut bench.draft, variable, other)?;
    model.try_shift(&mut bench.draft, partner, own)
}

/// A move of the user's.
pub(super) fn own(model: &Model, bench: &mut Bench, variable: usize, index: usize) -> Option<()> {
    let Bench { draft, wishes, .. } = bench;
    wishes.dice = draft.dice;
    wishes.values.clear();
    (model.own_moves.get(index)?.1)(&model.assignment, variable, wishes);
    for &(variable, value) in &wishes.values {
        let value = Spot::new(value, 0).value;
        assert!(variable < model.variables(), "a move sets variable {variable}, which is none");
        if model.spot(variable).value != value {
            model.try_shift(draft, variable, value)?;
        }
    }
    (!draft.edits.is_empty()).then_some(())
}

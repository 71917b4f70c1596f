//! The moves of variables that compete for values: they take along those in their way.

use super::bench::Bench;
use crate::model::assignment::Spot;
use crate::model::entry::Terms;
use crate::model::graph::ones;
use crate::model::store::Model;

/// The most variables that an ejection puts out.
const MOST_EJECTED: usize = 12;

/// A variable trades values with the one in its way: its only rival at the other value, or else
/// the holder of a room there.
#[inline]
pub(super) fn swap(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (own, other) = (model.spot(variable).value, bench.target(model, variable)?);
    let draft = &mut bench.draft;
    let (partner, met) = match model.roster.meeting(&model.rivals, variable, other) {
        (1, rival) => (rival, 1),
        (0, _) if model.open.has_rooms => {
            let room = draft.dice.pick(model.open.rooms.list(variable))?;
            let holder = |room| model.roster.holders(Spot { value: other, room }).alone();
            let same = holder(model.spot(variable).room).filter(|_| draft.dice.below(2) == 0);
            (same.or(holder(room))?, 0)
        }
        (0, _) => {
            (model.roster.list(other).nth(draft.dice.below(model.roster.list(other).count()))?, 0)
        }
        _ => return None,
    };
    (model.roster.meeting(&model.rivals, partner, own).0 == met).then_some(())?;
    model.try_shift(draft, partner, own)?;
    model.shift(draft, variable, other);
    Some(())
}

/// A variable takes another value, its rivals there come the other way, theirs follow, and so on.
#[inline]
pub(super) fn kempe(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (own, other) = (model.spot(variable).value, bench.target(model, variable)?);
    let Bench { draft, outside, .. } = bench;
    let both = model.roster.members(own).iter().zip(model.roster.members(other));
    outside.clear();
    outside.extend(both.map(|(a, b)| a | b));
    outside[variable / 64] ^= 1 << (variable % 64);
    model.shift(draft, variable, other);
    let mut next = 0;
    while let Some(mover) = draft.edits.get(next).map(|edit| edit.variable()) {
        for &(word, bits) in model.rivals.words(mover) {
            let met = bits & outside[word as usize];
            outside[word as usize] ^= met;
            for rival in ones(word as usize, met) {
                model.try_shift(draft, rival, own ^ other ^ model.spot(rival).value)?;
            }
        }
        next += 1;
    }
    draft.closed = Some((own, other));
    Some(())
}

/// All variables of two values trade them.
pub(super) fn columns(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (own, other) = (model.spot(variable).value, bench.target(model, variable)?);
    let draft = &mut bench.draft;
    for (from, to) in [(own, other), (other, own)] {
        if model.roster.is_kept() {
            model.roster.list(from).try_for_each(|member| model.try_shift(draft, member, to))?;
        } else {
            let mut members = (0..model.variables()).filter(|&v| model.spot(v).value == from);
            bench.work += model.variables() as u64 / 16;
            members.try_for_each(|member| model.try_shift(draft, member, to))?;
        }
    }
    draft.closed = Some((own, other));
    Some(())
}

/// A variable takes another value, and each that is in its way goes to its cheapest free one.
#[inline]
pub(super) fn eject(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (own, other) = (model.spot(variable).value, bench.target(model, variable)?);
    let Bench { draft, choice, .. } = bench;
    let rules = &mut model.rules.borrow_mut();
    let is_soft = |terms: &Terms| i64::from(!terms.hard && !terms.by_room);
    let met = model.roster.meeting(&model.rivals, variable, other).0;
    (met <= MOST_EJECTED && (met > 0 || model.open.has_rooms)).then_some(())?;
    model.shift(draft, variable, other);
    model.roster.among(&model.rivals, variable, other).for_each(|v| model.shift(draft, v, other));
    if met == 0 {
        let room = draft.dice.pick(model.open.rooms.list(variable))?;
        model.shift(draft, model.roster.holders(Spot { value: other, room }).alone()?, other);
    }

    // The ejected seldom gain, so the first must afford its own step.
    choice.offer(model, variable, [Spot { value: other, room: 0 }].into_iter());
    choice.price(model, rules, is_soft);
    (choice.prices()[0] as f64 <= bench.threshold).then_some(())?;

    for place in 1..draft.edits.len() {
        let ejected = draft.edits[place].variable();
        let is_free = |value| {
            let met = model.roster.meeting(&model.rivals, ejected, value);
            value != other && (met.0 == 0 || (value == own && met == (1, variable)))
        };
        let values = model.open.values.list(ejected);
        let free = values.iter().filter(|&&value| is_free(value));
        choice.offer(model, ejected, free.map(|&value| Spot { value, room: 0 }));
        bench.work += (values.len() / 4 + choice.prices().len()) as u64;
        if choice.prices().len() > 1 {
            choice.price(model, rules, is_soft);
        }
        draft.edits[place].to.value = choice.take(&mut draft.dice)?.value;
    }
    Some(())
}

//! The moves of variables that compete for values: they avoid or take along those in their way.

use super::bench::Bench;
use crate::model::assignment::Spot;
use crate::model::entry::Terms;
use crate::model::graph::ones;
use crate::model::store::Model;

/// The most variables that an ejection puts out.
const MOST_EJECTED: u32 = 12;
/// How often a move looks for a start before it fails. A look is far cheaper than an iteration.
const LOOKS: u64 = 12;

/// A variable, its value and another one, with what `fits` makes of them. It begins with
/// `variable`, and goes on with random ones.
#[inline(always)]
fn look<T>(
    model: &Model,
    bench: &mut Bench,
    mut variable: usize,
    mut fits: impl FnMut(&mut Bench, usize, u32, u32) -> Option<T>,
) -> Option<(usize, u32, u32, T)> {
    for looks in 0..LOOKS {
        let own = model.spot(variable).value;
        if let Some(other) = bench.target(model, variable)
            && let Some(found) = fits(bench, variable, own, other)
        {
            bench.work += looks / 4;
            return Some((variable, own, other, found));
        }
        variable = bench.draft.dice.pick(&model.focus)? as usize;
    }
    bench.work += LOOKS / 4;
    None
}

/// A variable takes a value where it meets no rival, or any if it has a rival where it is.
#[inline]
pub(super) fn change(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let met = |variable, value| model.roster.met(variable, value).count;
    let (variable, _, other, ()) = look(model, bench, variable, |_, variable, own, other| {
        ((met(variable, other) == 0) | (met(variable, own) > 0)).then_some(())
    })?;
    model.shift(&mut bench.draft, variable, other);
    Some(())
}

/// A variable trades values with the one in its way: its only rival at the other value, or else
/// the holder of a room there.
#[inline]
pub(super) fn swap(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let roster = &model.roster;
    let (variable, own, other, partner) =
        look(model, bench, variable, |bench, variable, own, other| {
            let (met, dice) = (roster.met(variable, other), &mut bench.draft.dice);
            let partner = if met.count > 0 {
                met.alone()?
            } else if model.open.has_rooms {
                let any = dice.pick(model.open.rooms.list(variable))?;
                let room = if dice.below(2) == 0 { model.spot(variable).room } else { any };
                roster.holders(Spot { value: other, room }).alone()?
            } else {
                roster.list(other).nth(dice.below(roster.list(other).count()))?
            };
            let is_free = roster.met(partner, own).count == met.count;
            (is_free && model.open.values.has(partner, own)).then_some(partner)
        })?;
    // Kin are mostly alike, and would trade to no effect.
    (!model.kin.has(variable, partner)).then_some(())?;
    model.shift(&mut bench.draft, variable, other);
    model.shift(&mut bench.draft, partner, own);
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
    // A random rival tends to have many, and such variables have no other way to move.
    let variable =
        bench.draft.dice.pick(model.rivals.neighbours(variable)).map_or(variable, |v| v as usize);
    let (own, other) = (model.spot(variable).value, bench.target(model, variable)?);
    let Bench { draft, choice, .. } = bench;
    let roster = &model.roster;
    let met = roster.met(variable, other).count;
    (met <= MOST_EJECTED && (met > 0 || model.open.has_rooms)).then_some(())?;
    model.shift(draft, variable, other);
    roster.meet(&model.rivals, variable, other, |rival| model.shift(draft, rival, other));
    if met == 0 {
        let room = draft.dice.pick(model.open.rooms.list(variable))?;
        model.shift(draft, roster.holders(Spot { value: other, room }).alone()?, other);
    }
    let refuges = |ejected: usize| {
        let is_free = move |&value: &u32| {
            let met = roster.met(ejected, value);
            (value != other)
                & ((met.count == 0) | ((value == own) & (met.alone() == Some(variable))))
        };
        let values = model.open.values.list(ejected).iter().copied();
        values.filter(is_free).map(|value| Spot { value, room: 0 })
    };
    bench.work += model.open.values.bound as u64 / 16;
    draft.edits[1..].iter().try_for_each(|edit| refuges(edit.variable()).next().map(drop))?;

    // The ejected seldom gain, so the first must afford its own step.
    let rules = &mut model.rules.borrow_mut();
    let is_soft = |terms: &Terms| i64::from(!terms.hard && !terms.by_room);
    choice.offer(model, variable, [Spot { value: other, room: 0 }].into_iter());
    choice.price(model, rules, is_soft);
    bench.work += 2;
    (choice.prices()[0] as f64 <= bench.threshold || roster.met(variable, own).count > 0)
        .then_some(())?;

    for edit in &mut draft.edits[1..] {
        choice.offer(model, edit.variable(), refuges(edit.variable()));
        if choice.prices().len() > 1 {
            bench.work += 2 * choice.prices().len() as u64;
            choice.price(model, rules, is_soft);
        }
        edit.to.value = choice.take(&mut draft.dice)?.value;
    }
    Some(())
}

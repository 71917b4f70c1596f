//! The moves on stretches of the lines of a grid.

use std::ops::Range;

use super::bench::Bench;
use crate::model::draft::Draft;
use crate::model::store::Model;

/// The length of most stretches is at most this.
const SHORT: usize = 7;
/// That of the others.
const LONG: usize = 32;

/// The variables of a stretch that holds `variable`.
#[inline(always)]
fn stretch(model: &Model, draft: &mut Draft, variable: usize, longest: usize) -> Range<usize> {
    let width = model.open.grid.width as usize;
    let position = model.open.grid.site(variable).position as usize;
    let length = 1 + draft.dice.below(longest);
    let before = draft.dice.below(length);
    variable - before.min(position)..variable + (length - before).min(width - position)
}

/// The variables of `first` trade values with as many from `second` on.
#[inline(always)]
fn trade(model: &Model, draft: &mut Draft, first: Range<usize>, second: usize) -> Option<()> {
    for (a, b) in first.zip(second..) {
        let (of_a, of_b) = (model.spot(a).value, model.spot(b).value);
        if of_a != of_b {
            model.try_shift(draft, a, of_b)?;
            model.try_shift(draft, b, of_a)?;
        }
    }
    (!draft.edits.is_empty()).then_some(())
}

/// A variable of the same line as `variable`: as often a near one as any.
#[inline(always)]
fn along(model: &Model, draft: &mut Draft, variable: usize) -> usize {
    let width = model.open.grid.width as usize;
    let line = variable - model.open.grid.site(variable).position as usize;
    let reach = if draft.dice.below(2) == 0 { 2 * SHORT } else { width };
    let low = variable.saturating_sub(reach).max(line);
    low + draft.dice.below((variable + reach).min(line + width) - low)
}

#[inline(always)]
fn are_apart(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.end <= b.start || b.end <= a.start
}

/// Two lines trade the same stretch, or two such.
#[inline]
pub(super) fn exchange(
    model: &Model,
    bench: &mut Bench,
    variable: usize,
    twice: bool,
) -> Option<()> {
    let (draft, grid) = (&mut bench.draft, model.open.grid);
    let partner = draft.dice.pick(&model.focus)? as usize;
    let line = partner - grid.site(partner).position as usize;
    let opposite = |stretch: &Range<usize>| line + grid.site(stretch.start).position as usize;
    let longest = if !twice && draft.dice.below(4) == 0 { LONG } else { SHORT };
    let first = stretch(model, draft, variable, longest);
    trade(model, draft, first.clone(), opposite(&first))?;
    if twice {
        let elsewhere = along(model, draft, variable);
        let second =
            Some(stretch(model, draft, elsewhere, SHORT)).filter(|s| are_apart(s, &first))?;
        trade(model, draft, second.clone(), opposite(&second))?;
    }
    Some(())
}

/// The value of `variable` grows over the end of its run. Returns the variables that take it.
#[inline(always)]
fn grow(model: &Model, draft: &mut Draft, variable: usize) -> Option<Range<usize>> {
    let (value, width) = (model.spot(variable).value, model.open.grid.width as usize);
    let line = variable - model.open.grid.site(variable).position as usize;
    let differs = |&other: &usize| model.spot(other).value != value;
    let length = [1, 1, 1, 1, 1, 2, 2, 3][draft.dice.below(8)];
    let taken = if draft.dice.below(2) == 0 {
        let first = (variable + 1..line + width).take(LONG).find(differs)?;
        first..(first + length).min(line + width)
    } else {
        let end = (line..variable).rev().take(LONG).find(differs)? + 1;
        end.saturating_sub(length).max(line)..end
    };
    taken.clone().filter(differs).try_for_each(|other| model.try_shift(draft, other, value))?;
    Some(taken)
}

/// A run of one value grows, or two runs of one line do.
#[inline]
pub(super) fn extend(model: &Model, bench: &mut Bench, variable: usize, twice: bool) -> Option<()> {
    let draft = &mut bench.draft;
    let first = grow(model, draft, variable)?;
    if twice {
        let elsewhere = along(model, draft, variable);
        grow(model, draft, elsewhere).filter(|second| are_apart(second, &first))?;
    }
    Some(())
}

/// Two stretches of one line trade places.
#[inline]
pub(super) fn transpose(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let (draft, width) = (&mut bench.draft, model.open.grid.width as usize);
    let first = stretch(model, draft, variable, 4);
    let (line, length) = (first.start - first.start % width, first.len());
    let reach = if draft.dice.below(2) == 0 { SHORT } else { width };
    let (low, high) = (first.start.saturating_sub(reach).max(line), first.start + reach);
    let second = low + draft.dice.below(high.min(line + width - length) + 1 - low);
    (second.abs_diff(first.start) >= length).then_some(())?;
    trade(model, draft, first, second)
}

/// A stretch takes one value.
#[inline]
pub(super) fn fill(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let value = bench.target(model, variable)?;
    let draft = &mut bench.draft;
    let mut others = stretch(model, draft, variable, 5).filter(|&v| model.spot(v).value != value);
    others.try_for_each(|other| model.try_shift(draft, other, value))
}

/// The values of a stretch move one place along, and the one that falls off takes the free place.
#[inline]
pub(super) fn slide(model: &Model, bench: &mut Bench, variable: usize) -> Option<()> {
    let draft = &mut bench.draft;
    let stretch = stretch(model, draft, variable, 2 * SHORT);
    let by = if draft.dice.below(2) == 0 { 1 } else { stretch.len() - 1 };
    for (taker, giver) in stretch.clone().zip(stretch.clone().skip(by).chain(stretch)) {
        if model.spot(taker).value != model.spot(giver).value {
            model.try_shift(draft, taker, model.spot(giver).value)?;
        }
    }
    (!draft.edits.is_empty()).then_some(())
}

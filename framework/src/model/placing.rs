//! Absent variables are placed one by one, each where it costs least.

use std::cmp::Reverse;

use super::assignment::Spot;
use super::choice::Choice;
use super::dice::Dice;
use super::draft::Draft;
use super::seating::Seating;
use super::store::Model;

/// A hard weight under which soft costs only break ties.
pub(super) const STRICT: i64 = 1 << 30;

#[derive(Clone, Debug)]
pub(super) struct Placer {
    pub(super) draft: Draft,
    pub(super) seating: Seating,
    choice: Choice,
}

impl Placer {
    pub(super) fn new(model: &Model, seed: u64) -> Self {
        let draft = Draft { dice: Dice(seed), ..Draft::default() };
        Self { draft, seating: Seating::new(model), choice: Choice::default() }
    }

    /// Places all absent variables, the hardest first.
    pub(super) fn complete(&mut self, model: &mut Model) {
        let mut absent: Vec<_> = model.free().filter(|&v| !model.spot(v).is_set()).collect();
        hardest_first(model, &mut absent);
        absent.into_iter().for_each(|variable| self.place(model, variable, STRICT));
    }

    /// Gives an absent variable the cheapest value that has a room for it, or else the cheapest.
    pub(super) fn place(&mut self, model: &mut Model, variable: usize, hard_weight: i64) {
        let Self { draft, seating, choice } = self;
        let mut rules = model.rules.borrow_mut();
        choice.offer_values(model, variable);
        let weight = |hard| if hard { hard_weight } else { 1 };
        choice.price(model, &mut rules, |terms| i64::from(!terms.by_room) * weight(terms.hard));
        let mut cheapest = None;
        let seated = loop {
            let Some(spot) = choice.take(&mut draft.dice) else { break false };
            cheapest.get_or_insert(spot.value);
            draft.clear();
            model.shift(draft, variable, spot.value);
            if seating.seat(model, &mut rules, draft).is_some() {
                break true;
            }
        };
        drop(rules);
        if seated {
            model.apply(draft);
        } else if let Some((value, room)) =
            cheapest.zip(draft.dice.pick(model.open.rooms.list(variable)))
        {
            model.assign(draft, [(variable, Spot { value, room })].into_iter());
        }
    }
}

/// Sorts by the rivals to each open value. Variables without any keep their order.
pub(super) fn hardest_first(model: &Model, variables: &mut [usize]) {
    let crowding =
        |v| 256 * model.rivals.neighbours(v).len() / model.open.values.list(v).len().max(1);
    variables.sort_by_cached_key(|&variable| Reverse(crowding(variable)));
}

//! Rooms follow values: each variable that moves gets a free room, by a matching if need be.

use super::assignment::{NONE, Spot};
use super::choice::Choice;
use super::draft::{Draft, UNSEATED};
use super::entry::Entry;
use super::store::Model;

/// In place of a room's holder.
const FREE: u32 = NONE;
const CROWDED: u32 = NONE - 1;
const UNCHANGED: u32 = NONE - 2;

#[derive(Clone, Debug, Default)]
pub(super) struct Seating {
    /// By value and room, the holder after the move.
    holders: Vec<u32>,
    changed: Vec<usize>,
    /// By variable, its place among the edits.
    places: Vec<u32>,
    /// For each room that a search for a free one has reached, who would move into it.
    comers: Vec<u32>,
    reached: Vec<u32>,
    /// Whether some rooms cost more than others.
    priced: bool,
    choice: Choice,
}

impl Seating {
    pub(super) fn new(model: &Model) -> Self {
        let frame = &model.open;
        if !frame.has_rooms {
            return Self::default();
        }
        Self {
            holders: vec![UNCHANGED; frame.values.bound * frame.rooms.bound],
            places: vec![NONE; frame.variables],
            comers: vec![NONE; frame.rooms.bound],
            priced: model.prices_rooms(),
            ..Self::default()
        }
    }

    /// Finds a room for each edit that lacks one, or fails. It may add edits that change a room.
    #[inline(always)]
    pub(super) fn seat(
        &mut self,
        model: &Model,
        rules: &mut [Entry],
        draft: &mut Draft,
    ) -> Option<()> {
        if model.open.has_rooms { self.seat_all(model, rules, draft) } else { Some(()) }
    }

    fn seat_all(&mut self, model: &Model, rules: &mut [Entry], draft: &mut Draft) -> Option<()> {
        for (place, edit) in draft.edits.iter().enumerate() {
            self.places[edit.variable()] = place as u32;
            if edit.from.is_set() && model.roster.holders(edit.from).count == 1 {
                self.give(model, edit.from, FREE);
            }
        }
        for edit in draft.edits.iter().filter(|edit| edit.to.is_set() && edit.to.room != UNSEATED) {
            self.give(model, edit.to, edit.site.variable);
        }
        for edit in draft.edits.iter_mut().filter(|edit| edit.to.room == UNSEATED) {
            let same = Spot { room: edit.from.room, ..edit.to };
            if edit.from.is_set()
                && self.holder(model, same) == FREE
                && (model.strays == 0 || model.open.rooms.has(edit.variable(), same.room))
            {
                edit.to = same;
                self.give(model, same, edit.site.variable);
            }
        }
        let seated = (0..draft.edits.len()).all(|place| {
            let edit = draft.edits[place];
            edit.to.room != UNSEATED
                || self.find(model, rules, draft, edit.variable(), edit.to.value)
        });
        self.changed.drain(..).for_each(|cell| self.holders[cell] = UNCHANGED);
        draft.edits.iter().for_each(|edit| self.places[edit.variable()] = NONE);
        seated.then_some(())
    }

    #[inline]
    fn holder(&self, model: &Model, spot: Spot) -> u32 {
        match (self.holders[model.roster.cell(spot)], model.roster.holders(spot)) {
            (UNCHANGED, holders) if holders.count == 0 => FREE,
            (UNCHANGED, holders) => holders.alone().map_or(CROWDED, |holder| holder as u32),
            (holder, _) => holder,
        }
    }

    #[inline]
    fn give(&mut self, model: &Model, spot: Spot, holder: u32) {
        self.holders[model.roster.cell(spot)] = holder;
        self.changed.push(model.roster.cell(spot));
    }

    /// Puts `variable` in a room, and returns the one that it leaves there.
    fn enter(&mut self, model: &Model, draft: &mut Draft, variable: usize, spot: Spot) -> u32 {
        self.give(model, spot, variable as u32);
        if self.places[variable] == NONE {
            self.places[variable] = draft.edits.len() as u32;
            draft.edits.push(model.edit(variable, model.spot(variable)));
            draft.reseated += 1;
        }
        std::mem::replace(&mut draft.edits[self.places[variable] as usize].to, spot).room
    }

    fn find(
        &mut self,
        model: &Model,
        rules: &mut [Entry],
        draft: &mut Draft,
        variable: usize,
        value: u32,
    ) -> bool {
        let mut choice = std::mem::take(&mut self.choice);
        let spots = model.open.rooms.list(variable).iter().map(|&room| Spot { value, room });
        let mut free = spots.filter(|&spot| self.holder(model, spot) == FREE);
        let found = if self.priced {
            choice.offer(model, variable, free);
            if choice.prices().len() > 1 {
                let hard = |hard| if hard { 1 << 24 } else { 1 };
                choice.price(model, rules, |t| i64::from(t.by_room && !t.implied) * hard(t.hard));
            }
            choice.take(&mut draft.dice)
        } else {
            free.next()
        };
        self.choice = choice;
        match found {
            Some(spot) => self.enter(model, draft, variable, spot) == UNSEATED,
            None => self.make_room(model, draft, variable, value),
        }
    }

    /// Looks for the shortest chain of holders that ends in a free room, and moves them along it.
    fn make_room(&mut self, model: &Model, draft: &mut Draft, variable: usize, value: u32) -> bool {
        let at = |room| Spot { value, room };
        if (0..model.open.rooms.bound as u32).all(|room| self.holder(model, at(room)) != FREE) {
            return false;
        }
        let (mut comer, mut next, mut end) = (variable as u32, 0, None);
        'search: loop {
            let rooms = if comer == CROWDED { &[] } else { model.open.rooms.list(comer as usize) };
            for &room in rooms {
                if self.comers[room as usize] == NONE {
                    self.comers[room as usize] = comer;
                    self.reached.push(room);
                    if self.holder(model, at(room)) == FREE {
                        end = Some(room);
                        break 'search;
                    }
                }
            }
            let Some(&room) = self.reached.get(next) else { break };
            (comer, next) = (self.holder(model, at(room)), next + 1);
        }
        let mut room = end.unwrap_or(UNSEATED);
        while room != UNSEATED {
            room = self.enter(model, draft, self.comers[room as usize] as usize, at(room));
        }
        self.reached.drain(..).for_each(|room| self.comers[room as usize] = NONE);
        end.is_some()
    }
}

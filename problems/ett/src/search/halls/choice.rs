//! Seats follow periods: an exam gets the smallest room that holds it, or else as few as it can.

use smallvec::SmallVec;
use tempra::HardSoft;
use tempra_sittings::fewest_rooms;

use super::estate::Request;
use super::friction::View;
use super::usage::Use;
use crate::{EventId, LocationId, Period, Placement, Seats};

pub type Seating = SmallVec<[Seats; 2]>;

/// Slots, each with its vacant seats.
pub type Rooms = SmallVec<[(usize, u32); 4]>;

/// The choice of rooms for a party: one event, or those of a joint exam.
pub struct Choice<'v, 't> {
    pub view: &'v View<'t>,
    pub party: &'v [EventId],
    pub start: Period,
}

impl Choice<'_, '_> {
    fn requests(&self) -> impl Iterator<Item = &Request> + Clone {
        self.party.iter().map(|&event| self.view.tariff.estate.request(event))
    }

    /// The seats that the party can have in a room; if `alone`, only in an empty one.
    #[inline]
    fn vacancy(&self, slot: usize, alone: bool) -> u32 {
        let (view, instance) = (self.view, self.view.tariff.terms.instance());
        let (mut duration, mut shares) = (0, !alone);
        for request in self.requests() {
            (duration, shares) = (duration.max(request.duration), shares && request.shares);
        }
        let mut vacant = view.tariff.estate.seats[slot];
        for period in self.start.index()..self.start.index() + duration {
            if view.reserved.iter().any(|one| one.covers(period, slot)) {
                return 0;
            }
            let cell = view.cell(period, slot);
            let foes = if shares { cell.private } else { cell.uses };
            let is_friend = |one: &&Use| {
                let counts = !alone && !one.is_own && (one.is_private || !shares);
                counts && one.covers(period, slot) && instance.are_joint(one.event, self.party[0])
            };
            if foes > 0 && usize::from(foes) > view.come.iter().filter(is_friend).count() {
                return 0;
            }
            vacant = vacant.min(view.tariff.estate.seats[slot].saturating_sub(cell.students));
        }
        vacant
    }

    /// What a room costs the party, unless it is forbidden.
    #[inline]
    fn price(&self, slot: usize, is_own: bool) -> Option<HardSoft> {
        let (tariff, room) = (self.view.tariff, self.view.tariff.estate.rooms[slot]);
        let costs = self.party.iter().map(|&event| tariff.room(event, self.start, room, is_own));
        Some(costs.sum::<HardSoft>()).filter(|cost| cost.hard == 0)
    }

    /// The sets of slots that the party should keep to, each with the cost of leaving it: the rooms
    /// of the events that it is tied to, and those that it was published with.
    fn leanings(&self) -> Vec<(Vec<usize>, HardSoft)> {
        let (tariff, mut leanings) = (self.view.tariff, Vec::new());
        for (&event, request) in self.party.iter().zip(self.requests()) {
            for &(other, cost) in &request.ties {
                let uses = self.view.uses(other).into_iter().flatten();
                leanings.push((
                    uses.filter(|one| !one.is_own).map(|one| one.slot.into()).collect(),
                    cost,
                ));
            }
            if tariff.anchor.of(event).is_some_and(|old| old.period == self.start) {
                let slots =
                    tariff.anchor.seating(event).iter().map(|old| tariff.estate.slot(old.room));
                leanings.push((slots.collect(), HardSoft::penalty(tariff.anchor.charge)));
            }
        }
        leanings.retain(|leaning: &(Vec<_>, _)| !leaning.0.is_empty());
        leanings
    }

    /// The party's main rooms, the one with most vacant seats first.
    pub fn main_rooms(&self) -> Rooms {
        let (view, estate) = (self.view, self.view.tariff.estate);
        let students: usize = self.requests().map(|request| request.students).sum();
        if students == 0 {
            return Rooms::new();
        }
        let leanings = self.leanings();
        let straying = |slot: usize| -> HardSoft {
            leanings.iter().filter(|leaning| !leaning.0.contains(&slot)).map(|l| l.1).sum()
        };
        let named =
            self.requests().flat_map(|request| &request.named).map(|named| estate.slot(named.0));
        let special = named.chain(leanings.iter().flat_map(|leaning| leaning.0.iter().copied()));
        let offer = |slot: usize| {
            let vacant =
                Some(self.vacancy(slot, false)).filter(|&seats| seats as usize >= students)?;
            Some((self.price(slot, false)? + straying(slot), slot, vacant))
        };
        let vacated = view.gone.iter().map(|one| usize::from(one.slot));
        let vacated = vacated.filter(|&slot| estate.seats[slot] as usize >= students);
        let mut best = special.clone().chain(vacated).filter_map(offer).min();

        // No other room costs less than this, so the first that costs no more is the best of them.
        let plain: HardSoft = self.requests().map(|request| request.plain[0]).sum();
        if plain.hard == 0 {
            let (least, cells) =
                (plain + straying(usize::MAX), view.halls.cells(self.start.index()));
            for (slot, cell) in cells.iter().enumerate().skip(estate.first_with(students)) {
                if cell.students as usize + students > estate.seats[slot] as usize {
                    continue;
                }
                if best.is_some_and(|best| (best.0, best.1) <= (least, slot)) {
                    break;
                }
                best = best.into_iter().chain(offer(slot)).min();
            }
        }
        let single = best.map(|(cost, slot, vacant)| (cost, Rooms::from_slice(&[(slot, vacant)])));
        if let Some((cost, rooms)) = &single
            && *cost <= HardSoft::penalty(estate.split)
        {
            return rooms.clone();
        }
        let special: Vec<_> = special.collect();
        let splits = self.splits(students, &special, &straying);
        single.into_iter().chain(splits).min_by_key(|choice| choice.0).unwrap_or_default().1
    }

    /// Ways to split the party, with their costs: over any rooms, over the cheapest, and over the
    /// `special` ones.
    #[inline(never)]
    fn splits(
        &self,
        students: usize,
        special: &[usize],
        straying: &dyn Fn(usize) -> HardSoft,
    ) -> SmallVec<[(HardSoft, Rooms); 4]> {
        let tariff = self.view.tariff;
        let offer = |slot| {
            let vacant = Some(self.vacancy(slot, false)).filter(|&seats| seats > 0)?;
            Some((slot, vacant, self.price(slot, false)?))
        };
        let offers: Vec<_> =
            (tariff.estate.first_with(1)..tariff.estate.seats.len()).filter_map(offer).collect();
        let most = self.requests().map(|request| request.max_rooms).min().unwrap_or(0);
        let split = |most, admits: &dyn Fn(usize, HardSoft) -> bool| {
            let admitted = offers.iter().filter(|offer| admits(offer.0, offer.2));
            let (mut rooms, mut cost, mut strays) = (Rooms::new(), HardSoft::ZERO, HardSoft::ZERO);
            let free = admitted.map(|offer| (offer, offer.1));
            let left = fewest_rooms(students as u32, most, free, |&(slot, vacant, price), _| {
                rooms.push((slot, vacant));
                (cost, strays) = (cost + price, strays.max(straying(slot)));
            });
            (cost + strays + HardSoft::new(left.into(), tariff.split(rooms.len())), rooms)
        };
        let mut splits = SmallVec::new();
        splits.push(split(most, &|_, _| true));
        let cheapest = offers.iter().map(|offer| offer.2).min();
        if offers.iter().any(|offer| Some(offer.2) != cheapest) {
            splits.push(split(most, &|_, price| Some(price) == cheapest));
        }
        if !special.is_empty() {
            splits.push(split(most, &|slot, _| special.contains(&slot)));
        }
        // A room too many is one violation, and each student without a seat is another.
        if most < offers.len() && splits.iter().all(|split: &(HardSoft, Rooms)| split.0.hard > 0) {
            let (mut cost, rooms) = split(usize::MAX, &|_, _| true);
            cost.hard += rooms.len().saturating_sub(most) as i64;
            splits.push((cost, rooms));
        }
        splits
    }

    /// The smallest empty rooms, for the students of the party's one event who sit alone. The rooms
    /// that `is_spared` holds for come last.
    #[inline(never)]
    pub fn own_rooms(&self, is_spared: impl Fn(LocationId) -> bool) -> Seating {
        let estate = self.view.tariff.estate;
        let wanted = estate.request(self.party[0]).own_rooms;
        let slots = estate.first_with(1)..estate.seats.len();
        let offer = |slot| Some((is_spared(estate.rooms[slot]), self.price(slot, true)?, slot));
        let (mut offers, mut best) = (SmallVec::<[_; 4]>::new(), 0);
        for offer in slots.filter(|&slot| self.vacancy(slot, true) > 0).filter_map(offer) {
            offers.push(offer);
            best += usize::from((offer.0, offer.1) == (false, HardSoft::ZERO));
            if best == wanted {
                break;
            }
        }
        offers.sort_unstable();
        offers.iter().take(wanted).map(|offer| Seats::new(estate.rooms[offer.2], 1)).collect()
    }

    /// The seating that the party's one event must keep, as it is over, or can keep, as it was
    /// published with it and nothing stands against it.
    #[inline]
    pub fn kept(&self) -> Option<Seating> {
        let (tariff, event) = (self.view.tariff, self.party[0]);
        if let Some(held) = tariff.terms.instance().held_seating(event) {
            return Some(held.into());
        }
        tariff.anchor.of(event).filter(|old| old.period == self.start)?;
        let (old, request) = (tariff.anchor.seating(event), tariff.estate.request(event));
        let at = Placement { period: self.start, location: None };
        let uses = Use::all(tariff, event, at, old);
        let seated: usize = old.iter().map(|seats| seats.students).sum();
        let is_fine = seated == request.students + request.own_rooms
            && uses.iter().all(|one| self.vacancy(one.slot.into(), one.is_own) >= one.students)
            && (tariff.seating(event, at, old) + self.view.broken_ties(event, &uses)).hard == 0;
        is_fine.then(|| old.into())
    }
}

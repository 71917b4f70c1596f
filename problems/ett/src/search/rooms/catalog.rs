//! Which locations each event can have, best first, as bit sets.
//!
//! A location's bit is its rank by demand, so the lowest free bit is the location that the other
//! events will miss least.

use std::collections::BTreeMap;

use tempra::HardSoft;

use super::offers::{Offer, Offers};
use crate::search::halt::Halt;
use crate::search::lists::Lists;
use crate::terms::Terms;
use crate::{EventId, LocationId, Period, Placement};

/// Up to 64 locations of one cost.
#[derive(Clone, Copy, Debug)]
pub struct Tier {
    pub cost: i64,
    pub word: usize,
    pub mask: u64,
}

/// What the events with one room request and the same wishes can have.
#[derive(Debug)]
pub struct Need {
    /// Whether they need a room at all.
    pub wanted: bool,
    /// By cost, then by rank.
    pub tiers: Vec<Tier>,
}

#[derive(Debug)]
pub struct Catalog {
    pub periods: usize,
    /// The 64-bit words in a set of locations.
    pub words: usize,
    pub by_rank: Vec<LocationId>,
    rank: Vec<usize>,
    /// For each location, the ranks of its single rooms.
    members: Vec<Vec<usize>>,
    /// Whether any event needs a location.
    pub is_wanted: bool,
    needs: Vec<Need>,
    need_of: Vec<u32>,
    choices: Lists<LocationId>,
    durations: Vec<usize>,
    /// For each period, the locations that are forbidden in it.
    pub closed: Vec<u64>,
    /// For each period, the locations that are forbidden or undesired in it.
    costly: Vec<u64>,
}

impl Catalog {
    pub fn new(terms: &Terms, (events, periods): (usize, usize), halt: &Halt) -> Option<Self> {
        let locations = || (0..terms.location_count()).map(LocationId::new);
        let offers = Offers::new(terms, halt)?;
        let by_rank = rank_by_demand(terms, &offers);
        let mut rank = vec![0; by_rank.len()];
        for (place, location) in by_rank.iter().enumerate() {
            rank[location.index()] = place;
        }
        let words = rank.len().div_ceil(64);
        let (mut closed, mut costly) = (vec![0; periods * words], vec![0; periods * words]);
        for period in 0..periods {
            halt.check()?;
            for location in locations() {
                let cost = terms.availability_cost(location, Period::new(period), 1);
                let (word, bit) = (rank[location.index()] / 64, rank[location.index()] % 64);
                closed[period * words + word] |= u64::from(cost.hard > 0) << bit;
                costly[period * words + word] |= u64::from(cost != HardSoft::ZERO) << bit;
            }
        }
        let as_set = |list: &Vec<LocationId>| {
            let mut set = vec![0; words];
            list.iter().map(|l| rank[l.index()]).for_each(|at| set[at / 64] |= 1 << (at % 64));
            set
        };
        let lists: Vec<_> = offers.lists.iter().map(as_set).collect();
        let ranks = |location| terms.rooms_of(location).iter().map(|room| rank[room.index()]);
        Some(Self {
            periods,
            words,
            members: locations().map(|location| ranks(location).collect()).collect(),
            is_wanted: offers.all.iter().any(|offer| offer.wanted),
            needs: offers.all.iter().map(|offer| need(offer, &lists[offer.list], &rank)).collect(),
            durations: (0..events).map(|event| terms.duration(EventId::new(event))).collect(),
            choices: offers.choices(),
            by_rank,
            rank,
            need_of: offers.of_event.iter().map(|&offer| offer as u32).collect(),
            closed,
            costly,
        })
    }

    #[inline]
    pub fn need(&self, event: EventId) -> &Need {
        &self.needs[self.need_of[event.index()] as usize]
    }

    /// The locations that the event may have.
    #[inline]
    pub fn choices(&self, event: EventId) -> &[LocationId] {
        self.choices.of(event)
    }

    #[inline]
    pub fn members(&self, location: LocationId) -> &[usize] {
        &self.members[location.index()]
    }

    /// The periods that an event takes if it starts in `start`.
    #[inline]
    pub fn span(&self, event: EventId, start: Period) -> std::ops::Range<usize> {
        start.index()..self.periods.min(start.index() + self.durations[event.index()])
    }

    /// Whether two events would be in one room at one time.
    #[inline]
    pub fn clash(&self, a: (EventId, Placement), b: (EventId, Placement)) -> bool {
        let (Some(here), Some(there)) = (a.1.location, b.1.location) else {
            return false;
        };
        let (first, second) = (self.span(a.0, a.1.period), self.span(b.0, b.1.period));
        first.start < second.end
            && second.start < first.end
            && self.members(here).iter().any(|room| self.members(there).contains(room))
    }

    /// The soft cost of a location that the event may have.
    #[inline]
    pub fn choice_cost(&self, event: EventId, location: LocationId) -> Option<i64> {
        let rank = self.rank[location.index()];
        let holds = |tier: &&Tier| tier.word == rank / 64 && tier.mask >> (rank % 64) & 1 == 1;
        self.need(event).tiers.iter().find(holds).map(|tier| tier.cost)
    }

    /// What it costs that the location is forbidden or undesired at the event's time.
    #[inline(always)]
    pub fn availability(
        &self,
        terms: &Terms,
        event: EventId,
        start: Period,
        location: LocationId,
    ) -> HardSoft {
        let rank = self.rank[location.index()];
        let costly = |period| self.costly[period * self.words + rank / 64] >> (rank % 64) & 1 == 1;
        if self.span(event, start).any(costly) {
            terms.availability_cost(location, start, self.durations[event.index()])
        } else {
            HardSoft::ZERO
        }
    }
}

/// The locations, least demanded first. Each event shares its demand among its cheapest ones.
fn rank_by_demand(terms: &Terms, offers: &Offers) -> Vec<LocationId> {
    let mut loads = vec![0; offers.all.len()];
    for (event, &offer) in offers.of_event.iter().enumerate() {
        loads[offer] += terms.duration(EventId::new(event));
    }
    let (mut demand, mut cheapest) = (vec![0.0; terms.location_count()], Vec::new());
    for (offer, load) in offers.all.iter().zip(loads) {
        let plain = offer.has_list().then_some(offer.cost);
        let least = offer.special().map(|choice| choice.1).chain(plain).min();
        cheapest.clear();
        cheapest.extend(offer.special().filter(|c| Some(c.1) == least).map(|choice| choice.0));
        if plain == least {
            cheapest.extend(offers.plain(offer));
        }
        let share = load as f64 / cheapest.len() as f64;
        for room in cheapest.iter().flat_map(|&location| terms.rooms_of(location)) {
            demand[room.index()] += share;
        }
    }
    let of = |location: &LocationId| -> f64 {
        terms.rooms_of(*location).iter().map(|room| demand[room.index()]).sum()
    };
    let mut locations: Vec<_> = (0..demand.len()).map(LocationId::new).collect();
    let demand: Vec<_> = locations.iter().map(of).collect();
    locations.sort_by(|a, b| demand[a.index()].total_cmp(&demand[b.index()]));
    locations
}

/// `listed` is the offer's list, as a set of ranks.
fn need(offer: &Offer, listed: &[u64], rank: &[usize]) -> Need {
    let (mut listed, mut special) = (listed.to_vec(), BTreeMap::<_, u64>::new());
    for &(location, cost) in &offer.exceptions {
        let (word, bit) = (rank[location.index()] / 64, 1 << (rank[location.index()] % 64));
        listed[word] &= !bit;
        match cost {
            Some(cost) if cost == offer.cost => listed[word] |= bit,
            Some(cost) => *special.entry((cost, word)).or_default() |= bit,
            None => {}
        }
    }
    let plain = listed.into_iter().enumerate().map(|(word, mask)| ((offer.cost, word), mask));
    let tiers = plain.chain(special).filter(|tier| tier.1 != 0);
    let mut tiers: Vec<_> = tiers.map(|((cost, word), mask)| Tier { cost, word, mask }).collect();
    tiers.sort_by_key(|tier| tier.cost);
    Need { wanted: offer.wanted, tiers }
}

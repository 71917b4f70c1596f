//! Which locations each event can have, best first, as bit sets.
//!
//! A location's bit is its rank by demand, so the lowest free bit is the location that the other
//! events will miss least.

use rustc_hash::FxHashMap;
use tempra::HardSoft;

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
        let mut known = FxHashMap::default();
        let mut need_of = Vec::new();
        let mut askers: Vec<(EventId, usize)> = Vec::new();
        for event in (0..events).map(EventId::new) {
            halt.check()?;
            let need = *known
                .entry((terms.needs_room(event), runs(terms.locations(event))))
                .or_insert(askers.len());
            if need == askers.len() {
                askers.push((event, 0));
            }
            askers[need].1 += terms.duration(event);
            need_of.push(need as u32);
        }

        let by_rank = rank_by_demand(terms, &askers);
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
        let ranks = |location| terms.rooms_of(location).iter().map(|room| rank[room.index()]);
        Some(Self {
            periods,
            words,
            members: locations().map(|location| ranks(location).collect()).collect(),
            needs: askers.iter().map(|asker| need(terms, asker.0, &rank)).collect(),
            durations: (0..events).map(|event| terms.duration(EventId::new(event))).collect(),
            choices: (0..events).map(|event| choices(terms, EventId::new(event))).collect(),
            by_rank,
            rank,
            need_of,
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
    #[inline]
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

fn choices(terms: &Terms, event: EventId) -> Vec<LocationId> {
    terms.locations(event).iter().map(|choice| choice.0).collect()
}

/// A short key for a list of locations: its runs of consecutive ones of equal cost.
fn runs(locations: Vec<(LocationId, i64)>) -> Vec<(LocationId, usize, i64)> {
    let runs = locations.chunk_by(|a, b| a.0.index() + 1 == b.0.index() && a.1 == b.1);
    runs.map(|run| (run[0].0, run.len(), run[0].1)).collect()
}

/// The locations, least demanded first. Each event shares its demand among its cheapest ones.
fn rank_by_demand(terms: &Terms, askers: &[(EventId, usize)]) -> Vec<LocationId> {
    let mut demand = vec![0.0; terms.location_count()];
    for &(event, load) in askers {
        let mut choices = terms.locations(event);
        let least = choices.iter().map(|choice| choice.1).min();
        choices.retain(|choice| Some(choice.1) == least);
        for room in choices.iter().flat_map(|choice| terms.rooms_of(choice.0)) {
            demand[room.index()] += load as f64 / choices.len() as f64;
        }
    }
    let of = |location: &LocationId| -> f64 {
        terms.rooms_of(*location).iter().map(|room| demand[room.index()]).sum()
    };
    let mut locations: Vec<_> = (0..demand.len()).map(LocationId::new).collect();
    locations.sort_by(|a, b| of(a).total_cmp(&of(b)));
    locations
}

fn need(terms: &Terms, event: EventId, rank: &[usize]) -> Need {
    let mut locations = terms.locations(event);
    let rank = |choice: &(LocationId, i64)| rank[choice.0.index()];
    locations.sort_by_key(|choice| (choice.1, rank(choice)));
    let tier = |group: &[(LocationId, i64)]| Tier {
        cost: group[0].1,
        word: rank(&group[0]) / 64,
        mask: group.iter().map(|choice| 1 << (rank(choice) % 64)).sum(),
    };
    let groups = locations.chunk_by(|a, b| a.1 == b.1 && rank(a) / 64 == rank(b) / 64);
    Need { wanted: terms.needs_room(event), tiers: groups.map(tier).collect() }
}

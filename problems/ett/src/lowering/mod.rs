//! Gathers the terms that the rules add, and sums those on one pair of events.

mod gap;
mod kinds;

use std::hash::Hash;

use rustc_hash::FxHashMap;
use tempra::HardSoft;

use crate::{EventId, Instance};
pub use gap::{Direction, DistanceLimit, Gap};
pub use kinds::{DayGap, Pair, Quota, Tie, TieKind};

/// One part of a [`Gap`], or a [`DayGap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Link {
    Conflict(HardSoft),
    /// The lower-numbered event comes first.
    Precedence,
    /// They start together.
    Apart(HardSoft),
    Distance(DistanceLimit),
    Days(DistanceLimit),
}

impl Link {
    fn is_free(self) -> bool {
        match self {
            Self::Conflict(cost) | Self::Apart(cost) => cost == HardSoft::ZERO,
            Self::Precedence => false,
            Self::Distance(limit) | Self::Days(limit) => {
                limit.weight == HardSoft::ZERO || limit.min.or(limit.max).is_none()
            }
        }
    }

    /// The same link, seen from its other event.
    fn reversed(mut self) -> Self {
        if let Self::Distance(limit) | Self::Days(limit) = &mut self {
            limit.direction = match limit.direction {
                Direction::Forward => Direction::Backward,
                Direction::Backward => Direction::Forward,
                Direction::Either => Direction::Either,
            };
        }
        self
    }
}

/// The terms so far. Those that can never cost anything are dropped.
#[derive(Default)]
pub(crate) struct Lowering {
    /// Millions of pairs share a few links, so each holds an index.
    linked: Vec<(EventId, EventId, u32)>,
    links: Distinct<Link>,
    quotas: Vec<Quota>,
    quota_sources: Vec<String>,
    ties: Vec<Tie>,
}

impl Lowering {
    /// Adds `link` from the first to the second event of each pair.
    pub fn link(&mut self, pairs: impl IntoIterator<Item = (EventId, EventId)>, link: Link) {
        let mut pairs = pairs.into_iter().peekable();
        if link.is_free() || pairs.peek().is_none() {
            return;
        }
        let [forward, backward] = [link, link.reversed()].map(|l| self.links.index_of(&l) as u32);
        let ordered = |(a, b)| {
            if a < b { (a, b, forward) } else { (b, a, backward) }
        };
        self.linked.extend(pairs.map(ordered));
    }

    /// `source` names the rule for a diagnosis, such as `the limit on teacher Rossi`.
    pub fn quota(&mut self, mut quota: Quota, source: String) {
        if quota.events.len() > quota.limit && quota.weight != HardSoft::ZERO {
            quota.events.sort_unstable();
            self.quotas.push(quota);
            self.quota_sources.push(source);
        }
    }

    pub fn tie(&mut self, tie: Tie) {
        if tie.cost != HardSoft::ZERO {
            let (first, second) = (tie.first.min(tie.second), tie.first.max(tie.second));
            self.ties.push(Tie { first, second, ..tie });
        }
    }

    pub fn finish(mut self, instance: &Instance) -> Lowered {
        // Each rule adds long sorted runs, which the stable sort merges quickly.
        self.linked.sort();
        let mut gaps = Distinct::<Gap>::default();
        let mut last: Option<(&[(_, _, u32)], usize)> = None;
        let (mut pairs, mut day_gaps) = (Vec::new(), Vec::new());
        for linked in self.linked.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (first, second, _) = linked[0];
            let durations = [first, second].map(|event| instance.event(event).duration());
            // Pairs come in long runs with one gap.
            if let Some((before, gap)) = last
                && before.iter().map(|link| link.2).eq(linked.iter().map(|link| link.2))
                && gaps.items[gap].durations == durations
            {
                pairs.push(Pair { first, second, gap });
                continue;
            }
            let mut gap = Gap {
                durations,
                conflict: HardSoft::ZERO,
                apart: HardSoft::ZERO,
                precedence: false,
                limits: Vec::new(),
            };
            let earlier = day_gaps.len();
            for &(_, _, link) in linked {
                match self.links.items[link as usize] {
                    Link::Conflict(cost) => gap.conflict += cost,
                    Link::Precedence => gap.precedence = true,
                    Link::Distance(limit) => gap.limits.push(limit),
                    Link::Apart(cost) => gap.apart += cost,
                    Link::Days(limit) => day_gaps.push(DayGap { first, second, limit }),
                }
            }
            if day_gaps.len() - earlier < linked.len() {
                let gap = gaps.index_of(&gap);
                pairs.push(Pair { first, second, gap });
                last = (day_gaps.len() == earlier).then_some((linked, gap));
            }
        }
        let Self { quotas, quota_sources, ties, .. } = self;
        Lowered { pairs, gaps: gaps.items, day_gaps, quotas, quota_sources, ties }
    }
}

/// All terms between events.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lowered {
    pub pairs: Vec<Pair>,
    pub gaps: Vec<Gap>,
    pub day_gaps: Vec<DayGap>,
    pub quotas: Vec<Quota>,
    /// The rule behind each quota, in words.
    pub quota_sources: Vec<String>,
    pub ties: Vec<Tie>,
}

/// Different values, numbered in the order in which they first came.
struct Distinct<T> {
    items: Vec<T>,
    indices: FxHashMap<T, usize>,
}

impl<T> Default for Distinct<T> {
    fn default() -> Self {
        Self { items: Vec::new(), indices: FxHashMap::default() }
    }
}

impl<T: Clone + Eq + Hash> Distinct<T> {
    fn index_of(&mut self, item: &T) -> usize {
        self.indices.get(item).copied().unwrap_or_else(|| {
            self.indices.insert(item.clone(), self.items.len());
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}

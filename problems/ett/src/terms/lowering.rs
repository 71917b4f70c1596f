//! Gathers the terms that the rules add, and sums those on one pair of events.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use tempra::HardSoft;

use super::{Direction, DistanceLimit, Gap, Pair, Quota, Terms, Tie};
use crate::{EventId, Instance};

/// One part of a [`Gap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Link {
    Conflict(HardSoft),
    /// The lower-numbered event comes first.
    Precedence,
    Distance(DistanceLimit),
}

impl Link {
    fn is_free(self) -> bool {
        match self {
            Self::Conflict(cost) => cost == HardSoft::ZERO,
            Self::Precedence => false,
            Self::Distance(limit) => {
                limit.weight == HardSoft::ZERO || limit.min.or(limit.max).is_none()
            }
        }
    }

    /// The same link, seen from its other event.
    fn reversed(mut self) -> Self {
        if let Self::Distance(DistanceLimit { direction, .. }) = &mut self {
            *direction = match direction {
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
        if link.is_free() {
            return;
        }
        let [forward, backward] = [link, link.reversed()].map(|l| self.links.index_of(&l) as u32);
        let ordered = |(a, b)| {
            if a < b { (a, b, forward) } else { (b, a, backward) }
        };
        self.linked.extend(pairs.into_iter().map(ordered));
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

    pub(super) fn finish(mut self, instance: &Instance) -> Terms<'_> {
        // Each rule adds long sorted runs, which the stable sort merges quickly.
        self.linked.sort();
        let mut gaps = Distinct::default();
        let mut pairs = Vec::new();
        for linked in self.linked.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (first, second, _) = linked[0];
            let mut gap = Gap {
                durations: [first, second].map(|event| instance.event(event).duration()),
                conflict: HardSoft::ZERO,
                precedence: false,
                limits: Vec::new(),
            };
            for &(_, _, link) in linked {
                match self.links.items[link as usize] {
                    Link::Conflict(cost) => gap.conflict += cost,
                    Link::Precedence => gap.precedence = true,
                    Link::Distance(limit) => gap.limits.push(limit),
                }
            }
            let gap = gaps.index_of(&gap);
            pairs.push(Pair { first, second, gap });
        }
        Terms {
            instance,
            pairs,
            gaps: gaps.items,
            quotas: self.quotas,
            quota_sources: self.quota_sources,
            ties: self.ties,
        }
    }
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

//! The pairs of events whose periods bear on each other, by distance or by date.

use rustc_hash::FxHashMap;
use tempra::HardSoft;

use crate::Period;
use crate::terms::{DistanceLimit, Gap, Pair, Terms};

/// All that is between two events.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Kind {
    gap: Option<Gap>,
    /// The limits in calendar days.
    dated: Vec<DistanceLimit>,
}

#[derive(Debug)]
pub struct Couples {
    /// All pairs, if limits in days make them differ from those of the terms.
    merged: Option<Vec<Pair>>,
    pub kinds: Vec<Kind>,
    /// The date of each period.
    dates: Vec<i32>,
}

impl Couples {
    pub fn new(terms: &Terms) -> Self {
        let instance = terms.instance();
        let plain = |gap: &Gap| Kind { gap: Some(gap.clone()), dated: Vec::new() };
        let mut couples = Self {
            merged: None,
            kinds: terms.gaps().iter().map(plain).collect(),
            dates: Vec::new(),
        };
        if terms.day_gaps().is_empty() {
            return couples;
        }
        couples.dates =
            (0..instance.periods()).map(|p| instance.date_number(Period::new(p))).collect();
        let (mut merged, mut known) = (Vec::new(), FxHashMap::default());
        let mut pairs = terms.pairs().iter().copied().peekable();
        for gaps in terms.day_gaps().chunk_by(|a, b| (a.first, a.second) == (b.first, b.second)) {
            let (first, second) = (gaps[0].first, gaps[0].second);
            merged.extend(std::iter::from_fn(|| {
                pairs.next_if(|p| (p.first, p.second) < (first, second))
            }));
            let plain = pairs.next_if(|p| (p.first, p.second) == (first, second)).map(|p| p.gap);
            let dated: Vec<_> = gaps.iter().map(|gap| gap.limit).collect();
            let gap = *known.entry((plain, dated)).or_insert_with_key(|(plain, dated)| {
                let gap = plain.map(|gap| terms.gaps()[gap].clone());
                couples.kinds.push(Kind { gap, dated: dated.clone() });
                couples.kinds.len() - 1
            });
            merged.push(Pair { first, second, gap });
        }
        merged.extend(pairs);
        Self { merged: Some(merged), ..couples }
    }

    /// The pairs, in rising order. The `gap` of each is an index into [`kinds`](Self::kinds).
    #[inline]
    pub fn pairs<'t>(&'t self, terms: &'t Terms) -> &'t [Pair] {
        self.merged.as_deref().unwrap_or(terms.pairs())
    }

    /// What a pair costs with its events in these periods.
    #[inline]
    pub fn cost(&self, kind: &Kind, first: usize, second: usize) -> HardSoft {
        let by_date = |limit: &DistanceLimit| limit.cost(self.dates[second] - self.dates[first]);
        let gap = kind.gap.iter().map(|gap| gap.cost(second as i32 - first as i32));
        gap.chain(kind.dated.iter().map(by_date)).sum()
    }

    /// What it costs at a signed distance, with the earlier event in the first period.
    pub fn cost_at(&self, kind: &Kind, distance: i32) -> HardSoft {
        self.cost(kind, (-distance).max(0) as usize, distance.max(0) as usize)
    }

    /// The most that its limits in days can cost, in either part.
    pub fn dearest_dates(&self, kind: &Kind) -> HardSoft {
        let dearest = |limit: &DistanceLimit| {
            let reach = self.dates[self.dates.len() - 1] - self.dates[0];
            let soft = [-reach, 0, reach].map(|days| limit.cost(days).soft).into_iter().max();
            HardSoft::new(limit.weight.hard, soft.unwrap_or(0))
        };
        kind.dated.iter().map(dearest).sum()
    }
}

impl Kind {
    pub fn is_dated(&self) -> bool {
        !self.dated.is_empty()
    }

    /// The soft cost of a day outside each of its limits.
    pub fn day_weights(&self) -> impl Iterator<Item = i64> {
        self.dated.iter().map(|limit| limit.weight.soft)
    }

    /// What it costs at each signed distance, without its limits in days.
    pub fn undated_costs(&self, periods: usize) -> Vec<HardSoft> {
        let distances = 1 - periods as i32..periods as i32;
        self.gap
            .iter()
            .flat_map(|gap| distances.clone().map(|distance| gap.cost(distance)))
            .collect()
    }
}

//! Events whose pairs cost something in each window that holds both.

use std::collections::BTreeMap;
use std::ops::Range;

/// Beyond any period, and safe to add one to.
const FAR: i64 = i64::MAX / 4;

/// An event, and the periods in which the window at position 0 holds it.
#[derive(Clone, Debug)]
pub(super) struct Member {
    pub event: usize,
    reach: Range<i64>,
}

impl Member {
    /// The periods in which the window at `position` holds the event.
    pub fn periods(&self, position: i64, periods: usize) -> Range<usize> {
        let clip = |offset: i64| (position + offset).clamp(0, periods as i64) as usize;
        clip(self.reach.start)..clip(self.reach.end)
    }
}

/// One end of a pair, as seen from the other.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub member: usize,
    pub pair: usize,
}

/// A graph of events with a sliding window. Weights are in fixed point.
#[derive(Clone, Debug, Default)]
pub(in crate::bound) struct Family {
    pub(super) members: Vec<Member>,
    /// The edges of each member, sorted by their other end.
    pub(super) edges: Vec<Vec<Edge>>,
    /// What each pair costs in a window that holds both of its events.
    pub(super) weights: Vec<i64>,
    pub(super) positions: Range<i64>,
    /// The width of the window, if it is the same for all members.
    pub(super) width: Option<i64>,
}

impl Family {
    /// Pairs of events, each with its `weight`, that cost `weight · max(0, width − |d|)`.
    pub fn apart(width: i64, pairs: &BTreeMap<[usize; 2], i64>, periods: usize) -> Self {
        let mut family = Self {
            positions: 0..periods as i64 + width - 1,
            width: Some(width),
            ..Self::default()
        };
        let mut known = BTreeMap::new();
        for (events, &weight) in pairs {
            let [first, second] = events.map(|event| {
                let member = known.entry(event);
                *member.or_insert_with(|| family.enrol(event, 1 - width..1))
            });
            family.connect(first, second, weight);
        }
        for edges in &mut family.edges {
            edges.sort_unstable_by_key(|edge| edge.member);
        }
        family
    }

    /// Two events that cost `weight · max(0, distance − (second − first))`.
    ///
    /// That is `weight` for each `t` with `second ≤ t < first + distance`.
    pub fn in_order(events: [usize; 2], distance: i64, weight: i64, periods: usize) -> Self {
        let mut family = Self { positions: 0..periods as i64 + distance - 1, ..Self::default() };
        let first = family.enrol(events[0], 1 - distance..FAR);
        let second = family.enrol(events[1], -FAR..1);
        family.connect(first, second, weight);
        family
    }

    /// The events.
    pub fn events(&self) -> impl Iterator<Item = usize> + '_ {
        self.members.iter().map(|member| member.event)
    }

    fn enrol(&mut self, event: usize, reach: Range<i64>) -> usize {
        self.members.push(Member { event, reach });
        self.edges.push(Vec::new());
        self.members.len() - 1
    }

    fn connect(&mut self, first: usize, second: usize, weight: i64) {
        let pair = self.weights.len();
        self.weights.push(weight);
        for (from, member) in [(first, second), (second, first)] {
            self.edges[from].push(Edge { member, pair });
        }
    }

    /// The pair that two members make, if they are neighbours.
    pub(super) fn pair(&self, first: usize, second: usize) -> Option<usize> {
        let edges = &self.edges[first];
        let found = edges.binary_search_by_key(&second, |edge| edge.member);
        Some(edges[found.ok()?].pair)
    }
}

//! Whole courses with the costs among them, few enough to be held in dense tables.
//!
//! No cost is negative, so the bounds of blocks add up even if links between them are dropped.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::groups::Groups;
use super::shapes::Profile;
use crate::terms::{Direction, Gap, Pair, Terms};
use crate::{EventId, Instance, Period, Role};
use tempra::HardSoft;

/// A block is closed when it has this many events, or this many events × periods.
const FULL: (usize, usize) = (1_500, 400_000);

/// Two events of a block whose distance matters; `first < second`.
pub(super) struct Link {
    pub first: usize,
    pub second: usize,
    /// An index into [`Block::profiles`].
    pub profile: usize,
    pub in_one_course: bool,
    pub both_primary: bool,
}

/// Within a block, an event is known by its index in `events`.
pub(super) struct Block {
    /// In rising order.
    pub events: Vec<EventId>,
    pub periods: usize,
    /// The cost of each event in each period, in its best room. `None` is forbidden.
    pub costs: Vec<Vec<Option<i64>>>,
    pub links: Vec<Link>,
    pub profiles: Vec<Profile>,
    /// The profiles, from the second event to the first.
    mirrored: Vec<Profile>,
    /// The indices of each event's links.
    links_of: Vec<Vec<usize>>,
}

/// The events of each block, with the pairs inside it. Related courses stay together.
pub(super) fn split<'t>(terms: &'t Terms) -> Vec<(Vec<EventId>, Vec<&'t Pair>)> {
    let instance = terms.instance();
    let course = |event| instance.event(event).course();
    let mut related = vec![Vec::new(); instance.course_count()];
    for pair in terms.pairs() {
        let (first, second) = (course(pair.first), course(pair.second));
        if related[first].last() != Some(&second) {
            related[first].push(second);
            related[second].push(first);
        }
    }
    let full = FULL.0.min(FULL.1 / instance.periods());
    let mut blocks: Vec<(Vec<_>, Vec<_>)> = Vec::new();
    let mut block_of = vec![None; related.len()];
    for start in 0..related.len() {
        let mut queue = VecDeque::from([start]);
        while let Some(course) = queue.pop_front() {
            if block_of[course].is_some() {
                continue;
            }
            if blocks.last().is_none_or(|block| block.0.len() >= full) {
                blocks.push(Default::default());
                queue.clear();
            }
            let last = blocks.len() - 1;
            block_of[course] = Some(last);
            blocks[last].0.extend(instance.events_of(course));
            queue.extend(related[course].iter().filter(|&&c| block_of[c].is_none()));
        }
    }
    for pair in terms.pairs() {
        let [first, second] = [pair.first, pair.second].map(|event| block_of[course(event)]);
        if let Some(block) = first.filter(|_| first == second) {
            blocks[block].1.push(pair);
        }
    }
    blocks
}

impl Block {
    pub fn new(terms: &Terms, mut events: Vec<EventId>, pairs: &[&Pair]) -> Self {
        events.sort_unstable();
        let instance = terms.instance();
        let mut block = Self {
            periods: instance.periods(),
            costs: events.iter().map(|&e| period_costs(terms, e)).collect(),
            links: Vec::with_capacity(pairs.len()),
            profiles: Vec::new(),
            mirrored: Vec::new(),
            links_of: vec![Vec::new(); events.len()],
            events,
        };
        let mut profiles = FxHashMap::default();
        for pair in pairs {
            let gap = &terms.gaps()[pair.gap];
            let profile = *profiles.entry(pair.gap).or_insert_with(|| block.add_profile(gap));
            let [first, second] = [pair.first, pair.second].map(|event| {
                let event = block.events.partition_point(|&other| other < event);
                block.links_of[event].push(block.links.len());
                event
            });
            let courses = [pair.first, pair.second].map(|e| instance.event(e).course());
            let in_one_course = courses[0] == courses[1];
            block.links.push(Link {
                first,
                second,
                profile,
                in_one_course,
                both_primary: !in_one_course && are_primary(instance, courses, gap),
            });
        }
        block
    }

    fn add_profile(&mut self, gap: &Gap) -> usize {
        let profile = Profile::new(self.periods, |d| if_feasible(gap.cost(d as i32)));
        self.mirrored.push(profile.mirrored());
        self.profiles.push(profile);
        self.profiles.len() - 1
    }

    /// The events linked to `event`, with the profile from it to them.
    pub fn neighbours(&self, event: usize) -> impl Iterator<Item = (usize, &Profile)> {
        let links = self.links_of[event].iter().map(|&link| &self.links[link]);
        links.map(move |link| match link.first == event {
            true => (link.second, &self.profiles[link.profile]),
            false => (link.first, &self.mirrored[link.profile]),
        })
    }

    /// The groups that some of the links connect.
    pub fn groups(&self, connects: impl Fn(&Link) -> bool) -> Groups {
        let mut groups = Groups::new(self.events.len());
        for link in self.links.iter().filter(|link| connects(link)) {
            groups.join(link.first, link.second);
        }
        groups
    }

    /// The work that it took to make the block.
    pub fn set_up_work(&self) -> u64 {
        let rows = self.events.len() + 4 * self.profiles.len();
        set_up_work(rows * self.periods, self.links.len())
    }

    /// With less work than this, a relaxation proves next to nothing.
    pub fn least_useful_work(&self) -> u64 {
        (20 * (self.events.len() + self.links.len()) * self.periods) as u64
    }
}

/// The work of making a block with so many costs in its tables, and so many links.
pub(super) fn set_up_work(cells: usize, links: usize) -> u64 {
    (10 * cells + 100 * links) as u64
}

fn if_feasible(cost: HardSoft) -> Option<i64> {
    (cost.hard == 0).then_some(cost.soft)
}

/// What each period costs an event that has all rooms to choose from.
fn period_costs(terms: &Terms, event: EventId) -> Vec<Option<i64>> {
    let costs = terms.period_costs(event).into_iter().map(if_feasible);
    if !terms.needs_room(event) {
        return costs.collect();
    }
    let mut locations = terms.locations(event);
    locations.sort_by_key(|&(_, cost)| cost);
    let best_room = |start: usize| {
        let mut best = i64::MAX;
        for &(location, cost) in &locations {
            if cost >= best {
                break;
            }
            let usage =
                terms.availability_cost(location, Period::new(start), terms.duration(event));
            best = if_feasible(usage).map_or(best, |usage| best.min(cost + usage));
        }
        (best < i64::MAX).then_some(best)
    };
    let costs = costs.enumerate();
    costs.map(|(start, cost)| Some(cost? + best_room(start)?)).collect()
}

/// Whether two courses are kept apart as the primary ones of a curriculum are. The flat form has
/// no curricula, but there such courses still have a hard conflict and a distance.
fn are_primary(instance: &Instance, [first, second]: [usize; 2], gap: &Gap) -> bool {
    let keeps_apart = gap.limits().iter().any(|l| l.direction == Direction::Either);
    let shared = |entry: &(usize, Role)| {
        entry.1 == Role::Primary && instance.curricula_of(second).contains(entry)
    };
    keeps_apart
        && gap.conflict().hard > 0
        && (instance.file().curricula.is_empty() || instance.curricula_of(first).iter().any(shared))
}

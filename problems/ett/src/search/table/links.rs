//! Which events bear on each other's period, and by what kernel.
//!
//! A kernel lists the cost of a pair for every signed distance. An event in period `q` adds
//! `kernels[origin + p - q]` to the cell `p` of a linked event's row. A limit in calendar days is no
//! function of the distance, so its kernel is a square, with a row for each `q`.

use rustc_hash::FxHashMap;

use super::couples::{Couples, Kind};
use super::rows::{Footprint, LANES, Patch, Stencils};
use super::scale::Scale;
use crate::EventId;
use crate::search::halt::Halt;
use crate::terms::Pair;

/// A kernel that reaches further than this is added to whole rows.
const NEAR: i32 = 32;

/// With more pairs, a hash table misses the caches, and an event's own list is searched instead.
const HASHED: usize = 100_000;
const SQUARE_CELLS: usize = 1 << 24;
const HEAVY: usize = 200_000_000;

/// Events whose numbers differ by at most about this are close.
const CLOSE: usize = 4;
/// In place of the origin of a kernel, where there is no link.
const UNLINKED: u32 = u32::MAX;

/// The bearing of `other` on the row of the event that owns the link.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub other: EventId,
    /// The origin of its kernel.
    pub kernel: u32,
    /// Its pair among the couples.
    pub pair: u32,
    /// Whether it costs at some distance, not only in the same period.
    pub spreads: bool,
}

/// Where a kernel is not zero.
enum Shape {
    Empty,
    Point(i32),
    /// Its patches, each with the distance at which it starts.
    Near(Vec<(i32, u32)>),
    Far,
    Square,
}

#[derive(Debug)]
pub struct Links {
    pub stencils: Stencils,
    /// The barred cells before and after each row, which near kernels spill into.
    padding: usize,
    stride: usize,
    /// The cells that change if every event moves.
    work: usize,
    /// Each in the order of the other events.
    of_event: Vec<Vec<Link>>,
    hashed: bool,
    between: FxHashMap<u32, u32>,
    /// For each event, the kernels of those with nearly its number, by the difference. Most
    /// look-ups are within a course, and this spares them the hash.
    close: Vec<[u32; 2 * CLOSE]>,
    footprints: Vec<Footprint>,
}

impl Links {
    pub fn new(
        couples: &Couples,
        pairs: &[Pair],
        events: usize,
        periods: usize,
        scale: &Scale,
        halt: &Halt,
    ) -> Option<Self> {
        let mut store = KernelStore::new(periods);
        let mut kernels = vec![[0; 2]; couples.kinds.len()];
        let is_square = |kind: &&_| has_squares(couples, periods) && Kind::is_dated(kind);
        for (kind, kernels) in couples.kinds.iter().zip(&mut kernels).filter(|k| !is_square(&k.0)) {
            halt.check()?;
            *kernels =
                [-1, 1].map(|sign| store.add(|d| scale.pack(couples.cost_at(kind, sign * d))));
        }
        store.stencils.first_square = store.stencils.kernels.len() as u32;
        for (kind, kernels) in couples.kinds.iter().zip(&mut kernels).filter(|k| is_square(&k.0)) {
            halt.check()?;
            let cost = |first, second| scale.pack(couples.cost(kind, first, second));
            *kernels = [store.add_square(cost), store.add_square(|own, other| cost(other, own))];
        }
        let mut degrees = vec![0; events];
        for pair in pairs {
            degrees[pair.first.index()] += 1;
            degrees[pair.second.index()] += 1;
        }

        // Rows start on a cache line's multiple, and far kernels run on to a whole vector.
        let padding = store.reach.max(LANES);
        let mut links = Self {
            padding,
            stride: (periods + padding).next_multiple_of(LANES),
            stencils: store.stencils,
            hashed: pairs.len() <= HASHED,
            work: 0,
            of_event: degrees.into_iter().map(Vec::with_capacity).collect(),
            between: FxHashMap::default(),
            close: vec![[UNLINKED; 2 * CLOSE]; events],
            footprints: vec![Footprint::default(); events],
        };
        for (index, pair) in pairs.iter().enumerate() {
            halt.check_at(index)?;
            let ends = [(pair.first, pair.second), (pair.second, pair.first)];
            for ((event, other), kernel) in ends.into_iter().zip(kernels[pair.gap]) {
                let pair = index as u32;
                let shape = &store.shapes[&kernel];
                let spreads = matches!(shape, Shape::Near(_) | Shape::Far | Shape::Square);
                links.connect(event, Link { other, kernel, pair, spreads }, shape);
            }
        }
        let work = |footprint: &Footprint| {
            footprint.points.len()
                + LANES * footprint.patches.len()
                + periods * footprint.rows.len()
        };
        links.work = links.footprints.iter().map(work).sum();
        Some(links)
    }

    /// Whether it takes a noticeable part of a second to move every event once.
    #[inline]
    pub fn are_heavy(&self) -> bool {
        self.work > HEAVY
    }

    fn connect(&mut self, event: EventId, link: Link, shape: &Shape) {
        self.of_event[event.index()].push(link);
        match self.close[event.index()].get_mut(slot(event, link.other)) {
            Some(kernel) => *kernel = link.kernel,
            None if self.hashed => drop(self.between.insert(key(event, link.other), link.kernel)),
            None => {}
        }
        let row = self.row(event) as u32;
        let footprint = &mut self.footprints[link.other.index()];
        match shape {
            Shape::Empty => {}
            Shape::Point(cost) => footprint.points.push((row, *cost)),
            Shape::Near(patches) => {
                let placed = |&(distance, patch)| (row.wrapping_add_signed(distance), patch);
                footprint.patches.extend(patches.iter().map(placed));
            }
            Shape::Far | Shape::Square => footprint.rows.push((row, link.kernel)),
        }
    }

    /// The first cell of an event's row.
    #[inline]
    pub fn row(&self, event: EventId) -> usize {
        self.padding.next_multiple_of(LANES) + event.index() * self.stride
    }

    /// The cells of a table.
    pub fn cells(&self) -> usize {
        self.of_event.len() * self.stride + self.padding + 2 * LANES
    }

    #[inline]
    pub fn of(&self, event: EventId) -> &[Link] {
        &self.of_event[event.index()]
    }

    /// The origin of the kernel by which `other` bears on the row of `event`.
    #[inline]
    pub fn between(&self, event: EventId, other: EventId) -> Option<u32> {
        match self.close[event.index()].get(slot(event, other)) {
            Some(&kernel) => (kernel != UNLINKED).then_some(kernel),
            None if self.hashed => self.between.get(&key(event, other)).copied(),
            None => self.find(event, other),
        }
    }

    #[inline(never)]
    fn find(&self, event: EventId, other: EventId) -> Option<u32> {
        let links = self.of(event);
        Some(links[links.binary_search_by_key(&other, |link| link.other).ok()?].kernel)
    }

    /// The cell of a kernel for an event in `period` and the other in `other`.
    #[inline]
    pub fn cost(&self, kernel: u32, period: usize, other: usize) -> i32 {
        self.stencils.kernels[self.stencils.start(kernel, other) + period]
    }

    #[inline]
    pub fn footprint(&self, event: EventId) -> &Footprint {
        &self.footprints[event.index()]
    }
}

/// Whether the kernels of limits in days fit in memory. If not, rough ones by distance stand in.
pub fn has_squares(couples: &Couples, periods: usize) -> bool {
    2 * couples.kinds.iter().filter(|kind| kind.is_dated()).count() * periods * periods
        <= SQUARE_CELLS
}

#[inline]
fn slot(event: EventId, other: EventId) -> usize {
    (other.index() + CLOSE).wrapping_sub(event.index())
}

#[inline]
fn key(event: EventId, other: EventId) -> u32 {
    (event.index() << 16 | other.index()) as u32
}

/// Keeps each distinct kernel once.
struct KernelStore {
    stencils: Stencils,
    origins: FxHashMap<Vec<i32>, u32>,
    shapes: FxHashMap<u32, Shape>,
    /// How far the near kernels reach.
    reach: usize,
}

impl KernelStore {
    fn new(periods: usize) -> Self {
        Self {
            stencils: Stencils { periods, ..Stencils::default() },
            origins: FxHashMap::default(),
            shapes: FxHashMap::default(),
            reach: 0,
        }
    }

    /// Adds the kernel with these costs by distance, and returns its origin.
    fn add(&mut self, cost: impl Fn(i32) -> i32) -> u32 {
        let last = self.stencils.periods as i32 - 1;
        let costs: Vec<i32> = (-last..=last).map(&cost).collect();
        if let Some(&origin) = self.origins.get(&costs) {
            return origin;
        }
        let origin = self.stencils.kernels.len() as u32 + last as u32;
        self.stencils.kernels.extend(&costs);
        self.stencils.kernels.extend([0; LANES]);
        self.origins.insert(costs, origin);

        let felt = || (-last..=last).filter(|&distance| cost(distance) != 0);
        let shape = match felt().next().zip(felt().next_back()) {
            None => Shape::Empty,
            Some((0, 0)) => Shape::Point(cost(0)),
            Some((low, high)) if -NEAR <= low && high <= NEAR => {
                self.reach = self.reach.max((-low).max(high) as usize);
                let starts = (low..=high).step_by(LANES);
                Shape::Near(starts.map(|start| (start, self.cut(origin, start))).collect())
            }
            Some(_) => Shape::Far,
        };
        self.shapes.insert(origin, shape);
        origin
    }

    /// Adds the kernel with these costs by the event's own period and the other's.
    fn add_square(&mut self, cost: impl Fn(usize, usize) -> i32) -> u32 {
        let Stencils { periods, kernels, .. } = &mut self.stencils;
        let origin = kernels.len() as u32;
        for other in 0..*periods {
            kernels.extend((0..*periods).map(|own| cost(own, other)));
            kernels.extend([0; LANES]);
        }
        self.shapes.insert(origin, Shape::Square);
        origin
    }

    fn cut(&mut self, origin: u32, distance: i32) -> u32 {
        let Stencils { kernels, patches, .. } = &mut self.stencils;
        let start = origin.wrapping_add_signed(distance) as usize;
        patches.push(Patch(std::array::from_fn(|lane| kernels[start + lane])));
        patches.len() as u32 - 1
    }
}

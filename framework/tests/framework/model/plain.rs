//! Arbitrary rules of every shape, and their cost worked out without the framework.

use std::collections::{BTreeMap, BTreeSet};

use tempra::HardSoft;

/// More than there are values. A rule by room sees `value + ROOM * room`.
pub const ROOM: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Each,
    /// Pairs that are charged for sharing a value.
    Conflicts,
    /// Weighted pairs with a symmetric price.
    Distance,
    /// Weighted pairs whose price tells the first from the second.
    Order,
    Count,
    Sum,
    Distinct,
    Pattern,
    Runs,
}

impl Shape {
    pub const ALL: [Self; 9] = [
        Self::Each,
        Self::Conflicts,
        Self::Distance,
        Self::Order,
        Self::Count,
        Self::Sum,
        Self::Distinct,
        Self::Pattern,
        Self::Runs,
    ];
}

/// A rule whose keys and prices are noise.
#[derive(Clone, Debug)]
pub struct Plain {
    pub name: &'static str,
    pub shape: Shape,
    pub hard: bool,
    pub weight: i64,
    pub by_room: bool,
    pub pairs: Vec<(usize, usize, i64)>,
    /// Of its cells, as lines and slots.
    pub size: (usize, usize),
    /// Whether a variable feeds from none to three cells, and not always one.
    pub many: bool,
    /// Whether all lines have the same prices.
    pub uniform: bool,
    pub salt: usize,
}

impl Plain {
    fn noise(&self, parts: [usize; 3]) -> usize {
        let mix = |hash: u64, part: usize| {
            let hash = (hash ^ part as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            hash ^ hash >> 29
        };
        (parts.into_iter().fold(self.salt as u64, mix) >> 33) as usize
    }

    /// Mostly 0 in a hard rule. A soft one may reward.
    pub fn price(&self, parts: [usize; 3]) -> i64 {
        let noise = self.noise(parts) as i64;
        if self.hard { (noise % 8 - 5).max(0) } else { noise % 9 - 2 }
    }

    pub fn pair(&self, a: usize, b: usize) -> i64 {
        match self.shape {
            Shape::Conflicts => i64::from(a == b),
            Shape::Distance if self.uniform => (3 - a.abs_diff(b) as i64).max(0),
            Shape::Distance => self.price([a.min(b), a.max(b), 0]),
            _ => self.price([a, b, 0]),
        }
    }

    /// The cell that a variable feeds with its `nth` amount. Two may fall into the same.
    pub fn cell(&self, variable: usize, at: usize, nth: usize) -> (usize, usize) {
        let noise = self.noise([variable, at, nth]);
        // On long lines they crowd round the end of a word of bits.
        let slot = if noise.is_multiple_of(3) { noise >> 8 } else { 60 + (noise >> 8) % 8 };
        ((noise >> 2) % self.size.0, slot % self.size.1)
    }

    pub fn cells(&self, variable: usize, at: usize) -> impl Iterator<Item = (usize, usize)> {
        let count = if self.many { self.noise([variable, at, 9]) % 4 } else { 1 };
        (0..count).map(move |nth| self.cell(variable, at, nth))
    }

    pub fn amount(&self, variable: usize, at: usize) -> i64 {
        if self.shape == Shape::Sum { self.noise([variable, at, 8]) as i64 % 7 - 2 } else { 1 }
    }

    pub fn load(&self, (line, slot): (usize, usize), load: i64) -> i64 {
        self.price([line, slot, load as usize])
    }

    pub fn line(&self, line: usize, state: u64) -> i64 {
        self.price([if self.uniform { 0 } else { line }, state as usize, 0])
    }

    pub fn run(&self, line: usize, taken: bool, start: usize, length: usize, at_edge: bool) -> i64 {
        self.price([line + 8 * start, length, usize::from(taken) + 2 * usize::from(at_edge)])
    }

    pub fn cost(&self, spots: &[Option<(usize, usize)>]) -> HardSoft {
        let see = |(value, room)| if self.by_room { value + ROOM * room } else { value };
        let seen: Vec<_> = spots.iter().map(|spot| spot.map(see)).collect();
        let placed = seen.iter().enumerate().filter_map(|(variable, &at)| Some((variable, at?)));
        let price = match self.shape {
            Shape::Each => placed.map(|(variable, at)| self.price([variable, at, 0])).sum(),
            Shape::Conflicts | Shape::Distance | Shape::Order => (self.pairs.iter())
                .filter_map(|&(a, b, weight)| Some(weight * self.pair(seen[a]?, seen[b]?)))
                .sum(),
            _ => {
                let mut loads = BTreeMap::new();
                for (variable, at) in placed {
                    for cell in self.cells(variable, at) {
                        *loads.entry(cell).or_default() += self.amount(variable, at);
                    }
                }
                (0..self.size.0).map(|line| self.cost_of_line(line, &loads)).sum::<i64>()
            }
        };
        (if self.hard { HardSoft::violations(price) } else { HardSoft::penalty(price) })
            * self.weight
    }

    fn cost_of_line(&self, line: usize, loads: &BTreeMap<(usize, usize), i64>) -> i64 {
        let slots = self.size.1;
        let taken: BTreeSet<_> = loads.keys().filter(|c| c.0 == line).map(|c| c.1).collect();
        match self.shape {
            Shape::Distinct => self.line(line, taken.len() as u64),
            Shape::Pattern => self.line(line, taken.iter().map(|slot| 1 << slot).sum()),
            Shape::Runs => {
                let is_start =
                    |&s: &usize| s == 0 || taken.contains(&s) != taken.contains(&(s - 1));
                let bounds: Vec<_> = (0..slots).filter(is_start).chain([slots]).collect();
                let run = |start, end| {
                    let at_edge = start == 0 || end == slots;
                    self.run(line, taken.contains(&start), start, end - start, at_edge)
                };
                bounds.windows(2).map(|ends| run(ends[0], ends[1])).sum()
            }
            _ => (0..slots)
                .map(|slot| self.load((line, slot), *loads.get(&(line, slot)).unwrap_or(&0)))
                .sum(),
        }
    }
}

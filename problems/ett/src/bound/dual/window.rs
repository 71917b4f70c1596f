//! One position of a family's window, with its cuts.

use super::family::Family;

/// Newton steps are stretched by this, as in successive over-relaxation.
const OVERSHOOT: f64 = 1.3;
/// The most by which one step changes a price, in temperatures.
const LONGEST_STEP: f64 = 2.0;

/// If `n` of its guests are inside the window, they make at least `slope · n − constant` pairs.
#[derive(Clone, Debug)]
pub(super) struct Cut {
    /// Indices into [`Window::guests`].
    pub guests: Vec<u32>,
    /// Indices into [`Window::cells`]: every pair of the guests.
    pub cells: Vec<u32>,
    pub slope: i64,
    /// The share that the cut takes from the weight of each of its pairs.
    pub multiplier: f64,
}

impl Cut {
    pub fn constant(&self) -> i64 {
        self.slope * (self.slope + 1) / 2
    }
}

/// The cuts of one window, over the members and pairs that they use.
#[derive(Clone, Debug, Default)]
pub(super) struct Window {
    pub position: i64,
    /// Indices into the family's members.
    pub guests: Vec<usize>,
    /// Indices into the family's pairs.
    pub cells: Vec<usize>,
    /// For each cell, the fraction by which both events are inside.
    pub together: Vec<f64>,
    pub cuts: Vec<Cut>,
}

/// A guest while its window is being balanced.
pub(super) struct Guest {
    /// The fraction of it that is inside the window.
    inside: f64,
    /// The factor by which the odds of that have changed.
    pub factor: f64,
}

impl Guest {
    pub fn new(inside: f64) -> Self {
        Self { inside, factor: 1.0 }
    }
}

impl Window {
    /// What each guest pays for being inside.
    pub fn prices(&self) -> Vec<f64> {
        let mut prices = vec![0.0; self.guests.len()];
        for cut in &self.cuts {
            for &guest in &cut.guests {
                prices[guest as usize] += cut.multiplier * cut.slope as f64;
            }
        }
        prices
    }

    /// The sum of the multipliers on each cell.
    pub fn loads(&self) -> Vec<f64> {
        let mut loads = vec![0.0; self.cells.len()];
        for cut in &self.cuts {
            for &cell in &cut.cells {
                loads[cell as usize] += cut.multiplier;
            }
        }
        loads
    }

    /// Adds the cut over a clique of the family, unless it is there.
    pub fn add_cut(&mut self, family: &Family, clique: &[usize], slope: i64, index: &mut Index) {
        let guests = clique.iter();
        let guests = guests.map(|&member| slot(&mut index.guests, &mut self.guests, member));
        let mut guests: Vec<_> = guests.collect();
        guests.sort_unstable();
        if (self.cuts.iter()).any(|cut| cut.slope == slope && cut.guests == guests) {
            return;
        }
        let mut cells = Vec::with_capacity(clique.len() * (clique.len() - 1) / 2);
        for (at, &first) in clique.iter().enumerate() {
            for &second in &clique[..at] {
                let pair = family.pair(first, second).expect("a cut is over a clique");
                cells.push(slot(&mut index.cells, &mut self.cells, pair));
            }
        }
        self.cuts.push(Cut { guests, cells, slope, multiplier: 0.0 });
    }

    /// Drops the cuts that take no share, with the guests and cells that only they used.
    /// It leaves the rest in `index`.
    pub fn prune(&mut self, index: &mut Index) {
        self.cuts.retain(|cut| cut.multiplier > 0.0);
        let guests = std::mem::take(&mut self.guests);
        let cells = std::mem::take(&mut self.cells);
        for cut in &mut self.cuts {
            for guest in &mut cut.guests {
                *guest = slot(&mut index.guests, &mut self.guests, guests[*guest as usize]);
            }
            cut.guests.sort_unstable();
            for cell in &mut cut.cells {
                *cell = slot(&mut index.cells, &mut self.cells, cells[*cell as usize]);
            }
        }
    }

    /// Gives each multiplier one Newton step towards the value that makes its cut tight.
    pub fn balance(&mut self, guests: &mut [Guest], temperature: f64) {
        for cut in &mut self.cuts {
            let slope = cut.slope as f64;
            let (mut count, mut variance) = (0.0, 0.0);
            for &guest in &cut.guests {
                let inside = guests[guest as usize].inside;
                count += inside;
                variance += inside * (1.0 - inside);
            }
            let pairs: f64 = cut.cells.iter().map(|&c| self.together[c as usize]).sum();
            let violation = slope * count - cut.constant() as f64 - pairs;
            let curvature = slope * slope * variance + pairs + 1e-9;
            let longest = LONGEST_STEP / slope;
            let step = (OVERSHOOT * violation / curvature).clamp(-longest, longest);
            let step = step.max(-cut.multiplier / temperature);
            if step.abs() < 1e-4 && cut.multiplier == 0.0 {
                continue;
            }
            cut.multiplier += step * temperature;
            if cut.multiplier < 1e-9 {
                cut.multiplier = 0.0;
            }
            let gain = libm::exp(step);
            let odds = 1.0 / (0..cut.slope).fold(1.0, |power, _| power * gain);
            for &cell in &cut.cells {
                self.together[cell as usize] *= gain;
            }
            for &guest in &cut.guests {
                let guest = &mut guests[guest as usize];
                guest.inside *= odds / (1.0 + guest.inside * (odds - 1.0));
                guest.factor *= odds;
            }
        }
    }

    /// The operations of one pass over the cuts.
    pub fn size(&self) -> u64 {
        let size = |cut: &Cut| 30 + 4 * cut.guests.len() + 2 * cut.cells.len();
        self.cuts.iter().map(size).sum::<usize>() as u64
    }
}

/// Where the members and pairs of a family stand in the window at hand.
#[derive(Default)]
pub(super) struct Index {
    guests: Vec<Option<u32>>,
    cells: Vec<Option<u32>>,
}

impl Index {
    /// Makes room for a family.
    pub fn fit(&mut self, family: &Family) {
        self.guests.resize(family.members.len(), None);
        self.cells.resize(family.weights.len(), None);
    }

    /// The cell of a pair, if a cut uses it.
    pub fn cell(&self, pair: usize) -> Option<usize> {
        self.cells[pair].map(|cell| cell as usize)
    }

    /// Forgets a window.
    pub fn clear(&mut self, window: &Window) {
        window.guests.iter().for_each(|&g| self.guests[g] = None);
        window.cells.iter().for_each(|&c| self.cells[c] = None);
    }
}

/// The place of `item` in `list`, to which it is added if it is new.
fn slot(places: &mut [Option<u32>], list: &mut Vec<usize>, item: usize) -> u32 {
    *places[item].get_or_insert_with(|| {
        list.push(item);
        list.len() as u32 - 1
    })
}

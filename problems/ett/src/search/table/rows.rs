//! The two loops over rows of the table that the search spends its time in.
//!
//! Each is compiled for several instruction sets, and the best is chosen at run time. They use
//! integers only, so all versions give the same result.

use std::array::from_fn;

use multiversion::multiversion;

/// The cells that one vector operation covers.
pub const LANES: usize = 16;

/// A stretch of a kernel, aligned for vector loads.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub struct Patch(pub [i32; LANES]);

/// What the period of one event adds to the rows of the others.
#[derive(Clone, Debug, Default)]
pub struct Footprint {
    /// Costs of sharing a period: the row's start, and the cost.
    pub points: Vec<(u32, i32)>,
    /// Costs of being near: the first cell if the event is in period 0, and the [`Patch`].
    pub patches: Vec<(u32, u32)>,
    /// Costs that reach far: the row's start, and the origin of the kernel.
    pub rows: Vec<(u32, u32)>,
}

#[inline(always)]
fn lanes(cells: &[i32], at: usize) -> [i32; LANES] {
    let cells = &cells[at..at + LANES];
    from_fn(|lane| cells[lane])
}

#[inline(always)]
fn plus(a: [i32; LANES], b: [i32; LANES]) -> [i32; LANES] {
    from_fn(|lane| a[lane].wrapping_add(b[lane]))
}

#[inline(always)]
fn minus(a: [i32; LANES], b: [i32; LANES]) -> [i32; LANES] {
    from_fn(|lane| a[lane].wrapping_sub(b[lane]))
}

/// The kernels, whole and cut into patches.
#[derive(Clone, Debug, Default)]
pub struct Stencils {
    pub periods: usize,
    pub kernels: Vec<i32>,
    pub patches: Vec<Patch>,
    /// The kernels from this origin on are squares. Each of their rows ends in a vector of zeros.
    pub first_square: u32,
}

impl Stencils {
    /// Where the costs of a kernel by period begin, with the other event in the period `other`.
    #[inline(always)]
    pub fn start(&self, origin: u32, other: usize) -> usize {
        if origin < self.first_square {
            origin as usize - other
        } else {
            origin as usize + other * (self.periods + LANES)
        }
    }
}

/// Takes a footprint off the period `from`, if it was on one, and puts it on the period `to`.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512bw", "x86_64+avx2"))]
pub fn shift(
    cells: &mut [i32],
    stencils: &Stencils,
    footprint: &Footprint,
    from: Option<usize>,
    to: usize,
) {
    // Two passes: a load that overlaps the store just before it would stall.
    if let Some(from) = from {
        for &(start, patch) in &footprint.patches {
            let at = start as usize + from;
            let rest = minus(lanes(cells, at), stencils.patches[patch as usize].0);
            cells[at..at + LANES].copy_from_slice(&rest);
        }
    }
    for &(row, cost) in &footprint.points {
        if let Some(from) = from {
            cells[row as usize + from] -= cost;
        }
        cells[row as usize + to] += cost;
    }
    for &(start, patch) in &footprint.patches {
        let at = start as usize + to;
        let sum = plus(lanes(cells, at), stencils.patches[patch as usize].0);
        cells[at..at + LANES].copy_from_slice(&sum);
    }
    for &(row, origin) in &footprint.rows {
        let (new, old) =
            (stencils.start(origin, to), from.map(|from| stencils.start(origin, from)));
        for period in (0..stencils.periods).step_by(LANES) {
            let at = row as usize + period;
            let mut sum = plus(lanes(cells, at), lanes(&stencils.kernels, new + period));
            if let Some(old) = old {
                sum = minus(sum, lanes(&stencils.kernels, old + period));
            }
            cells[at..at + LANES].copy_from_slice(&sum);
        }
    }
}

/// A row that is stored nowhere: some rows of the table, plus and minus some kernels.
/// Each term is given by the index of its first cell.
pub struct Sum<'a> {
    pub cells: &'a [i32],
    pub kernels: &'a [i32],
    pub rows: &'a [u32],
    pub added: &'a [u32],
    pub removed: &'a [u32],
}

/// A random index below `length`, other than `except`, at which `sum` is at most `bound`.
///
/// The cells up to the next multiple of [`LANES`] must be above the bound.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512bw", "x86_64+avx2"))]
pub fn pick(sum: &Sum, length: usize, except: usize, bound: i32, salt: u32) -> Option<usize> {
    // Each index gets a key: a hash in the high half, the index itself in the low. The least wins.
    let (step, first) = (salt << 16 | 1, salt & 0xffff_0000);
    let key = |index: usize| first.wrapping_add(step.wrapping_mul(index as u32));
    let except = key(except);
    let mut keys: [u32; LANES] = from_fn(key);
    let mut least = [u32::MAX; LANES];
    for index in (0..length).step_by(LANES) {
        let mut costs = [0; LANES];
        for &start in sum.rows {
            costs = plus(costs, lanes(sum.cells, start as usize + index));
        }
        for &start in sum.added {
            costs = plus(costs, lanes(sum.kernels, start as usize + index));
        }
        for &start in sum.removed {
            costs = minus(costs, lanes(sum.kernels, start as usize + index));
        }
        for lane in 0..LANES {
            let out = (costs[lane] > bound) | (keys[lane] == except);
            least[lane] = least[lane].min(keys[lane] | 0u32.wrapping_sub(out.into()));
            keys[lane] = keys[lane].wrapping_add(step.wrapping_mul(LANES as u32));
        }
    }
    let least = least.into_iter().fold(u32::MAX, u32::min);
    (least != u32::MAX).then_some((least & 0xffff) as usize)
}

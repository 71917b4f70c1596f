//! Tables of costs with a column per period, laid out for vector instructions.

use std::ops::{Index, IndexMut};

use multiversion::multiversion;

use super::links::Link;

const LANES: usize = 8;
type Block = [i32; LANES];

/// A table whose rows are padded to whole blocks.
#[derive(Clone, Debug)]
pub(super) struct Rows {
    cells: Vec<i32>,
    columns: usize,
    blocks: usize,
}

impl Rows {
    pub fn new(rows: usize, columns: usize) -> Self {
        let blocks = columns.div_ceil(LANES);
        Self { cells: vec![0; rows * blocks * LANES], columns, blocks }
    }

    #[inline]
    fn blocks(&self, row: usize) -> &[Block] {
        &self.cells.as_chunks().0[row * self.blocks..][..self.blocks]
    }

    /// For each link, adds `students × (proximity[to] − proximity[from])` to the other group's row.
    #[inline]
    pub fn follow(&mut self, links: &[Link], proximity: &Self, from: usize, to: usize) {
        follow(self, links, proximity.blocks(from), proximity.blocks(to));
    }
}

// Plain x86-64 cannot multiply vectors of 32 bits.
#[multiversion(targets("x86_64+avx2"))]
fn follow(rows: &mut Rows, links: &[Link], from: &[Block], to: &[Block]) {
    let cells = rows.cells.as_chunks_mut::<LANES>().0;
    let blocks = from.iter().zip(to);
    // Periods affect only their surroundings, so most blocks stay as they are.
    for (index, (old, new)) in blocks.enumerate().filter(|(_, (old, new))| old != new) {
        let change: Block = std::array::from_fn(|lane| new[lane] - old[lane]);
        for link in links {
            let block = &mut cells[link.other as usize * rows.blocks + index];
            *block = std::array::from_fn(|lane| block[lane] + link.students * change[lane]);
        }
    }
}

impl Index<usize> for Rows {
    type Output = [i32];

    #[inline]
    fn index(&self, row: usize) -> &[i32] {
        &self.cells[row * self.blocks * LANES..][..self.columns]
    }
}

impl IndexMut<usize> for Rows {
    #[inline]
    fn index_mut(&mut self, row: usize) -> &mut [i32] {
        &mut self.cells[row * self.blocks * LANES..][..self.columns]
    }
}

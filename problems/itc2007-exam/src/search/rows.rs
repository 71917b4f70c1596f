//! Tables of costs with a column per period, laid out for vector instructions.

use std::ops::{Index, IndexMut};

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
        Self {
            cells: vec![0; rows * blocks * LANES],
            columns,
            blocks,
        }
    }

    #[inline]
    fn blocks(&self, row: usize) -> &[Block] {
        &self.cells.as_chunks().0[row * self.blocks..][..self.blocks]
    }

    /// For each link, adds `students × (proximity[to] − proximity[from])` to the other group's row.
    #[inline]
    pub fn follow(&mut self, links: &[Link], proximity: &Self, from: usize, to: usize) {
        // AVX2 takes about a tenth off the time of a whole search.
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            #[expect(
                unsafe_code,
                reason = "plain x86-64 cannot multiply vectors of 32 bits"
            )]
            // SAFETY: the processor has AVX2, which is all that the function requires.
            return unsafe { self.follow_with_avx2(links, proximity, from, to) };
        }
        self.follow_anywhere(links, proximity, from, to);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn follow_with_avx2(&mut self, links: &[Link], proximity: &Self, from: usize, to: usize) {
        self.follow_anywhere(links, proximity, from, to);
    }

    #[inline(always)]
    fn follow_anywhere(&mut self, links: &[Link], proximity: &Self, from: usize, to: usize) {
        let cells = self.cells.as_chunks_mut::<LANES>().0;
        let blocks = proximity.blocks(from).iter().zip(proximity.blocks(to));
        // Periods affect only their surroundings, so most blocks stay as they are.
        for (index, (old, new)) in blocks.enumerate().filter(|(_, (old, new))| old != new) {
            let change: Block = std::array::from_fn(|lane| new[lane] - old[lane]);
            for link in links {
                let block = &mut cells[link.other as usize * self.blocks + index];
                *block = std::array::from_fn(|lane| block[lane] + link.students * change[lane]);
            }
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

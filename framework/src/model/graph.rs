//! Which variables are linked to which.

use std::ops::Range;

/// A list for each variable, all in one allocation.
#[derive(Clone, Debug)]
pub(super) struct Lists<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Lists<T> {
    /// From items that are sorted by their variable.
    pub(super) fn new(variables: usize, sorted: impl Iterator<Item = (u32, T)>) -> Self {
        let (mut starts, mut items) = (Vec::with_capacity(variables + 1), Vec::new());
        for (variable, item) in sorted {
            starts.resize(variable as usize + 1, items.len() as u32);
            items.push(item);
        }
        starts.resize(variables + 1, items.len() as u32);
        Self { starts, items }
    }

    #[inline]
    pub(super) fn of(&self, variable: usize) -> &[T] {
        &self.items[self.starts[variable] as usize..self.starts[variable + 1] as usize]
    }

    pub(super) fn all(&self) -> &[T] {
        &self.items
    }

    pub(super) fn variables(&self) -> Range<usize> {
        0..self.starts.len() - 1
    }
}

/// An undirected graph.
#[derive(Clone, Debug)]
pub(super) struct Graph {
    neighbours: Lists<u32>,
    /// The same as the nonzero words of bit sets, which are quick to intersect.
    words: Lists<(u32, u64)>,
}

impl Graph {
    /// From edges that are listed in both directions.
    pub(super) fn new(variables: usize, mut edges: Vec<(u32, u32)>) -> Self {
        edges.sort();
        edges.dedup();
        let words = edges.chunk_by(|a, b| (a.0, a.1 / 64) == (b.0, b.1 / 64)).map(|edges| {
            let bits = edges.iter().fold(0, |bits, edge| bits | 1 << (edge.1 % 64));
            (edges[0].0, (edges[0].1 / 64, bits))
        });
        let words = Lists::new(variables, words);
        Self { neighbours: Lists::new(variables, edges.into_iter()), words }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.neighbours.all().is_empty()
    }

    /// The neighbours of `variable`: the index of a word, and its bits.
    #[inline]
    pub(super) fn words(&self, variable: usize) -> &[(u32, u64)] {
        self.words.of(variable)
    }

    /// Ascending.
    #[inline]
    pub(super) fn neighbours(&self, variable: usize) -> &[u32] {
        self.neighbours.of(variable)
    }

    pub(super) fn has(&self, a: usize, b: usize) -> bool {
        let words = self.words(a);
        let found = words.binary_search_by_key(&(b as u32 / 64), |word| word.0);
        found.is_ok_and(|index| words[index].1 >> (b % 64) & 1 != 0)
    }
}

/// The members of a bit set that lie in one of its words.
#[inline]
pub(super) fn ones(word: usize, mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(word * 64 + bit)
    })
}

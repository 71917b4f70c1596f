//! Which groups constrain each other: as lists to walk, and as bit sets to intersect and look up.

use std::collections::BTreeMap;

/// All that ties one group, its owner, to another.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Link {
    pub other: u32,
    /// Their common students.
    pub students: i32,
    /// The hard violations if they share a period.
    pub if_together: i32,
    /// The hard violations if the owner comes first.
    pub if_earlier: i32,
    /// The hard violations if the owner comes second.
    pub if_later: i32,
}

impl Link {
    /// The hard violations with the owner in period `own` and the other group in `other`.
    #[inline]
    pub fn violations(&self, own: usize, other: usize) -> i32 {
        i32::from(own == other) * self.if_together
            + i32::from(own < other) * self.if_earlier
            + i32::from(own > other) * self.if_later
    }

    /// Whether it matters which of the two comes first.
    #[inline]
    pub fn is_ordered(&self) -> bool {
        self.if_earlier != 0 || self.if_later != 0
    }
}

#[derive(Debug)]
pub(super) struct Links {
    /// By owner, then by the other group.
    links: Vec<Link>,
    /// `[owner][word]`: the linked groups.
    bits: Vec<u64>,
    /// For each word of `bits`, and for their end, the number of links before it.
    before: Vec<u32>,
    words: usize,
}

impl Links {
    pub fn new(groups: usize, by_ends: &BTreeMap<[usize; 2], Link>) -> Self {
        let words = groups.div_ceil(64);
        let mut bits = vec![0u64; groups * words];
        let mut links = Vec::with_capacity(by_ends.len());
        for (&[owner, other], &link) in by_ends {
            bits[owner * words + other / 64] |= 1 << (other % 64);
            let other = other as u32;
            links.push(Link { other, ..link });
        }
        let mut before = vec![0];
        for (index, word) in bits.iter().enumerate() {
            before.push(before[index] + word.count_ones());
        }
        Self { links, bits, before, words }
    }

    /// The length of a bit set of groups.
    pub fn words(&self) -> usize {
        self.words
    }

    #[inline]
    pub fn of(&self, owner: usize) -> &[Link] {
        let start = |owner: usize| self.before[owner * self.words] as usize;
        &self.links[start(owner)..start(owner + 1)]
    }

    /// The groups that `owner` is linked to.
    #[inline]
    pub fn bits(&self, owner: usize) -> &[u64] {
        &self.bits[owner * self.words..][..self.words]
    }

    #[inline]
    pub fn between(&self, owner: usize, other: usize) -> Option<&Link> {
        let (word, bit) = (owner * self.words + other / 64, 1 << (other % 64));
        let bits = self.bits[word];
        let index = || self.before[word] + (bits & (bit - 1)).count_ones();
        (bits & bit != 0).then(|| &self.links[index() as usize])
    }
}

/// The members of a bit set that is given word by word.
#[inline]
pub(super) fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(index, mut word)| {
        std::iter::from_fn(move || {
            let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
            word &= word - 1;
            Some(index * 64 + bit)
        })
    })
}

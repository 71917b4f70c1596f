//! Which groups constrain each other: as lists to walk, and as bit sets to intersect and look up.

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
    fn and(self, more: Self) -> Self {
        Self {
            other: self.other,
            students: self.students + more.students,
            if_together: self.if_together + more.if_together,
            if_earlier: self.if_earlier + more.if_earlier,
            if_later: self.if_later + more.if_later,
        }
    }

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
    /// Takes each owner's links in any order, and sums those to the same group.
    pub fn new(by_owner: Vec<Vec<Link>>) -> Self {
        let groups = by_owner.len();
        let words = groups.div_ceil(64);
        let mut bits = vec![0u64; groups * words];
        let mut links = Vec::with_capacity(by_owner.iter().map(Vec::len).sum());
        for (owner, mut own) in by_owner.into_iter().enumerate() {
            own.sort_unstable_by_key(|link| link.other);
            let sums = own.chunk_by(|a, b| a.other == b.other);
            for link in sums.flat_map(|parts| parts.iter().copied().reduce(Link::and)) {
                bits[owner * words + link.other as usize / 64] |= 1 << (link.other % 64);
                links.push(link);
            }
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

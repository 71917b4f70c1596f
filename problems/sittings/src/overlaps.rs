//! What each two exams have in common, for moves of many exams at once.

use crate::Groups;

/// For every two exams, the groups that take both, in constant time.
///
/// It needs two bits for each ordered pair of exams, and 8 bytes for each pair of one group's exams.
#[derive(Clone, Debug)]
pub struct Overlaps {
    words: usize,
    /// By exam: the set of its neighbours.
    bits: Vec<u64>,
    /// By word of `bits`: the bits set before it. That numbers the pairs.
    ranks: Vec<u32>,
    /// By pair: the students, and where its groups start in `groups`.
    pairs: Vec<(u32, u32)>,
    groups: Vec<u32>,
}

impl Overlaps {
    /// The overlaps of these groups.
    pub fn new(groups: &Groups) -> Self {
        let (exams, words) = (groups.exam_count(), groups.exam_count().div_ceil(64));
        let (mut bits, mut pairs, mut all) = (vec![0_u64; exams * words], Vec::new(), Vec::new());
        let mut common = vec![Vec::new(); exams];
        for exam in 0..exams {
            for &group in groups.of(exam) {
                groups.exams(group as usize).iter().for_each(|&e| common[e as usize].push(group));
            }
            common[exam].clear();
            for &(other, students) in groups.neighbours(exam) {
                bits[exam * words + other as usize / 64] |= 1 << (other % 64);
                pairs.push((students, all.len() as u32));
                all.append(&mut common[other as usize]);
            }
        }
        pairs.push((0, all.len() as u32));
        let rank =
            |seen: &mut u32, word: &u64| Some(std::mem::replace(seen, *seen + word.count_ones()));
        Self { words, ranks: bits.iter().scan(0, rank).collect(), bits, pairs, groups: all }
    }

    /// The exams that share students with `exam`: exam *e* is bit *e* mod 64 of word *e* / 64.
    #[inline]
    pub fn neighbours(&self, exam: usize) -> &[u64] {
        &self.bits[exam * self.words..][..self.words]
    }

    /// How many students take both of two different exams.
    #[inline]
    pub fn shared(&self, exam: usize, other: usize) -> u32 {
        self.common(exam, other).map_or(0, |common| common.0)
    }

    /// The students of both exams and their groups, if there are any.
    #[inline]
    pub(crate) fn common(&self, exam: usize, other: usize) -> Option<(u32, &[u32])> {
        let (word, bit) = (exam * self.words + other / 64, 1 << (other % 64));
        (self.bits[word] & bit != 0).then(|| {
            let pair = (self.ranks[word] + (self.bits[word] & (bit - 1)).count_ones()) as usize;
            let ((students, start), (_, end)) = (self.pairs[pair], self.pairs[pair + 1]);
            (students, &self.groups[start as usize..end as usize])
        })
    }
}

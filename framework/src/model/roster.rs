//! Who has each value, and who is in each room.

use super::assignment::{Edit, Spot};
use super::graph::{Graph, ones};

/// The variables in one room at one value.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Holders {
    pub(super) count: u32,
    /// The exclusive or of their numbers: the holder, if there is one alone.
    pub(super) mix: u32,
}

impl Holders {
    #[inline]
    pub(super) fn alone(self) -> Option<usize> {
        (self.count == 1).then_some(self.mix as usize)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Roster {
    words: usize,
    rooms: usize,
    /// For each value, a bit set of variables. Empty if no move needs it.
    members: Vec<u64>,
    /// By value and room.
    holders: Vec<Holders>,
    /// The variables in a room beyond its first.
    pub(super) surplus: usize,
}

impl Roster {
    pub(super) fn new(variables: usize, values: usize, rooms: usize) -> Self {
        let (words, holders) = (variables.div_ceil(64), vec![Holders::default(); values * rooms]);
        Self { words, rooms, members: vec![0; values * words], holders, surplus: 0 }
    }

    /// Whether variables compete for values, as rivals or for rooms.
    #[inline]
    pub(super) fn is_kept(&self) -> bool {
        !self.members.is_empty()
    }

    #[inline]
    pub(super) fn members(&self, value: u32) -> &[u64] {
        &self.members[value as usize * self.words..][..self.words]
    }

    pub(super) fn list(&self, value: u32) -> impl Iterator<Item = usize> + '_ {
        self.members(value).iter().enumerate().flat_map(|(word, &bits)| ones(word, bits))
    }

    /// The neighbours of `variable` that have `value`.
    #[inline]
    pub(super) fn among<'r>(
        &'r self,
        graph: &'r Graph,
        variable: usize,
        value: u32,
    ) -> impl Iterator<Item = usize> + 'r {
        let members = self.members(value);
        let met =
            move |&(word, bits): &(u32, u64)| ones(word as usize, bits & members[word as usize]);
        graph.words(variable).iter().flat_map(met)
    }

    /// How many neighbours of `variable` have `value`, and the last of them.
    #[inline]
    pub(super) fn meeting(&self, graph: &Graph, variable: usize, value: u32) -> (usize, usize) {
        let (members, mut count, mut last) = (self.members(value), 0, 0);
        for &(word, bits) in graph.words(variable) {
            for met in ones(word as usize, bits & members[word as usize]) {
                (count, last) = (count + 1, met);
            }
        }
        (count, last)
    }

    #[inline]
    pub(super) fn cell(&self, spot: Spot) -> usize {
        spot.value as usize * self.rooms + spot.room as usize
    }

    #[inline]
    pub(super) fn holders(&self, spot: Spot) -> Holders {
        self.holders[self.cell(spot)]
    }

    #[inline]
    pub(super) fn apply(&mut self, edit: &Edit) {
        let variable = edit.variable();
        for (spot, arrives) in [(edit.from, false), (edit.to, true)] {
            if !spot.is_set() {
                continue;
            }
            self.members[spot.value as usize * self.words + variable / 64] ^= 1 << (variable % 64);
            let cell = self.cell(spot);
            if let Some(holders) = self.holders.get_mut(cell) {
                holders.mix ^= variable as u32;
                if arrives {
                    self.surplus += usize::from(holders.count > 0);
                    holders.count += 1;
                } else {
                    holders.count -= 1;
                    self.surplus -= usize::from(holders.count > 0);
                }
            }
        }
    }
}

//! A set of numbers for each variable. Equal sets are stored once.

use std::collections::HashMap;
use std::sync::Arc;

/// Numbers as a list to draw from, and as bits to look up.
#[derive(Debug, Default)]
struct Set {
    list: Vec<u32>,
    bits: Vec<u64>,
}

#[derive(Clone, Debug)]
pub(super) struct Domains {
    /// Each variable's set. The first is the empty one.
    of: Vec<u32>,
    sets: Arc<[Set]>,
    /// One more than the greatest number.
    pub(super) bound: usize,
}

impl Domains {
    /// Every number is less than this.
    pub(super) const MOST: usize = 1 << 20;

    /// `fill` lists the numbers of one variable, in any order.
    pub(super) fn new<E>(
        variables: usize,
        mut fill: impl FnMut(usize, &mut Vec<u32>) -> Result<(), E>,
    ) -> Result<Self, E> {
        let mut known = HashMap::from([(Vec::new(), 0)]);
        let (mut of, mut sets) = (Vec::with_capacity(variables), vec![Set::default()]);
        let (mut list, mut last, mut bound) = (Vec::new(), 0, 0);
        for variable in 0..variables {
            list.clear();
            fill(variable, &mut list)?;
            list.sort_unstable();
            list.dedup();
            if sets[last as usize].list != list {
                last = *known.entry(list.clone()).or_insert_with(|| {
                    let end = list.last().map_or(0, |&most| most as usize + 1);
                    let mut bits = vec![0; end.div_ceil(64)];
                    list.iter()
                        .for_each(|&number| bits[number as usize / 64] |= 1 << (number % 64));
                    bound = bound.max(end);
                    sets.push(Set { list: list.clone(), bits });
                    sets.len() as u32 - 1
                });
            }
            of.push(last);
        }
        Ok(Self { of, sets: sets.into(), bound })
    }

    /// The numbers that `keep` passes. A variable that would lose all of them loses none.
    pub(super) fn narrowed(&self, mut keep: impl FnMut(usize, u32) -> bool) -> Self {
        let Ok(narrowed) = Self::new(self.of.len(), |variable, list| {
            list.extend(self.list(variable).iter().filter(|&&number| keep(variable, number)));
            if list.is_empty() {
                list.extend(self.list(variable));
            }
            Ok::<(), std::convert::Infallible>(())
        });
        Self { bound: self.bound, ..narrowed }
    }

    pub(super) fn clear(&mut self, variable: usize) {
        self.of[variable] = 0;
    }

    /// The numbers of `variable`, ascending.
    #[inline]
    pub(super) fn list(&self, variable: usize) -> &[u32] {
        &self.sets[self.of[variable] as usize].list
    }

    #[inline]
    pub(super) fn has(&self, variable: usize, number: u32) -> bool {
        let bits = &self.sets[self.of[variable] as usize].bits;
        bits.get(number as usize / 64).is_some_and(|word| word >> (number % 64) & 1 != 0)
    }
}

//! One short list per event. Most events have the same as others, so equal lists are stored once
//! and stay in the processor's first cache.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::EventId;

#[derive(Debug)]
pub struct Lists<T> {
    items: Vec<T>,
    bounds: Vec<(u32, u32)>,
}

impl<T> Lists<T> {
    /// Each event has the one of `lists` whose number `chosen` gives for it.
    pub fn shared(lists: Vec<Vec<T>>, chosen: impl Iterator<Item = usize>) -> Self {
        let (mut items, mut bounds) = (Vec::new(), Vec::new());
        for list in lists {
            bounds.push((items.len() as u32, (items.len() + list.len()) as u32));
            items.extend(list);
        }
        Self { items, bounds: chosen.map(|list| bounds[list]).collect() }
    }

    #[inline]
    pub fn of(&self, event: EventId) -> &[T] {
        let (start, end) = self.bounds[event.index()];
        &self.items[start as usize..end as usize]
    }
}

impl<T: Copy + Eq + Hash> FromIterator<Vec<T>> for Lists<T> {
    fn from_iter<I: IntoIterator<Item = Vec<T>>>(lists: I) -> Self {
        let mut items = Vec::new();
        let mut known = FxHashMap::default();
        let store = |list| {
            *known.entry(list).or_insert_with_key(|list: &Vec<T>| {
                items.extend(list);
                ((items.len() - list.len()) as u32, items.len() as u32)
            })
        };
        let bounds = lists.into_iter().map(store).collect();
        Self { items, bounds }
    }
}

//! Events in groups that only ever merge.

/// A partition of events. A group is known by its first event.
#[derive(Clone)]
pub(super) struct Groups {
    parents: Vec<usize>,
}

impl Groups {
    /// Each event alone.
    pub fn new(events: usize) -> Self {
        let parents = (0..events).collect();
        Self { parents }
    }

    /// The first event of the group of `event`.
    pub fn leader(&mut self, mut event: usize) -> usize {
        while self.parents[event] != event {
            self.parents[event] = self.parents[self.parents[event]];
            event = self.parents[event];
        }
        event
    }

    pub fn join(&mut self, first: usize, second: usize) {
        let (first, second) = (self.leader(first), self.leader(second));
        self.parents[first.max(second)] = first.min(second);
    }

    /// The events of each group, in order.
    pub fn lists(&mut self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.parents.len()];
        for event in 0..lists.len() {
            lists[self.leader(event)].push(event);
        }
        lists.retain(|list| !list.is_empty());
        lists
    }
}

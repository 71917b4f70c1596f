//! The short-term memory of tabu search.

use crate::{Change, Cost, Neighborhood, Search, State};

/// For each value that a variable has left, the step until which it may not return.
///
/// It is a table of fixed size, in which a new entry overwrites an old one of the same hash.
/// That ends a few bans early, and needs no knowledge of how many variables and values there are.
pub(super) struct TabuList {
    entries: Vec<(u64, u64)>,
    step: u64,
}

impl TabuList {
    pub(super) fn new(longest_tenure: usize) -> Self {
        let size = (64 * longest_tenure).clamp(1 << 10, 1 << 20);
        Self { entries: vec![(0, 0); size.next_power_of_two()], step: 0 }
    }

    pub(super) fn forbids<S: State, N: Neighborhood<S>>(
        &self,
        search: &Search<S>,
        moves: &mut N,
        (mv, delta): (&N::Move, S::Cost),
    ) -> bool {
        let mut forbidden = false;
        changes(search, moves, (mv, delta), |change| {
            let (key, slot) = self.place(change.variable, change.to);
            let (known, until) = self.entries[slot];
            forbidden |= known == key && until > self.step;
        });
        forbidden
    }

    /// Forbids the way back for the next `tenure` steps.
    pub(super) fn record<S: State, N: Neighborhood<S>>(
        &mut self,
        search: &Search<S>,
        moves: &mut N,
        (mv, delta): (&N::Move, S::Cost),
        tenure: usize,
    ) {
        changes(search, moves, (mv, delta), |change| {
            let (key, slot) = self.place(change.variable, change.from);
            self.entries[slot] = (key, self.step + 1 + tenure as u64);
        });
    }

    /// Time passes even if every move was forbidden, or else they would stay so.
    pub(super) fn advance(&mut self) {
        self.step += 1;
    }

    fn place(&self, variable: usize, value: usize) -> (u64, usize) {
        let key = mix(mix(variable as u64) ^ value as u64);
        (key, key as usize & (self.entries.len() - 1))
    }
}

/// What the move changes. If the neighbourhood does not say, the cost stands for the solution.
fn changes<S: State, N: Neighborhood<S>>(
    search: &Search<S>,
    moves: &mut N,
    (mv, delta): (&N::Move, S::Cost),
    mut visit: impl FnMut(Change),
) {
    let mut told = false;
    moves.changes(search.state(), mv, &mut |change| {
        told = true;
        visit(change);
    });
    // Single precision hides the rounding of sums of real deltas.
    let bits = |part: f64| u64::from((part as f32).to_bits());
    let value = |cost: S::Cost| mix(bits(cost.hard()) << 32 | bits(cost.soft())) as u32 as usize;
    if !told && search.weigh(delta) != 0.0 {
        visit(Change {
            variable: u32::MAX as usize,
            from: value(search.cost()),
            to: value(search.cost() + delta),
        });
    }
}

fn mix(bits: u64) -> u64 {
    let product = bits.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 32)
}

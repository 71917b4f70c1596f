//! Which group a move starts from.

use tempra::Rng;

use crate::search::timetable::Timetable;

/// Draws groups, more often those that weigh on the cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct Picker {
    /// The share of the draws that goes to groups that break a hard rule.
    focus: f64,
    culprit: usize,
}

impl Picker {
    /// A picker for the search for feasibility.
    pub const MENDING: Self = Self {
        focus: 0.8,
        culprit: 0,
    };

    #[inline]
    pub fn pick(&mut self, timetable: &Timetable, rng: &mut Rng) -> usize {
        if self.focus > 0.0 && rng.chance(self.focus) {
            return self.culprit(timetable, rng);
        }
        let tickets = &timetable.model.tickets;
        tickets[rng.below(tickets.len())].into()
    }

    /// Finding one takes a pass over the groups, so it serves for several moves.
    fn culprit(&mut self, timetable: &Timetable, rng: &mut Rng) -> usize {
        const MOVES_PER_CULPRIT: usize = 8;
        let breaks_a_rule = |&group: &usize| timetable.cost_of(group).hard > 0;
        if !breaks_a_rule(&self.culprit) || rng.below(MOVES_PER_CULPRIT) == 0 {
            let groups = timetable.model.groups.len();
            let start = rng.below(groups);
            let found = (start..groups).chain(0..start).find(breaks_a_rule);
            self.culprit = found.unwrap_or(start);
        }
        self.culprit
    }
}

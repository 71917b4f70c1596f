//! Which group a move starts from.

use tempra::Rng;

use crate::search::timetable::Timetable;

/// The share of the draws that goes to culprits while mending.
const FOCUS: f64 = 0.8;
/// Finding a culprit takes a pass over the groups, so it serves for about this many moves.
const MOVES_PER_CULPRIT: usize = 8;

#[derive(Clone, Copy, Debug)]
pub enum Picker {
    /// Prefers the groups that weigh on the soft cost.
    Improving,
    /// Prefers the groups that break a hard rule.
    Mending { culprit: usize },
}

impl Picker {
    #[inline]
    pub fn pick(&mut self, timetable: &Timetable, rng: &mut Rng) -> usize {
        let model = timetable.model;
        match self {
            Self::Improving => model.tickets[rng.below(model.tickets.len())].into(),
            Self::Mending { .. } if !rng.chance(FOCUS) => rng.below(model.groups.len()),
            Self::Mending { culprit } => {
                if !breaks_a_rule(timetable, *culprit) || rng.below(MOVES_PER_CULPRIT) == 0 {
                    *culprit = find_culprit(timetable, rng);
                }
                *culprit
            }
        }
    }
}

fn breaks_a_rule(timetable: &Timetable, group: usize) -> bool {
    timetable.cost_of(group).hard > 0
}

/// The first culprit from a random group on, or else that group.
fn find_culprit(timetable: &Timetable, rng: &mut Rng) -> usize {
    let groups = timetable.model.groups.len();
    let start = rng.below(groups);
    let mut in_turn = (start..groups).chain(0..start);
    in_turn.find(|&group| breaks_a_rule(timetable, group)).unwrap_or(start)
}

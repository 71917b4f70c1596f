//! What one run of a contestant gave.

use tempra::HardSoft;

use crate::problem;

pub struct Run {
    pub moves_a_second: f64,
    /// `None` if some duty had nobody when the time was up.
    pub cost: Option<HardSoft>,
}

impl Run {
    pub fn unfinished(moves: f64, seconds: f64) -> Self {
        Self { moves_a_second: moves / seconds, cost: None }
    }

    /// Panics unless the contestant's own cost of its roster is the true one.
    pub fn judged(moves: f64, seconds: f64, people: &[usize], claimed: HardSoft) -> Self {
        assert_eq!(claimed, problem::cost(people), "a contestant solves another problem");
        Self { cost: Some(claimed), ..Self::unfinished(moves, seconds) }
    }
}

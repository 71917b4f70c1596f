//! Tabu search.

use super::choice::Choice;
use super::tabu_list::TabuList;
use crate::{DeltaCost, ParamError, Runner, Search, State};

/// The share of the steps that an adaptive sample lets go uphill, at the start and at the end.
const UPHILL: (f64, f64) = (0.3, 0.02);
/// How fast an adaptive sample changes its size, per step.
const PACE: f64 = 0.01;

/// Tabu search (Glover, 1989): each step makes the best move that is not tabu, even uphill.
///
/// When a move [changes](crate::Neighborhood::changes) a variable, giving it its old value again
/// is tabu for a number of steps drawn from the tenure range. By aspiration, a tabu move is still
/// allowed if it leads to a new best solution. If the neighbourhood does not tell its changes,
/// the return to a recent cost is tabu instead.
///
/// A step looks at the [full](Tabu::full) neighbourhood, or at a [sample](Tabu::sample) of fixed
/// size. By default it looks at a sample that ends at the first gain, and whose size adapts so
/// that the share of steps uphill falls from 30% to 2% over the budget.
///
/// ```
/// let classic = tempra::runners::Tabu::default().tenure(5, 15)?.full();
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tabu {
    tenure: (usize, usize),
    aspiration: bool,
    sample: Option<u64>,
    full: bool,
}

impl Default for Tabu {
    /// With a tenure of 5 to 15 steps, aspiration and an adaptive sample.
    fn default() -> Self {
        Self { tenure: (5, 15), aspiration: true, sample: None, full: false }
    }
}

impl Tabu {
    /// Sets the range of the tenure, with `min` ≤ `max` ≤ 10⁶.
    pub fn tenure(mut self, min: usize, max: usize) -> Result<Self, ParamError> {
        ParamError::require("min_tenure", min, min <= 1_000_000, "at most 1e6")?;
        let expected = format!("from min_tenure, which is {min}, to 1e6");
        ParamError::require("max_tenure", max, (min..=1_000_000).contains(&max), &expected)?;
        self.tenure = (min, max);
        Ok(self)
    }

    /// Sets whether a tabu move to a new best solution is allowed.
    #[must_use]
    pub fn aspiration(mut self, aspiration: bool) -> Self {
        self.aspiration = aspiration;
        self
    }

    /// Looks at this many random moves in each step, at least 1.
    pub fn sample(mut self, moves: u64) -> Result<Self, ParamError> {
        self.sample = Some(ParamError::require("sample", moves, moves > 0, "at least 1")?);
        Ok(self)
    }

    /// Looks at every move in each step, if the neighbourhood can [list](crate::Neighborhood::list).
    #[must_use]
    pub fn full(mut self) -> Self {
        self.full = true;
        self
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for Tabu {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let (min, max) = self.tenure;
        let mut tabu = TabuList::new(max);
        let mut listed = Vec::new();
        let mut size = 100.0_f64;
        while search.running() {
            let admit = |search: &Search<S>, moves: &mut N, mv: &N::Move, delta| {
                (self.aspiration && search.cost() + delta < search.best_cost())
                    || !tabu.forbids(search, moves, (mv, delta))
            };
            let choice = Choice::new(f64::INFINITY);
            listed.clear();
            let choice = if self.full && moves.list(search.state(), &mut listed) {
                if listed.is_empty() {
                    return;
                }
                choice.among(search, moves, &listed, admit)
            } else {
                let fixed = self.sample.map(|draws| (draws, f64::NEG_INFINITY));
                choice.sampled(search, moves, fixed.unwrap_or((size as u64, 0.0)), admit)
            };
            if let Some((mv, delta)) = choice.best {
                let tenure = min + search.rng().below(max - min + 1);
                tabu.record(search, moves, (&mv, delta), tenure);
                search.commit(moves, &mv, delta);
                size = adapted(size, search.weigh(delta) > 0.0, search.progress());
            }
            tabu.advance();
        }
    }
}

/// A larger sample goes uphill less often.
fn adapted(size: f64, went_uphill: bool, progress: f64) -> f64 {
    let wanted = UPHILL.0 + (UPHILL.1 - UPHILL.0) * progress;
    (size * (1.0 + PACE * (f64::from(went_uphill) - wanted))).clamp(2.0, 1e4)
}

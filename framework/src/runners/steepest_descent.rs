//! Steepest descent.

use super::choice::Choice;
use crate::{Cost, DeltaCost, ParamError, Runner, Search, State};

/// Without a list, so many samples in a row without a gain stand for a local optimum.
const SAMPLES_IN_VAIN: u32 = 100;

/// Makes the move of least delta, arg min Δ, until no move has Δ < 0.
///
/// A step looks at every [listed](crate::Neighborhood::list) move. If there are more than the
/// sample size, it takes the best of a sample while samples still gain, so that a large problem
/// gets to a local optimum at all. Without a list it ends after 100 samples in vain.
///
/// ```
/// let exhaustive = tempra::runners::SteepestDescent::default().sample(u64::MAX)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct SteepestDescent {
    sample: u64,
}

impl Default for SteepestDescent {
    /// With a sample size of 2,000.
    fn default() -> Self {
        Self { sample: 2000 }
    }
}

impl SteepestDescent {
    /// Sets the sample size, at least 1.
    pub fn sample(mut self, moves: u64) -> Result<Self, ParamError> {
        self.sample = ParamError::require("sample", moves, moves > 0, "at least 1")?;
        Ok(self)
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for SteepestDescent {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let mut listed = Vec::new();
        let (mut sampling, mut in_vain) = (false, 0);
        while in_vain < SAMPLES_IN_VAIN && search.running() {
            // A gain of mere rounding could be made for ever.
            let least_gain = S::Cost::ROUNDING * 1e-3 * search.weigh(search.cost()).abs();
            let mut choice = Choice::new(-least_gain.max(f64::MIN_POSITIVE));
            if sampling {
                let size = (self.sample, f64::NEG_INFINITY);
                choice = choice.sampled(search, moves, size, |_, _, _, _| true);
            }
            if choice.best.is_none() {
                listed.clear();
                let complete = moves.list(search.state(), &mut listed);
                sampling = !complete || listed.len() as u64 > self.sample;
                choice = choice.among(search, moves, &listed, |_, _, _, _| true);
                in_vain += if complete { SAMPLES_IN_VAIN } else { 1 };
            }
            if let Some((mv, delta)) = choice.best {
                search.commit(moves, &mv, delta);
                in_vain = 0;
            }
        }
    }
}

//! The perturbation of iterated local search.

use super::choice::Choice;
use crate::{DeltaCost, ParamError, Runner, Search, State};

/// A few random steps uphill, out of a local optimum.
///
/// A kick has from 1 to `strength` steps. Each is the cheapest worsening move of a sample, whose
/// size is drawn from 1, 2, 4 … 128: gentle kicks and wild ones alternate, at any scale of costs.
#[derive(Clone, Debug)]
pub struct Kick {
    strength: usize,
}

impl Default for Kick {
    /// With a strength of 10.
    fn default() -> Self {
        Self { strength: 10 }
    }
}

impl Kick {
    /// Kicks of at most `strength` steps, from 1 to 10⁶.
    pub fn new(strength: usize) -> Result<Self, ParamError> {
        let valid = (1..=1_000_000).contains(&strength);
        let strength = ParamError::require("kick", strength, valid, "from 1 to 1e6")?;
        Ok(Self { strength })
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for Kick {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let sample = 1 << search.rng().below(8);
        let steps = 1 + search.rng().below(self.strength);
        shake(search, moves, steps, sample);
    }
}

/// Makes `steps` moves, each the cheapest uphill among `sample` random ones.
pub(super) fn shake<S: State, N: DeltaCost<S>>(
    search: &mut Search<S>,
    moves: &mut N,
    steps: usize,
    sample: u64,
) {
    let size = (sample, f64::NEG_INFINITY);
    for _ in 0..steps {
        let uphill = |search: &Search<S>, _: &mut N, _: &N::Move, d| search.weigh(d) > 0.0;
        let choice = Choice::new(f64::INFINITY).sampled(search, moves, size, uphill);
        if let Some((mv, delta)) = choice.best {
            search.commit(moves, &mv, delta);
        }
    }
}

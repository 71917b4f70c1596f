//! The great deluge.

use super::Temperatures;
use super::rounds::{self, Frost};
use crate::{DeltaCost, ParamError, Runner, Search, State};

/// The great deluge (Dueck, 1993), upside down as we minimise.
///
/// It accepts any move to a cost *c*′ ≤ B. The level B starts at the present cost, and in every
/// iteration falls by a share of its height above the present cost *c*: B ← B − rain · (B − *c*).
/// Less rain takes longer to freeze, and ends lower.
///
/// The default fits the rain to the budget: it times short rounds, each from a melted solution,
/// and gives most of the budget to one long round.
///
/// ```
/// let classic = tempra::runners::GreatDeluge::new(0.002)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GreatDeluge {
    rain: Option<f64>,
    temperatures: Option<Temperatures>,
}

impl GreatDeluge {
    /// One run from the present cost, with this `rain`, above 0 and at most 1.
    pub fn new(rain: f64) -> Result<Self, ParamError> {
        Ok(Self { rain: Some(ParamError::share("rain", rain)?), temperatures: None })
    }

    /// Like the default, but melts at the start of `temperatures` instead of calibrating them.
    pub fn fitted(temperatures: Temperatures) -> Self {
        Self { rain: None, temperatures: Some(temperatures) }
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for GreatDeluge {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        match self.rain {
            Some(rain) => round(search, moves, 1.0 / rain, Frost::never(search)),
            None => rounds::fit(search, moves, self.temperatures, round),
        }
    }
}

fn round<S: State, N: DeltaCost<S>>(
    search: &mut Search<S>,
    moves: &mut N,
    memory: f64,
    mut frost: Frost<S>,
) {
    let kept = 1.0 - 1.0 / memory;
    // The level is held as its height above the cost, so that the hard weight may change meanwhile.
    let mut height = 0.0;
    while search.running() && !frost.has_come(search) {
        if let Some(delta) = search.try_move(moves, height) {
            height -= search.weigh(delta);
        }
        // Left to itself it would sink into the subnormal numbers, which are slow.
        height = if height > 1e-100 { height * kept } else { 0.0 };
    }
}

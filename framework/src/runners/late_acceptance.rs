//! Late acceptance hill climbing.

use super::Temperatures;
use super::rounds::{self, Frost};
use crate::{DeltaCost, ParamError, Runner, Search, State};

/// Late acceptance hill climbing (Burke and Bykov, 2017).
///
/// It remembers the costs *h*₀ … *h*_(L−1) of the last L iterations. Iteration *i* accepts a move
/// from cost *c* to *c*′ if *c*′ ≤ max(*c*, *h*_(i mod L)), and then lowers *h*_(i mod L) to the present
/// cost. A longer history takes longer to freeze, and ends lower.
///
/// The default fits L to the budget: it times short rounds, each from a melted solution, and gives
/// most of the budget to one long round.
///
/// ```
/// let classic = tempra::runners::LateAcceptance::new(5000)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct LateAcceptance {
    history: Option<usize>,
    temperatures: Option<Temperatures>,
}

impl LateAcceptance {
    /// One run from the present cost, with a history of length L, from 1 to 10⁷.
    pub fn new(history: usize) -> Result<Self, ParamError> {
        let valid = (1..=10_000_000).contains(&history);
        let history = ParamError::require("history", history, valid, "from 1 to 1e7")?;
        Ok(Self { history: Some(history), temperatures: None })
    }

    /// Like the default, but melts at the start of `temperatures` instead of calibrating them.
    pub fn fitted(temperatures: Temperatures) -> Self {
        Self { history: None, temperatures: Some(temperatures) }
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for LateAcceptance {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        match self.history {
            Some(length) => round(search, moves, length as f64, Frost::never(search)),
            None => rounds::fit(search, moves, self.temperatures, round),
        }
    }
}

fn round<S: State, N: DeltaCost<S>>(
    search: &mut Search<S>,
    moves: &mut N,
    length: f64,
    mut frost: Frost<S>,
) {
    // Whole costs, not weighted ones, so that the hard weight may change meanwhile.
    let mut history = vec![search.cost(); length as usize];
    loop {
        for late in &mut history {
            if !search.running() || frost.has_come(search) {
                return;
            }
            search.try_move(moves, search.weigh(*late - search.cost()).max(0.0));
            if search.weigh(*late - search.cost()) > 0.0 {
                *late = search.cost();
            }
        }
    }
}

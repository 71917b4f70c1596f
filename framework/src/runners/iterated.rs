//! Iterated local search.

use super::{HillClimbing, Kick};
use crate::{Cost, ParamError, Runner, Search, State};

/// The weight of the latest round in the mean loss.
const PACE: f64 = 0.05;

/// Iterated local search (Lourenço, Martin and Stützle, 2003): kick, descend, keep or go back.
///
/// A round that loses Δ > 0 is kept with probability e^(−Δ/T), where
/// T = slack · (1 − progress) · the mean of recent soft losses. With a slack of 0 no loss is kept.
/// The kick and the descent are runners; [`Using`](super::Using) gives either its own moves.
///
/// ```
/// use tempra::runners::{Iterated, Kick, SteepestDescent};
/// let iterated = Iterated::new(Kick::new(4)?, SteepestDescent::default()).slack(0.0)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Iterated<K = Kick, D = HillClimbing> {
    kick: K,
    descent: D,
    slack: f64,
}

impl Default for Iterated {
    /// The default [`Kick`], and hill climbing with an idle limit of 5,000.
    fn default() -> Self {
        Self::new(Kick::default(), HillClimbing::default().idle_limit(5000))
    }
}

impl<K, D> Iterated<K, D> {
    /// Alternates `kick` and `descent`, both of which must end by themselves. The slack is 0.3.
    pub fn new(kick: K, descent: D) -> Self {
        let slack = 0.3;
        Self { kick, descent, slack }
    }

    /// Sets the slack, from 0 to 1.
    pub fn slack(mut self, slack: f64) -> Result<Self, ParamError> {
        self.slack = ParamError::fraction("slack", slack)?;
        Ok(self)
    }
}

impl<S: State, N, K: Runner<S, N>, D: Runner<S, N>> Runner<S, N> for Iterated<K, D> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        self.descent.run(search, moves);
        let mut home = search.state().solution().clone();
        let mut mean_loss = 0.0;
        while search.running() {
            let (start, cost) = (search.iterations(), search.cost());
            self.kick.run(search, moves);
            self.descent.run(search, moves);
            let loss = search.cost() - cost;
            if loss.hard() == 0.0 && loss.soft() > 0.0 {
                mean_loss += PACE * (loss.soft() - mean_loss);
            }
            let temperature = self.slack * (1.0 - search.progress()) * mean_loss;
            if search.weigh(loss) <= temperature * search.rng().exponential() {
                home.clone_from(search.state().solution());
            } else {
                search.restore(&home);
            }
            // Rounds without iterations would never use up the budget.
            if search.iterations() == start {
                return;
            }
        }
    }
}

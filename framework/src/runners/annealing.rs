//! Simulated annealing with cut-off.

use crate::{DeltaCost, ParamError, Runner, Search, State};

/// Simulated annealing with cut-off, as in Battistutta et al. (2020), section 4.3.
///
/// A move of delta Δ is accepted with probability min(1, e^(−Δ/T)). The temperature starts at T₀
/// and is multiplied by α after nₛ sampled moves, or sooner, after ρ·nₛ accepted ones. With a
/// budget of I iterations, nₛ = I / (ln(T_f/T₀) / ln α). What the cut-off saves is spent at the
/// end, below T_f. Under a time budget, each temperature has the same share of the time instead.
///
/// ```
/// let annealing = tempra::runners::Annealing::new(100.0, 0.3)?.cooling(0.99)?.cutoff(0.2)?;
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Annealing {
    t0: f64,
    tf: f64,
    alpha: f64,
    rho: f64,
}

impl Annealing {
    /// Cools from `t0` to `tf`, with 0 < `tf` < `t0`. It has α = 0.99 and no cut-off.
    pub fn new(t0: f64, tf: f64) -> Result<Self, ParamError> {
        ParamError::positive("t0", t0)?;
        ParamError::positive("tf", tf)?;
        ParamError::require("tf", tf, tf < t0, &format!("below t0, which is {t0}"))?;
        Ok(Self {
            t0,
            tf,
            alpha: 0.99,
            rho: 1.0,
        })
    }

    /// Sets the cooling rate α, above 0 and below 1.
    pub fn cooling(mut self, alpha: f64) -> Result<Self, ParamError> {
        let valid = alpha > 0.0 && alpha < 1.0;
        self.alpha = ParamError::require("alpha", alpha, valid, "above 0 and below 1")?;
        Ok(self)
    }

    /// Sets the cut-off ρ, above 0 and at most 1, which is no cut-off.
    pub fn cutoff(mut self, rho: f64) -> Result<Self, ParamError> {
        let valid = rho > 0.0 && rho <= 1.0;
        self.rho = ParamError::require("rho", rho, valid, "above 0 and at most 1")?;
        Ok(self)
    }
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for Annealing {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let levels = libm::log(self.tf / self.t0) / libm::log(self.alpha);
        let mut temperature = self.t0;
        while search.running() {
            search.within(1.0 / levels, |level| {
                hold(level, moves, temperature, self.rho)
            });
            temperature *= self.alpha;
        }
    }
}

/// Samples at one temperature until the phase ends or the cut-off is reached.
fn hold<S: State, N: DeltaCost<S>>(
    level: &mut Search<S>,
    moves: &mut N,
    temperature: f64,
    rho: f64,
) {
    let cutoff = |level: &Search<S>| {
        if rho < 1.0 {
            (rho * level.planned_iterations()).ceil() as u64
        } else {
            u64::MAX
        }
    };
    let (mut accepted, mut enough) = (0, cutoff(level));
    while level.running() {
        let threshold = temperature * level.rng().exponential();
        if level.try_move(moves, threshold).is_some() {
            accepted += 1;
            if accepted >= enough {
                // Under a time budget nₛ is an estimate, which has grown better since.
                enough = cutoff(level);
                if accepted >= enough {
                    return;
                }
            }
        }
    }
}

//! The checker: a random walk that holds deltas and caches to the cost from scratch.

mod blame;
mod report;
mod walk;

use std::collections::BTreeSet;

pub use report::{CheckReport, Mismatch};
use walk::Walk;

use crate::{Cost, DeltaCost, Rng, State};

/// Longer lists are not compared with the draws, which would take minutes.
const LONGEST_LIST: usize = 20_000;
/// A listed move counts as never drawn after this many draws per listed move brought nothing new.
const DRAWS_PER_MOVE: usize = 50;

/// Checks a neighbourhood and its state with the default [`Checker`]. Call it from a test.
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let report = tempra::check(Queens::new(8), Swap)?;
/// assert!(report.is_clean(), "{report}");
/// # Ok(()) }
/// ```
pub fn check<S, N>(state: S, moves: N) -> Result<CheckReport, Box<Mismatch>>
where
    S: State<Solution: PartialEq> + Clone,
    N: DeltaCost<S>,
{
    Checker::default().run(state, moves)
}

/// Walks random moves, and compares everything fast with [`State::costs`]:
///
/// - `delta`, for drawn and for listed moves;
/// - `delta_within` and `propose`, under limits on both sides of the delta;
/// - `cost`, after every move;
/// - `restore`, and the deltas of a restored state.
///
/// The walk wanders and descends by turns, so that it meets good solutions as well as bad ones.
/// It ends at the first [`Mismatch`]. What is wasteful but not wrong is in the [`CheckReport`].
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let report = tempra::Checker::default().steps(500).seed(3).run(Queens::new(8), Swap)?;
/// assert_eq!(report.null_moves, 0);
/// # Ok(()) }
/// ```
#[derive(Clone, Debug)]
pub struct Checker {
    steps: u64,
    seed: u64,
    tolerance: Option<f64>,
}

impl Default for Checker {
    /// 2,000 steps from seed 0.
    fn default() -> Self {
        Self { steps: 2000, seed: 0, tolerance: None }
    }
}

impl Checker {
    /// Sets the length of the walk. Each step computes the full cost once or twice.
    #[must_use]
    pub fn steps(mut self, steps: u64) -> Self {
        self.steps = steps;
        self
    }

    /// Sets the seed of the walk.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets the error that is allowed, as a share of the cost. It is [`Cost::ROUNDING`] by default.
    #[must_use]
    pub fn tolerance(mut self, share: f64) -> Self {
        self.tolerance = Some(share);
        self
    }

    /// Walks from `state`.
    pub fn run<S, N>(&self, state: S, mut moves: N) -> Result<CheckReport, Box<Mismatch>>
    where
        S: State<Solution: PartialEq> + Clone,
        N: DeltaCost<S>,
    {
        let mut report = CheckReport::default();
        compare_list(&state, &mut moves, &mut Rng::new(self.seed), &mut report);
        let tolerance = self.tolerance.unwrap_or(S::Cost::ROUNDING);
        Walk::new(state, moves, self.seed, tolerance, report).run(self.steps)
    }
}

/// Finds the moves that are listed but never drawn. Moves are told apart by their `Debug` form.
fn compare_list<S: State, N: DeltaCost<S>>(
    state: &S,
    moves: &mut N,
    rng: &mut Rng,
    report: &mut CheckReport,
) {
    let mut listed = Vec::new();
    if !moves.list(state, &mut listed) || listed.len() > LONGEST_LIST {
        return;
    }
    let mut missing: BTreeSet<_> = listed.iter().map(|mv| format!("{mv:?}")).collect();
    let patience = DRAWS_PER_MOVE * listed.len().max(200);
    let mut in_vain = 0;
    while !missing.is_empty() && in_vain < patience {
        let drawn = moves.draw(state, rng);
        let new = drawn.is_some_and(|mv| missing.remove(&format!("{mv:?}")));
        in_vain = if new { 0 } else { in_vain + 1 };
    }
    report.listed = Some(listed.len());
    report.never_drawn = missing.into_iter().collect();
}

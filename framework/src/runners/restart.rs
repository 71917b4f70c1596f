//! Independent runs, one after another.

use crate::{ParamError, Rng, Runner, Search, State};

/// Runs a runner again and again from fresh states, and ends at the best result.
///
/// Each run has an equal share of the budget. What runs leave unused goes to further runs.
///
/// ```
/// # include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/framework/queens.rs"));
/// # fn main() -> Result<(), tempra::ParamError> {
/// use tempra::runners::{HillClimbing, Restart};
/// use tempra::{Rng, Search, Settings};
///
/// let shuffle = |queens: &mut Queens, rng: &mut Rng| rng.shuffle(&mut queens.0);
/// let restart = Restart::new(HillClimbing::default(), 10, shuffle)?;
/// let outcome = Search::new(Queens::new(8), &Settings::iterations(20_000)).solve(&restart, Swap);
/// assert_eq!(outcome.cost, 0);
/// # Ok(()) }
/// ```
#[derive(Clone, Debug)]
pub struct Restart<R, F> {
    runner: R,
    runs: u32,
    refresh: F,
}

impl<R, F> Restart<R, F> {
    /// At least `runs` runs, 1 or more. `refresh` makes the start of each but the first.
    ///
    /// It changes the state in place. To build a new state that borrows its instance, use
    /// [`rebuilding`](Restart::rebuilding): a closure that is written for `&mut Timetable<'_>`
    /// must serve every lifetime, and the compiler would ask for a borrow that is `'static`.
    pub fn new(runner: R, runs: u32, refresh: F) -> Result<Self, ParamError> {
        let runs = ParamError::require("runs", runs, runs > 0, "at least 1")?;
        Ok(Self { runner, runs, refresh })
    }
}

impl<R> Restart<R, ()> {
    /// Like [`new`](Restart::new), with a new state from `build` for each run but the first.
    /// The state may borrow what `build` borrows.
    pub fn rebuilding<S>(
        runner: R,
        runs: u32,
        build: impl Fn(&mut Rng) -> S,
    ) -> Result<Restart<R, impl Fn(&mut S, &mut Rng)>, ParamError> {
        Restart::new(runner, runs, move |state: &mut S, rng: &mut Rng| *state = build(rng))
    }
}

impl<S: State, N, R: Runner<S, N>, F: Fn(&mut S, &mut Rng)> Runner<S, N> for Restart<R, F> {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let share = 1.0 / f64::from(self.runs);
        loop {
            let start = search.iterations();
            search.attempt(|run| run.within(share, |run| self.runner.run(run, moves)));
            // Runs without iterations would never use up the budget.
            if !search.running() || search.iterations() == start {
                return search.restore_best();
            }
            search.edit(&self.refresh);
        }
    }
}

//! F-Race: rounds of runs, with the clear losers dropped after each.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::Standings;
use crate::{Cost, ParamError, Rng};

/// F-Race (Birattari, Stützle, Paquete and Varrentrapp, 2002) among configurations of type `P`
/// on instances of type `I`. The [module](super) has an example.
///
/// In each round, every survivor runs on the same instance with the same seed. The instances
/// take turns in a shuffled order. From the fifth round on, if [`Friedman`](super::Friedman)'s
/// test finds a difference, those that are worse than the best drop out; between the last two,
/// [`Wilcoxon`](super::Wilcoxon)'s test decides. The race ends with one survivor, or when
/// another round would exceed its runs.
///
/// Which runs it asks for depends only on its seed and on the costs so far, never on its threads.
/// To resume a race, run it again with a function that answers from a log where it can.
#[derive(Debug)]
pub struct Race<'a, P, I> {
    configurations: &'a [P],
    instances: &'a [I],
    max_runs: usize,
    first_test: usize,
    level: f64,
    seed: u64,
    threads: usize,
}

impl<'a, P: Sync, I: Sync> Race<'a, P, I> {
    /// A race with seed 0, one thread, a significance level of 0.05, and at most 20 runs for each
    /// configuration on average, or as many as there are instances if those are more.
    pub fn new(configurations: &'a [P], instances: &'a [I]) -> Self {
        Self {
            configurations,
            instances,
            max_runs: configurations.len().saturating_mul(instances.len().max(20)),
            first_test: 5,
            level: 0.05,
            seed: 0,
            threads: 1,
        }
    }

    /// Limits the runs of all configurations together. The first round is run in any case.
    #[must_use]
    pub fn with_max_runs(mut self, runs: usize) -> Self {
        self.max_runs = runs;
        self
    }

    /// Sets the first round after which configurations may drop out.
    #[must_use]
    pub fn with_first_test(mut self, round: usize) -> Self {
        self.first_test = round;
        self
    }

    /// Sets the significance level, above 0 and below 1. A higher one drops configurations sooner.
    pub fn with_significance(mut self, level: f64) -> Result<Self, ParamError> {
        let valid = level > 0.0 && level < 1.0;
        self.level = ParamError::require("significance", level, valid, "above 0 and below 1")?;
        Ok(self)
    }

    /// Sets the seed of the first round, and of the instances' order. Each round takes the next.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets how many runs go at once, at least 1.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = threads.max(1);
        self
    }

    /// The limit on the runs.
    pub fn max_runs(&self) -> usize {
        self.max_runs
    }

    /// Runs the race. `solve` gives the cost of a configuration on an instance with a seed. An
    /// error from it ends the race, which is also the way to cancel one.
    pub fn run<C: Cost, E: Send>(
        &self,
        solve: impl Fn(&P, &I, u64) -> Result<C, E> + Sync,
    ) -> Result<Standings<C>, E> {
        self.run_observed(solve, |_| {})
    }

    /// As [`run`](Race::run), and shows the standings to `observer` after each round.
    pub fn run_observed<C: Cost, E: Send>(
        &self,
        solve: impl Fn(&P, &I, u64) -> Result<C, E> + Sync,
        mut observer: impl FnMut(&Standings<C>),
    ) -> Result<Standings<C>, E> {
        // Files come sorted by family, and the first test should not see one family alone.
        let mut instances: Vec<_> = self.instances.iter().collect();
        Rng::new(self.seed).shuffle(&mut instances);

        let mut standings = Standings::new(self.configurations.len());
        for (done, instance) in instances.into_iter().cycle().enumerate() {
            let field = standings.survivors();
            let affordable = standings.runs() + field.len() <= self.max_runs;
            if done > 0 && (field.len() < 2 || !affordable) {
                break;
            }
            let seed = self.seed.wrapping_add(done as u64);
            let costs = in_parallel(field, self.threads, |entrant| {
                solve(&self.configurations[entrant.configuration], instance, seed)
            })?;
            standings.add_round(costs, (done + 1 >= self.first_test).then_some(self.level));
            observer(&standings);
        }
        Ok(standings)
    }
}

/// Maps `items` on several threads, in order. After an error no further item is begun.
fn in_parallel<T: Sync, U: Send, E: Send>(
    items: &[T],
    threads: usize,
    work: impl Fn(&T) -> Result<U, E> + Sync,
) -> Result<Vec<U>, E> {
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        let result = work(items.get(index)?);
        if result.is_err() {
            next.store(items.len(), Ordering::Relaxed);
        }
        Some((index, result))
    };
    let worker = || std::iter::from_fn(take).collect::<Vec<_>>();
    let mut results = std::thread::scope(|scope| {
        let helpers = 1..threads.min(items.len());
        let helpers: Vec<_> = helpers.map(|_| scope.spawn(worker)).collect();
        let mut results = worker();
        for helper in helpers {
            let joined = helper.join();
            results.extend(joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

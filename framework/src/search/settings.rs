//! What a search is told before it starts: when to stop, its seed, its threads, who watches.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::Progress;

type Observer<C> = Arc<dyn Fn(&Progress<C>) + Send + Sync>;

/// The stops, seed, threads and observers of a search. It ends at the first stop that it meets.
///
/// Without a time limit, the same settings give the same result on every machine. With one,
/// schedules follow the clock, and a run is not repeatable.
///
/// ```
/// use std::time::Duration;
/// let settings = tempra::Settings::time(Duration::from_secs(10))
///     .with_seed(7)
///     .with_target(0)
///     .with_observer(|progress| eprintln!("best so far: {}", progress.best));
/// # assert_eq!(settings.seed(), 7);
/// ```
#[derive(Clone)]
pub struct Settings<C> {
    pub(super) iterations: Option<u64>,
    time: Option<Duration>,
    deadline: Option<Instant>,
    pub(super) idle: Option<u64>,
    pub(super) target: Option<C>,
    pub(super) cancel: Cancel,
    pub(super) observers: Vec<Observer<C>>,
    seed: u64,
    threads: usize,
}

impl<C> Settings<C> {
    fn unlimited() -> Self {
        Self {
            iterations: None,
            time: None,
            deadline: None,
            idle: None,
            target: None,
            cancel: Cancel::default(),
            observers: Vec::new(),
            seed: 0,
            threads: 1,
        }
    }

    /// A budget of iterations, for all threads together. Seed 0, one thread.
    pub fn iterations(iterations: u64) -> Self {
        Self { iterations: Some(iterations), ..Self::unlimited() }
    }

    /// A budget of time. Seed 0, one thread.
    pub fn time(time: Duration) -> Self {
        Self::unlimited().with_time(time)
    }

    /// Sets the time limit.
    #[must_use]
    pub fn with_time(mut self, time: Duration) -> Self {
        self.time = Some(time);
        self
    }

    /// Ends by this moment at the latest. Unlike [`with_time`](Self::with_time), it counts what
    /// is done before the search begins, such as building the state.
    #[must_use]
    pub fn with_deadline(mut self, deadline: Instant) -> Self {
        self.deadline = Some(deadline);
        self
    }

    /// Stops after this many iterations without a new best solution.
    #[must_use]
    pub fn with_idle_limit(mut self, iterations: u64) -> Self {
        self.idle = Some(iterations);
        self
    }

    /// Stops at this cost or below. Of several targets, the one that is met first counts.
    #[must_use]
    pub fn with_target(mut self, cost: C) -> Self
    where
        C: PartialOrd,
    {
        self.target = self.target.filter(|old| *old > cost).or(Some(cost));
        self
    }

    /// Stops when `cancel` is triggered.
    #[must_use]
    pub fn with_cancel(mut self, cancel: Cancel) -> Self {
        self.cancel = cancel;
        self
    }

    /// Sets the seed.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets the number of threads, at least 1, for the runners that use several.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = threads.max(1);
        self
    }

    /// Adds an observer. Each thread calls it about every 10 ms, and it is called at the end.
    #[must_use]
    pub fn with_observer(
        mut self,
        observer: impl Fn(&Progress<C>) + Send + Sync + 'static,
    ) -> Self {
        self.observers.push(Arc::new(observer));
        self
    }

    /// The seed.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The number of threads.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The time limit, if there is one: no more than is left until the deadline.
    pub fn time_limit(&self) -> Option<Duration> {
        let left = self.deadline.map(|end| end.saturating_duration_since(Instant::now()));
        self.time.into_iter().chain(left).min()
    }

    /// Whether the switch is triggered or the deadline has passed. A long set-up should ask now and
    /// then, and end with an [`Outcome::unsearched`](crate::Outcome::unsearched).
    pub fn is_due(&self) -> bool {
        self.cancel.is_triggered() || self.deadline.is_some_and(|end| Instant::now() >= end)
    }

    /// The iteration limit, if there is one.
    pub fn iteration_limit(&self) -> Option<u64> {
        self.iterations
    }

    /// The switch that stops the search.
    pub fn cancel(&self) -> &Cancel {
        &self.cancel
    }
}

impl<C: fmt::Debug> fmt::Debug for Settings<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings")
            .field("iterations", &self.iterations)
            .field("time", &self.time)
            .field("target", &self.target)
            .field("seed", &self.seed)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

/// A switch that stops a search from another thread or a signal handler. Clones share it.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// Asks the search to stop. It still returns its best solution.
    pub fn trigger(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether the search was asked to stop.
    pub fn is_triggered(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

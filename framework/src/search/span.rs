//! A stretch of the budget, in iterations, in seconds, or in both.

/// A moment of a search.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Moment {
    pub(super) iterations: u64,
    pub(super) seconds: f64,
}

/// From `start` to `end`. An end without a limit is `u64::MAX` iterations, or infinite seconds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) start: Moment,
    pub(super) end: Moment,
}

impl Span {
    pub(super) fn is_timed(&self) -> bool {
        self.end.seconds.is_finite()
    }

    pub(super) fn is_over(&self, now: Moment) -> bool {
        now.iterations >= self.end.iterations || now.seconds >= self.end.seconds
    }

    pub(super) fn iterations(&self) -> Option<u64> {
        let end = self.end.iterations;
        (end < u64::MAX).then(|| end.saturating_sub(self.start.iterations))
    }

    pub(super) fn seconds(&self) -> f64 {
        self.end.seconds - self.start.seconds
    }

    /// The share that is spent at `now`, by whichever limit is nearer.
    #[inline]
    pub(super) fn spent(&self, now: Moment) -> f64 {
        if self.is_over(now) {
            return 1.0;
        }
        let done = now.iterations - self.start.iterations;
        let by_count = self.iterations().map_or(0.0, |all| done as f64 / all as f64);
        by_count.max((now.seconds - self.start.seconds) / self.seconds())
    }

    /// The stretch that starts `now` and is `share` as long as this one, cut at this one's end.
    /// It has at least one iteration, so that a loop over parts comes to an end.
    pub(super) fn part(&self, now: Moment, share: f64) -> Self {
        let count = |all: u64| ((all as f64 * share).ceil() as u64).max(1);
        let iterations = self.iterations().map_or(u64::MAX, count);
        let end = Moment {
            iterations: now.iterations.saturating_add(iterations).min(self.end.iterations),
            seconds: (now.seconds + self.seconds() * share).min(self.end.seconds),
        };
        Self { start: now, end }
    }
}

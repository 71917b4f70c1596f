//! The calendar, as a student feels it.

/// The day of each period, which periods are back to back, and how many exams a day may have.
#[derive(Clone, Debug)]
pub struct Days {
    pub(crate) day: Vec<u32>,
    /// Whether each period is back to back with the one before; then a last `false`.
    pub(crate) joined: Vec<bool>,
    count: usize,
    limit: u32,
}

impl Days {
    /// From the day of each period, in order of time. Neighbours on one day are back to back.
    /// A student's exams on a day beyond `limit` make it crowded.
    pub fn new(days: impl IntoIterator<Item = usize>, limit: u32) -> Self {
        let day: Vec<_> = days.into_iter().map(|day| day as u32).collect();
        let joined = (0..=day.len()).map(|p| p > 0 && day.get(p) == Some(&day[p - 1])).collect();
        let count = day.iter().max().map_or(0, |&last| last as usize + 1);
        Self { day, joined, count, limit }
    }

    /// Makes the last period of a day back to back with the first of the next.
    #[must_use]
    pub fn across_nights(mut self) -> Self {
        (1..self.day.len()).for_each(|period| self.joined[period] = true);
        self
    }

    /// The number of periods.
    #[inline]
    pub fn periods(&self) -> usize {
        self.day.len()
    }

    /// The number of days.
    #[inline]
    pub fn count(&self) -> usize {
        self.count
    }

    /// The most exams that a student may have on a day before it is crowded.
    #[inline]
    pub fn limit(&self) -> u32 {
        self.limit
    }

    /// The day of a period.
    #[inline]
    pub fn of(&self, period: usize) -> usize {
        self.day[period] as usize
    }

    /// The periods that are back to back with `period`.
    #[inline]
    pub fn beside(&self, period: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        let before = self.joined[period].then(|| period - 1);
        before.into_iter().chain(self.joined[period + 1].then_some(period + 1))
    }
}

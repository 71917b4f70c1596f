//! The dates and times of periods and events.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};
use jiff::tz::TimeZone;

use super::Instance;
use crate::format::{Calendar, Slot};
use crate::{EventId, Period};

impl Instance {
    /// The dates and times of the session, if it has any.
    pub fn calendar(&self) -> Option<&Calendar> {
        self.file.calendar.as_ref()
    }

    /// The calendar's time zone.
    pub fn time_zone(&self) -> Option<&TimeZone> {
        self.time_zone.as_ref()
    }

    /// The calendar days from the first day of the session to that of a period, listed or not.
    /// Without a calendar it is the number of the day.
    #[inline]
    pub fn date_number(&self, period: Period) -> i32 {
        self.date_numbers[self.day_of(period)]
    }

    /// The times of a period, if there is a calendar and its day has that slot.
    pub fn slot(&self, period: Period) -> Option<Slot> {
        self.slots_from(period).first().copied()
    }

    /// The slots from a period to the end of its day.
    pub(super) fn slots_from(&self, period: Period) -> &[Slot] {
        let slots = self.calendar().map(|calendar| calendar.slots_on(self.day_of(period)));
        let rest = slots.and_then(|slots| slots.get(period.index() % self.slots_per_day()..));
        rest.unwrap_or_default()
    }

    /// The local start and end of an event that starts in `start`, if that period has a time.
    /// It ends after its minutes, or else with its last slot, or with the day if it would outlast it.
    pub fn times(&self, event: EventId, start: Period) -> Option<(DateTime, DateTime)> {
        self.times_with(event, start, 0)
    }

    /// The same for one student, with any extra time.
    pub fn student_times(
        &self,
        student: usize,
        event: EventId,
        start: Period,
    ) -> Option<(DateTime, DateTime)> {
        self.times_with(event, start, self.extra_time(student))
    }

    fn times_with(&self, id: EventId, start: Period, extra: usize) -> Option<(DateTime, DateTime)> {
        let (event, slots) = (self.event(id), self.slots_from(start));
        let date = self.calendar()?.days.get(self.day_of(start))?;
        let last = slots.iter().take(event.duration()).next_back()?;
        let start = date.to_datetime(slots[0].start);
        let end = match event.minutes_with(extra) {
            Some(minutes) => start.saturating_add(SignedDuration::from_mins(minutes as i64)),
            None => date.to_datetime(last.end),
        };
        Some((start, end))
    }

    /// The minutes of so many slots from `start`, as far as the day goes.
    pub(crate) fn minutes_from(&self, start: Period, slots: usize) -> usize {
        self.slots_from(start).iter().take(slots).map(Slot::minutes).sum()
    }

    /// The minutes of an event with any extra time, if its slots from `start` have fewer.
    pub(crate) fn lacking_minutes(&self, id: EventId, start: Period) -> Option<usize> {
        let event = self.event(id);
        let minutes = event.longest_minutes().filter(|_| self.calendar().is_some())?;
        (minutes > self.minutes_from(start, event.duration())).then_some(minutes)
    }

    /// The period that starts at this date and time.
    pub fn period_at(&self, date: Date, start: Time) -> Option<Period> {
        let calendar = self.calendar()?;
        let day = calendar.days.binary_search(&date).ok()?;
        let slot = calendar.slots_on(day).iter().position(|slot| slot.start == start)?;
        let period = day * self.slots_per_day() + slot;
        (period < self.periods()).then(|| Period::new(period))
    }

    /// The periods whose slots overlap a stretch of time. Without an end, that is the slot that is
    /// running at the start, or else the next one of that day.
    pub(crate) fn periods_during(&self, start: DateTime, end: Option<DateTime>) -> Range<usize> {
        let Some(calendar) = self.calendar() else { return 0..0 };
        // The first period whose slot has not passed a moment.
        let first = |moment: DateTime, edge: fn(&Slot, Time) -> bool| {
            let day = calendar.days.partition_point(|&date| date < moment.date());
            let slots = calendar.slots_on(day);
            let is_that_day = calendar.days.get(day) == Some(&moment.date());
            let slot = slots.partition_point(|slot| is_that_day && edge(slot, moment.time()));
            (
                self.periods().min(day * self.slots_per_day() + slot),
                is_that_day && slot < slots.len(),
            )
        };
        let (from, is_that_day) = first(start, |slot, time| slot.end <= time);
        match end {
            Some(end) => from..first(end, |slot, time| slot.start < time).0,
            None => from..self.periods().min(from + usize::from(is_that_day)),
        }
    }
}

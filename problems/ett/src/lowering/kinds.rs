//! The kinds of term between events.

use tempra::HardSoft;

use super::gap::DistanceLimit;
use crate::EventId;

/// Two events whose distance matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The lower-numbered event.
    pub first: EventId,
    /// The higher-numbered event.
    pub second: EventId,
    /// An index into [`Terms::gaps`](crate::terms::Terms::gaps).
    pub gap: usize,
}

/// At most `limit` of `events` start in any `days` consecutive days.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quota {
    /// More than `limit` different events, in rising order.
    pub events: Vec<EventId>,
    /// The length of a window: from 1 to the days of the session.
    pub days: usize,
    /// The events that a window holds for free.
    pub limit: usize,
    /// The cost of each further event, in each window.
    pub weight: HardSoft,
}

/// Two different events that belong on one day, or in one location.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tie {
    /// The lower-numbered event.
    pub first: EventId,
    /// The higher-numbered event.
    pub second: EventId,
    /// What they should share.
    pub kind: TieKind,
    /// The cost if they do not.
    pub cost: HardSoft,
}

/// What the events of a [`Tie`] should share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TieKind {
    /// The day on which they start.
    SameDay,
    /// Their location. Both events need one, or are seated: where one is, the main rooms of
    /// either must all be among those of the other.
    SameLocation,
}

/// Limits on the calendar days between two events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DayGap {
    /// The lower-numbered event.
    pub first: EventId,
    /// The higher-numbered event.
    pub second: EventId,
    /// It holds for the [date number](crate::Instance::date_number) of the second's start, less
    /// that of the first's.
    pub limit: DistanceLimit,
}

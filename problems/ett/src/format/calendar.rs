//! The dates and times of a session.

use jiff::civil::{Date, Time};
use serde::{Deserialize, Serialize, Serializer};

use super::is_default;

/// The dates and times of the periods.
///
/// Distances and windows of days count the days listed here. A *closed* day is listed: it holds
/// no event, but its periods count. A *skipped* day is not listed and counts for nothing, so that
/// Monday morning can be one period after Friday afternoon.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a calendar")]
#[non_exhaustive]
pub struct Calendar {
    /// An IANA name such as `Europe/Rome`. Without one, times are local to whoever reads them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub time_zone: Option<String>,
    /// The date of each day, in rising order.
    pub days: Vec<Date>,
    /// Those of the `days` that hold no event.
    #[serde(default, skip_serializing_if = "is_default")]
    pub closed: Vec<Date>,
    /// The times of each slot of a day, in rising order.
    pub slots: Vec<Slot>,
}

/// When a slot starts and ends, in local time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a slot with Start and End")]
#[non_exhaustive]
pub struct Slot {
    /// Its start.
    #[serde(serialize_with = "short_time")]
    pub start: Time,
    /// Its end.
    #[serde(serialize_with = "short_time")]
    pub end: Time,
}

impl Slot {
    /// The slot from `start` to `end`.
    pub fn new(start: Time, end: Time) -> Self {
        Self { start, end }
    }
}

fn short_time<S: Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    let full = time.to_string();
    serializer.serialize_str(full.strip_suffix(":00").unwrap_or(&full))
}

//! The dates and times of a session.

use jiff::civil::{Date, Time};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{is_default, or_default};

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
    #[serde(deserialize_with = "read_dates")]
    pub days: Vec<Date>,
    /// Those of the `days` that hold no event.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "read_dates")]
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
    #[serde(serialize_with = "short_time", deserialize_with = "read_time")]
    pub start: Time,
    /// Its end.
    #[serde(serialize_with = "short_time", deserialize_with = "read_time")]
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

fn read_time<'de, D: Deserializer<'de>>(input: D) -> Result<Time, D::Error> {
    let text = String::deserialize(input)?;
    // The hour may have one digit.
    let time = text.parse().or_else(|_| format!("0{text}").parse());
    time.map_err(|_| D::Error::custom(format!("{text:?} is not a time from 00:00 to 23:59")))
}

fn read_dates<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<Date>, D::Error> {
    struct Day(Date);
    impl<'de> Deserialize<'de> for Day {
        fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
            let text = String::deserialize(input)?;
            let refuse = |_| D::Error::custom(format!("{text:?} is not a date such as 2027-06-14"));
            text.parse().map(Self).map_err(refuse)
        }
    }
    let days: Vec<Day> = or_default(input)?;
    Ok(days.into_iter().map(|day| day.0).collect())
}

//! The dates and times of a session.

use jiff::civil::{Date, DateTime, Time};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::lenient::{is_default, or_default};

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
    /// The days that have other slots than `slots`, in rising order.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub day_slots: Vec<DaySlots>,
}

impl Calendar {
    /// The slots of a day, counted from 0. They take its first periods, and any others are closed.
    pub fn slots_on(&self, day: usize) -> &[Slot] {
        let Some(date) = self.days.get(day) else { return &[] };
        let own = self.day_slots.binary_search_by_key(date, |day| day.date);
        own.map_or(&self.slots, |index| &self.day_slots[index].slots)
    }
}

/// The slots of one day.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a Date with its Slots")]
#[non_exhaustive]
pub struct DaySlots {
    /// One of the calendar's days.
    #[serde(deserialize_with = "read_date")]
    pub date: Date,
    /// Its slots, in rising order.
    pub slots: Vec<Slot>,
}

impl DaySlots {
    /// The day `date`, with these slots.
    pub fn new(date: Date, slots: Vec<Slot>) -> Self {
        Self { date, slots }
    }
}

/// A time at which someone else, such as another department, uses rooms or teachers.
///
/// They are lost to every slot that it overlaps. Names that the session lacks are passed over.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a booking")]
#[non_exhaustive]
pub struct Booking {
    /// What it is for.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub purpose: String,
    /// Its local start.
    pub start: DateTime,
    /// Its local end. Without one, it takes the slot that is running at its start, or else the
    /// next one of that day. A start at midnight, as a bare date has, then takes the whole day.
    #[serde(default, skip_serializing_if = "is_default")]
    pub end: Option<DateTime>,
    /// The single or composite rooms that it takes.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub rooms: Vec<String>,
    /// The teachers that it takes.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub teachers: Vec<String>,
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

    /// Its length in whole minutes.
    pub fn minutes(&self) -> usize {
        self.end.duration_since(self.start).as_mins().max(0) as usize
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

fn read_date<'de, D: Deserializer<'de>>(input: D) -> Result<Date, D::Error> {
    let text = String::deserialize(input)?;
    text.parse().map_err(|_| D::Error::custom(format!("{text:?} is not a date such as 2027-06-14")))
}

fn read_dates<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<Date>, D::Error> {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Day(#[serde(deserialize_with = "read_date")] Date);
    let days: Vec<Day> = or_default(input)?;
    Ok(days.into_iter().map(|day| day.0).collect())
}

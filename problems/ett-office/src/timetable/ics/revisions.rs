//! The `SEQUENCE` of each entry, by which a calendar program tells the newer version.
//!
//! A timetable does not remember how often an exam has moved. So a new or changed entry takes its
//! number from the clock, which has risen since any earlier file was written.

use std::collections::HashMap;

use jiff::Timestamp;

use super::lines::Property;

/// 1 January 2025. The seconds since then fit the format's integers until 2093.
const EPOCH: i64 = 1_735_689_600;
/// What a reader would notice.
const NOTICED: [&str; 4] = ["DTSTART", "DTEND", "LOCATION", "SUMMARY"];

type Entry<'a> = HashMap<&'a str, &'a str>;

pub struct Revisions<'a> {
    clock: i32,
    /// The entries of the calendar that is replaced, by UID.
    earlier: HashMap<&'a str, Entry<'a>>,
}

impl<'a> Revisions<'a> {
    /// `earlier` is unfolded. What is no calendar has no entries.
    pub fn new(earlier: &'a str, now: Timestamp) -> Self {
        let entries = earlier.split("\nBEGIN:VEVENT\n").skip(1).filter_map(|entry| {
            let entry: Entry<'_> = entry.lines().filter_map(|line| line.split_once(':')).collect();
            Some((*entry.get("UID")?, entry))
        });
        let clock = (now.as_second() - EPOCH).clamp(1, i32::MAX.into()) as i32;
        Self { clock, earlier: entries.collect() }
    }

    pub fn sequence(&self, uid: &str, entry: &[Property]) -> i32 {
        let Some(earlier) = self.earlier.get(uid) else { return self.clock };
        let sequence = earlier.get("SEQUENCE").and_then(|number| number.parse().ok());
        let sequence: i32 = sequence.unwrap_or(0);
        let is_kept = |name: &&str| {
            let now = entry.iter().find(|(known, _)| known == name);
            now.map(|(_, value)| value.as_str()) == earlier.get(name).copied()
        };
        match NOTICED.iter().all(is_kept) {
            true => sequence,
            false => self.clock.max(sequence.saturating_add(1)),
        }
    }
}

//! For whom, and when, a timetable is written.

use jiff::Timestamp;

/// What the office's formats need to know besides the timetable.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "office"), expect(dead_code))]
pub struct Edition {
    /// Whether a page leaves out the violations.
    pub is_public: bool,
    /// Every earlier edition was written before this.
    pub begun: Timestamp,
}

impl Edition {
    pub fn new(is_public: bool) -> Self {
        Self { is_public, begun: Timestamp::now() }
    }
}

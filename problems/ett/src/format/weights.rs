//! What each kind of soft violation costs.

use serde::{Deserialize, Serialize};

/// The weights of the soft costs. A weight that a file leaves out has its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "PascalCase", expecting = "weights by name")]
#[non_exhaustive]
pub struct Weights {
    /// A primary and a secondary course in one period: 5.
    pub primary_secondary_conflict: i64,
    /// Two secondary courses in one period: 1.
    pub secondary_secondary_conflict: i64,
    /// Each period outside the limits between a written and its oral part: 15.
    pub written_oral_distance: i64,
    /// Each period outside the limits between two exams of a course: 12.
    pub same_course_distance: i64,
    /// Each period missing between two primary courses: 2.
    pub primary_primary_distance: i64,
    /// Each period missing between a primary and a secondary course: 2.
    pub primary_secondary_distance: i64,
    /// Each period missing between two secondary courses: 1.
    pub secondary_secondary_distance: i64,
    /// An event in an undesired period: 10.
    pub undesired_period: i64,
    /// An event outside the periods that it prefers: 2.
    pub not_preferred_period: i64,
    /// An event in an undesired room: 5.
    pub undesired_room: i64,
    /// An event outside the rooms that it prefers: 1.
    pub not_preferred_room: i64,
    /// Each exam of a student beyond the first in a period, if clashes are soft: 1000.
    pub student_clash: i64,
    /// Each exam of a student beyond the limit of a day: 100.
    pub crowded_day: i64,
    /// Two exams of a student in adjacent slots of a day: 10.
    pub back_to_back: i64,
    /// Times the square of the rooms of an exam beyond its first: 10.
    pub room_split: i64,
}

impl Default for Weights {
    fn default() -> Self {
        Self {
            primary_secondary_conflict: 5,
            secondary_secondary_conflict: 1,
            written_oral_distance: 15,
            same_course_distance: 12,
            primary_primary_distance: 2,
            primary_secondary_distance: 2,
            secondary_secondary_distance: 1,
            undesired_period: 10,
            not_preferred_period: 2,
            undesired_room: 5,
            not_preferred_room: 1,
            student_clash: 1000,
            crowded_day: 100,
            back_to_back: 10,
            room_split: 10,
        }
    }
}

impl Weights {
    /// Each weight with its key in the file.
    pub fn by_key(mut self) -> impl Iterator<Item = (&'static str, i64)> {
        let weights = self.entries().map(|(key, weight)| (key, *weight));
        weights.into_iter()
    }

    /// The weight that has this key in the file.
    pub fn get_mut(&mut self, key: &str) -> Option<&mut i64> {
        let entry = self.entries().into_iter().find(|entry| entry.0 == key);
        entry.map(|(_, weight)| weight)
    }

    #[rustfmt::skip]
    fn entries(&mut self) -> [(&'static str, &mut i64); 15] {
        [
            ("PrimarySecondaryConflict", &mut self.primary_secondary_conflict),
            ("SecondarySecondaryConflict", &mut self.secondary_secondary_conflict),
            ("WrittenOralDistance", &mut self.written_oral_distance),
            ("SameCourseDistance", &mut self.same_course_distance),
            ("PrimaryPrimaryDistance", &mut self.primary_primary_distance),
            ("PrimarySecondaryDistance", &mut self.primary_secondary_distance),
            ("SecondarySecondaryDistance", &mut self.secondary_secondary_distance),
            ("UndesiredPeriod", &mut self.undesired_period),
            ("NotPreferredPeriod", &mut self.not_preferred_period),
            ("UndesiredRoom", &mut self.undesired_room),
            ("NotPreferredRoom", &mut self.not_preferred_room),
            ("StudentClash", &mut self.student_clash),
            ("CrowdedDay", &mut self.crowded_day),
            ("BackToBack", &mut self.back_to_back),
            ("RoomSplit", &mut self.room_split),
        ]
    }
}

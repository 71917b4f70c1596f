//! An entry of `Constraints`.

use serde::{Deserialize, Serialize};

use super::course::Part;
use super::lenient::is_default;

/// A rule or a wish. Its [`ConstraintType`] says which of the fields it uses.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a constraint")]
#[non_exhaustive]
pub struct Constraint {
    /// What it is about.
    #[serde(rename = "Type")]
    pub kind: ConstraintType,
    /// Whether it is hard or soft. Only pins, even spread and earliness do without.
    #[serde(default, skip_serializing_if = "is_default")]
    pub level: Option<Level>,
    /// The course whose events are meant.
    #[serde(default, skip_serializing_if = "is_default")]
    pub course: Option<String>,
    /// The exam of that course, from 0; all by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub exam: Option<usize>,
    /// The part of that exam; all by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub part: Option<Part>,
    /// The period, from 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub period: Option<usize>,
    /// The day of a pin, from 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub day: Option<usize>,
    /// The single or composite room.
    #[serde(default, skip_serializing_if = "is_default")]
    pub room: Option<String>,
    /// One side of a constraint between events.
    #[serde(default, skip_serializing_if = "is_default")]
    pub first: Option<Box<EventSelector>>,
    /// The other side.
    #[serde(default, skip_serializing_if = "is_default")]
    pub second: Option<Box<EventSelector>>,
    /// Whether an overlap is a shared day, and not only a shared period.
    #[serde(default, skip_serializing_if = "is_default")]
    pub by_day: bool,
    /// The least distance in periods; 0 sets no limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub min_distance: Option<usize>,
    /// The greatest distance in periods.
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_distance: Option<usize>,
    /// The least distance in calendar days; 0 sets no limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub min_days: Option<usize>,
    /// The greatest distance in calendar days.
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_days: Option<usize>,
    /// Whether the distance is `second` − `first`, with its sign.
    #[serde(default, skip_serializing_if = "is_default")]
    pub directed: bool,
    /// Counts the primary exams of this curriculum. By default each curriculum is counted.
    #[serde(default, skip_serializing_if = "is_default")]
    pub curriculum: Option<String>,
    /// The teacher whose events are meant.
    #[serde(default, skip_serializing_if = "is_default")]
    pub teacher: Option<String>,
    /// Counts the events of each teacher.
    #[serde(default, skip_serializing_if = "is_default")]
    pub each_teacher: bool,
    /// Counts all exams together.
    #[serde(default, skip_serializing_if = "is_default")]
    pub all_exams: bool,
    /// The most that any window of `days` may hold.
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_exams: Option<usize>,
    /// The length of a window, in consecutive days.
    #[serde(default, skip_serializing_if = "is_default")]
    pub days: Option<usize>,
    /// The cost of a soft violation. By default that of `Weights` for periods and rooms, else 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub weight: Option<i64>,
}

impl Constraint {
    /// A constraint with no other key yet.
    pub fn new(kind: ConstraintType, level: Level) -> Self {
        let level = Some(level);
        Self { kind, level, ..Self::default() }
    }

    /// The keys that it has, besides `Type` and `Level`.
    pub(crate) fn given_keys(&self) -> impl Iterator<Item = &'static str> {
        let keys = [
            ("Course", self.course.is_some()),
            ("Exam", self.exam.is_some()),
            ("Part", self.part.is_some()),
            ("Period", self.period.is_some()),
            ("Day", self.day.is_some()),
            ("Room", self.room.is_some()),
            ("First", self.first.is_some()),
            ("Second", self.second.is_some()),
            ("ByDay", self.by_day),
            ("MinDistance", self.min_distance.is_some()),
            ("MaxDistance", self.max_distance.is_some()),
            ("MinDays", self.min_days.is_some()),
            ("MaxDays", self.max_days.is_some()),
            ("Directed", self.directed),
            ("Curriculum", self.curriculum.is_some()),
            ("Teacher", self.teacher.is_some()),
            ("EachTeacher", self.each_teacher),
            ("AllExams", self.all_exams),
            ("MaxExams", self.max_exams.is_some()),
            ("Days", self.days.is_some()),
            ("Weight", self.weight.is_some()),
        ];
        keys.into_iter().filter(|key| key.1).map(|key| key.0)
    }
}

/// What a constraint is about. In the file, each name ends in `Constraint`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ConstraintType {
    /// A period, for all events.
    #[default]
    #[serde(rename = "PeriodConstraint")]
    Period,
    /// A period, for some events of a course.
    #[serde(rename = "EventPeriodConstraint")]
    EventPeriod,
    /// A period, for all events of a teacher.
    #[serde(rename = "TeacherPeriodConstraint")]
    TeacherPeriod,
    /// A room, for some events of a course.
    #[serde(rename = "EventRoomConstraint")]
    EventRoom,
    /// A room in one period.
    #[serde(rename = "RoomPeriodConstraint")]
    RoomPeriod,
    /// A room in every period.
    #[serde(rename = "RoomConstraint")]
    Room,
    /// Fixes the period or the day of an event, its room, or both.
    #[serde(rename = "PinConstraint")]
    Pin,
    /// Keeps two events out of one period, or one day.
    #[serde(rename = "OverlapConstraint")]
    Overlap,
    /// Limits the distance between two events.
    #[serde(rename = "DistanceConstraint")]
    Distance,
    /// Keeps two events on one day.
    #[serde(rename = "SameDayConstraint")]
    SameDay,
    /// Keeps two events in one location.
    #[serde(rename = "SameLocationConstraint")]
    SameLocation,
    /// Limits the exams in any window of days.
    #[serde(rename = "DayLimitConstraint")]
    DayLimit,
    /// Limits the exams in any window of days to its fair share.
    #[serde(rename = "EvenSpreadConstraint")]
    EvenSpread,
    /// Starts the exams of two courses together. With a hard `SameLocation` too, they are joint.
    #[serde(rename = "SameTimeConstraint")]
    SameTime,
    /// Draws some events of a course towards the start of the session.
    #[serde(rename = "EarlyConstraint")]
    Early,
}

impl ConstraintType {
    /// The keys that a constraint of this type may have, besides `Type` and `Level`.
    #[rustfmt::skip]
    pub fn keys(self) -> &'static [&'static str] {
        match self {
            Self::Period => &["Period", "Weight"],
            Self::EventPeriod => &["Course", "Exam", "Part", "Period", "Weight"],
            Self::TeacherPeriod => &["Teacher", "Period", "Weight"],
            Self::EventRoom => &["Course", "Exam", "Part", "Room", "Weight"],
            Self::RoomPeriod => &["Room", "Period", "Weight"],
            Self::Room => &["Room", "Weight"],
            Self::Pin => &["Course", "Exam", "Part", "Period", "Day", "Room"],
            Self::Early => &["Course", "Exam", "Part", "Weight"],
            Self::Overlap => &["First", "Second", "ByDay", "Weight"],
            Self::Distance => &["First", "Second", "MinDistance", "MaxDistance", "MinDays", "MaxDays", "Directed", "Weight"],
            Self::SameDay | Self::SameLocation | Self::SameTime => &["First", "Second", "Weight"],
            Self::DayLimit => &["Curriculum", "Teacher", "EachTeacher", "AllExams", "MaxExams", "Days", "Weight"],
            Self::EvenSpread => &["Curriculum", "Teacher", "EachTeacher", "AllExams", "Days", "Weight"],
        }
    }
}

impl std::fmt::Display for ConstraintType {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self:?}Constraint")
    }
}

/// How a constraint counts.
///
/// Where a constraint states what should hold (a distance, a limit, the same day or location),
/// the level is that of *breaking* it, and `Preferred` means the same as `Undesired`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Level {
    /// A hard rule.
    Forbidden,
    /// A soft cost.
    Undesired,
    /// A soft cost for every other period or room.
    Preferred,
}

/// Some events of one course.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "an object with a Course")]
#[non_exhaustive]
pub struct EventSelector {
    /// The course.
    pub course: String,
    /// The exam, from 0; all by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub exam: Option<usize>,
    /// The part; all by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub part: Option<Part>,
}

impl EventSelector {
    /// The events of `course`, narrowed to an exam and a part where those are given.
    pub fn new(course: impl Into<String>, exam: Option<usize>, part: Option<Part>) -> Self {
        let course = course.into();
        Self { course, exam, part }
    }
}

//! The instance file, key by key, before any check.
//!
//! Readers of other formats fill these structs and hand them to [`Instance::new`]. Start each
//! from its `Default`, and set the fields that you need:
//!
//! ```
//! use tempra_ett::Instance;
//! use tempra_ett::format::{Course, InstanceFile};
//!
//! let mut course = Course::default();
//! course.name = "Algebra".into();
//! course.teacher = "Noether".into();
//!
//! let mut file = InstanceFile::default();
//! (file.periods, file.slots_per_day) = (10, 2);
//! file.teachers.push("Noether".into());
//! file.courses.push(course);
//! assert_eq!(Instance::new(file)?.event_count(), 1);
//! # Ok::<(), tempra::input::InputError>(())
//! ```
//!
//! [`Instance::new`]: crate::Instance::new

mod calendar;
mod constraint;
mod course;
pub(crate) mod json;
mod lenient;
mod weights;

use serde::{Deserialize, Serialize};

use lenient::or_default;

pub use calendar::{Calendar, Slot};
pub use constraint::{Constraint, ConstraintType, EventSelector, Level};
pub use course::{Course, Duration, ExamType, Part, RoomRequest, WrittenOralSpecs};
pub use weights::Weights;

/// An examination session.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "an instance")]
#[non_exhaustive]
pub struct InstanceFile {
    /// A title for pages and calendars.
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: Option<String>,
    /// What calendar programs know the session by, whatever becomes of its name and days.
    #[serde(default, skip_serializing_if = "is_default")]
    pub identity: Option<String>,
    /// The [`Language`](crate::Language) of explanations, pages and sheets; English by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub language: Option<String>,
    /// The number of periods. They count from 0.
    pub periods: usize,
    /// The periods in a day.
    pub slots_per_day: usize,
    /// The dates and times of the periods.
    #[serde(default, skip_serializing_if = "is_default")]
    pub calendar: Option<Calendar>,
    /// The gap wanted between two primary courses; two days by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub primary_primary_distance: Option<usize>,
    /// The gap wanted between a primary and a secondary course; one day by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub primary_secondary_distance: Option<usize>,
    /// The gap wanted between two secondary courses; none by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub secondary_secondary_distance: Option<usize>,
    /// Makes [`WrittenOralSpecs::same_day`] a hard rule.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub enforce_same_day: bool,
    /// The weights of the soft costs.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub weights: Weights,
    /// The teachers' names.
    pub teachers: Vec<String>,
    /// Single and composite rooms, in any order.
    #[serde(default, deserialize_with = "or_default")]
    pub rooms: Vec<Room>,
    /// The courses to be examined.
    pub courses: Vec<Course>,
    /// The groups of courses that share students.
    #[serde(default, deserialize_with = "or_default")]
    pub curricula: Vec<Curriculum>,
    /// Further rules and wishes.
    #[serde(default, deserialize_with = "or_default")]
    pub constraints: Vec<Constraint>,
}

impl InstanceFile {
    /// The file as JSON, with a line for each room, course, curriculum and constraint.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

/// A single room, or a composite of single rooms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a room")]
#[non_exhaustive]
pub struct Room {
    /// Its name.
    #[serde(rename = "Room")]
    pub name: String,
    /// Its size, or that it is a composite.
    #[serde(rename = "Type")]
    pub kind: RoomType,
    /// The single rooms of a composite.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub members: Vec<String>,
}

/// The size of a single room, in rising order, or the mark of a composite.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub enum RoomType {
    /// The smallest size.
    #[default]
    Small,
    /// The middle size.
    Medium,
    /// The largest size.
    Large,
    /// Several single rooms used together.
    Composite,
}

/// Courses that share students.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a curriculum")]
#[non_exhaustive]
pub struct Curriculum {
    /// Its name.
    #[serde(rename = "Curriculum")]
    pub name: String,
    /// The courses that most of its students take now.
    #[serde(default, deserialize_with = "or_default")]
    pub primary_courses: Vec<String>,
    /// The courses that some of its students still have to pass.
    #[serde(default, deserialize_with = "or_default")]
    pub secondary_courses: Vec<String>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

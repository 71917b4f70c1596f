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
mod recovery;
mod room;
mod students;
mod weights;

use serde::{Deserialize, Serialize};

use lenient::{is_default, or_default};

pub use calendar::{Booking, Calendar, DaySlots, Slot};
pub use constraint::{Constraint, ConstraintType, EventSelector, Level};
pub use course::{Course, Duration, ExamType, Part, RoomRequest, WrittenOralSpecs};
pub use room::{Room, RoomType};
pub use students::{Enrolment, Enrolments, Invigilator, Strength, Student};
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
    /// The calendar days wanted between two primary courses. With it, no gap in periods is assumed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub primary_primary_days: Option<usize>,
    /// The same, between a primary and a secondary course.
    #[serde(default, skip_serializing_if = "is_default")]
    pub primary_secondary_days: Option<usize>,
    /// The same, between two secondary courses.
    #[serde(default, skip_serializing_if = "is_default")]
    pub secondary_secondary_days: Option<usize>,
    /// Makes [`WrittenOralSpecs::same_day`] a hard rule.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub enforce_same_day: bool,
    /// Whether two exams of a student at one time make a timetable infeasible.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub student_clashes: Strength,
    /// Whether exams may share a room that has seats; they may by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub share_rooms: Option<bool>,
    /// The exams that a student can take in a day at no cost; 2 by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_exams_a_day: Option<usize>,
    /// The students in a room that one invigilator watches over.
    #[serde(default, skip_serializing_if = "is_default")]
    pub students_per_invigilator: Option<usize>,
    /// The weights of the soft costs.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub weights: Weights,
    /// The teachers' names.
    #[serde(default, deserialize_with = "or_default")]
    pub teachers: Vec<String>,
    /// Single and composite rooms, in any order.
    #[serde(default, deserialize_with = "or_default")]
    pub rooms: Vec<Room>,
    /// The courses to be examined. If there is none, they are those that the enrolments name.
    #[serde(default, deserialize_with = "or_default")]
    pub courses: Vec<Course>,
    /// The groups of courses that share students.
    #[serde(default, deserialize_with = "or_default")]
    pub curricula: Vec<Curriculum>,
    /// Further rules and wishes.
    #[serde(default, deserialize_with = "or_default")]
    pub constraints: Vec<Constraint>,
    /// The times at which others use our rooms and teachers.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub bookings: Vec<Booking>,
    /// Those who watch over the exams.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub invigilators: Vec<Invigilator>,
    /// The students who have extra time, or a room of their own.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub students: Vec<Student>,
    /// Who takes what.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(alias = "Enrollments", deserialize_with = "or_default")]
    pub enrolments: Enrolments,
}

impl InstanceFile {
    /// The file as JSON, with a line for each room, course, curriculum and constraint.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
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

//! What UniTime keeps in its configuration, and so is not in the file.

/// How coordinates become distances: UniTime's `Distances.Ellipsoid`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Metric {
    /// Points on a plane, in units of ten metres.
    Legacy,
    /// Latitude and longitude. Distances are metres.
    Wgs84,
}

/// Which exams may share a room: UniTime's `Exams.RoomSharingClass`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sharing {
    /// No two exams.
    #[default]
    None,
    /// Exams of equal length.
    Simple,
    /// Exams that `<canShareRoom>` pairs.
    Predefined,
}

/// The settings that a file does not state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The metric. Without one it is guessed from the coordinates.
    pub metric: Option<Metric>,
    /// Which exams may share a room.
    pub sharing: Sharing,
    /// Whether a student's clash is a hard violation, besides its cost.
    pub hard_student_conflicts: bool,
    /// The same for instructors.
    pub hard_instructor_conflicts: bool,
}

//! What a proof says.

use std::fmt::{self, Display};

use crate::EventId;

/// The most obstacles that one kind of proof reports.
pub(super) const MAX_SHOWN: usize = 50;

/// A reason why no timetable can be feasible. It displays as its sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstacle {
    /// The events that cannot all be placed.
    pub events: Vec<EventId>,
    /// Why not.
    pub sentence: String,
    /// Whether it only proves that some students have a clash. A search can still make them few.
    pub is_student_clash: bool,
}

impl Obstacle {
    pub(super) fn new(events: Vec<EventId>, sentence: String) -> Self {
        Self { events, sentence, is_student_clash: false }
    }

    pub(super) fn of_students(self) -> Self {
        Self { is_student_clash: true, ..self }
    }
}

impl Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

//! Periods or rooms that are forbidden, undesired or preferred.

use std::collections::BTreeMap;

use crate::format::{Constraint, Level};
use crate::instance::checker::Checker;

/// All that is said of one period or room.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mark {
    pub forbidden: bool,
    /// Whether it is forbidden because someone else has booked it.
    pub booked: bool,
    pub preferred: bool,
    /// The highest weight with which it is undesired.
    pub undesired: Option<i64>,
}

impl Mark {
    pub const BOOKED: Self =
        Self { forbidden: true, booked: true, preferred: false, undesired: None };

    /// What a constraint says, given the weight that it has by default.
    pub fn read(checker: &mut Checker<'_>, constraint: &Constraint, weight: i64) -> Option<Self> {
        let level = checker.level(constraint)?;
        if level == Level::Preferred && constraint.weight.is_some() {
            checker.warn("Weight", "Weight is ignored: Weights sets the cost of preferences");
        }
        Some(Self {
            forbidden: level == Level::Forbidden,
            booked: false,
            preferred: level == Level::Preferred,
            undesired: (level == Level::Undesired).then(|| constraint.weight.unwrap_or(weight)),
        })
    }

    /// The same for a constraint that names no events, and so has none that could prefer.
    pub fn read_for_all(
        checker: &mut Checker<'_>,
        constraint: &Constraint,
        weight: i64,
    ) -> Option<Self> {
        let mark = Self::read(checker, constraint, weight)?;
        if mark.preferred {
            checker.warn("Level", format!("a Preferred {} has no effect", constraint.kind));
        }
        Some(Self { preferred: false, ..mark })
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            forbidden: self.forbidden || other.forbidden,
            booked: self.booked || other.booked,
            preferred: self.preferred || other.preferred,
            undesired: self.undesired.max(other.undesired),
        }
    }
}

/// The marks on periods or on locations, by their index.
#[derive(Clone, Debug, Default)]
pub(super) struct Wishes {
    marks: BTreeMap<usize, Mark>,
    pub prefers_some: bool,
}

impl Wishes {
    pub fn add(&mut self, index: usize, mark: Mark) {
        self.marks.insert(index, self.get(index).and(mark));
        self.prefers_some |= mark.preferred;
    }

    pub fn get(&self, index: usize) -> Mark {
        self.marks.get(&index).copied().unwrap_or_default()
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, Mark)> {
        self.marks.iter().map(|(&index, &mark)| (index, mark))
    }
}

//! The cost of a timetable.

use std::fmt::{self, Display};
use std::ops::{Add, AddAssign, Sub};

use num_traits::Zero;
use serde::Serialize;
use tempra::Cost;

/// Hard violations and UniTime's weighted total, ordered hard first.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize)]
pub struct Total {
    /// Exams that are not placed, and broken hard constraints.
    pub hard: i64,
    /// The weighted sum of the criteria. It may be negative.
    pub soft: f64,
}

impl Total {
    /// One exam that is not placed.
    pub(crate) const UNPLACED: Self = Self { hard: 1, soft: 0.0 };

    #[inline]
    pub(crate) fn penalty(soft: f64) -> Self {
        Self { hard: 0, soft }
    }
}

impl Cost for Total {
    const ROUNDING: f64 = 1e-9;

    #[inline]
    fn hard(self) -> f64 {
        self.hard as f64
    }

    #[inline]
    fn soft(self) -> f64 {
        self.soft
    }

    fn from_soft(soft: f64) -> Option<Self> {
        Some(Self::penalty(soft))
    }
}

impl Zero for Total {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        *self == Self::default()
    }
}

impl Add for Total {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self { hard: self.hard + other.hard, soft: self.soft + other.soft }
    }
}

impl AddAssign for Total {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Total {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { hard: self.hard - other.hard, soft: self.soft - other.soft }
    }
}

impl Display for Total {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} hard, {} soft", self.hard, self.soft)
    }
}

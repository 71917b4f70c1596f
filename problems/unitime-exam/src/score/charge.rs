//! What the rules report.

use smallvec::SmallVec;

use crate::criteria::Criterion;
use crate::distribution::Kind;

/// A hard constraint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hard {
    UnassignedExams,
    RoomsNotAllowed,
    TooManyRooms,
    TooFewSeats,
    RoomConflicts,
    BrokenDistributions,
    ForbiddenConflicts,
}

impl Hard {
    pub(crate) const ALL: [Self; 7] = [
        Self::UnassignedExams,
        Self::RoomsNotAllowed,
        Self::TooManyRooms,
        Self::TooFewSeats,
        Self::RoomConflicts,
        Self::BrokenDistributions,
        Self::ForbiddenConflicts,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::UnassignedExams => "UnassignedExams",
            Self::RoomsNotAllowed => "RoomsNotAllowed",
            Self::TooManyRooms => "TooManyRooms",
            Self::TooFewSeats => "TooFewSeats",
            Self::RoomConflicts => "RoomConflicts",
            Self::BrokenDistributions => "BrokenDistributions",
            Self::ForbiddenConflicts => "ForbiddenConflicts",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Component {
    Hard(Hard),
    Soft(Criterion),
}

impl From<Hard> for Component {
    fn from(rule: Hard) -> Self {
        Self::Hard(rule)
    }
}

impl From<Criterion> for Component {
    fn from(criterion: Criterion) -> Self {
        Self::Soft(criterion)
    }
}

/// What a person suffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Trouble {
    AtOnce,
    Away,
    OnOneDay,
    BackToBack,
    FarApart,
}

/// What a charge is about, beyond its exams.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum About {
    Placement,
    Room(usize),
    /// A room, and a part of it.
    Part(usize, usize),
    Constraint(Kind),
    /// A student or an instructor.
    Person(&'static str, Trouble),
}

/// What some exams add to one component.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Charge {
    pub(crate) component: Component,
    pub(crate) about: About,
    pub(crate) exams: SmallVec<[usize; 4]>,
}

/// Hears of each charge, with its unweighted value.
pub(crate) struct Bill<'a>(pub(crate) &'a mut dyn FnMut(Charge, f64));

impl Bill<'_> {
    pub(crate) fn charge(
        &mut self,
        component: impl Into<Component>,
        about: About,
        exams: impl IntoIterator<Item = usize>,
        value: f64,
    ) {
        if value != 0.0 {
            let (component, exams) = (component.into(), exams.into_iter().collect());
            (self.0)(Charge { component, about, exams }, value);
        }
    }
}

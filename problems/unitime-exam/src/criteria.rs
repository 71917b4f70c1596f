//! UniTime's criteria: their names, and the parameters that weigh them.

macro_rules! criteria {
    ($($name:ident $parameter:literal $default:expr,)*) => {
        /// A part of the soft cost, under UniTime's own name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Criterion { $($name),* }

        impl Criterion {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),*];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($name)),* }
            }

            /// The parameter that holds its weight.
            pub(crate) fn parameter(self) -> &'static str {
                match self { $(Self::$name => $parameter),* }
            }

            /// Its weight if the file gives none. Without one it does not count at all then.
            pub(crate) fn default_weight(self) -> Option<f64> {
                match self { $(Self::$name => $default),* }
            }
        }
    };
}

criteria! {
    StudentDirectConflicts "directConflictWeight" Some(1000.0),
    StudentNotAvailableConflicts "directConflictWeight" Some(1000.0),
    StudentMoreThan2ADayConflicts "moreThanTwoADayWeight" Some(100.0),
    StudentMoreThan1ADayConflicts "moreThanOneADayWeight" None,
    StudentBackToBackConflicts "backToBackConflictWeight" Some(10.0),
    StudentDistanceBackToBackConflicts "distanceBackToBackConflictWeight" Some(25.0),
    InstructorDirectConflicts "instructorDirectConflictWeight" Some(1000.0),
    InstructorNotAvailableConflicts "instructorDirectConflictWeight" Some(1000.0),
    InstructorMoreThan2ADayConflicts "instructorMoreThanTwoADayWeight" Some(100.0),
    InstructorBackToBackConflicts "instructorBackToBackConflictWeight" Some(10.0),
    InstructorDistanceBackToBackConflicts "instructorDistanceBackToBackConflictWeight" Some(25.0),
    DistributionPenalty "distributionWeight" Some(1.0),
    PeriodPenalty "periodWeight" Some(1.0),
    PeriodSizePenalty "periodSizeWeight" Some(1.0),
    PeriodIndexPenalty "periodIndexWeight" Some(1e-7),
    ExamRotationPenalty "examRotationWeight" Some(0.001),
    LargeExamsPenalty "largeWeight" Some(1.0),
    RoomPenalty "roomWeight" Some(0.1),
    RoomSizePenalty "roomSizeWeight" Some(0.0001),
    RoomSplitPenalty "roomSplitWeight" Some(10.0),
    RoomSplitDistancePenalty "roomSplitDistanceWeight" Some(0.01),
    PerturbationPenalty "perturbationWeight" Some(0.01),
    RoomPerturbationPenalty "roomPerturbationWeight" Some(0.01),
    DistanceToStronglyPreferredRoom "distanceToStronglyPreferredRoomWeight" None,
}

/// The criteria that students and instructors each have their own of.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Role {
    pub(crate) noun: &'static str,
    pub(crate) direct: Criterion,
    pub(crate) not_available: Criterion,
    pub(crate) more_than_two: Criterion,
    pub(crate) more_than_one: Option<Criterion>,
    pub(crate) back_to_back: Criterion,
    pub(crate) distance: Criterion,
}

impl Role {
    pub(crate) const STUDENT: Self = Self {
        noun: "student",
        direct: Criterion::StudentDirectConflicts,
        not_available: Criterion::StudentNotAvailableConflicts,
        more_than_two: Criterion::StudentMoreThan2ADayConflicts,
        more_than_one: Some(Criterion::StudentMoreThan1ADayConflicts),
        back_to_back: Criterion::StudentBackToBackConflicts,
        distance: Criterion::StudentDistanceBackToBackConflicts,
    };

    pub(crate) const INSTRUCTOR: Self = Self {
        noun: "instructor",
        direct: Criterion::InstructorDirectConflicts,
        not_available: Criterion::InstructorNotAvailableConflicts,
        more_than_two: Criterion::InstructorMoreThan2ADayConflicts,
        more_than_one: None,
        back_to_back: Criterion::InstructorBackToBackConflicts,
        distance: Criterion::InstructorDistanceBackToBackConflicts,
    };
}

//! Students or instructors, with the weights of what they suffer.

use std::sync::Arc;

use tempra_sittings::{Counts, Days, Groups, Overlaps};

use crate::instance::{Instance, People};
use crate::total::Total;

pub(crate) struct Crowd {
    pub(crate) groups: Arc<Groups>,
    pub(crate) overlaps: Arc<Overlaps>,
    pub(crate) days: Days,
    /// Whether a clash is also a hard violation.
    strict: bool,
    clash: f64,
    pub(crate) crowded: f64,
    pub(crate) back_to_back: f64,
    /// What a back-to-back costs on top if its rooms are far apart.
    pub(crate) far: f64,
}

impl Crowd {
    /// The students first, then those other crowds that can cost anything.
    pub(super) fn all(instance: &Instance) -> Vec<Self> {
        let [students, instructors] = instance.people.each_ref().map(|p| Self::of(instance, p));
        // A second limit for a day needs a tally of its own.
        let spread = Self {
            groups: Arc::clone(&students.groups),
            overlaps: Arc::clone(&students.overlaps),
            days: days(instance, 1),
            strict: false,
            clash: 0.0,
            crowded: instance.people[0].role.more_than_one.map_or(0.0, |c| instance.weight(c)),
            back_to_back: 0.0,
            far: 0.0,
        };
        let matters = |crowd: &Self| {
            !crowd.groups.is_empty() && (crowd.weights(1.0) != [0.0; 3] || crowd.far != 0.0)
        };
        [students].into_iter().chain([instructors, spread].into_iter().filter(matters)).collect()
    }

    fn of(instance: &Instance, people: &People) -> Self {
        let enrolments = people.all.iter().map(|person| person.exams.iter().copied());
        let (groups, role) = (Groups::new(instance.exams.len(), enrolments), people.role);
        let distance = instance.parameters.back_to_back_distance;
        Self {
            overlaps: Overlaps::new(&groups).into(),
            groups: groups.into(),
            days: days(instance, 2),
            strict: people.strict,
            clash: instance.weight(role.direct),
            crowded: instance.weight(role.more_than_two),
            back_to_back: instance.weight(role.back_to_back),
            far: distance.map_or(0.0, |_| instance.weight(role.distance)),
        }
    }

    /// What a clash weighs.
    #[inline]
    pub(crate) fn clash(&self, hard_weight: f64) -> f64 {
        if self.strict { self.clash + hard_weight } else { self.clash }
    }

    /// The weights in the order of [`Counts`].
    #[inline]
    pub(crate) fn weights(&self, hard_weight: f64) -> [f32; 3] {
        [self.clash(hard_weight), self.crowded, self.back_to_back].map(|weight| weight as f32)
    }

    #[inline]
    pub(crate) fn price(&self, counts: Counts) -> Total {
        Total {
            hard: if self.strict { counts.clashes } else { 0 },
            soft: self.clash * counts.clashes as f64
                + self.crowded * counts.crowded as f64
                + self.back_to_back * counts.back_to_back as f64,
        }
    }
}

fn days(instance: &Instance, limit: u32) -> Days {
    let days = Days::new(instance.periods.iter().map(|period| period.day), limit);
    if instance.parameters.day_break_back_to_back { days.across_nights() } else { days }
}

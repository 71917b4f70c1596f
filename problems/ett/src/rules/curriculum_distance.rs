//! The exams of two courses that share students keep a distance.

use tempra::HardSoft;

use super::distance::Limits;
use super::relation::{self, product};
use super::{Audit, Rule};
use crate::Instance;
use crate::instance::checker::Checker;
use crate::terms::Lowering;

/// The limits for each [`Bond`](relation::Bond).
#[derive(Debug)]
pub(super) struct CurriculumDistance([Limits; 3]);

impl CurriculumDistance {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let (file, weights) = (checker.instance.file(), checker.instance.weights());
        checker.enter(String::new());
        let mut limits = |key, min: Option<usize>, default_days: usize, weight| Limits {
            min: checker.distance(key, min.unwrap_or(default_days * file.slots_per_day)),
            max: None,
            directed: false,
            weight: HardSoft::penalty(weight),
        };
        Self([
            limits(
                "PrimaryPrimaryDistance",
                file.primary_primary_distance,
                2,
                weights.primary_primary_distance,
            ),
            limits(
                "PrimarySecondaryDistance",
                file.primary_secondary_distance,
                1,
                weights.primary_secondary_distance,
            ),
            limits(
                "SecondarySecondaryDistance",
                file.secondary_secondary_distance,
                0,
                weights.secondary_secondary_distance,
            ),
        ])
    }
}

impl Rule for CurriculumDistance {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for (course, other, relation) in audit.related_courses() {
            let Some(bond) = relation.bond else { continue };
            let limits = &self.0[bond.0 as usize];
            for (a, b) in product(instance.first_parts_of(course), instance.first_parts_of(other)) {
                audit.charge("undirected_distance", limits.cost(timetable, a, b), &[a, b], || {
                    format!(
                        "{}: {}",
                        limits.describe(timetable, a, b),
                        relation::describe(instance, bond)
                    )
                });
            }
        }
    }

    fn lower(&self, instance: &Instance, terms: &mut Lowering) {
        for (course, other, relation) in relation::all(instance) {
            if let Some((bond, _)) = relation.bond {
                let pairs =
                    product(instance.first_parts_of(course), instance.first_parts_of(other));
                terms.link(pairs, self.0[bond as usize].link());
            }
        }
    }
}

//! Distances within a course: from a written part to its oral, and between any two exams.

use tempra::HardSoft;

use super::distance::Limits;
use super::relation::pairs;
use super::{Audit, Rule};
use crate::instance::checker::Checker;
use crate::terms::Lowering;
use crate::{EventId, Instance};

/// For each course, the limits between its exams and those between the parts of one.
#[derive(Debug)]
pub(super) struct CourseDistance(Vec<[Limits; 2]>);

impl CourseDistance {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let weights = instance.weights();
        let limits = |min, max, weight| Limits {
            min,
            max,
            directed: true,
            weight: HardSoft::penalty(weight),
        };
        let courses = instance.file().courses.iter().enumerate();
        let courses = courses.map(|(index, course)| {
            checker.enter(format!("Courses[{index}]"));
            let min = course.minimum_distance_between_exams.unwrap_or(0);
            let exams =
                limits(min, course.maximum_distance_between_exams, weights.same_course_distance);
            let specs = course.written_oral_specs.unwrap_or_default();
            let parts =
                limits(specs.min_distance, specs.max_distance, weights.written_oral_distance);
            [
                exams.checked(checker, "MinimumDistanceBetweenExams"),
                parts.checked(checker, "WrittenOralSpecs.MinDistance"),
            ]
        });
        Self(courses.collect())
    }

    fn limited_pairs(
        &self,
        instance: &Instance,
        course: usize,
    ) -> impl Iterator<Item = ((EventId, EventId), &Limits)> {
        let [exams, parts] = &self.0[course];
        let exams = pairs(instance.first_parts_of(course)).map(move |pair| (pair, exams));
        exams.chain(instance.two_part_exams_of(course).map(move |pair| (pair, parts)))
    }
}

impl Rule for CourseDistance {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for course in audit.courses() {
            for ((a, b), limits) in self.limited_pairs(instance, course) {
                audit.charge("directed_distance", limits.cost(timetable, a, b), &[a, b], || {
                    limits.describe(timetable, a, b)
                });
            }
        }
    }

    fn lower(&self, instance: &Instance, terms: &mut Lowering) {
        for course in 0..instance.course_count() {
            for (pair, limits) in self.limited_pairs(instance, course) {
                terms.link([pair], limits.link());
            }
        }
    }
}

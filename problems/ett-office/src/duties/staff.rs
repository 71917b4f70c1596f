//! Who can take a duty.

use tempra_ett::format::{ConstraintType, Level};
use tempra_ett::{EventId, Instance, Solution};

use super::posts::Duty;
use crate::attendance::span;

/// The invigilators' diaries. One who is also a teacher has that teacher's absences and exams.
pub struct Staff(Vec<Diary>);

struct Diary {
    /// For each period.
    away: Vec<bool>,
    /// The periods of their own exams.
    examining: Vec<(usize, EventId)>,
}

impl Staff {
    pub fn new(instance: &Instance, solution: &Solution) -> Self {
        let mut absences = vec![Vec::new(); instance.teacher_count()];
        for rule in &instance.file().constraints {
            if (rule.kind, rule.level) == (ConstraintType::TeacherPeriod, Some(Level::Forbidden))
                && let Some(teacher) = rule.teacher.as_ref().and_then(|t| instance.teacher_named(t))
            {
                absences[teacher].extend(rule.period);
            }
        }
        let diaries = instance.file().invigilators.iter().map(|person| {
            let teacher = instance.teacher_named(&person.name);
            let mut away = vec![false; instance.periods()];
            for &period in person.away.iter().chain(teacher.iter().flat_map(|&t| &absences[t])) {
                away[period] = true;
            }
            let courses = teacher.iter().flat_map(|&teacher| instance.courses_of_teacher(teacher));
            let events = courses.flat_map(|&course| instance.events_of(course));
            let examining = events.flat_map(|e| span(instance, solution, e).map(move |at| (at, e)));
            Diary { away, examining: examining.collect() }
        });
        Self(diaries.collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// A teacher may watch over their own exam, but over no other while it lasts.
    pub fn is_free(&self, person: usize, duty: &Duty) -> bool {
        let Diary { away, examining } = &self.0[person];
        let is_elsewhere = |(period, event): &(usize, EventId)| {
            duty.periods.contains(period) && !duty.events.contains(event)
        };
        !away[duty.periods.clone()].contains(&true) && !examining.iter().any(is_elsewhere)
    }
}

//! `DayLimitConstraint` and `EvenSpreadConstraint`: so many exams in any window of days.
//!
//! An even spread is a day limit that follows from the number of exams: a window's fair share.

use tempra::HardSoft;

use super::{Audit, Rule, by_level};
use crate::format::{Constraint, ConstraintType};
use crate::instance::capitalised;
use crate::instance::checker::Checker;
use crate::lowering::{Lowering, Quota};
use crate::{EventId, Instance, Role, say};

#[derive(Debug)]
pub(super) struct DayLimits(Vec<DayLimit>);

#[derive(Debug)]
struct DayLimit {
    group: Group,
    is_spread: bool,
    quota: Quota,
}

/// Whose exams are counted.
#[derive(Clone, Copy, Debug)]
enum Group {
    /// The first parts of its primary courses.
    Curriculum(usize),
    /// All events of the teacher.
    Teacher(usize),
    /// All first parts.
    Session,
}

impl Group {
    fn read(checker: &mut Checker<'_>, constraint: &Constraint) -> Option<Vec<Self>> {
        let file = checker.instance.file();
        let Constraint { curriculum, teacher, each_teacher, all_exams, .. } = constraint;
        Some(match (curriculum, teacher, each_teacher, all_exams) {
            (None, None, false, false) => (0..file.curricula.len()).map(Self::Curriculum).collect(),
            (Some(name), None, false, false) => vec![Self::Curriculum(checker.curriculum(name)?)],
            (None, Some(name), false, false) => vec![Self::Teacher(checker.teacher(name)?)],
            (None, None, true, false) => (0..file.teachers.len()).map(Self::Teacher).collect(),
            (None, None, false, true) => vec![Self::Session],
            _ => {
                let help = "give only one of Curriculum, Teacher, EachTeacher and AllExams";
                return checker.fail("", "it is unclear whose exams are counted", help);
            }
        })
    }

    fn events(self, instance: &Instance) -> Vec<EventId> {
        match self {
            Self::Curriculum(index) => {
                let courses = instance.courses_of_curriculum(index, Role::Primary).iter();
                courses.flat_map(|&course| instance.first_parts_of(course)).collect()
            }
            Self::Teacher(index) => {
                let courses = instance.courses_of_teacher(index).iter();
                courses.flat_map(|&course| instance.events_of(course)).collect()
            }
            Self::Session => {
                instance.events().filter(|&event| instance.event(event).is_first_part()).collect()
            }
        }
    }

    fn label(self, instance: &Instance) -> String {
        match self {
            Self::Curriculum(index) => {
                say!(instance, "curriculum {name}", name = instance.file().curricula[index].name)
            }
            Self::Teacher(index) => {
                say!(instance, "teacher {name}", name = instance.file().teachers[index])
            }
            Self::Session => say!(instance, "the session"),
        }
    }
}

impl DayLimits {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let instance = checker.instance;
        let open_days = instance.open_days().max(1);
        let mut limits = Vec::new();
        let kinds = [ConstraintType::DayLimit, ConstraintType::EvenSpread];
        checker.each(&kinds, |checker, constraint| {
            let is_spread = constraint.kind == ConstraintType::EvenSpread;
            let groups = Group::read(checker, constraint);
            let weight = match constraint.level {
                None if is_spread => HardSoft::penalty(constraint.weight.unwrap_or(1)),
                _ => checker.cost(constraint)?,
            };
            if constraint.days == Some(0) {
                return checker.fail("Days", "a window has no days", "set Days to 1 or more");
            }
            let most = if is_spread {
                None
            } else {
                Some(checker.required("MaxExams", constraint.max_exams)?)
            };
            let days = constraint.days.map(|days| days.min(instance.days()));
            for group in groups? {
                let mut events = group.events(instance);
                instance.merge_simultaneous(&mut events);
                checker.reserve(events.len() + 1)?;
                let (days, limit) = if let Some(most) = most {
                    (days.unwrap_or(1), most)
                } else {
                    let days = days.unwrap_or((open_days / events.len().max(1)).max(1));
                    (days, (events.len() * days).div_ceil(open_days))
                };
                let quota = Quota { events, days, limit, weight };
                limits.push(DayLimit { group, is_spread, quota });
            }
            Some(())
        });
        Self(limits)
    }
}

impl DayLimit {
    fn component(&self) -> &'static str {
        if self.is_spread {
            by_level(self.quota.weight, ["spread_limit", "even_spread"])
        } else {
            by_level(self.quota.weight, ["day_limit", "soft_day_limit"])
        }
    }

    fn describe(&self, instance: &Instance, first_day: usize, events: &[EventId]) -> String {
        let Quota { days, limit, weight, .. } = self.quota;
        let [from, to] = [first_day, first_day + days - 1].map(|day| instance.day_label(day));
        let window = match days {
            1 => say!(instance, "on {day}", day = from),
            _ => say!(instance, "from {from} to {to}", from, to),
        };
        say!(
            instance,
            "{group} has {n} {n|exam|exams} {window}, but {hard|must|should} have at most {limit}{spread| for an even spread|}: {events}",
            group = capitalised(&self.group.label(instance)),
            n = events.len(),
            window,
            hard = weight.hard > 0,
            limit,
            spread = self.is_spread,
            events = instance.event_list(events)
        )
    }

    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        let Quota { days, limit, weight, .. } = self.quota;
        let mut events = self.quota.events.clone();
        events.sort_by_key(|&event| timetable.day(event));
        let before = |day| events.partition_point(|&event| timetable.day(event) < day);
        for day in 0..=instance.days() - days {
            let inside = &events[before(day)..before(day + days)];
            let excess = inside.len().saturating_sub(limit);
            audit.charge(self.component(), weight * excess as i64, inside, || {
                self.describe(instance, day, inside)
            });
        }
    }
}

impl Rule for DayLimits {
    fn check(&self, audit: &mut Audit<'_>) {
        for limit in &self.0 {
            if limit.quota.events.len() > limit.quota.limit && audit.concerns(&limit.quota.events) {
                limit.check(audit);
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        self.0.iter().map(DayLimit::component).collect()
    }

    fn lower(&self, instance: &Instance, terms: &mut Lowering) {
        for limit in &self.0 {
            let source =
                say!(instance, "the limit on {group}", group = limit.group.label(instance));
            terms.quota(limit.quota.clone(), source);
        }
    }
}

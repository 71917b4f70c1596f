//! The periods that an event may not take, would rather not take, or prefers.
//!
//! A long event is forbidden or undesired if any of its periods is, and preferred if its first is.

use tempra::HardSoft;

use super::bookings::Bookings;
use super::wishes::{Mark, Wishes};
use super::{Audit, HARD, Rule};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::{EventId, Instance, Period, say};

#[derive(Debug)]
pub(super) struct Periods {
    for_all: Wishes,
    by_teacher: Vec<Wishes>,
    by_event: Vec<Wishes>,
}

/// Why an event may not start in a period.
enum Ban {
    OutlastsDay,
    Closed,
    TeacherAway(usize),
    Forbidden,
    /// Its slots are shorter than these minutes.
    TooShort(usize),
}

impl Periods {
    pub fn read(checker: &mut Checker<'_>, bookings: &Bookings) -> Self {
        let instance = checker.instance;
        let weight = instance.weights().undesired_period;
        let mut rule = Self {
            for_all: Wishes::default(),
            by_teacher: vec![Wishes::default(); instance.teacher_count()],
            by_event: vec![Wishes::default(); instance.event_count()],
        };
        checker.each(&[ConstraintType::Period], |checker, constraint| {
            let mark = Mark::read_for_all(checker, constraint, weight);
            rule.for_all.add(checker.period(constraint.period)?.index(), mark?);
            Some(())
        });
        checker.each(&[ConstraintType::TeacherPeriod], |checker, constraint| {
            let mark = Mark::read(checker, constraint, weight);
            let period = checker.period(constraint.period);
            let name = checker.required("Teacher", constraint.teacher.as_deref())?;
            rule.by_teacher[checker.teacher(name)?].add(period?.index(), mark?);
            Some(())
        });
        checker.each(&[ConstraintType::EventPeriod], |checker, constraint| {
            let mark = Mark::read(checker, constraint, weight);
            let period = checker.period(constraint.period);
            for event in checker.events(constraint)? {
                rule.by_event[event.index()].add(period?.index(), mark?);
            }
            Some(())
        });
        for (teacher, periods) in &bookings.teachers {
            periods.clone().for_each(|period| rule.by_teacher[*teacher].add(period, Mark::BOOKED));
        }
        rule.require_a_period(checker);
        rule
    }

    fn require_a_period(&self, checker: &mut Checker<'_>) {
        let instance = checker.instance;
        for event in instance.events() {
            // A duration out of range has been reported already.
            let fits_a_day = instance.event(event).duration() <= instance.slots_per_day();
            let mut starts = 0..instance.periods();
            // An exam that is too long is no mistake of form, and is left to the diagnosis.
            let is_allowed =
                |start| matches!(self.ban(instance, event, start), None | Some(Ban::TooShort(_)));
            if fits_a_day && !starts.any(is_allowed) {
                checker.enter(format!("Courses[{}]", instance.event(event).course()));
                let cause = format!("{} has no allowed period", instance.event_label(event));
                let help = "lift a Forbidden constraint on it, on its teacher or on a period";
                checker.fail::<()>("", cause, help);
            }
        }
    }

    /// The wishes of everyone, of the event itself, and of its teachers.
    fn wishes(&self, instance: &Instance, event: EventId) -> impl Iterator<Item = &Wishes> + Clone {
        let teachers = instance.teachers_of(instance.event(event).course()).iter();
        let own = [&self.for_all, &self.by_event[event.index()]];
        own.into_iter().chain(teachers.map(|&teacher| &self.by_teacher[teacher]))
    }

    fn ban(&self, instance: &Instance, event: EventId, start: usize) -> Option<Ban> {
        let slots = instance.slots_per_day();
        let end_of_day = instance.periods().min((start / slots + 1) * slots);
        let span = start..start + instance.event(event).duration();
        let mut teachers = instance.teachers_of(instance.event(event).course()).iter();
        let forbids = |wishes: &Wishes| span.clone().any(|period| wishes.get(period).forbidden);
        if span.end > end_of_day {
            Some(Ban::OutlastsDay)
        } else if span.clone().any(|period| !instance.is_open(Period::new(period))) {
            Some(Ban::Closed)
        } else if let Some(&teacher) = teachers.find(|&&t| forbids(&self.by_teacher[t])) {
            Some(Ban::TeacherAway(teacher))
        } else if forbids(&self.by_event[event.index()]) {
            Some(Ban::Forbidden)
        } else {
            instance.lacking_minutes(event, Period::new(start)).map(Ban::TooShort)
        }
    }
}

impl Ban {
    fn describe(&self, instance: &Instance, event: EventId) -> String {
        match self {
            Self::OutlastsDay => {
                say!(
                    instance,
                    "takes {n} periods, and outlasts its day",
                    n = instance.event(event).duration()
                )
            }
            Self::Closed => say!(instance, "takes a period that is closed to all exams"),
            Self::TooShort(minutes) => say!(
                instance,
                "needs {minutes} minutes{extra| with extra time|}, and its {n|slot is|slots are} shorter",
                minutes,
                extra = instance.event(event).minutes() != Some(*minutes),
                n = instance.event(event).duration()
            ),
            Self::TeacherAway(teacher) => {
                say!(
                    instance,
                    "takes a period in which {teacher} is away",
                    teacher = instance.file().teachers[*teacher]
                )
            }
            Self::Forbidden => say!(instance, "takes a period that is forbidden for it"),
        }
    }
}

impl Rule for Periods {
    fn check(&self, audit: &mut Audit<'_>) {
        let (instance, timetable) = (audit.instance, audit.timetable);
        for event in audit.coming_events() {
            let span = timetable.span(event);
            if let Some(ban) = self.ban(instance, event, span.start) {
                audit.charge("forbidden_period", HARD, &[event], || {
                    format!("{} {}", timetable.placed(event), ban.describe(instance, event))
                });
                continue;
            }
            let wishes = self.wishes(instance, event);
            let marks = span.clone().flat_map(|period| wishes.clone().map(move |w| w.get(period)));
            let (weight, is_undesired) = if wishes.clone().any(|w| w.get(span.start).preferred) {
                continue;
            } else if let Some(weight) = marks.filter_map(|mark| mark.undesired).max() {
                (weight, true)
            } else if wishes.clone().any(|wishes| wishes.prefers_some) {
                (instance.weights().not_preferred_period, false)
            } else {
                continue;
            };
            audit.charge("period_preference", HardSoft::penalty(weight), &[event], || {
                let event = timetable.placed(event);
                match is_undesired {
                    true => say!(instance, "{event} takes an undesired period", event),
                    false => say!(instance, "{event} is not in a period that it prefers", event),
                }
            });
        }
    }

    fn add_period_costs(&self, instance: &Instance, event: EventId, costs: &mut [HardSoft]) {
        let wishes = self.wishes(instance, event);
        let mut marks = vec![Mark::default(); instance.periods()];
        for (period, mark) in marks.iter_mut().enumerate() {
            mark.forbidden = !instance.is_open(Period::new(period));
        }
        for (period, mark) in wishes.clone().flat_map(Wishes::iter) {
            marks[period] = marks[period].and(mark);
        }
        let prefers_some = wishes.clone().any(|wishes| wishes.prefers_some);
        let elsewhere = i64::from(prefers_some) * instance.weights().not_preferred_period;
        let (slots, duration) = (instance.slots_per_day(), instance.event(event).duration());
        let days = marks.chunks(slots).zip(costs.chunks_mut(slots));
        for (first, (day, costs)) in (0..).step_by(slots).zip(days) {
            for (slot, cost) in costs.iter_mut().enumerate() {
                let is_long_enough =
                    instance.lacking_minutes(event, Period::new(first + slot)).is_none();
                let span = day.get(slot..slot + duration).filter(|_| is_long_enough);
                *cost += match span.and_then(|span| span.iter().copied().reduce(Mark::and)) {
                    None | Some(Mark { forbidden: true, .. }) => HARD,
                    Some(_) if day[slot].preferred => HardSoft::ZERO,
                    Some(mark) => HardSoft::penalty(mark.undesired.unwrap_or(elsewhere)),
                };
            }
        }
    }
}

//! `DistanceConstraint`, and the limits on a distance that other rules use too.

use tempra::HardSoft;
use tempra::input::Mistake;

use super::{Audit, Rule, Timetable};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;
use crate::lowering::{Direction, DistanceLimit, Link, Lowering};
use crate::{EventId, Instance, Period, say};

/// What a distance counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unit {
    Periods,
    /// Days of the calendar, whether or not the session lists them.
    Days,
}

/// Limits on the distance from one event to another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    /// 0 sets no limit, even where the distance has a sign.
    pub min: usize,
    pub max: Option<usize>,
    pub directed: bool,
    pub unit: Unit,
    /// Hard once, or soft for each unit outside the limits.
    pub weight: HardSoft,
}

impl Limits {
    /// The limits with `min` in range. `key` is where it stands in the file.
    pub fn checked(mut self, checker: &mut Checker<'_>, key: &str) -> Self {
        self.min = checker.distance(key, self.min);
        if let Some(max) = self.max.filter(|&max| max < self.min) {
            checker.warn(key, format!("no distance is at least {} and at most {max}", self.min));
        }
        // No two periods are that far apart, so a greater limit is no limit.
        let periods = checker.instance.periods();
        let span = match self.unit {
            Unit::Periods => periods - 1,
            Unit::Days => checker.instance.date_number(Period::new(periods - 1)).max(0) as usize,
        };
        self.max = self.max.filter(|&max| max <= span);
        self
    }

    /// Whether some distance is outside them.
    pub fn is_set(&self) -> bool {
        self.min > 0 || self.max.is_some()
    }

    pub fn cost(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> HardSoft {
        let distance = self.distance(timetable, first, second);
        let short = if self.min > 0 { self.min as i64 - distance } else { 0 };
        let long = self.max.map_or(0, |max| distance - max as i64);
        let outside = short.max(0) + long.max(0);
        HardSoft::new(self.weight.hard * outside.min(1), self.weight.soft * outside)
    }

    fn distance(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> i64 {
        let distance = match self.unit {
            Unit::Periods => timetable.distance(first, second),
            Unit::Days => timetable.days_between(first, second),
        };
        if self.directed { distance } else { distance.abs() }
    }

    /// Says how the two events miss the limits.
    pub fn describe(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> String {
        let distance = self.distance(timetable, first, second);
        let instance = timetable.instance;
        let gap = match self.unit {
            Unit::Periods => say!(instance, "{n} {n|period|periods}", n = distance.abs()),
            Unit::Days => say!(instance, "{n} {n|day|days}", n = distance.abs()),
        };
        let wanted = match self.max {
            Some(max) if distance > max as i64 => say!(instance, "at most {max}", max),
            _ => say!(instance, "at least {min}", min = self.min),
        };
        let (first, second) = (timetable.placed(first), timetable.placed(second));
        let hard = self.weight.hard > 0;
        if self.directed {
            say!(
                instance,
                "{second} is {gap} {early|before|after} {first}, but {hard|must|should} be {wanted} after it",
                first,
                second,
                gap,
                early = distance < 0,
                hard,
                wanted
            )
        } else {
            say!(
                instance,
                "{first} and {second} are {gap} apart, but {hard|must|should} be {wanted}",
                first,
                second,
                gap,
                hard,
                wanted
            )
        }
    }

    pub fn link(&self) -> Link {
        let link = if self.unit == Unit::Days { Link::Days } else { Link::Distance };
        link(DistanceLimit {
            min: (self.min > 0).then_some(self.min as i32),
            max: self.max.map(|max| max as i32),
            direction: if self.directed { Direction::Forward } else { Direction::Either },
            weight: self.weight,
        })
    }

    fn component(&self) -> &'static str {
        match (self.weight.hard > 0, self.directed) {
            (true, _) => "distance_limit",
            (false, true) => "directed_distance",
            (false, false) => "undirected_distance",
        }
    }
}

#[derive(Debug)]
pub(super) struct Distances(Vec<([Limits; 2], Vec<[EventId; 2]>)>);

impl Distances {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let mut rule = Self(Vec::new());
        checker.each(&[ConstraintType::Distance], |checker, constraint| {
            let pairs = checker.pairs(constraint);
            let (directed, weight) = (constraint.directed, checker.cost(constraint)?);
            let limits = |min: Option<_>, max, unit| Limits {
                min: min.unwrap_or(0),
                max,
                directed,
                unit,
                weight,
            };
            let in_periods =
                limits(constraint.min_distance, constraint.max_distance, Unit::Periods);
            let in_days = limits(constraint.min_days, constraint.max_days, Unit::Days);
            if !in_periods.is_set() && !in_days.is_set() {
                checker
                    .warn("", "without a MaxDistance or a MinDistance above 0, this has no effect");
            }
            let both =
                [in_periods.checked(checker, "MinDistance"), in_days.checked(checker, "MinDays")];
            rule.0.push((both, pairs?));
            Some(())
        });
        rule
    }

    fn each(&self) -> impl Iterator<Item = (&Limits, &Vec<[EventId; 2]>)> {
        self.0.iter().flat_map(|(both, pairs)| both.iter().map(move |limits| (limits, pairs)))
    }
}

impl Rule for Distances {
    fn check(&self, audit: &mut Audit<'_>) {
        let timetable = audit.timetable;
        for (limits, pairs) in self.each() {
            for &[a, b] in pairs {
                audit.charge(limits.component(), limits.cost(timetable, a, b), &[a, b], || {
                    limits.describe(timetable, a, b)
                });
            }
        }
    }

    fn components(&self, _: &Instance) -> Vec<&'static str> {
        self.each().map(|(limits, _)| limits.component()).collect()
    }

    fn lower(&self, _: &Instance, terms: &mut Lowering) {
        for (limits, pairs) in self.each() {
            terms.link(pairs.iter().map(|&[a, b]| (a, b)), limits.link());
        }
    }
}

/// Warns if distances in periods are measured across a week or more that the calendar skips.
pub(super) fn warn_of_holes(checker: &mut Checker<'_>) {
    const WEEK: i32 = 7;
    let file = checker.instance.file();
    let in_courses = file.courses.iter().any(|course| {
        let specs = course.written_oral_specs.unwrap_or_default();
        let least = course.minimum_distance_between_exams.unwrap_or(0).max(specs.min_distance);
        least > 1 || course.maximum_distance_between_exams.or(specs.max_distance).is_some()
    });
    let in_curricula = !file.curricula.is_empty() && file.primary_primary_days.is_none();
    let mut constraints = file.constraints.iter();
    let in_constraints = constraints.any(|c| c.min_distance > Some(1) || c.max_distance.is_some());
    let dates = file.calendar.as_ref().map_or(&[][..], |calendar| &calendar.days);
    let holes = dates.windows(2).map(|pair| ((pair[1] - pair[0]).get_days() - 1, pair[0], pair[1]));
    if let Some((days, before, after)) = holes.max().filter(|hole| hole.0 >= WEEK)
        && (in_courses || in_curricula || in_constraints)
    {
        let cause = format!(
            "the {days} days between {before} and {after} are not listed, so gaps in slots take them for no time"
        );
        let help = "give the gaps in calendar days, or list these days and close them";
        checker.findings().warn(Mistake::new(cause).at("Calendar.Days").help(help));
    }
}

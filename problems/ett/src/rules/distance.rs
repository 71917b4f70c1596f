//! `DistanceConstraint`, and the limits on a distance that other rules use too.

use tempra::HardSoft;

use super::{Audit, Rule, Timetable};
use crate::format::ConstraintType;
use crate::instance::checker::Checker;

use crate::terms::{Direction, DistanceLimit, Link, Lowering};
use crate::{EventId, Instance, say};

/// Limits on the distance from one event to another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    /// 0 sets no limit, even where the distance has a sign.
    pub min: usize,
    pub max: Option<usize>,
    pub directed: bool,
    /// Hard once, or soft for each period outside the limits.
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
        self.max = self.max.filter(|&max| max < checker.instance.periods());
        self
    }

    pub fn cost(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> HardSoft {
        let distance = self.distance(timetable, first, second);
        let short = if self.min > 0 { self.min as i64 - distance } else { 0 };
        let long = self.max.map_or(0, |max| distance - max as i64);
        let outside = short.max(0) + long.max(0);
        HardSoft::new(self.weight.hard * outside.min(1), self.weight.soft * outside)
    }

    fn distance(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> i64 {
        let distance = timetable.distance(first, second);
        if self.directed { distance } else { distance.abs() }
    }

    /// Says how the two events miss the limits.
    pub fn describe(&self, timetable: Timetable<'_>, first: EventId, second: EventId) -> String {
        let distance = self.distance(timetable, first, second);
        let instance = timetable.instance;
        let gap = say!(instance, "{n} {n|period|periods}", n = distance.abs());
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
        Link::Distance(DistanceLimit {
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
pub(super) struct Distances(Vec<(Limits, Vec<[EventId; 2]>)>);

impl Distances {
    pub fn read(checker: &mut Checker<'_>) -> Self {
        let mut rule = Self(Vec::new());
        checker.each(&[ConstraintType::Distance], |checker, constraint| {
            let pairs = checker.pairs(constraint);
            let (min, max) = (constraint.min_distance.unwrap_or(0), constraint.max_distance);
            if min == 0 && max.is_none() {
                checker
                    .warn("", "without a MaxDistance or a MinDistance above 0, this has no effect");
            }
            let (directed, weight) = (constraint.directed, checker.cost(constraint)?);
            let limits = Limits { min, max, directed, weight };
            rule.0.push((limits.checked(checker, "MinDistance"), pairs?));
            Some(())
        });
        rule
    }
}

impl Rule for Distances {
    fn check(&self, audit: &mut Audit<'_>) {
        let timetable = audit.timetable;
        for (limits, pairs) in &self.0 {
            for &[a, b] in pairs {
                audit.charge(limits.component(), limits.cost(timetable, a, b), &[a, b], || {
                    limits.describe(timetable, a, b)
                });
            }
        }
    }

    fn components(&self) -> Vec<&'static str> {
        self.0.iter().map(|(limits, _)| limits.component()).collect()
    }

    fn lower(&self, _: &Instance, terms: &mut Lowering) {
        for (limits, pairs) in &self.0 {
            terms.link(pairs.iter().map(|&[a, b]| (a, b)), limits.link());
        }
    }
}

//! The cost of a timetable, written for people: one rule per function.

use std::collections::{BTreeMap, BTreeSet};

use tempra::{Breakdown, HardSoft};

use crate::instance::{Exam, Rule};
use crate::{Instance, Placement, Solution};

/// The cost of `solution`, by component: the hard rules, then the soft ones.
///
/// # Panics
/// If `solution` belongs to an instance of another size.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<HardSoft> {
    weighted_costs(instance, solution, 1)
}

/// As [`validate`], but a hard violation that is not counted in students counts `rule_weight`.
pub(crate) fn weighted_costs(
    instance: &Instance,
    solution: &Solution,
    rule_weight: i64,
) -> Breakdown<HardSoft> {
    let timetable = Timetable::new(instance, solution.placements());
    let weights = &instance.weights;
    let students = HardSoft::violations;
    let rules = |count: i64| HardSoft::violations(count * rule_weight);
    let soft = |count: i64, weight: i32| HardSoft::penalty(count * i64::from(weight));

    let in_a_row = timetable.common_students(|a, b| instance.in_a_row(a, b));
    let in_a_day = timetable.common_students(|a, b| instance.in_a_day(a, b));
    let within_spread = timetable.common_students(|a, b| instance.within_spread(a, b));
    let (mixed, late) = (timetable.extra_durations(), timetable.late_large_exams());
    Breakdown::from([
        ("conflicts", students(timetable.common_students(|a, b| a == b))),
        ("room_capacity", students(timetable.missing_seats())),
        ("period_duration", rules(timetable.overlong_exams())),
        ("precedence", rules(timetable.broken(Rule::After))),
        ("exclusion", rules(timetable.broken(Rule::Exclusion))),
        ("coincidence", rules(timetable.broken(Rule::Coincidence))),
        ("room_exclusive", rules(timetable.intruders())),
        ("two_in_a_row", soft(in_a_row, weights.two_in_a_row)),
        ("two_in_a_day", soft(in_a_day, weights.two_in_a_day)),
        ("period_spread", soft(within_spread, 1)),
        ("mixed_durations", soft(mixed, weights.mixed_durations)),
        ("front_load", soft(late, weights.front_load)),
        ("room_penalty", soft(timetable.room_penalties(), 1)),
        ("period_penalty", soft(timetable.period_penalties(), 1)),
    ])
}

struct Timetable<'a> {
    instance: &'a Instance,
    places: &'a [Placement],
    /// The exams of each period and room that has any.
    sittings: BTreeMap<(usize, usize), Vec<&'a Exam>>,
}

impl<'a> Timetable<'a> {
    fn new(instance: &'a Instance, places: &'a [Placement]) -> Self {
        let complete = places.len() == instance.exams.len();
        assert!(complete, "the solution belongs to another instance");
        let mut sittings = BTreeMap::<_, Vec<_>>::new();
        for (exam, place) in instance.exams.iter().zip(places) {
            let sitting = sittings.entry((place.period(), place.room()));
            sitting.or_default().push(exam);
        }
        Self { instance, places, sittings }
    }

    fn period(&self, exam: usize) -> usize {
        self.places[exam].period()
    }

    /// The common students of all pairs of exams whose periods are `close`.
    fn common_students(&self, close: impl Fn(usize, usize) -> bool) -> i64 {
        let conflicts = self.instance.conflicts.iter();
        conflicts
            .filter(|pair| close(self.period(pair.exams[0]), self.period(pair.exams[1])))
            .map(|pair| i64::from(pair.students))
            .sum()
    }

    fn missing_seats(&self) -> i64 {
        let missing = |(&(_, room), exams): (&(usize, usize), &Vec<&Exam>)| {
            let students: i32 = exams.iter().map(|exam| exam.students).sum();
            i64::from(students - self.instance.rooms[room].seats).max(0)
        };
        self.sittings.iter().map(missing).sum()
    }

    fn overlong_exams(&self) -> i64 {
        let exams = self.instance.exams.iter().zip(self.places);
        exams
            .filter(|(exam, place)| exam.minutes > self.instance.periods[place.period()].minutes)
            .count() as i64
    }

    fn broken(&self, kind: Rule) -> i64 {
        let holds = |a, b| match kind {
            Rule::After => self.period(a) > self.period(b),
            Rule::Exclusion => self.period(a) != self.period(b),
            Rule::Coincidence => self.period(a) == self.period(b),
        };
        let rules = self.instance.rules.iter();
        rules.filter(|&&(rule, a, b)| rule == kind && !holds(a, b)).count() as i64
    }

    /// For each exam that must be alone, the others in its room.
    fn intruders(&self) -> i64 {
        let intruders = |exams: &Vec<&Exam>| {
            exams.iter().filter(|exam| exam.exclusive).count() * (exams.len() - 1)
        };
        self.sittings.values().map(intruders).sum::<usize>() as i64
    }

    fn extra_durations(&self) -> i64 {
        let extra = |exams: &Vec<&Exam>| {
            let durations: BTreeSet<_> = exams.iter().map(|exam| exam.minutes).collect();
            durations.len() as i64 - 1
        };
        self.sittings.values().map(extra).sum()
    }

    fn late_large_exams(&self) -> i64 {
        let large = self.instance.large_exams().into_iter();
        large.filter(|&exam| self.instance.is_late(self.period(exam))).count() as i64
    }

    fn room_penalties(&self) -> i64 {
        let penalty = |place: &Placement| self.instance.rooms[place.room()].penalty;
        self.places.iter().map(penalty).map(i64::from).sum()
    }

    fn period_penalties(&self) -> i64 {
        let penalty = |place: &Placement| self.instance.periods[place.period()].penalty;
        self.places.iter().map(penalty).map(i64::from).sum()
    }
}

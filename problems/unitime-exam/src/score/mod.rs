//! The cost, written for people: every rule charges what it finds to one bill. The total and the
//! explanation both come from that.

pub(crate) mod charge;
pub(crate) mod exams;
pub(crate) mod people;
mod rooms;

use tempra::Breakdown;

use crate::criteria::Criterion;
use crate::instance::Instance;
use crate::solution::Solution;
use crate::total::Total;
use charge::{About, Bill, Component, Hard};

/// The cost of a timetable: the hard violations by kind, and each criterion times its weight.
///
/// # Panics
/// If `solution` belongs to another instance.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<Total> {
    sums(instance, solution)
        .map(|(part, value)| (name(part), weigh(instance, part, value)))
        .collect()
}

/// The value of each of UniTime's criteria, before its weight.
///
/// # Panics
/// If `solution` belongs to another instance.
pub fn criteria(instance: &Instance, solution: &Solution) -> Breakdown<f64> {
    let soft = sums(instance, solution).filter(|sum| matches!(sum.0, Component::Soft(_)));
    soft.map(|(part, value)| (name(part), value)).collect()
}

fn sums(instance: &Instance, solution: &Solution) -> impl Iterator<Item = (Component, f64)> {
    let (mut hard, mut soft) = ([0.0; Hard::ALL.len()], [0.0; Criterion::ALL.len()]);
    let mut add = |charge: charge::Charge, value| match charge.component {
        Component::Hard(rule) => hard[rule as usize] += value,
        Component::Soft(criterion) => soft[criterion as usize] += value,
    };
    charge_all(instance, solution, &mut Bill(&mut add));
    let soft = Criterion::ALL.iter().zip(soft).zip(&instance.parameters.weights);
    let soft = soft.filter_map(|((&part, sum), weight)| weight.map(|_| (part.into(), sum)));
    Hard::ALL.map(Component::Hard).into_iter().zip(hard).chain(soft)
}

pub(crate) fn name(component: Component) -> &'static str {
    match component {
        Component::Hard(rule) => rule.name(),
        Component::Soft(criterion) => criterion.name(),
    }
}

pub(crate) fn weigh(instance: &Instance, component: Component, value: f64) -> Total {
    match component {
        Component::Hard(_) => Total { hard: value as i64, soft: 0.0 },
        // Adding 0 turns −0 into 0.
        Component::Soft(criterion) => {
            Total { hard: 0, soft: instance.weight(criterion) * value + 0.0 }
        }
    }
}

pub(crate) fn charge_all(instance: &Instance, solution: &Solution, bill: &mut Bill<'_>) {
    assert_eq!(solution.0.len(), instance.exams.len(), "the solution is of another instance");
    for (exam, place) in solution.0.iter().enumerate() {
        let Some(place) = place else {
            bill.charge(Hard::UnassignedExams, About::Placement, [exam], 1.0);
            continue;
        };
        let distance = |a, b| instance.campus.distance(a, b);
        let values = exams::of_period(instance, exam, place.period)
            .into_iter()
            .chain(exams::of_rooms(instance, exam, &place.rooms, distance))
            .chain([(
                Criterion::RoomPenalty,
                exams::of_rooms_in(instance, &place.rooms, place.period),
            )]);
        values
            .for_each(|(criterion, value)| bill.charge(criterion, About::Placement, [exam], value));
    }
    instance.people.iter().for_each(|these| people::charge(instance, these, solution, bill));
    rooms::charge(instance, solution, bill);
    distributions(instance, solution, bill);
}

fn distributions(instance: &Instance, solution: &Solution, bill: &mut Bill<'_>) {
    for distribution in &instance.distributions {
        let (kind, about) = (distribution.kind, About::Constraint(distribution.kind));
        for (a, b) in distribution.pairs() {
            let (Some(first), Some(second)) = (&solution.0[a], &solution.0[b]) else { continue };
            let periods = kind.allows_periods(first.period, second.period, |p| instance.day(p));
            match distribution.weight {
                _ if periods && kind.allows_rooms(&first.rooms, &second.rooms) => {}
                Some(weight) => {
                    bill.charge(Criterion::DistributionPenalty, about, [a, b], weight.into())
                }
                None => bill.charge(Hard::BrokenDistributions, about, [a, b], 1.0),
            }
        }
    }
}

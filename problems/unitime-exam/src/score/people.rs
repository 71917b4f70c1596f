//! What students and instructors suffer, person by person.

use std::collections::HashMap;

use super::charge::{About, Bill, Hard, Trouble};
use crate::instance::{Instance, People};
use crate::solution::{Placement, Solution};

pub(super) fn charge(
    instance: &Instance,
    people: &People,
    solution: &Solution,
    bill: &mut Bill<'_>,
) {
    let (role, parameters) = (people.role, &instance.parameters);
    let about = |trouble| About::Person(role.noun, trouble);
    let (mut taken, mut far) = (Vec::<(usize, &Placement)>::new(), HashMap::new());
    for person in &people.all {
        taken.clear();
        taken.extend(person.exams.iter().filter_map(|&e| Some((e, solution.0[e].as_ref()?))));
        taken.sort_by_key(|(_, place)| place.period);
        let exams = |run: &[(usize, &Placement)]| run.iter().map(|one| one.0).collect::<Vec<_>>();

        let mut conflict = |criterion, trouble, exams: Vec<usize>, count| {
            if people.strict {
                bill.charge(Hard::ForbiddenConflicts, about(trouble), exams.clone(), count);
            }
            bill.charge(criterion, about(trouble), exams, count);
        };
        for run in taken.chunk_by(|a, b| a.1.period == b.1.period).filter(|run| run.len() > 1) {
            conflict(role.direct, Trouble::AtOnce, exams(run), run.len() as f64 - 1.0);
        }
        for (exam, _) in taken.iter().filter(|one| person.away.contains(&one.1.period)) {
            conflict(role.not_available, Trouble::Away, vec![*exam], 1.0);
        }

        for day in taken.chunk_by(|a, b| instance.day(a.1.period) == instance.day(b.1.period)) {
            for (criterion, limit) in [(Some(role.more_than_two), 2), (role.more_than_one, 1)] {
                if let Some(criterion) = criterion.filter(|_| day.len() > limit) {
                    let beyond = (day.len() - limit) as f64;
                    bill.charge(criterion, about(Trouble::OnOneDay), exams(day), beyond);
                }
            }
        }

        for (index, &(a, first)) in taken.iter().enumerate() {
            for &(b, second) in taken[index..].iter().filter(|b| b.1.period == first.period + 1) {
                let one_day = instance.day(first.period) == instance.day(second.period);
                if one_day || parameters.day_break_back_to_back {
                    bill.charge(role.back_to_back, about(Trouble::BackToBack), [a, b], 1.0);
                }
                if let Some(limit) = parameters.back_to_back_distance.filter(|_| one_day)
                    && *far.entry((a, b)).or_insert_with(|| walk(instance, first, second) > limit)
                {
                    bill.charge(role.distance, about(Trouble::FarApart), [a, b], 1.0);
                }
            }
        }
    }
}

/// The longest way from a room of one exam to a room of the other.
pub(crate) fn walk(instance: &Instance, from: &Placement, to: &Placement) -> f64 {
    let ways = from.rooms().flat_map(|a| to.rooms().map(move |b| instance.campus.distance(a, b)));
    ways.fold(0.0, f64::max)
}

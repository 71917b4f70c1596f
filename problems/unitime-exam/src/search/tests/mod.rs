//! The search against the plain cost.

mod generate;

use tempra::catalog::Job;
use tempra::{Checker, Params, Settings};

use super::model::{Anchor, Model};
use super::timetable::Timetable;
use super::{moves, solve, start};
use crate::score::exams::seats;
use crate::solution::{Placement, Rooms, Solution};
use crate::{Instance, Total, validate};

#[test]
fn every_move_keeps_the_hard_constraints_and_has_an_exact_delta() {
    let params: Params = [("swap_periods", "0.3"), ("reroom", "1")].into_iter().collect();
    for seed in 0..60 {
        let instance = generate::instance(seed, [14, 7, 2 + seed as usize % 5]);
        let anchor = (seed % 3 == 0).then_some(Anchor { old: &instance.assigned, charge: 7.0 });
        let model = Model::new(&instance, anchor);
        let mut timetable = Timetable::empty(&model, 1e4);
        start::construct(&mut timetable, &instance.assigned, &Settings::iterations(0));
        let checked =
            Checker::default().seed(seed).steps(600).run(timetable, moves::all(&params).unwrap());
        checked.unwrap_or_else(|mismatch| panic!("seed {seed}: {mismatch}"));
    }
}

fn only_leaves_out(instance: &Instance, solution: &Solution) -> Option<Total> {
    let costs = validate(instance, solution);
    (costs.get("UnassignedExams")?.hard == costs.total().hard).then(|| costs.total())
}

/// The least cost with the exams from `exam` on placed in every way that needs all its rooms.
fn optimum(instance: &Instance, solution: &mut Solution, exam: usize) -> Option<Total> {
    let mut best = only_leaves_out(instance, solution)?;
    let Some(this) = instance.exams.get(exam) else { return Some(best) };
    best = optimum(instance, solution, exam + 1)?;
    let count = instance.rooms.len() as u16;
    for set in 0..1_u32 << count {
        let rooms: Rooms = (0..count).filter(|room| set >> room & 1 == 1).collect();
        let spare = seats(instance, exam, &rooms) as i64 - i64::from(this.size);
        if rooms.len() > 1 && rooms.iter().any(|&r| seats(instance, exam, &[r]) as i64 <= spare) {
            continue;
        }
        for period in (0..this.periods.len()).filter(|&period| this.periods[period].is_some()) {
            solution.0[exam] = Some(Placement { period, rooms: rooms.clone() });
            best =
                optimum(instance, solution, exam + 1).filter(|&cost| cost < best).unwrap_or(best);
        }
    }
    solution.0[exam] = None;
    Some(best)
}

#[test]
fn tiny_instances_get_the_most_exams_placed_and_nine_in_ten_their_optimum() {
    let mut missed = Vec::new();
    for seed in 0..40 {
        let instance = generate::instance(seed, [4, 4, 3]);
        let best = optimum(&instance, &mut Solution(vec![None; 4]), 0).unwrap();
        let outcome = solve(&instance, &Job::new(Settings::iterations(10_000))).unwrap();
        assert_eq!(
            only_leaves_out(&instance, &outcome.solution),
            Some(outcome.cost),
            "seed {seed}"
        );
        assert_eq!(outcome.cost.hard, best.hard, "seed {seed}");
        if outcome.cost > best + Total::penalty(1e-3) {
            missed.push((seed, best, outcome.cost));
        }
    }
    assert!(missed.len() <= 4, "{missed:?}");
}

//! The framework's checker on every neighbourhood, which holds the tables to the validator.

use std::fmt::Write;

use tempra::{Checker, Rng, State};

use super::model::Model;
use super::moves::{KempeChain, Kick, Kind, Moves, PeriodSwap, Picker, RoomChange, Shift, Swap};
use super::start::greedy;
use crate::{Instance, validate};

/// A crowded instance with every kind of rule, which need not have a feasible timetable.
fn random_instance(seed: u64, exams: usize, periods: usize, rooms: usize) -> Instance {
    let rng = &mut Rng::new(seed);
    let mut text = format!("[Exams:{exams}]\n");
    for _ in 0..exams {
        text += ["60", "90", "120"][rng.below(3)];
        (0..rng.below(9)).for_each(|_| write!(text, ", {}", rng.below(3 * exams)).unwrap());
        text += "\n";
    }
    writeln!(text, "[Periods:{periods}]").unwrap();
    for period in 0..periods {
        let (day, minutes, penalty) = (1 + period / 3, 90 + 30 * rng.below(4), rng.below(3));
        writeln!(text, "{day}:06:2026, 09:00:00, {minutes}, {penalty}").unwrap();
    }
    writeln!(text, "[Rooms:{rooms}]").unwrap();
    (0..rooms).for_each(|_| writeln!(text, "{}, {}", 4 + rng.below(12), rng.below(3)).unwrap());
    text += "[PeriodHardConstraints]\n";
    for rule in ["AFTER", "EXCLUSION", "EXAM_COINCIDENCE"].repeat(exams / 6) {
        writeln!(text, "{}, {rule}, {}", rng.below(exams), rng.below(exams)).unwrap();
    }
    text += "[RoomHardConstraints]\n";
    (0..exams / 6).for_each(|_| writeln!(text, "{}, ROOM_EXCLUSIVE", rng.below(exams)).unwrap());
    text += "[InstitutionalWeightings]\nTWOINAROW, 7\nTWOINADAY, 4\nPERIODSPREAD, 3\n";
    text += "NONMIXEDDURATIONS, 5\nFRONTLOAD, 4, 2, 6\n";
    Instance::parse(&text).unwrap()
}

fn instances() -> [Instance; 4] {
    [
        Instance::parse(include_str!("../../tests/data/college.exam")).unwrap(),
        random_instance(1, 14, 4, 2),
        random_instance(2, 30, 9, 3),
        // More than one word of groups, and more than two blocks of periods.
        random_instance(3, 90, 19, 4),
    ]
}

fn passes_the_checker<K: Kind + Default>() {
    for instance in instances() {
        let model = Model::new(&instance);
        let timetable = greedy(&model, &mut Rng::new(1), &|| false).unwrap();
        let checker = Checker::default().steps(1500);
        let report =
            checker.run(timetable, Moves::<K>::new(&model, Picker::Mending { culprit: 0 }));
        let report = report.unwrap_or_else(|mismatch| panic!("{mismatch}"));
        assert!(report.moves > 100 && report.null_moves == 0, "{report}");
    }
}

#[test]
fn shifts_pass_the_checker() {
    passes_the_checker::<Shift>();
}

#[test]
fn swaps_pass_the_checker() {
    passes_the_checker::<Swap>();
}

#[test]
fn kempe_chains_pass_the_checker() {
    passes_the_checker::<KempeChain>();
}

#[test]
fn kicks_pass_the_checker() {
    passes_the_checker::<Kick>();
}

#[test]
fn room_changes_pass_the_checker() {
    passes_the_checker::<RoomChange>();
}

#[test]
fn period_swaps_pass_the_checker() {
    passes_the_checker::<PeriodSwap>();
}

#[test]
fn the_search_and_the_validator_agree_on_soft_costs_and_on_which_rules_are_broken() {
    for instance in instances() {
        let model = Model::new(&instance);
        let timetable = greedy(&model, &mut Rng::new(2), &|| false).unwrap();
        let plain = validate(&instance, timetable.solution());
        for (name, cost) in timetable.costs().iter() {
            let plain = plain.get(name).unwrap();
            assert_eq!((cost.hard > 0, cost.soft), (plain.hard > 0, plain.soft));
        }
    }
}

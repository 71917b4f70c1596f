//! Every search, on the college and on instances at the edges.

use tempra::catalog::{Job, Method};
use tempra::{HardSoft, Settings, Stop};
use tempra_itc2007_exam::{Instance, Solution, methods, solve, validate};

use crate::{TIMETABLE, college, edited};

fn job(iterations: u64) -> Job<HardSoft> {
    Job::new(Settings::iterations(iterations))
}

/// Exams in one room of three seats, with no penalty but for the period spread.
fn bare(exams: &[&str], periods: usize) -> Instance {
    let text = format!(
        "[Exams:{}]\n{}\n[Periods:{periods}]\n{}[Rooms:1]\n3, 0\n[PeriodHardConstraints]\n\
         [RoomHardConstraints]\n[InstitutionalWeightings]\nTWOINAROW, 0\nTWOINADAY, 0\n\
         PERIODSPREAD, 1\nNONMIXEDDURATIONS, 0\nFRONTLOAD, 0, 0, 0",
        exams.len(),
        exams.join("\n"),
        "01:06:2026, 09:00:00, 60, 0\n".repeat(periods),
    );
    Instance::parse(&text).unwrap()
}

#[test]
fn every_method_finds_a_feasible_timetable_and_reports_its_true_cost() {
    let college = college();
    assert_eq!(methods()[0].name, Method::DEFAULT);
    for method in methods() {
        let outcome = solve(&college, &job(20_000).with_method(method.name), None).unwrap();
        assert_eq!(outcome.cost, validate(&college, &outcome.solution).total());
        assert_eq!(outcome.cost.hard, 0, "{}", method.name);
    }
}

#[test]
fn the_default_search_reaches_the_least_cost_of_all_timetables() {
    let exams = ["60, 1, 2", "60, 2, 3", "60, 1, 3, 4", "60, 4", "60, 1, 5", "60, 5"];
    let instance = bare(&exams, 5);
    let cost_of = |number: usize| {
        let line = |exam| format!("{}, 0\n", number / 5_usize.pow(exam) % 5);
        let solution = Solution::parse(&instance, &(0..6).map(line).collect::<String>());
        validate(&instance, &solution.unwrap()).total()
    };
    let least = (0..5_usize.pow(6)).map(cost_of).min();
    assert_eq!(Some(solve(&instance, &job(5000), None).unwrap().cost), least);
}

#[test]
fn a_seed_gives_the_same_timetable_again_on_several_threads() {
    let job = Job::new(Settings::iterations(20_000).with_seed(5).with_threads(3));
    let run = || solve(&college(), &job, None).unwrap();
    let (first, second) = (run(), run());
    assert_eq!(first.iterations, 20_000);
    assert_eq!(first.solution, second.solution);
}

#[test]
fn the_result_is_never_worse_than_the_start() {
    let college = college();
    let apart = TIMETABLE.replacen("1, 0\n1, 0\n", "1, 0\n4, 1\n", 1);
    for text in [TIMETABLE, &apart, &"0, 0\n".repeat(12)] {
        let start = Solution::parse(&college, text).unwrap();
        let cost = validate(&college, &start).total();
        assert_eq!(cost.hard == 0, text == TIMETABLE);
        assert!(solve(&college, &job(1), Some(&start)).unwrap().cost <= cost);
        let improved = solve(&college, &job(20_000), Some(&start)).unwrap().cost;
        assert!(improved.hard == 0 && improved < cost);
    }
}

#[test]
fn an_impossible_instance_gets_its_fewest_violations() {
    for (old, new, violations) in [
        ("180, 10", "181, 10", 1),
        ("7, EXCLUSION, 8", "3, EXCLUSION, 4", 1),
        ("7, EXCLUSION, 8", "0, AFTER, 1", 1),
        ("7, EXCLUSION, 8", "7, AFTER, 7", 1),
        ("\n8, 0", "\n6, 0", 2),
    ] {
        let instance = Instance::parse(&edited(old, new)).unwrap();
        let outcome = solve(&instance, &job(20_000), None).unwrap();
        assert_eq!(outcome.cost.hard, violations, "{new}");
    }
}

#[test]
fn one_period_and_one_room_leave_nothing_to_choose() {
    let instance = bare(&["60, 1", "60, 1"], 1);
    for method in methods() {
        let outcome = solve(&instance, &job(2000).with_method(method.name), None).unwrap();
        assert_eq!(outcome.cost, HardSoft::violations(1));
    }
}

#[test]
fn a_timetable_without_cost_ends_the_search() {
    let outcome = solve(&bare(&["60"], 2), &job(u64::MAX / 2), None).unwrap();
    assert_eq!((outcome.cost, outcome.stop), (HardSoft::ZERO, Stop::Target));
}

#[test]
fn wrong_parameters_are_refused() {
    for (name, value) in [("t0", "-1"), ("tf", "0"), ("kempe", "NaN"), ("kempé", "1")] {
        let error = solve(&college(), &job(10).with_param(name, value), None).unwrap_err();
        assert!(error.to_string().contains(name), "{error}");
    }
}

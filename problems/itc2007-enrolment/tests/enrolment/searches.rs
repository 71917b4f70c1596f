//! The searches, and the declared rules against the validator.

use tempra::catalog::Job;
use tempra::{HardSoft, Rng, Settings};
use tempra_itc2007_enrolment::{Instance, Solution, explain, methods, solve, validate};

use crate::college;

#[test]
fn the_declared_rules_charge_what_the_validator_does() {
    let (instance, mut rng) = (college(), Rng::new(1));
    for _ in 0..300 {
        let slots = 1 + rng.below(45);
        let text: String =
            (0..6).map(|_| format!("{} {}\n", rng.below(slots), rng.below(2))).collect();
        let solution = Solution::parse(&instance, &text).unwrap();
        let violations = explain(&instance, &solution).unwrap();
        for (rule, cost) in validate(&instance, &solution).iter() {
            let declared = violations.iter().filter(|violation| violation.rule == rule);
            assert_eq!(declared.map(|violation| violation.cost).sum::<HardSoft>(), cost, "{text}");
        }
    }
}

#[test]
fn every_method_mends_a_start_and_reports_its_true_cost() {
    let instance = college();
    let stacked = Solution::parse(&instance, "0 0\n0 0\n0 0\n-1 -1\n0 0\n44 1\n").unwrap();
    for method in methods() {
        let job = Job::new(Settings::iterations(20_000)).with_method(method.name);
        let outcome = solve(&instance, &job, Some(&stacked)).unwrap();
        assert_eq!(outcome.cost.hard, 0, "{}", method.name);
        assert_eq!(outcome.cost, validate(&instance, &outcome.solution).total());
    }
}

#[test]
fn an_event_without_a_place_is_left_out() {
    // Two events of one student, which may both use slot 0 alone.
    let slots = format!("1 {}", "0 ".repeat(44)).repeat(2);
    let instance = Instance::parse(&format!("2 1 0 1\n1\n1 1\n{slots}\n0 0\n0 0\n")).unwrap();
    let outcome = solve(&instance, &Job::new(Settings::iterations(2000)), None).unwrap();
    let unplaced = validate(&instance, &outcome.solution).get("unplaced");
    assert_eq!((unplaced, outcome.cost.hard), (Some(HardSoft::violations(1)), 1));
}

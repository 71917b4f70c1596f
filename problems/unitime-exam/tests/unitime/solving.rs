//! Solving and repairing.

use tempra::Settings;
use tempra::catalog::Job;
use tempra_unitime_exam::{Instance, Options, Total, changes, methods, repair, solve, validate};

use crate::college;

fn job() -> Job<Total> {
    Job::new(Settings::iterations(6000).with_threads(2))
}

#[test]
fn every_search_goes_below_zero_repeatably_and_its_file_has_that_cost() {
    let college = college(&[("penalty=\"-1\"", "penalty=\"-40\"")]);
    for method in methods() {
        let run = || solve(&college, &job().with_method(method.name)).unwrap();
        let outcome = run();
        assert!(outcome.cost < Total::default(), "{}: {}", method.name, outcome.cost);
        assert_eq!(outcome.solution, run().solution);
        let again = Instance::parse(college.write(&outcome.solution), Options::default()).unwrap();
        assert_eq!(validate(&again, again.assigned()).total(), outcome.cost);
    }
}

#[test]
fn a_dear_perturbation_holds_an_exam_in_its_initial_period() {
    let initial = ("<initial>\n        <period id=\"21\"/>", "<initial><period id=\"22\"/>");
    let period = |weight: &str| {
        let weight = format!("<parameters><property name='perturbationWeight' value='{weight}'/>");
        let outcome = solve(&college(&[initial, ("<parameters>", &weight)]), &job()).unwrap();
        outcome.solution.placements()[1].as_ref().unwrap().period()
    };
    assert!(period("1000") == 4 && period("0") != 4);
}

#[test]
fn a_repair_moves_only_what_must_move_if_changes_are_dear() {
    let closed = college(&[(
        "<period id=\"12\" penalty=\"1\"/>",
        "<period id=\"12\" available=\"false\"/>",
    )]);
    let moved = |charge| {
        let outcome = repair(&closed, &job(), closed.assigned(), charge).unwrap();
        assert_eq!(outcome.cost.hard, 0);
        changes(&closed, closed.assigned(), &outcome.solution)
    };
    let few = moved(1e6);
    assert!(
        few.len() == 1 && few[0].starts_with("Biology moves from Mon 12:00, Lab to"),
        "{few:?}"
    );
    assert!(moved(0.0).len() > 1);
}

#[test]
fn an_exam_that_fits_nowhere_is_left_out_and_the_others_are_placed() {
    let college = college(&[("minSize=\"6\"", "minSize=\"10\"")]);
    let outcome = solve(&college, &job()).unwrap();
    assert_eq!((outcome.cost.hard, &outcome.solution.placements()[0]), (1, &None));
}

#[test]
fn a_file_without_exams_or_periods_is_solved() {
    for (exams, left_out) in [("", 0), ("<exam id='1' length='1'/>", 1)] {
        let text = format!("<examtt><periods/><rooms/><exams>{exams}</exams><students/></examtt>");
        let instance = Instance::parse(&text, Options::default()).unwrap();
        let outcome = solve(&instance, &job()).unwrap();
        assert_eq!((outcome.cost.hard, instance.write(&outcome.solution)), (left_out, text));
    }
}

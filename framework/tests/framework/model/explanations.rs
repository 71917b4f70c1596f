//! An explanation names each violation, and adds up to the cost.

use tempra::model::{Assignment, Model};
use tempra::{HardSoft, Rng, State};

use super::session::{job, placing, session};
use super::specimen::Specimen;

fn lines(model: &Model, assignment: &Assignment) -> Vec<String> {
    let violations = model.explain(assignment).unwrap();
    violations.iter().map(|v| format!("{} ({}): {v}", v.rule, v.cost)).collect()
}

#[test]
fn the_violations_of_each_rule_add_up_to_its_cost_and_the_dearest_come_first() {
    for specimen in (0..200).map(Specimen::new) {
        let assignment = specimen.assignment(0.1, &mut Rng::new(specimen.seed));
        let violations = specimen.model().explain(&assignment).unwrap();
        for (rule, cost) in specimen.costs(&assignment).iter() {
            let own = violations.iter().filter(|violation| violation.rule == rule);
            assert_eq!(own.map(|v| v.cost).sum::<HardSoft>(), cost, "seed {}", specimen.seed);
        }
        assert!(violations.is_sorted_by(|a, b| a.cost >= b.cost), "seed {}", specimen.seed);
        for violation in violations {
            assert_ne!(violation.cost, HardSoft::ZERO, "seed {}", specimen.seed);
            assert!(violation.variables.iter().all(|&v| assignment.value(v).is_some()));
        }
    }
}

#[test]
fn a_violation_speaks_in_the_users_words() {
    let mut exams = session();
    exams.named(|exam, period| format!("exam {exam} at {period}"));
    let busy = exams.soft("busy").weight(9).count((4, 3), |_, t| [(t / 3, t % 3)], |_, n| n > 2);
    busy.about(|(day, slot)| format!("slot {slot} of day {day}"));
    let model = exams.build().unwrap();
    assert_eq!(
        lines(&model, &placing(&[(0, 6), (3, 6), (20, 6), (10, 2)])),
        [
            "clash (1 hard, 0 soft): exam 0 at 6, exam 3 at 6",
            "busy (0 hard, 9 soft): slot 0 of day 2: exam 0 at 6, exam 3 at 6, exam 20 at 6",
            "late (0 hard, 2 soft): exam 10 at 2",
            "same_day (0 hard, 1 soft): exam 0 at 6, exam 3 at 6",
        ]
    );
}

#[test]
fn a_run_is_blamed_on_its_variables_and_a_rest_on_those_at_its_ends() {
    let mut week = Model::declare((1, 7), |_| 0..2);
    let works = |day, shift| (shift == 1).then_some(day);
    week.soft("long").runs((1, 7), works, |_, run| run.taken && run.length > 2);
    week.soft("short").runs((1, 7), works, |_, run| !run.taken && !run.at_edge && run.length < 2);
    let roster = [1, 1, 1, 0, 1, 0, 0].into_iter().collect();
    let violations = week.build().unwrap().explain(&roster).unwrap();
    let blamed: Vec<_> = violations.iter().map(|v| (v.rule, &v.variables[..])).collect();
    assert_eq!(blamed, [("long", &[0, 1, 2][..]), ("short", &[2, 4])]);
}

#[test]
fn a_rule_with_several_names_charges_each_its_own_price() {
    let mut model = Model::declare(3, |_| 0..2);
    model.soft(["over", "under"]).count(
        2,
        |_, value| [value],
        |_, n| [3 * i64::from(n > 2), i64::from(n < 1)],
    );
    let costs = model.build().unwrap().validate(&[1, 1, 1].into_iter().collect()).unwrap();
    assert_eq!(costs, [("over", HardSoft::penalty(3)), ("under", HardSoft::penalty(1))].into());
}

#[test]
fn once_counts_a_violation_in_reports_and_guides_the_search_by_its_price() {
    let mut model = Model::declare(6, |_| 0..1);
    model.hard("crowded").once().count(1, |_, value| [value], |_, n| n - 1);
    let model = model.build().unwrap();
    assert_eq!(model.cost().hard, 5);
    assert_eq!(model.validate(model.solution()).unwrap().total().hard, 1);
    assert_eq!(model.explain(model.solution()).unwrap()[0].cost.hard, 1);
    assert_eq!(model.solve(&job(100)).unwrap().cost.hard, 1);
}

//! The first solution, pins, and the charge for leaving a previous solution.

use tempra::model::{Assignment, Model, methods};
use tempra::{HardSoft, State};

use super::session::{EXAMS, OPTIMUM, job, placing, session};

fn moved(before: &Assignment, after: &Assignment) -> usize {
    before.with_rooms().zip(after.with_rooms()).filter(|(old, new)| old != new).count()
}

#[test]
fn the_first_solution_is_whole_and_heeds_easy_hard_rules() {
    let model = session().build().unwrap();
    assert_eq!((model.solution().values().count(), model.cost().hard), (EXAMS, 0));
}

#[test]
fn a_start_is_kept_as_it_is_and_its_gaps_are_filled() {
    let mut model = session().build().unwrap();
    model.start_from(&placing(&[(0, 11), (1, 11)])).unwrap();
    let start = model.solution();
    assert_eq!(
        (start.value(0), start.value(1), start.values().count()),
        (Some(11), Some(11), EXAMS)
    );
    assert_eq!(model.costs().get("clash"), Some(HardSoft::violations(1)));
}

#[test]
fn no_search_ends_worse_than_its_start() {
    let mut model = session().build().unwrap();
    let best: Assignment = (0..EXAMS).map(|exam| exam % 4 * 3 + exam / 12).collect();
    model.start_from(&best).unwrap();
    for method in methods() {
        let outcome = model.solve(&job(2000).with_method(method.name)).unwrap();
        assert_eq!(outcome.cost, OPTIMUM, "{}", method.name);
    }
}

#[test]
fn every_search_leaves_pins_alone_even_where_they_clash() {
    let mut model = session().build().unwrap();
    model.pin(&placing(&[(0, 11), (1, 11)])).unwrap();
    model.pin(&placing(&[(9, 2)])).unwrap();
    model.start_from(&placing(&[(0, 3), (9, 4)])).unwrap();
    for method in methods() {
        let outcome = model.solve(&job(5000).with_method(method.name)).unwrap();
        let periods = [0, 1, 9].map(|exam| outcome.solution.value(exam).unwrap());
        assert_eq!((periods, outcome.cost.hard), ([11, 11, 2], 1), "{}", method.name);
    }
}

#[test]
fn a_model_that_is_all_pinned_returns_its_pins() {
    let mut model = session().build().unwrap();
    let pins: Assignment = (0..EXAMS).map(|exam| exam % 3).collect();
    model.pin(&pins).unwrap();
    for method in methods() {
        assert_eq!(model.solve(&job(300).with_method(method.name)).unwrap().solution, pins);
    }
}

#[test]
fn a_pin_keeps_its_room_though_another_needs_it() {
    let mut model = Model::declare(2, |_| [0]);
    model.rooms("halls", |variable| 0..2 - variable);
    let mut model = model.build().unwrap();
    assert_eq!(model.cost(), HardSoft::ZERO);
    model.pin(&[Some((0, 0)), None].into_iter().collect()).unwrap();
    let outcome = model.solve(&job(1000)).unwrap();
    assert_eq!((outcome.solution.room(0), outcome.cost.hard), (Some(0), 1));
}

#[test]
fn leaving_costs_its_price_for_each_value_or_room_that_differs() {
    let mut model = Model::declare(4, |_| 0..9);
    model.rooms("halls", |_| 0..2);
    let mut model = model.build().unwrap();
    let previous = [Some((0, 0)), Some((1, 0)), Some((2, 0)), None].into_iter().collect();
    model.charge_leaving("moved", &previous, 7).unwrap();
    let now = [(0, 0), (1, 1), (5, 1), (8, 0)].map(Some).into_iter().collect();
    assert_eq!(model.validate(&now).unwrap().get("moved"), Some(HardSoft::penalty(14)));
}

#[test]
fn a_repair_moves_only_what_it_must() {
    let previous: Assignment = (0..EXAMS).map(|exam| exam % 12).collect();
    let mut exams = session();
    exams.hard("closed").each(|_, period| period == 4);
    let mut model = exams.build().unwrap();
    model.charge_leaving("moved", &previous, 100).unwrap();
    model.start_from(&previous).unwrap();
    let outcome = model.solve(&job(30_000)).unwrap();
    assert_eq!((outcome.cost.hard, moved(&previous, &outcome.solution)), (0, 2));
}

//! Shapes and moves of a user's own.

use tempra::model::{Assignment, Bill, Edit, Model, Moves, Rule, methods};
use tempra::{HardSoft, check};

use super::session::{EXAMS, PERIODS, job, session};

/// The square of the sum of all values and rooms. A forgetful one misses the edits after the first.
#[derive(Clone, Default)]
struct Square {
    sum: i64,
    is_forgetful: bool,
}

fn size(spot: Option<(usize, usize)>) -> i64 {
    spot.map_or(0, |(value, room)| (value + room) as i64)
}

fn change(edit: &Edit) -> i64 {
    size(edit.after()) - size(edit.before())
}

impl Rule for Square {
    fn cost(&self, assignment: &Assignment, bill: &mut Bill) {
        bill.charge(assignment.with_rooms().map(size).sum::<i64>().pow(2), [0, 1]);
    }

    fn delta(&mut self, assignment: &Assignment, edits: &[Edit]) -> i64 {
        for (index, edit) in edits.iter().enumerate() {
            assert_eq!(assignment.value(edit.variable()), edit.before().map(|spot| spot.0));
            assert!(edits[..index].iter().all(|other| other.variable() != edit.variable()));
        }
        let seen = if self.is_forgetful { 1 } else { edits.len() };
        (self.sum + edits.iter().take(seen).map(change).sum::<i64>()).pow(2) - self.sum.pow(2)
    }

    fn apply(&mut self, edits: &[Edit]) {
        self.sum += edits.iter().map(change).sum::<i64>();
    }
}

#[test]
fn an_own_shape_is_priced_explained_and_searched_like_any_other() {
    for has_rooms in [false, true] {
        let mut exams = session();
        if has_rooms {
            exams.rooms("rooms", |exam| exam % 2..3);
            exams.soft("square").weight(2).by_room().own(Square::default());
        } else {
            exams.soft("square").weight(2).own(Square::default());
        }
        let model = exams.build().unwrap();
        check(model.clone(), Moves::new(&model)).unwrap();
        for method in methods() {
            let best = model.solve(&job(2000).with_method(method.name)).unwrap().solution;
            let violations = model.explain(&best).unwrap();
            let square = violations.iter().find(|violation| violation.rule == "square").unwrap();
            let cost = HardSoft::penalty(2 * best.with_rooms().map(size).sum::<i64>().pow(2));
            assert_eq!((square.cost, &square.variables[..]), (cost, &[0, 1][..]));
        }
    }
}

#[test]
fn the_checker_names_an_own_shape_whose_delta_is_wrong() {
    let mut exams = session();
    exams.soft("square").own(Square { sum: 0, is_forgetful: true });
    let model = exams.build().unwrap();
    let mismatch = check(model.clone(), Moves::new(&model)).unwrap_err();
    assert!(mismatch.components.contains(&"square"), "{mismatch}");
}

#[test]
fn an_own_move_reaches_what_the_derived_ones_cannot() {
    // A lock: only one value for each of the six variables, all at once, earns anything.
    let lock = || {
        let mut lock = Model::declare(6, |_| 0..50);
        lock.soft("shut").count(1, |v, value| (value == 7 * v).then_some(0), |_, right| right < 6);
        lock
    };
    assert_eq!(lock().build().unwrap().solve(&job(5000)).unwrap().cost.soft, 1);

    let mut keyed = lock();
    keyed.moves("Key", |_, _, wishes| {
        let stride = wishes.below(10);
        (0..6).for_each(|variable| wishes.set(variable, stride * variable));
    });
    let outcome = keyed.build().unwrap().solve(&job(5000)).unwrap();
    assert_eq!(outcome.cost, HardSoft::ZERO);
    assert!(outcome.moves.iter().any(|kind| kind.name == "Key" && kind.improving > 0));
}

#[test]
fn an_own_move_has_an_exact_delta_and_cannot_leave_the_domains() {
    let mut exams = session();
    exams.rooms("rooms", |exam| exam % 2..3);
    exams.moves("Wild", |_, exam, wishes| {
        for _ in 0..3 {
            let (other, period) = ((exam + wishes.below(3)) % EXAMS, wishes.below(PERIODS + 2));
            wishes.set(other, period);
        }
    });
    let model = exams.build().unwrap();
    check(model.clone(), Moves::new(&model)).unwrap();
    let outcome = model.solve(&job(20_000)).unwrap();
    assert_eq!(model.validate(&outcome.solution).unwrap().total(), outcome.cost);
    assert!(outcome.moves.iter().any(|kind| kind.name == "Wild" && kind.accepted > 0));
}

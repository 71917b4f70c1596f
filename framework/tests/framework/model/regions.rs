//! Regions: moves begin inside, grafts change nothing outside, and adopting never loses.

use tempra::model::{Assignment, Model, Moves};
use tempra::recombination::Regions;
use tempra::{Checker, HardSoft, Rng, State};

use super::specimen::Specimen;

/// Four departments, whose exams are interleaved: exam e belongs to e mod 4.
fn departments() -> Model<'static> {
    let mut exams = Model::declare(20, |_| 0..9);
    exams.soft("apart").pairs((4..20).map(|exam| (exam - 4, exam)), |a, b| 10 * a.abs_diff(b));
    exams.soft("wish").each(|exam, period| period.abs_diff(exam % 4));
    exams.build().unwrap()
}

fn all_at(period: usize) -> Assignment {
    (0..20).map(|_| period).collect()
}

#[test]
fn a_region_grows_along_the_rules_on_pairs() {
    for seed in 0..10 {
        let (mut model, rng) = (departments(), &mut Rng::new(seed));
        model.restore(&all_at(0));
        assert_eq!(model.focus(5, rng), 5);
        model.graft(&all_at(8), rng);
        let grafted: Vec<_> = (0..20).filter(|&e| model.solution().value(e) == Some(8)).collect();
        assert_eq!(grafted, Vec::from_iter((grafted[0] % 4..20).step_by(4)));
    }
}

#[test]
fn adopting_takes_each_group_that_is_better_and_no_other() {
    let mut model = departments();
    model.restore(&all_at(0));
    model.adopt(&all_at(3), &mut Rng::new(0));
    let periods: Vec<_> = model.solution().values().collect();
    assert_eq!(periods, [0, 0, 3, 3].repeat(5));
    assert_eq!(model.cost(), HardSoft::penalty(10));
}

#[test]
fn regions_keep_pins_and_caches_in_any_model() {
    for specimen in (0..150).map(Specimen::new) {
        let (mut model, seed) = (specimen.model(), specimen.seed);
        let rng = &mut Rng::new(seed);
        let pins = specimen.assignment(0.8, rng);
        model.pin(&pins).unwrap();
        let free = model.variables() - pins.values().count();
        assert_eq!(model.focus(usize::MAX, rng), free, "seed {seed}");
        assert_eq!(model.focus(4, rng), free.min(4), "seed {seed}");

        model.graft(&specimen.assignment(0.0, rng), rng);
        let grafted = model.cost();
        model.adopt(&specimen.assignment(0.0, rng), rng);
        assert!(model.cost() <= grafted, "seed {seed}");
        for (pin, spot) in pins.with_rooms().zip(model.solution().with_rooms()) {
            assert_eq!(pin.or(spot), spot, "seed {seed}");
        }
        if let Err(mismatch) = Checker::default().steps(60).run(model.clone(), Moves::new(&model)) {
            panic!("seed {seed}: {mismatch}");
        }
    }
}

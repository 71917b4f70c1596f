//! Every shape's cost is the plain one, and so is its delta under every move.

use std::collections::BTreeSet;

use tempra::model::{Model, Moves, Ruins};
use tempra::{Checker, DeltaCost, Limit, Neighborhood, Rebuild, Rng, State};

use super::specimen::Specimen;

/// `TEMPRA_SPECIMENS=100000` makes it a long hunt.
fn specimens() -> impl Iterator<Item = Specimen> {
    let count = std::env::var("TEMPRA_SPECIMENS").map_or(360, |count| count.parse().unwrap());
    (0..count).map(Specimen::new)
}

/// Makes moves, by turns at random and downhill, and holds each delta to the cost from scratch.
/// Returns the kinds of moves that were made.
fn walk(specimen: &Specimen, model: &mut Model, rng: &mut Rng) -> Vec<&'static str> {
    let (mut moves, mut cost, seed) = (Moves::new(model), model.cost(), specimen.seed);
    for step in 0..640 {
        let threshold = [0.0, 4.0, f64::INFINITY, 0.0][step / 160];
        let limit = Limit::new(threshold, model.hard_weight());
        let Some((mv, delta)) = moves.propose(model, rng, limit) else { continue };
        assert!(limit.allows(delta), "seed {seed}, step {step}: {mv:?}");
        assert_eq!(moves.delta(model, &mv), delta, "seed {seed}, step {step}: {mv:?}");
        if rng.chance(0.3) {
            // A trial must leave no trace.
            continue;
        }
        moves.accepted(&mv, false);
        moves.apply(model, &mv);
        cost += delta;
        assert_eq!(model.validate(model.solution()).unwrap().total(), cost, "seed {seed}: {mv:?}");
    }
    let made = moves.take_counts().into_iter().filter(|kind| kind.accepted > 0);
    made.map(|kind| kind.name).collect()
}

#[test]
fn every_shape_costs_what_its_plain_statement_does() {
    for specimen in specimens() {
        let (model, rng) = (specimen.model(), &mut Rng::new(specimen.seed));
        assert_eq!(model.costs(), specimen.costs(model.solution()), "seed {}", specimen.seed);
        for absent in [0.0, 0.3, 1.0] {
            let assignment = specimen.assignment(absent, rng);
            let costs = model.validate(&assignment).unwrap();
            assert_eq!(costs, specimen.costs(&assignment), "seed {}", specimen.seed);
        }
    }
}

#[test]
fn every_delta_is_exact_under_every_kind_of_move() {
    let mut made = BTreeSet::new();
    for specimen in specimens() {
        let (mut model, rng) = (specimen.model(), &mut Rng::new(specimen.seed));
        made.extend(walk(&specimen, &mut model, rng));
        assert_eq!(model.costs(), specimen.costs(model.solution()), "seed {}", specimen.seed);
    }
    let kinds = "Change Columns DoubleExchange DoubleExtend Ejection Exchange Extend Fill \
                 KempeChain Reroom RoomChain Slide Swap Transpose";
    let missing: Vec<_> = kinds.split(' ').filter(|kind| !made.contains(kind)).collect();
    assert!(missing.is_empty(), "never made: {missing:?}");
}

#[test]
fn deltas_are_exact_from_a_start_that_breaks_the_rules() {
    for specimen in specimens() {
        let (mut model, rng) = (specimen.model(), &mut Rng::new(specimen.seed));
        model.start_from(&specimen.assignment(0.1, rng)).unwrap();
        walk(&specimen, &mut model, rng);
    }
}

#[test]
fn deltas_are_exact_with_pins_and_a_charge_for_leaving_and_no_move_lifts_a_pin() {
    for specimen in specimens() {
        let (mut model, rng) = (specimen.model(), &mut Rng::new(specimen.seed));
        let pins = specimen.assignment(0.8, rng);
        model.pin(&pins).unwrap();
        model.charge_leaving("moved", &specimen.assignment(0.2, rng), 3).unwrap();
        walk(&specimen, &mut model, rng);
        for (pin, spot) in pins.with_rooms().zip(model.solution().with_rooms()) {
            assert_eq!(pin.or(spot), spot, "seed {}", specimen.seed);
        }
    }
}

#[test]
fn every_ruin_and_recreation_leaves_a_whole_solution_and_sound_caches() {
    for specimen in specimens() {
        let (mut model, rng) = (specimen.model(), &mut Rng::new(specimen.seed));
        let mut ruins = Ruins::new(&model);
        for way in 0..<Ruins as Rebuild<Model>>::RUINS.len() {
            for recreation in 0..<Ruins as Rebuild<Model>>::RECREATIONS {
                ruins.ruin(&mut model, way, 1 + rng.below(20), rng);
                ruins.recreate(&mut model, recreation, 10.0, rng);
                assert_eq!(model.solution().values().count(), model.variables());
            }
        }
        walk(&specimen, &mut model, rng);
    }
}

#[test]
fn the_checker_finds_nothing_wrong() {
    for specimen in specimens().step_by(4) {
        let model = specimen.model();
        if let Err(mismatch) = Checker::default().steps(200).run(model.clone(), Moves::new(&model))
        {
            panic!("seed {}: {mismatch}", specimen.seed);
        }
    }
}

//! Every delta equals the validator's difference, and the caches equal a rebuild.

use jiff::ToSpan;
use jiff::civil::date;
use serde_json::json;
use tempra::recombination::Regions;
use tempra::{Checker, DeltaCost, HardSoft, Limit, Rng, State};
use tempra_ett::generate::{University, random_solution, tiny, tiny_university};
use tempra_ett::search::{
    CostRule, MoveEvent, MoveEventOrExam, Relocate, Relocating, Relocation, Timetable,
    neighborhoods,
};
use tempra_ett::{Instance, Solution};

use crate::{department, reweighted};

/// Several events go anywhere at all: also to forbidden periods and unfit rooms.
struct Anywhere;

impl Relocate for Anywhere {
    const NAME: &'static str = "anywhere";

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let targets = random_solution(timetable.instance(), rng);
        let mut mv = Relocation::new();
        for _ in 0..=rng.below(5) {
            let event = timetable.random_event(rng)?;
            let _ = mv.push(event, targets[event]);
        }
        Some(mv)
    }
}

fn check<'a>(
    timetable: &Timetable<'a>,
    moves: impl DeltaCost<Timetable<'a>>,
    seed: u64,
    steps: u64,
) {
    let checker = Checker::default().seed(seed).steps(steps);
    if let Err(mismatch) = checker.run(timetable.clone(), moves) {
        panic!("{mismatch}\n{}", timetable.instance().file().to_json());
    }
}

fn check_all(timetable: &Timetable, seed: u64, steps: u64) {
    check(timetable, neighborhoods(timetable), seed, 4 * steps);
    check(timetable, Relocating(MoveEvent), seed, steps);
    check(timetable, Relocating(MoveEventOrExam::new(0.75).unwrap()), seed, steps);
    check(timetable, Relocating(Anywhere), seed, steps);
}

fn random(instance: &Instance, seed: u64) -> Timetable<'_> {
    Timetable::random(instance, &mut Rng::new(seed))
}

#[test]
fn deltas_are_exact_on_tiny_instances_with_all_rules_mixed() {
    for seed in 0..150 {
        check_all(&random(&tiny(seed, seed % 4 > 0), seed), seed, 60);
    }
}

#[test]
fn deltas_are_exact_with_students_seats_and_real_time() {
    for seed in 0..400 {
        let instance = tiny_university(seed);
        let mut timetable = random(&instance, seed);
        check_all(&timetable, seed, 15);
        // Overfull rooms, and own rooms that others sit in, come only from outside.
        for other in 0..4 {
            timetable.restore(&random_solution(&instance, &mut Rng::new(seed + other)));
            assert_eq!(timetable.cost(), timetable.costs().total(), "seed {seed}");
            check(&timetable, neighborhoods(&timetable), seed, 8);
        }
    }
}

#[test]
fn deltas_are_exact_on_a_university() {
    let (instance, _) = University::new(60).all_rules(true).generate().unwrap();
    check_all(&random(&instance, 1).with_rule(PeriodsInUse), 1, 40);
}

#[test]
fn deltas_are_exact_with_too_many_periods_for_a_table_of_dates() {
    let days = (0..1_000).map(|day| (date(2027, 1, 1) + (day + day / 5).days()).to_string());
    let slots = [9, 12, 15]
        .map(|hour| json!({"Start": format!("{hour}:00"), "End": format!("{}:00", hour + 2)}));
    let file = json!({
        "Periods": 3_000, "SlotsPerDay": 3, "Calendar": {"Days": Vec::from_iter(days), "Slots": slots},
        "Courses": [{"Course": "A", "NumberOfExams": 3, "MinimumDaysBetweenExams": 500}],
    });
    let instance = Instance::from_json(&file.to_string()).unwrap();
    check_all(&random(&instance, 1), 1, 20);
}

#[test]
fn deltas_are_exact_on_departments() {
    for seed in 0..4 {
        check_all(&random(&department(70, seed, seed > 0), seed), seed, 200);
    }
}

#[test]
fn deltas_are_exact_with_weights_too_far_apart_for_the_table() {
    for seed in 0..20 {
        let instance = if seed == 0 { department(60, seed, true) } else { tiny(seed, true) };
        let instance =
            reweighted(&instance, |index, _| [1_000_000, 1, 999_983][(index + seed as usize) % 3]);
        check_all(&random(&instance, seed), seed, 60);
    }
}

/// The number of periods in use: no sum over events, and without a delta of its own.
struct PeriodsInUse;

impl CostRule for PeriodsInUse {
    fn name(&self) -> &'static str {
        "periods_in_use"
    }

    fn cost(&self, solution: &Solution) -> HardSoft {
        let periods = solution.placements().iter().map(|at| at.period);
        HardSoft::penalty(periods.collect::<std::collections::BTreeSet<_>>().len() as i64)
    }
}

#[test]
fn a_users_rule_is_part_of_every_cost_and_delta() {
    let instance = department(30, 1, true);
    let timetable = random(&instance, 1).with_rule(PeriodsInUse);
    let own = PeriodsInUse.cost(timetable.solution());
    assert_eq!(timetable.costs().get("periods_in_use"), Some(own));
    check_all(&timetable, 1, 100);
}

#[test]
fn caches_after_a_walk_answer_like_those_of_a_fresh_timetable() {
    for seed in 0..4 {
        let instance = department(60, seed, true);
        let (mut walked, rng) = (random(&instance, seed), &mut Rng::new(seed));
        let draw = |timetable: &Timetable, rng: &mut Rng| {
            Anywhere.draw(timetable, rng, Limit::new(0.0, 1.0)).unwrap()
        };
        for _ in 0..500 {
            walked.apply(&draw(&walked, rng));
        }
        let mut fresh = random(&instance, seed + 100);
        fresh.restore(walked.solution());
        assert_eq!(walked.cost(), walked.costs().total());
        for _ in 0..500 {
            let mv = draw(&walked, rng);
            assert_eq!(walked.delta(&mv), fresh.delta(&mv));
        }
    }
}

#[test]
fn adopting_from_another_timetable_never_raises_the_cost() {
    let instance = department(80, 2, true);
    let (mut timetable, rng) = (random(&instance, 0), &mut Rng::new(0));
    let first = timetable.cost();
    for seed in 1..20 {
        let mut other = timetable.clone();
        other.focus(10, rng);
        other.graft(random(&instance, seed).solution(), rng);
        let before = timetable.cost();
        timetable.adopt(other.solution(), rng);
        assert!(timetable.cost() <= before);
        assert_eq!(timetable.cost(), timetable.costs().total());
    }
    assert!(timetable.cost() < first);
}

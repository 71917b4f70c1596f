use solverforge::config::SolverConfig;
use solverforge::prelude::*;

use super::{Duty, Person};

#[planning_solution(constraints = "rules", config = "configured")]
pub struct Roster {
    #[problem_fact_collection]
    pub people: Vec<Person>,
    #[planning_entity_collection]
    pub duties: Vec<Duty>,
    /// The text of a `solver.toml`.
    pub config: &'static str,
    #[planning_score]
    pub score: Option<HardSoftScore>,
}

fn configured(roster: &Roster, _: SolverConfig) -> SolverConfig {
    SolverConfig::from_toml_str(roster.config).expect("a valid configuration")
}

/// One person and one day.
type Day = (Option<usize>, usize);

/// A day's duties by slot are summed in one number, 16 bits to a slot: the cheapest collector.
fn by_slot(packed: i64) -> [i64; 3] {
    [0, 16, 32].map(|shift| packed >> shift & 0xffff)
}

fn clashes(_: &Day, packed: &i64) -> HardSoftScore {
    HardSoftScore::of_hard(by_slot(*packed).iter().map(|n| n * (n - 1) / 2).sum())
}

fn adjacent(_: &Day, packed: &i64) -> HardSoftScore {
    let [early, middle, late] = by_slot(*packed);
    HardSoftScore::of_soft(2 * middle * (early + late))
}

#[solverforge_constraints]
fn rules() -> impl ConstraintSet<Roster, HardSoftScore> {
    let days = ConstraintFactory::<Roster, HardSoftScore>::new()
        .for_each(Roster::duties())
        .filter(|duty: &Duty| duty.person.is_some())
        .group_by(
            |duty: &Duty| (duty.person, duty.period / 3),
            sum(|duty: &Duty| 1_i64 << (16 * (duty.period % 3))),
        );
    let away = ConstraintFactory::<Roster, HardSoftScore>::new()
        .for_each(Roster::duties())
        .filter(|duty: &Duty| duty.is_while_away())
        .penalize(HardSoftScore::ONE_HARD)
        .named("away");
    let load = ConstraintFactory::<Roster, HardSoftScore>::new()
        .for_each(Roster::duties())
        .filter(|duty: &Duty| duty.person.is_some())
        .group_by(|duty: &Duty| duty.person, count())
        .penalize(|_: &Option<usize>, n: &usize| HardSoftScore::of_soft((n * n) as i64))
        .named("load");
    (
        days.penalize(hard_weight(clashes)).named("clash"),
        days.penalize(adjacent).named("adjacent"),
        days.penalize(|_: &Day, _: &i64| HardSoftScore::of_soft(3)).named("days"),
        away,
        load,
    )
}

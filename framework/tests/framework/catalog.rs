//! The standard runners by name: each on every problem, and their parameters.

use std::time::Duration;

use tempra::catalog::{self, Hints, Job};
use tempra::runners::Temperatures;
use tempra::{Cost, DeltaCost, Domain, Outcome, ParamError, Search, Settings, State};

use crate::probe::{Number, Steps};
use crate::problems::{Coloring, Recolor, Tour, TwoOpt};
use crate::queens::{Queens, Swap};

fn names() -> impl Iterator<Item = &'static str> {
    catalog::standard().into_iter().map(|method| method.name)
}

fn solve<S, N>(
    name: &str,
    settings: Settings<S::Cost>,
    state: S,
    moves: N,
) -> Outcome<S::Solution, S::Cost>
where
    S: State<Solution: Send> + Clone + Send,
    N: DeltaCost<S> + Clone + Send,
{
    let job = Job::new(settings).with_method(name);
    Search::new(state, &job.settings).solve(&catalog::runner(&job).unwrap(), moves)
}

fn build(method: &str, params: &[(&str, &str)], hints: &Hints) -> Result<(), ParamError> {
    let mut job = Job::new(Settings::iterations(0)).with_method(method);
    job.params = params.iter().copied().collect();
    job.check(&catalog::standard())?;
    catalog::runner_with::<Number, Steps>(&job, hints).map(drop)
}

#[test]
fn every_runner_ends_feasible_from_a_low_hard_weight() {
    for name in names() {
        let mut coloring = Coloring::new(100);
        let outcome = solve(name, Settings::iterations(200_000), coloring.clone(), Recolor);
        coloring.restore(&outcome.solution);
        assert_eq!(outcome.cost, coloring.cost(), "{name}");
        assert!(outcome.cost.is_feasible(), "{name}: {}", outcome.cost);
    }
}

#[test]
fn every_runner_works_without_a_list_or_changes() {
    for name in names() {
        let settings = Settings::iterations(200_000).with_target(0);
        let most = i64::from(name.ends_with("descent") || name.ends_with("climbing"));
        assert!(solve(name, settings, Queens::new(20), Swap).cost <= most, "{name}");
    }
}

#[test]
fn the_metaheuristics_beat_hill_climbing_at_any_scale_of_costs() {
    for side in [1e-6, 1e9] {
        let cost =
            |name| solve(name, Settings::iterations(400_000), Tour::new(60, side), TwoOpt).cost;
        let climbed = cost("hill-climbing");
        for name in names().filter(|name| !["hill-climbing", "steepest-descent"].contains(name)) {
            assert!(cost(name) < climbed, "{name} at {side}");
        }
    }
}

#[test]
fn the_same_seed_iterations_and_threads_give_the_same_result() {
    for name in names() {
        for threads in [1, 3] {
            let run = |seed| {
                let settings = Settings::iterations(60_000).with_seed(seed).with_threads(threads);
                let outcome = solve(name, settings, Coloring::new(60), Recolor);
                (outcome.solution, outcome.iterations, outcome.moves)
            };
            assert_eq!(run(1), run(1), "{name}");
            assert_ne!(run(1), run(2), "{name}");
        }
    }
}

#[test]
fn every_runner_keeps_to_any_budget_even_without_moves() {
    for name in names() {
        for iterations in [0, 1, 7, 5000] {
            let settings = || Settings::iterations(iterations).with_threads(2);
            assert!(solve(name, settings(), Queens::new(3), Swap).iterations <= iterations);
            assert_eq!(solve(name, settings(), Number(4), Steps::new(&[])).cost, 4);
        }
        let settings = Settings::time(Duration::from_millis(5));
        assert!(solve(name, settings, Queens::new(3), Swap).cost <= 3);
    }
}

#[test]
fn listed_defaults_and_the_ends_of_the_tuning_domains_are_valid() {
    for method in catalog::standard() {
        for parameter in &method.parameters {
            let mut values = match parameter.domain {
                Some(Domain::Real(a, b) | Domain::Log(a, b)) => vec![a.to_string(), b.to_string()],
                Some(Domain::Integer(a, b)) => vec![a.to_string(), b.to_string()],
                _ => Vec::new(),
            };
            values.extend(parameter.default.parse::<f64>().map(|value| value.to_string()));
            for value in &values {
                let params = [(parameter.name, value.as_str())];
                assert_eq!(build(method.name, &params, &Hints::default()), Ok(()));
            }
        }
    }
}

#[test]
fn every_listed_parameter_is_read_and_a_bad_value_is_named() {
    for method in catalog::standard() {
        for parameter in &method.parameters {
            for bad in ["-1", "many", "NaN"] {
                let error = build(method.name, &[(parameter.name, bad)], &Hints::default());
                assert!(error.unwrap_err().to_string().contains(parameter.name));
            }
        }
    }
}

#[test]
fn an_unknown_search_or_parameter_lists_the_known_ones() {
    let message =
        |method, params| build(method, params, &Hints::default()).unwrap_err().to_string();
    assert!(message("taboo", &[]).contains("tabu, late-acceptance"));
    assert!(message("tabu", &[("tenure", "3")]).contains("min_tenure, max_tenure"));
}

#[test]
fn hints_hold_for_their_method_until_the_job_says_otherwise() {
    let hints = Hints::default().with_param("iterated", "idle", 0);
    assert!(build("iterated", &[], &hints).is_err());
    assert!(build("iterated", &[("idle", "1e3")], &hints).is_ok());
    assert!(build("hill-climbing", &[], &hints).is_ok());
}

#[test]
fn hinted_temperatures_give_way_to_a_start_below_them() {
    let hints = Hints::default().with_temperatures(Temperatures::new(5.0, 1.0).unwrap());
    assert!(build("annealing", &[("t0", "0.5")], &hints).is_ok());
    assert!(build("annealing", &[("t0", "0.5"), ("tf", "1")], &hints).is_err());
}

//! Annealing's schedule, cut-off, reheating and calibration.

use std::time::Duration;

use tempra::runners::{Annealing, Temperatures};
use tempra::{Search, Settings, Stop};

use crate::probe::{Number, Steps, thresholds};
use crate::problems::{Tour, TwoOpt};

const NEVER_ACCEPTED: i64 = 1 << 40;

/// Each temperature, with the iterations spent at it. A threshold is the temperature times the
/// generator's next exponential, and the probe draws nothing else.
fn schedule(annealing: &Annealing, steps: &[i64], iterations: u64) -> Vec<(f64, usize)> {
    let mut rng = Search::new(Number(0), &Settings::iterations(0)).rng().clone();
    let temperature = |threshold: &f64| (threshold / rng.exponential() * 1e6).round() / 1e6;
    let each: Vec<_> = thresholds(annealing, steps, iterations).iter().map(temperature).collect();
    each.chunk_by(|a, b| a == b).map(|level| (level[0], level.len())).collect()
}

/// ln(1/16) / ln 0.5 = 4 levels.
fn halving() -> Annealing {
    Annealing::new(16.0, 1.0).unwrap().cooling(0.5).unwrap()
}

#[test]
fn each_temperature_gets_its_share_of_the_iterations() {
    let expected = [(16.0, 100), (8.0, 100), (4.0, 100), (2.0, 100)];
    assert_eq!(schedule(&halving(), &[0], 400), expected);
    let with_cutoff = halving().cutoff(0.25).unwrap();
    assert_eq!(schedule(&with_cutoff, &[NEVER_ACCEPTED], 400), expected);
}

#[test]
fn the_number_of_levels_need_not_be_whole() {
    // 1,000 / (ln 0.1 / ln 0.5) = 301.03
    let annealing = Annealing::new(10.0, 1.0).unwrap().cooling(0.5).unwrap();
    let expected = [(10.0, 302), (5.0, 302), (2.5, 302), (1.25, 94)];
    assert_eq!(schedule(&annealing, &[0], 1000), expected);
}

#[test]
fn the_cutoff_cools_sooner_and_spends_the_rest_below_the_final_temperature() {
    // Every other move is accepted, so 25 acceptances take 50 of a level's 100 samples.
    let levels = schedule(&halving().cutoff(0.25).unwrap(), &[NEVER_ACCEPTED, 0], 400);
    let expected = [16.0, 8.0, 4.0, 2.0, 1.0, 0.5, 0.25, 0.125].map(|t| (t, 50));
    assert_eq!(levels, expected);
}

#[test]
fn a_worse_move_is_accepted_with_the_probability_of_metropolis() {
    let one_level = Annealing::new(4.0, 2.0).unwrap().cooling(0.5).unwrap();
    let search = Search::new(Number(0), &Settings::iterations(100_000));
    let accepted = search.solve(&one_level, Steps::new(&[6])).moves[0].accepted;
    assert!((accepted as f64 / 1e5 - (-1.5_f64).exp()).abs() < 0.005);
}

#[test]
fn reheating_cools_again_from_the_given_height() {
    let levels = schedule(&halving().reheats(1, 0.5).unwrap(), &[0], 800);
    let first = [(16.0, 100), (8.0, 100), (4.0, 100), (2.0, 100)];
    assert_eq!(levels[..4], first);
    assert_eq!(levels[4..], [(4.0, 200), (2.0, 200)]);
}

#[test]
fn a_budget_with_fewer_iterations_than_levels_still_cools_all_the_way() {
    let levels = schedule(&Annealing::new(100.0, 1.0).unwrap(), &[0], 50);
    assert!(levels.last().unwrap().0 < 1.2, "{levels:?}");
}

#[test]
fn it_uses_up_a_time_budget() {
    let time = Duration::from_millis(20);
    let search = Search::new(Tour::new(20, 1.0), &Settings::time(time));
    let outcome = search.solve(&halving().cutoff(0.2).unwrap(), TwoOpt);
    assert!(outcome.stop == Stop::Budget && outcome.elapsed >= time);
}

#[test]
fn invalid_parameters_are_errors_that_name_them() {
    let results = [
        ("t0", Annealing::new(0.0, 1.0)),
        ("t0", Annealing::new(f64::NAN, 1.0)),
        ("t0", Annealing::new(f64::INFINITY, 1.0)),
        ("tf", Annealing::new(1.0, -1.0)),
        ("tf", Annealing::new(1.0, 1.0)),
        ("tf", halving().start(0.5)),
        ("alpha", halving().cooling(1.0)),
        ("alpha", halving().cooling(0.0)),
        ("rho", halving().cutoff(0.0)),
        ("rho", halving().cutoff(1.1)),
        ("reheat", halving().reheats(1, 0.0)),
    ];
    for (name, result) in results {
        let message = result.unwrap_err().to_string();
        assert!(message.starts_with(&format!("parameter {name} is")), "{message}");
    }
}

#[test]
fn calibration_follows_the_scale_of_the_costs() {
    let calibrate = |side| {
        let mut search = Search::new(Tour::new(50, side), &Settings::iterations(1_000_000));
        let range = Temperatures::calibrate(&mut search, &mut TwoOpt);
        assert!(search.iterations() <= 20_000);
        (range.start() / side, range.end() / side)
    };
    let (start, end) = calibrate(1.0);
    assert!(0.0 < end && end < start && start < 0.5);
    assert_eq!(calibrate(1024.0 * 1024.0), (start, end));
}

#[test]
fn calibration_at_a_local_optimum_goes_by_the_steps_uphill() {
    let mut search = Search::new(Number(0), &Settings::iterations(100_000));
    let range = Temperatures::calibrate(&mut search, &mut Steps::new(&[300, 5000]));
    assert_eq!((range.start(), range.end()), (300.0, 30.0));
}

#[test]
fn a_given_start_below_the_calibrated_end_is_kept() {
    let annealing = Annealing::default().start(0.001).unwrap();
    let seen = thresholds(&annealing, &[300], 10_000);
    assert!(seen[1000..].iter().all(|&threshold| threshold < 0.03));
}

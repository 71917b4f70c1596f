//! The stored figures are those of R 4.2.2: `friedman.test(table)`, Conover's formula with `pt`,
//! and `wilcox.test(a, b, paired = TRUE)`. The survivors are those of irace 3.5's own test.

use std::collections::HashMap;
use std::convert::Infallible;
use std::sync::Mutex;

use super::*;
use crate::catalog::Method;
use crate::{Cost, Domain, HardSoft, Parameter, Rng};

#[track_caller]
fn assert_close(actual: &[f64], expected: &[f64]) {
    let close = |(a, e): (&f64, &f64)| (a - e).abs() <= 1e-10 * e.abs();
    assert_eq!(actual.len(), expected.len());
    assert!(actual.iter().zip(expected).all(close), "{actual:?} is not {expected:?}");
}

/// The statistic, its p-value, and each column's p-value against the best.
fn friedman<const N: usize>(table: &[[i32; N]]) -> Vec<f64> {
    let test = Friedman::test(table);
    let pairwise = (0..N).map(|column| test.p_value_against_best(column));
    [test.statistic(), test.p_value()].into_iter().chain(pairwise).collect()
}

fn wilcoxon(a: &[i32], b: &[i32]) -> [f64; 2] {
    let test = Wilcoxon::test(a.iter().copied().zip(b.iter().copied()));
    [test.statistic(), test.p_value()]
}

const TIED: [[i32; 5]; 7] = [
    [3, 3, 5, 4, 3],
    [10, 12, 12, 12, 11],
    [0, 0, 0, 0, 0],
    [7, 6, 9, 9, 7],
    [22, 22, 25, 23, 21],
    [5, 8, 8, 6, 5],
    [1, 1, 2, 2, 1],
];

#[test]
fn friedman_equals_r_without_ties() {
    let table = [
        [12, 15, 19, 14],
        [31, 38, 36, 30],
        [7, 9, 12, 8],
        [55, 61, 60, 58],
        [20, 19, 27, 23],
        [41, 47, 49, 44],
    ];
    let r = [
        11.6,
        0.00888688880540863,
        1.0,
        0.00377327118312175,
        0.000237319690826053,
        0.191057627345904,
    ];
    assert_close(&friedman(&table), &r);
}

#[test]
fn friedman_equals_r_with_ties() {
    let r = [
        17.3725490196078,
        0.00163589597900172,
        0.882957892004961,
        0.149784134690012,
        5.21911637831571e-05,
        0.000733754311387612,
        1.0,
    ];
    assert_close(&friedman(&TIED), &r);
    let r = [0.142857142857143, 0.931062779704023, 0.874253805686498, 0.7524094326408, 1.0];
    assert_close(&friedman(&[[4, 5, 6], [9, 7, 8], [2, 2, 1], [5, 6, 5]]), &r);
}

#[test]
fn tables_without_a_difference_have_a_p_value_of_one() {
    assert_eq!(friedman(&[[4, 4], [7, 7]]), [0.0, 1.0, 1.0, 1.0]);
    assert_eq!(friedman::<3>(&[[1, 2, 3], [3, 2, 1]])[..2], [0.0, 1.0]);
    assert_eq!(friedman::<0>(&[]), [0.0, 1.0]);
    assert_eq!(wilcoxon(&[4, 7], &[4, 7]), [0.0, 1.0]);
}

#[test]
fn exact_wilcoxon_equals_r() {
    let a = [12, 31, 7, 55, 20, 41, 18, 66, 29];
    let b = [15, 38, 9, 61, 19, 49, 22, 61, 40];
    assert_close(&wilcoxon(&a, &b), &[6.0, 0.0546875]);
    assert_close(&wilcoxon(&b, &a), &[39.0, 0.0546875]);
}

#[test]
fn wilcoxon_equals_r_with_ties_zeros_or_many_pairs() {
    let both = wilcoxon(&[3, 10, 0, 7, 22, 5, 1, 9, 14, 6], &[5, 12, 0, 6, 25, 8, 2, 9, 16, 10]);
    assert_close(&both, &[1.5, 0.0240014538923382]);
    let a = [3, 10, 7, 22, 5, 1];
    assert_close(&wilcoxon(&a, &[5, 12, 6, 25, 8, 2]), &[1.5, 0.0723426311516654]);
    assert_close(&wilcoxon(&a, &[3, 12, 6, 25, 9, 6]), &[1.0, 0.105645429201877]);
    let many: Vec<_> = (1..=60).map(|n| if n % 3 == 0 { n } else { -n }).collect();
    assert_close(&wilcoxon(&many, &[0; 60]), &[630.0, 0.0362264941787866]);
}

#[test]
fn an_infeasible_run_ranks_below_every_feasible_one() {
    let [broken, dear, cheap] = [(1, 0), (0, 9000), (0, 1)].map(|(h, s)| HardSoft::new(h, s));
    assert_eq!(Friedman::test(&[[broken, dear, cheap]]).rank_sums(), [3.0, 2.0, 1.0]);
    assert_eq!(Wilcoxon::test([(broken, cheap), (cheap, dear)]).statistic(), 2.0);
    assert_eq!(Friedman::test(&[[f64::NAN, 2.0, 1.0]]).rank_sums(), [3.0, 2.0, 1.0]);
}

#[test]
fn hammersley_points_are_radical_inverses_in_prime_bases() {
    assert_eq!(hammersley(8, 4)[5], [0.625, 0.625, 7.0 / 9.0, 1.0 / 25.0]);
}

#[test]
fn samples_cover_each_kind_of_domain_evenly() {
    let words = ["a", "b", "c"].map(String::from).to_vec();
    let method = Method::new("search", "").with([
        Parameter::new("log", 1, "").tuned(Domain::Log(0.01, 100.0)),
        Parameter::new("fixed", 1, ""),
        Parameter::new("integer", 1, "").tuned(Domain::Integer(-1, 2)),
        Parameter::new("word", "a", "").tuned(Domain::Categorical(words)),
        Parameter::new("real", 1, "").tuned(Domain::Real(0.9999, 1.0)),
    ]);
    let sample = Space::of(&method).unwrap().sample(60);
    let count = |name, test: &dyn Fn(&str) -> bool| {
        let values = sample.iter().flat_map(|params| params.iter());
        values.filter(|&(n, value)| n == name && test(value)).count()
    };
    let number = |text: &str| text.parse::<f64>().unwrap();
    assert_eq!(count("fixed", &|_| true), 0);
    assert_eq!(count("log", &|value| number(value) < 0.1), 15);
    assert_eq!(count("integer", &|value| value == "2"), 15);
    assert_eq!(count("word", &|value| value == "b"), 20);
    assert_eq!(count("real", &|value| (0.99998..=1.0).contains(&number(value))), 12);
}

#[test]
fn a_small_space_gives_each_configuration_once() {
    let space = Space::new().with("n", Domain::Integer(1, 3)).unwrap();
    assert_eq!(space.sample(50).len(), 3);
    let point = Space::new().with("x", Domain::Log(0.3, 0.3)).unwrap();
    assert_eq!(point.sample(5), [[("x", 0.3)].into_iter().collect()]);
}

#[test]
fn a_domain_without_values_is_refused() {
    for domain in [
        Domain::Real(2.0, 1.0),
        Domain::Real(0.0, f64::NAN),
        Domain::Log(0.0, 1.0),
        Domain::Integer(2, 1),
        Domain::Categorical(Vec::new()),
    ] {
        let error = Space::new().with("x", domain).unwrap_err();
        assert!(error.to_string().starts_with("the domain of x"));
    }
}

/// A race in which column `c` of row `r` is the cost of configuration `c` in round `r`.
fn race_table<C: Cost, const N: usize>(table: &[[C; N]], first_test: usize) -> Standings<C> {
    let columns: Vec<_> = (0..N).collect();
    Race::new(&columns, &[()])
        .with_first_test(first_test)
        .with_max_runs(N * table.len())
        .run(|&column, (), seed| Ok::<_, Infallible>(table[seed as usize][column]))
        .unwrap()
}

fn survivors<C: Cost>(standings: &Standings<C>) -> Vec<usize> {
    standings.survivors().iter().map(|e| e.configuration).collect()
}

#[test]
fn a_race_keeps_the_configurations_that_irace_keeps() {
    assert_eq!(survivors(&race_table(&TIED, 7)), [4, 0, 1]);
}

#[test]
fn wilcoxon_decides_between_the_last_two() {
    let standings = race_table(&[1, 2, 3, 4, 5, 6, 7, 8].map(|n| [2 * n, n]), 5);
    assert_eq!(survivors(&standings), [1]);
    let lost = standings.entrants()[1].eliminated.unwrap();
    assert_eq!((lost.round, lost.p_value), (6, 0.03125));
}

#[test]
fn configurations_that_always_tie_stop_at_the_limit_of_runs() {
    let standings = race_table(&[[0; 3]; 9], 5);
    assert_eq!((survivors(&standings), standings.runs()), (vec![0, 1, 2], 27));
}

const PLANTED: usize = 17;

/// Thirty instances, whose costs are far apart.
fn scales() -> Vec<f64> {
    (1..=30).map(f64::from).collect()
}

/// Neighbours of the planted best are behind it by less than the width of the noise.
fn noisy(&configuration: &usize, scale: &f64, seed: u64) -> Result<f64, Infallible> {
    let behind = (configuration.abs_diff(PLANTED) as f64).sqrt();
    let noise = 2.5 * Rng::new(seed * 100 + configuration as u64).unit();
    Ok(scale * (10.0 + behind + noise))
}

#[test]
fn a_race_finds_the_planted_best_with_under_half_the_runs_of_a_grid() {
    let (configurations, scales) = (Vec::from_iter(0..40), scales());
    for seed in (0..10).map(|n| n * 1000) {
        let race = Race::new(&configurations, &scales).with_seed(seed);
        let standings = race.run(noisy).unwrap();
        assert_eq!(standings.entrants()[0].configuration, PLANTED);
        assert!(standings.runs() < configurations.len() * scales.len() / 2);
    }
}

#[test]
fn a_resumed_race_on_other_threads_repeats_no_run_and_ends_the_same() {
    let (configurations, scales) = (Vec::from_iter(0..40), scales());
    let race = || Race::new(&configurations, &scales);
    let log = Mutex::new(HashMap::new());
    let run_until = |threads, limit| {
        race().with_threads(threads).run(|configuration, scale, seed| {
            let mut log = log.lock().unwrap();
            if log.len() == limit {
                return Err("interrupted");
            }
            let Ok(cost) = noisy(configuration, scale, seed);
            let key = (*configuration, scale.to_bits(), seed);
            Ok(*log.entry(key).or_insert(cost))
        })
    };
    assert_eq!(run_until(3, 130), Err("interrupted"));
    let resumed = run_until(2, usize::MAX).unwrap();

    let mut rounds = 0;
    let straight = race().run_observed(noisy, |_| rounds += 1).unwrap();
    assert_eq!(resumed, straight);
    assert_eq!((log.lock().unwrap().len(), rounds), (straight.runs(), straight.rounds()));
}

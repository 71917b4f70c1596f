//! The competition's instances, and solutions whose costs its validator gave.

use std::path::{Path, PathBuf};

use tempra_itc2007_course::{Instance, Solution, solve, validate};

use crate::job;

fn data(relative: &str) -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    root.join("../../../shared/data/itc2007-course").join(relative)
}

/// The header of a table, and its rows.
fn table(relative: &str) -> (Vec<String>, Vec<Vec<String>>) {
    let text = std::fs::read_to_string(data(relative)).unwrap();
    let cells = |line: &str| line.split(',').map(String::from).collect();
    let mut rows: Vec<_> = text.lines().map(cells).collect();
    assert!(rows.len() > 1);
    (rows.remove(0), rows)
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn the_validator_gives_every_expected_cost() {
    let (header, rows) = table("solutions/expected.csv");
    for row in rows {
        let instance = Instance::read(data("instances").join(&row[0])).unwrap();
        let solution = Solution::read(&instance, data("solutions").join(&row[1])).unwrap();
        let costs = validate(&instance, &solution);
        for (column, expected) in header.iter().zip(&row).skip(2) {
            let found = match column.as_str() {
                "hard" => costs.total().hard,
                "soft" => costs.total().soft,
                component => costs.get(component).unwrap().soft,
            };
            assert_eq!(found.to_string(), *expected, "{column} of {}", row[1]);
        }
    }
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn a_short_run_is_feasible_on_every_benchmark_instance() {
    for row in table("published.csv").1 {
        let instance = Instance::read(data(&format!("instances/{}.ctt", row[0]))).unwrap();
        let outcome = solve(&instance, &job(1_000_000), None).unwrap();
        assert_eq!(outcome.cost, validate(&instance, &outcome.solution).total());
        assert_eq!(outcome.cost.hard, 0, "{}", row[0]);
    }
}

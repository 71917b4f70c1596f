//! The competition's instances.

use std::path::{Path, PathBuf};

use tempra::Settings;
use tempra::catalog::Job;
use tempra_itc2007_exam::{Instance, Solution, solve, validate};

fn data(file: &str) -> PathBuf {
    let set = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/itc2007-exam");
    set.join(file)
}

fn instance(name: &str) -> Instance {
    Instance::read(data(&format!("instances/{name}.exam"))).unwrap()
}

#[test]
#[ignore = "needs ../shared/data"]
fn validate_equals_every_column_of_expected_csv() {
    let table = std::fs::read_to_string(data("solutions/expected.csv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().map(|row| row.split(',').collect()).collect();
    assert!(rows.len() > 1);
    for row in &rows[1..] {
        let instance = instance(row[0]);
        let solution = Solution::read(&instance, data("solutions").join(row[1])).unwrap();
        let costs = validate(&instance, &solution);
        for (&column, &expected) in rows[0].iter().zip(row).skip(2) {
            let found = match column {
                "hard" => costs.total().hard,
                "soft" => costs.total().soft,
                component => costs.get(component).unwrap().soft,
            };
            assert_eq!(found.to_string(), expected, "{column} of {}", row[1]);
        }
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn a_short_search_is_feasible_on_every_instance() {
    for set in 1..=8 {
        let instance = instance(&format!("exam_comp_set{set}"));
        let outcome = solve(&instance, &Job::new(Settings::iterations(600_000)), None).unwrap();
        assert_eq!(outcome.cost.hard, 0, "set {set}");
    }
}

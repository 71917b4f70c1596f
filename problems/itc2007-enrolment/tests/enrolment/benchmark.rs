//! The competition's instances, and solutions with known costs.

use std::path::{Path, PathBuf};

use tempra_itc2007_enrolment::{Instance, Solution, validate};

fn data(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../../shared/data/itc2007-enrolment")
        .join(relative)
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn the_validator_gives_every_expected_cost() {
    let table = std::fs::read_to_string(data("solutions/expected.csv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().map(|line| line.split(',').collect()).collect();
    assert!(rows.len() > 1);
    for row in &rows[1..] {
        let instance = Instance::read(data("instances").join(row[0])).unwrap();
        let solution = Solution::read(&instance, data("solutions").join(row[1])).unwrap();
        let costs = validate(&instance, &solution);
        for (&column, expected) in rows[0].iter().zip(row).skip(2) {
            let found = match column {
                "hard" => costs.total().hard,
                "soft" => costs.total().soft,
                "distance_to_feasibility" => solution.distance_to_feasibility(&instance) as i64,
                // The competition's validator counts an unsuitable room many times over.
                "validator_unsuitable_rooms" => continue,
                rule => costs.get(rule).map(|cost| cost.hard + cost.soft).unwrap(),
            };
            assert_eq!(found.to_string(), *expected, "{column} of {}", row[1]);
        }
    }
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn every_instance_is_read() {
    let files: Vec<_> = data("instances").read_dir().unwrap().collect();
    assert!(!files.is_empty());
    for file in files {
        let features = Instance::read(file.unwrap().path()).unwrap().features();
        assert!(features.precedences > 0 && features.suitable_rooms >= 1.0, "{features:?}");
    }
}

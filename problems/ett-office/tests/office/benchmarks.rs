//! The published instances and the costs of their published solutions.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use tempra_ett::{Instance, Solution, validate};

use crate::support::round_trips;

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn every_expected_cost_survives_a_workbook_and_csv_files() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/udine");
    let mut expected = csv::Reader::from_path(data.join("solutions/expected.csv")).unwrap();
    let mut by_instance: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for row in expected.deserialize::<HashMap<String, String>>() {
        let row = row.unwrap();
        by_instance.entry(row["instance"].clone()).or_default().push(row);
    }
    assert!(by_instance.len() >= 33);
    for (name, rows) in by_instance {
        let instance = Instance::read(data.join(format!("instances/{name}.json"))).unwrap();
        for copy in round_trips(&instance) {
            for row in &rows {
                let solution = Solution::read(&copy, data.join("solutions").join(&row["solution"]));
                for (component, cost) in validate(&copy, &solution.unwrap()).iter() {
                    let cost = (cost.hard + cost.soft).to_string();
                    assert_eq!(cost, row[component], "{component} of {}", row["solution"]);
                }
            }
        }
    }
}

//! The commands that do not search: `validate`, `info`, `explain`, `generate` and `convert`.

use serde_json::{Value, json};

use crate::fixtures::{department, desk};

#[test]
fn validate_gives_the_cost_by_component() {
    let ran = desk().run("validate session.json best.json").exits(0);
    ran.prints(&["undirected_distance", "feasible, at cost 6"]);
    let report = desk().run("validate session.json clash.json --json").exits(1).json();
    assert_eq!(report["hard_violations"].as_array().unwrap().len(), 2);
    assert_eq!(
        [&report["feasible"], &report["hard"], &report["soft"]],
        [&json!(false), &json!(2), &json!(8)]
    );
    for (component, cost) in
        [("conflict", 1), ("room_occupation", 1), ("undirected_distance", 8), ("precedence", 0)]
    {
        assert_eq!(report["components"][component], cost, "{component}");
    }
}

#[test]
fn info_on_several_files_goes_on_past_a_bad_one() {
    let line = "info session.json nowhere.json ./session.json";
    let ran = desk().run(line).exits(2).tells(&["nowhere.json"]);
    assert_eq!(ran.stdout.lines().count(), 3);
    let rows = desk().run(&format!("{line} --json")).json();
    assert_eq!(rows[1]["instance"], "./session.json");
    assert_eq!(rows[1]["periods"], 6);
}

#[test]
fn the_violations_of_explain_come_worst_first_and_sum_to_the_total() {
    let desk = department();
    let report = desk.run("explain department.json planted.json --json").exits(0).json();
    let violations = report["violations"].as_array().unwrap();
    let costs: Vec<_> = violations.iter().map(|v| v["soft"].as_i64().unwrap()).collect();
    assert!(costs.len() > 1 && costs.is_sorted_by(|a, b| a >= b));
    assert_eq!(report["soft"], costs.iter().sum::<i64>());
}

#[test]
fn explain_names_the_events_of_a_hard_violation() {
    let ran = desk().run("explain session.json clash.json").exits(1);
    ran.prints(&["1 hard", "Physics and Chemistry", "2 hard violations"]);
}

#[test]
fn explain_prices_each_other_period_of_a_course() {
    let line = "explain session.json best.json --course physics";
    desk().run(line).exits(0).prints(&["Physics: now period 2", "blocked", "Curie"]);
    let report = desk().run(&format!("{line} --json")).json();
    let all = report["events"][0]["alternatives"].as_array().unwrap();
    let change = |period: u64| &all.iter().find(|a| a["period"] == period).unwrap()["change"];
    assert_eq!(change(3), &json!({"hard": 0, "soft": 0}));
    assert_eq!(change(5), &json!({"hard": 2, "soft": 2}));
}

#[test]
fn explain_suggests_the_nearest_course() {
    let ran = desk().run("explain session.json best.json --course Phisics");
    ran.is_refused(&["Phisics", "\"Physics\""]);
}

#[test]
fn generate_follows_its_seed_and_plants_a_feasible_timetable() {
    let desk = desk();
    let generate = |seed: u64| desk.run(&format!("generate --events 40 --seed {seed}")).exits(0);
    assert_eq!(generate(1).stdout, generate(1).stdout);
    assert_ne!(generate(1).stdout, generate(2).stdout);
    desk.run("generate --events 40 --all-rules -o d.json --solution s.json").exits(0);
    desk.run("validate d.json s.json").exits(0);
    assert_eq!(desk.run("info d.json --json").json()["events"], 40);
}

#[test]
fn generate_refuses_impossible_sizes_and_one_file_for_two() {
    desk().run("generate --events 0").is_refused(&["cannot generate"]);
    desk().run("generate --events 1e9").is_refused(&["cannot generate"]);
    desk().run("generate -o d.json --solution ./d.json").is_refused(&["same place"]);
}

#[test]
fn convert_keeps_the_costs() {
    let desk = department();
    desk.run("convert department.json copy.json").exits(0);
    let costs =
        |file| -> Value { desk.run(&format!("validate {file} planted.json --json")).json() };
    assert_eq!(costs("copy.json"), costs("department.json"));
}

#[test]
fn convert_refuses_its_input_and_unknown_formats_as_output() {
    desk().run("convert session.json ./session.json").is_refused(&["overwrite the input"]);
    desk().run("convert session.json session.yaml").is_refused(&[".yaml", ".json"]);
    #[cfg(feature = "office")]
    desk().run("convert session.json session.csv").is_refused(&["a folder for CSV files"]);
}

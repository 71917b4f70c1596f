//! What every problem can do, each on its own small instance.

use std::collections::HashMap;

use crate::support::{Desk, Ran, repository};

/// The arguments that name each problem's instance on the [`desk`].
const INSTANCES: [&str; 5] =
    ["session.json", "college.stu --periods 12", "college.exam", "college.ctt", "college.tim"];

fn desk() -> Desk {
    let desk = crate::fixtures::desk();
    for (problem, file) in [
        ("toronto", "college.stu"),
        ("toronto", "college.crs"),
        ("itc2007-exam", "college.exam"),
        ("itc2007-course", "college.ctt"),
        ("itc2007-enrolment", "college.tim"),
    ] {
        desk.copy(&format!("problems/{problem}/tests/data/{file}"), file);
    }
    desk
}

#[test]
fn every_search_solves_every_problem_repeatably() {
    let desk = desk();
    for instance in INSTANCES {
        let info = desk.run(&format!("info {instance} --json")).exits(0).json();
        let problem = info["problem"].as_str().unwrap();
        let searches = desk.run(&format!("searches --format {problem} --json")).json();
        let searches = searches.as_array().unwrap();
        assert!(searches.len() >= 8, "{problem}");
        let names = searches.iter().map(|search| search["name"].as_str().unwrap());
        for search in names.filter(|&name| name != "minizinc") {
            let solve = format!("solve {instance} --search {search} --iterations 3e4 --threads 2");
            let report = desk.run(&format!("{solve} -o a.sol --json")).json();
            let check = desk.run(&format!("validate {instance} a.sol --json")).json();
            assert_eq!(report["components"], check["components"], "{solve}");
            assert_eq!(report["feasible"], true, "{solve}");
            desk.run(&format!("{solve} -o b.sol"));
            assert_eq!(desk.read("a.sol"), desk.read("b.sol"), "{solve}");
        }
    }
}

#[test]
fn a_printed_standard_solution_can_be_read_back_and_started_from() {
    let desk = desk();
    for instance in &INSTANCES[1..] {
        let ran = desk.run(&format!("solve {instance} --iterations 3e4")).exits(0);
        desk.write("a.sol", ran.tells(&["feasible"]).stdout);
        let check = desk.run(&format!("validate {instance} a.sol --json")).exits(0).json();
        let again = desk.run(&format!("solve {instance} --from a.sol --iterations 0 --json"));
        assert_eq!(again.exits(0).json()["soft"], check["soft"], "{instance}");
    }
}

#[test]
fn with_no_time_at_all_every_problem_still_gets_a_timetable_and_its_true_cost() {
    let desk = desk();
    for instance in INSTANCES {
        for options in ["-o a.sol", "-o b.sol --from a.sol"] {
            let report = desk.run(&format!("solve {instance} --time 1e-6 {options} --json")).json();
            let check = desk.run(&format!("validate {instance} {} --json", &options[3..8])).json();
            assert_eq!(report["components"], check["components"], "{instance}");
            assert_eq!(report["iterations"], 0, "{instance}");
        }
    }
}

#[test]
fn the_violations_of_every_problem_sum_to_its_cost() {
    let desk = desk();
    for instance in INSTANCES {
        desk.run(&format!("solve {instance} --iterations 0 -o a.sol"));
        let report = desk.run(&format!("explain {instance} a.sol --json")).json();
        let violations = report["violations"].as_array().unwrap();
        for part in ["hard", "soft"] {
            let sum: i64 = violations.iter().map(|v| v[part].as_i64().unwrap()).sum();
            assert_eq!(report[part], sum, "{instance}");
        }
    }
}

#[test]
fn an_instance_under_another_name_is_known_by_its_contents() {
    let desk = desk();
    for (file, problem) in [("college.exam", "itc2007-exam"), ("college.ctt", "itc2007-course")] {
        desk.write("download.txt", desk.read(file));
        assert_eq!(desk.run("info download.txt --json").json()["problem"], problem);
    }
}

#[test]
fn toronto_needs_its_periods_and_reports_the_cost_per_student() {
    let desk = desk();
    desk.run("info college.stu").exits(0).prints(&["students"]);
    desk.run("solve college.stu").is_refused(&["--periods"]);
    let report = desk.run("solve college.crs --periods 12 --iterations 1e4 --json").json();
    let students = desk.read("college.stu").lines().count() as f64;
    let soft = report["soft"].as_f64().unwrap();
    assert!((report["per_student"].as_f64().unwrap() - soft / students).abs() < 1e-9);
}

#[test]
fn what_a_problem_lacks_is_refused() {
    let desk = desk();
    for (line, cause) in [
        ("solve college.stu --periods 12 -o college.crs", "overwrite the input"),
        ("solve college.ctt -o out.html", ".sol"),
        ("solve college.ctt --search paper", "no search"),
        ("solve college.exam --from any.sln --change-cost 5", "--change-cost"),
        ("convert college.ctt out.json", "udine"),
    ] {
        desk.run(line).is_refused(&[cause]);
    }
}

type Row = HashMap<String, String>;

fn rows(path: &std::path::Path) -> Vec<Row> {
    let mut file = csv::Reader::from_path(path).expect("the benchmark data is in ../shared/data");
    file.deserialize().map(Result::unwrap).collect()
}

#[test]
#[ignore = "needs ../shared/data"]
fn validate_prints_every_column_of_the_published_costs() {
    for (set, extension) in [
        ("udine", ".json"),
        ("toronto", ".stu"),
        ("itc2007-exam", ".exam"),
        ("itc2007-course", ""),
        ("itc2007-enrolment", ""),
    ] {
        let folder = repository("../shared/data").join(set);
        let published = rows(&folder.join("published.csv"));
        for mut row in rows(&folder.join("solutions/expected.csv")) {
            let [name, solution] = ["instance", "solution"].map(|key| row.remove(key).unwrap());
            // This column records a miscount of the competition's own validator.
            row.remove("validator_unsuitable_rooms");
            let desk = Desk::new();
            let mut command = desk.command("validate --json");
            command.arg(folder.join(format!("instances/{name}{extension}")));
            command.arg(folder.join("solutions").join(&solution));
            let known = published.iter().find(|row| row["instance"] == name);
            if let Some(periods) = known.and_then(|row| row.get("periods")) {
                command.args(["--periods", periods]);
            }
            let ran = Ran::from(command.output().unwrap());
            let report = ran.exits(i32::from(row["hard"] != "0")).json();
            for (column, expected) in row {
                let found = report.get(&column).unwrap_or(&report["components"][&column]);
                assert_eq!(found.to_string(), expected, "{column} of {solution}");
            }
        }
    }
}

//! `tempra tune`: the race, its space and its log, and tuning under irace.

use std::process::Command;

use serde_json::{Value, json};

use crate::bench::{desk, records, write_instance};
use crate::support::{Desk, Ran};

const SEARCH: &str = "--periods 9 --search annealing --iterations 500";
/// A search that ends at a temperature of hundreds is no better than chance.
const SPACE: &str = r#"{"tf": {"categorical": [900, 0.5, 700]}, "t0": {"integer": [1e3, 2e3]}}"#;

fn tune(desk: &Desk, options: &str) -> Ran {
    desk.run(&format!("tune a.stu b.stu {SEARCH} {options}"))
}

fn best(desk: &Desk) -> Value {
    serde_json::from_str(&desk.read("best.json")).unwrap()
}

#[test]
fn a_race_drops_the_bad_configurations_and_solve_uses_the_best() {
    let desk = desk();
    desk.write("space.json", SPACE);
    tune(&desk, "--space space.json --configs 4 --max-runs 60 --set alpha=0.9 -o best.json")
        .exits(0)
        .prints(&["dropped after round", "--set tf=0.5"]);
    let params = &best(&desk)["params"];
    assert_eq!((&params["tf"], &params["alpha"]), (&json!(0.5), &json!(0.9)));
    assert!(records(&desk, "best.runs.jsonl").len() <= 60);

    let solve = "solve a.stu --periods 9 --iterations 500 --params best.json --json";
    assert_eq!(desk.run(solve).json()["search"], "annealing");
}

#[test]
fn an_interrupted_race_resumes_from_its_log_on_any_number_of_threads() {
    let desk = desk();
    let options = "--configs 6 --with-defaults --max-runs 50 -o best.json --json";
    let whole = tune(&desk, &format!("{options} --threads 1")).exits(0).json();
    let log = desk.read("best.runs.jsonl");
    let kept: String = log.split_inclusive('\n').take(17).collect();
    desk.write("best.runs.jsonl", &log[..kept.len() + 9]);

    assert_eq!(tune(&desk, &format!("{options} --threads 3")).json(), whole);
    assert!(desk.read("best.runs.jsonl").starts_with(&kept));
    assert_eq!(whole["runs"], records(&desk, "best.runs.jsonl").len());
}

#[test]
fn logged_runs_of_a_changed_instance_are_not_used() {
    let desk = desk();
    tune(&desk, "--configs 3 --max-runs 6 -o best.json").exits(0);
    write_instance(&desk, "b", 3);
    tune(&desk, "--configs 3 --max-runs 6 -o best.json").exits(0);
    assert_eq!(records(&desk, "best.runs.jsonl").len(), 9);
}

#[test]
fn the_printed_space_reads_back_as_the_default() {
    let desk = desk();
    desk.write("space.json", tune(&desk, "--print-space").exits(0).stdout);
    let race = |options| tune(&desk, &format!("--configs 3 --max-runs 3 {options}")).exits(0);
    assert_eq!(race("--space space.json").stdout, race("").stdout);
}

#[test]
fn configurations_that_the_search_refuses_stay_out_of_the_race() {
    let desk = desk();
    desk.write("space.json", r#"{"tf": {"categorical": [1, 2, 50]}}"#);
    let ran = tune(&desk, "--space space.json --set t0=10 --max-runs 10 --json").exits(0);
    let report = ran.tells(&["refuses: 1", "tf"]).json();
    assert_eq!(report["configurations"].as_array().unwrap().len(), 2);
}

#[test]
fn a_flawed_space_or_budget_is_refused_before_any_run() {
    let desk = desk();
    for (space, words) in [
        (r#"{"alpah": {"real": [0, 1]}}"#, "did you mean alpha"),
        (r#"{"t0": [1, 2]}"#, "no domain"),
        (r#"{"t0": {"integer": [1.5, 2]}}"#, "no domain"),
        (r#"{"t0": {"log": [0, 2]}}"#, "above 0"),
        (r#"{"t0": {"real": [9, 2]}}"#, "lower bound"),
        (r#"{"t0": {"real": [1, 2]}, "t0": {"real": [3, 4]}}"#, "twice"),
        (r#"{"t0": {"real": [-2, -1]}}"#, "t0"),
        ("{}", "no parameter left"),
    ] {
        desk.write("space.json", space);
        tune(&desk, "--space space.json -o best.json").is_refused(&[words]);
    }
    tune(&desk, "--configs 9 --max-runs 8 -o best.json").is_refused(&["--max-runs"]);
    assert!(!desk.path("best.runs.jsonl").exists());
}

#[test]
fn the_target_runner_prints_one_number_in_which_violations_outweigh_all_else() {
    let desk = desk();
    let options = format!("{SEARCH} --threads 1 --set t0=30");
    let solved = desk.run(&format!("solve a.stu {options} --seed 77 --json")).json();
    let ran = desk.run(&format!("target-runner 1 1 77 a.stu {options}")).exits(0);
    assert_eq!((ran.json(), ran.stderr.as_str()), (solved["soft"].clone(), ""));

    let crowded = desk.run("target-runner 1 1 77 a.stu --periods 1 --iterations 9");
    assert!(crowded.exits(0).json().as_f64() >= Some(1e12));
}

#[test]
fn the_space_is_written_as_iraces_parameter_file() {
    let desk = desk();
    desk.write("space.json", SPACE.replace("}}", r#"}, "alpha": {"log": [0.5, 0.9]}}"#));
    tune(&desk, "--space space.json --irace scenario").exits(0);
    assert_eq!(
        desk.read("scenario/parameters.txt"),
        "t0 \"--set t0=\" i (1000, 2000)\n\
         tf \"--set tf=\" c (\"900\", \"0.5\", \"700\")\n\
         alpha \"--set alpha=\" r,log (0.5, 0.9)\n"
    );
}

#[test]
fn logged_runs_of_another_build_are_not_used() {
    let desk = desk();
    tune(&desk, "--configs 3 --max-runs 6 -o best.json").exits(0);
    let build = records(&desk, "best.runs.jsonl")[0]["build"].to_string();
    desk.write("best.runs.jsonl", desk.read("best.runs.jsonl").replace(&build, "\"other\""));
    tune(&desk, "--configs 3 --max-runs 6 -o best.json").exits(0).tells(&["another build"]);
    assert_eq!(records(&desk, "best.runs.jsonl").len(), 12);
}

/// Runs irace with this `Rscript`, on a space that needs more decimals than irace's own four.
fn irace_finds_the_good_value(rscript: &str, version: &str) {
    let desk = desk();
    write_instance(&desk, "it's c", 3);
    desk.write("space.json", SPACE.replace("}}", r#"}, "rho": {"real": [0.99991, 0.99994]}}"#));
    let line = format!("tune a.stu {SEARCH} --space space.json --max-runs 120 --irace scenario");
    Ran::from(desk.command(&line).arg("it's c.stu").output().unwrap()).exits(0);

    let mut irace = Command::new(rscript);
    let start = "r <- asNamespace('irace'); (if (is.null(r$irace_cmdline)) r$irace.cmdline else r$irace_cmdline)()";
    irace.args(["-e", start]).current_dir(desk.path("scenario"));
    let ran = Ran::from(irace.output().unwrap()).exits(0).prints(&[&format!("Version: {version}")]);
    let (_, elites) = ran.stdout.split_once("as commandlines").unwrap();
    let best = elites.lines().nth(1).unwrap();
    assert!(best.contains("--set tf=0.5") && best.contains("--set rho=0.9999"), "{elites}");
}

#[test]
#[ignore = "needs R with irace 3"]
fn irace_3_runs_the_written_scenario() {
    irace_finds_the_good_value("Rscript", "3.");
}

#[test]
#[ignore = "needs an R with irace 4, whose Rscript IRACE4_RSCRIPT names"]
fn irace_4_runs_the_written_scenario() {
    irace_finds_the_good_value(&std::env::var("IRACE4_RSCRIPT").expect("IRACE4_RSCRIPT"), "4.");
}

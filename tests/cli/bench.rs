//! `tempra bench`: its figures, its log, and its shards.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Desk, Ran};

const BENCH: &str = "bench a.stu b.stu --periods 9 --search annealing --iterations 300 --threads 1";

/// Writes a Toronto instance of 24 exams and 40 students, each with two exams `step` or more apart.
pub fn write_instance(desk: &Desk, name: &str, step: usize) {
    let exams = |student: usize| [student % 24 + 1, (student + step + student / 24) % 24 + 1];
    let students: Vec<_> = (0..40).map(exams).collect();
    let enrolled = |exam| students.iter().filter(|two| two.contains(&exam)).count();
    let courses = (1..=24).map(|exam| format!("{exam:04} {}\n", enrolled(exam)));
    desk.write(&format!("{name}.crs"), courses.collect::<String>());
    let students = students.iter().map(|[a, b]| format!("{a:04} {b:04}\n"));
    desk.write(&format!("{name}.stu"), students.collect::<String>());
}

/// A desk with the instances `a` and `b`.
pub fn desk() -> Desk {
    let desk = Desk::new();
    write_instance(&desk, "a", 1);
    write_instance(&desk, "b", 2);
    desk
}

pub fn records(desk: &Desk, log: &str) -> Vec<Value> {
    let parse = |line| serde_json::from_str(line).unwrap();
    desk.read(log).lines().map(parse).collect()
}

fn bench(desk: &Desk, options: &str) -> Ran {
    desk.run(&format!("{BENCH} {options}"))
}

/// Writes a log of runs given by instance, hard and soft cost. Each has a seed of its own.
fn write_log(desk: &Desk, runs: &[(&str, i64, i64)]) {
    let line = |(seed, (instance, hard, soft)): (usize, &(&str, i64, i64))| {
        let record = json!({
            "instance": instance, "seed": seed, "feasible": *hard == 0, "hard": hard, "soft": soft,
            "iterations": 9, "seconds": 2.0, "time_to_best": seed, "search": "default",
            "params": {}, "budget": "--time 2s", "threads": 1, "version": "0", "fingerprint": "f",
        });
        format!("{record}\n")
    };
    desk.write("runs.jsonl", runs.iter().enumerate().map(line).collect::<String>());
}

#[test]
fn the_table_has_best_mean_deviation_gaps_and_times_of_the_feasible_runs() {
    let desk = Desk::new();
    write_log(
        &desk,
        &[("x", 0, 90), ("x", 0, 100), ("x", 0, 110), ("x", 2, 5), ("y", 0, 0), ("y", 0, 0)],
    );
    desk.write("published.csv", "instance,best_known,other\nx,80,100.5\ny,0,\n");
    let line = "bench --merge runs.jsonl --reference published.csv";
    assert_eq!(
        desk.run(&format!("{line} --table csv")).exits(1).stdout,
        "instance,runs,feasible,best,mean,deviation,best_known,best_gap_%,mean_gap_%,time_to_best,seconds\n\
         x,4,3,90,100.0,10.0,80,12.50,25.00,1.00,2.00\n\
         y,2,2,0,0.0,0.0,0,0.00,0.00,4.50,2.00\n\
         total,6,5,90,100.0,10.0,80,12.50,25.00,5.50,4.00\n"
    );
    desk.run(&format!("{line} --against other -o table.md"))
        .prints(&["The mean is below other on 1 of 2", "Infeasible runs"]);
    assert!(
        desk.read("table.md")
            .contains("| x | 4 | 3 | 90 | 100.0 | 10.0 | 100.5 | -10.45 | -0.50 |")
    );
}

#[test]
fn an_instance_without_a_feasible_run_leaves_the_total_open() {
    let desk = Desk::new();
    write_log(&desk, &[("x", 0, 90), ("y", 1, 0)]);
    let report = desk.run("bench --merge runs.jsonl --json").exits(1).json();
    assert_eq!(report["instances"][0]["best"], 90);
    assert_eq!(report["total"]["best"], Value::Null);
}

#[test]
fn names_stay_text_in_markdown_and_csv() {
    let desk = Desk::new();
    write_log(&desk, &[("=a|<b>", 0, 1)]);
    desk.run("bench --merge runs.jsonl --table markdown").prints(&[r"| =a\|\<b\> |"]);
    desk.run("bench --merge runs.jsonl --table csv").prints(&["\n'=a|<b>,"]);
}

#[test]
fn a_run_costs_what_solve_gives_with_its_seed_and_the_best_is_kept() {
    let desk = desk();
    let report = bench(&desk, "--seed 5 --log runs.jsonl --keep best --json").exits(0).json();
    let runs = records(&desk, "runs.jsonl");
    assert_eq!((runs.len(), &runs[5]["instance"], &runs[5]["seed"]), (6, &json!("b"), &json!(7)));
    let solve = BENCH.replace("bench a.stu", "solve");
    assert_eq!(desk.run(&format!("{solve} --seed 7 --json")).json()["soft"], runs[5]["soft"]);

    let kept = || desk.run("validate b.stu best/b.sol --periods 9 --json").json()["soft"].clone();
    assert_eq!(kept(), report["instances"][1]["best"]);
    desk.run("bench b.stu --periods 9 --iterations 1 --keep best");
    assert_eq!(kept(), report["instances"][1]["best"]);
}

#[test]
fn the_reference_gives_periods_and_figures_per_student_however_it_was_saved() {
    let desk = desk();
    desk.write(
        "published.csv",
        "\u{feff}Results;;;\r\nInstance;Best per student;Periods;Students\r\n\r\nA; 2,5;9;40\r\n",
    );
    let line = "bench a.stu a.crs --iterations 3000 --threads 1 --reference published.csv --json";
    let report = desk.run(line).exits(0).json();
    let figure = |name: &str| report["total"][name].as_f64().unwrap();
    assert_eq!(figure("runs"), 3.0);
    assert_eq!(figure("published_best_per_student"), 2.5);
    assert!((figure("best_per_student") - figure("best") / 40.0).abs() < 1e-6);
    assert!((figure("best_gap_%") - (figure("best") - 100.0)).abs() < 1e-6);
}

#[test]
fn a_flawed_reference_is_refused_with_its_line() {
    let desk = desk();
    for (table, words) in [
        ("instance,best_known\n\na,12x\n", ["line 3", "12x"]),
        ("instance;best_known\na;1,234\n", ["line 2", "1,234"]),
        ("instance,best_known\na,1\na,2\n", ["line 3", "line 2 too"]),
        ("instance,best_known\na,1,234\n", ["line 2", "this row 3"]),
        ("instance,low,high\na,1,2\n", ["best_known", "low, high"]),
        ("a,1\n", ["instance", "header"]),
    ] {
        desk.write("published.csv", table);
        bench(&desk, "--reference published.csv").is_refused(&words);
    }
}

#[test]
fn a_benchmark_resumes_after_a_torn_line_without_repeating_a_run() {
    let desk = desk();
    let whole = bench(&desk, "--log runs.jsonl --no-times").exits(0);
    let log = desk.read("runs.jsonl");
    let kept: String = log.split_inclusive('\n').take(4).collect();
    desk.write("runs.jsonl", &log[..kept.len() + 30]);

    let resumed = bench(&desk, "--log runs.jsonl --no-times").exits(0);
    assert_eq!(resumed.tells(&["unfinished", "runs.jsonl: 4"]).stdout, whole.stdout);
    assert!(desk.read("runs.jsonl").starts_with(&kept));
    assert_eq!(records(&desk, "runs.jsonl").len(), 6);
}

#[test]
fn a_log_of_other_options_other_contents_or_no_runs_is_refused_and_left_alone() {
    let desk = desk();
    bench(&desk, "--log runs.jsonl").exits(0);
    let log = desk.read("runs.jsonl");
    bench(&desk, "--log runs.jsonl --set t0=50").is_refused(&["line 1", "t0=50"]);
    write_instance(&desk, "b", 3);
    bench(&desk, "--log runs.jsonl").is_refused(&["line 2", "b.stu"]);
    assert_eq!(desk.read("runs.jsonl"), log);

    desk.write("notes.txt", "my notes");
    bench(&desk, "--log notes.txt").is_refused(&["not the record of a run"]);
    assert_eq!(desk.read("notes.txt"), "my notes");
    bench(&desk, "--log a.crs").is_refused(&["would overwrite"]);
}

#[cfg(unix)]
#[test]
fn a_run_cut_short_by_ctrl_c_is_not_logged() {
    let desk = desk();
    let mut command =
        desk.command("bench a.stu --periods 2 --time 1h --threads 1 --log runs.jsonl");
    let piped = std::process::Stdio::piped;
    let mut child = command.stdout(piped()).stderr(piped()).spawn().unwrap();
    // The log is created once Ctrl-C is handled.
    while !desk.path("runs.jsonl").exists() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    let kill = format!("kill -INT {}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
    Ran::from(child.wait_with_output().unwrap()).exits(1).tells(&["interrupted"]);
    assert_eq!(desk.read("runs.jsonl"), "");
}

#[test]
fn merged_shards_give_the_unsharded_report_and_name_what_is_missing_or_repeated() {
    let desk = desk();
    for shard in 1..=4 {
        bench(&desk, &format!("--shard {shard}/4 --log {shard}.jsonl")).exits(0);
    }
    let merged = desk.run("bench --merge 4.jsonl 2.jsonl 1.jsonl 3.jsonl --no-times");
    assert_eq!(merged.exits(0).stdout, bench(&desk, "--no-times").stdout);

    desk.run("bench --merge 3.jsonl 3.jsonl").exits(1).tells(&[
        "missing: a, seed 0, seed 1\n",
        "missing: b, seed 0, seed 1, seed 2\n",
        "repeated: a, seed 2, in 3.jsonl and 3.jsonl",
    ]);
    bench(&desk, "--set t0=50 --log other.jsonl");
    desk.run("bench --merge 1.jsonl other.jsonl").is_refused(&["other.jsonl", "t0=50"]);
    bench(&desk, "--shard 0/4").is_refused(&["from 1 to N"]);
}

#[test]
fn a_log_of_another_build_is_merged_but_not_resumed() {
    let desk = desk();
    bench(&desk, "--log runs.jsonl").exits(0);
    let build = records(&desk, "runs.jsonl")[0]["build"].to_string();
    desk.write("runs.jsonl", desk.read("runs.jsonl").replace(&build, "\"other\""));
    bench(&desk, "--log runs.jsonl").is_refused(&["another build"]);
    desk.run("bench --merge runs.jsonl").exits(0);
}

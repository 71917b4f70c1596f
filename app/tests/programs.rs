//! The examples, run as their users would.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

/// A folder with an instance for each example.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("numbers.txt", "31 7 12 5 19 4 9");
        desk.write("graph.txt", "0 1\n1 2\n2 0\n2 3\n");
        desk.write("ring.txt", "1.5 0.25 2 1");
        desk
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    /// The exit status of a line that begins with an example's name, and all that it printed.
    fn run(&self, line: &str) -> (i32, String, String) {
        let mut words = line.split(' ');
        let examples =
            std::env::current_exe().unwrap().parent().unwrap().with_file_name("examples");
        let mut command = Command::new(examples.join(words.next().unwrap()));
        let output = command.args(words).current_dir(&self.0).output();
        let output = output.expect("`cargo test` builds the examples, unless it is given --test");
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
    }

    #[track_caller]
    fn text(&self, line: &str) -> String {
        let (status, stdout, stderr) = self.run(line);
        assert_eq!(status, 0, "{line}: {stderr}");
        stdout
    }

    #[track_caller]
    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{line} --json"))).unwrap()
    }

    #[track_caller]
    fn refuses(&self, line: &str, words: &str) {
        let (status, _, stderr) = self.run(line);
        assert!(status == 2 && stderr.contains(words), "{line}: {status}, {stderr}");
    }
}

#[test]
fn the_smallest_program_solves_with_every_search_and_validates_the_result() {
    let desk = Desk::new();
    let searches = desk.json("heaps searches");
    assert!(searches.as_array().unwrap().len() >= 8);
    for search in searches.as_array().unwrap() {
        let search = search["name"].as_str().unwrap();
        let line = format!("heaps solve numbers.txt --search {search} --iterations 1e4 -o a.sol");
        let soft = desk.json(&line)["soft"].clone();
        assert!(soft.as_i64().unwrap() < 10, "{search}: {soft}");
        assert_eq!(desk.json("heaps validate numbers.txt a.sol")["soft"], soft, "{search}");
    }
    assert!(desk.text("heaps explain numbers.txt a.sol").contains("imbalance"));
    assert_eq!(desk.json("heaps info numbers.txt")["problem"], "heaps");
}

#[test]
fn the_smallest_program_benches_and_tunes() {
    let desk = Desk::new();
    let report = desk.json("heaps bench numbers.txt --seeds 2 --iterations 1e4 --log runs.jsonl");
    assert_eq!(report["total"]["best"], 1);
    assert_eq!(desk.json("heaps bench --merge runs.jsonl"), report);
    desk.text("heaps tune numbers.txt --configs 3 --iterations 100 -o best.json");
    let tuned = desk.json("heaps solve numbers.txt --params best.json --iterations 100");
    assert!(!tuned["params"].as_object().unwrap().is_empty());
    assert_eq!(desk.text("heaps target-runner 1 1 1 numbers.txt --iterations 1e4"), "1\n");
}

#[test]
fn a_readers_error_gets_the_name_of_its_file() {
    let desk = Desk::new();
    desk.refuses("heaps solve ring.txt", "ring.txt: invalid digit");
    desk.write("short.sol", "true\n");
    desk.refuses("heaps validate numbers.txt short.sol", "short.sol: needs 7 lines");
}

#[test]
fn help_completions_and_manual_go_by_the_programs_name() {
    let desk = Desk::new();
    for line in
        ["--help", "bench --help", "completions bash", "completions fish", "manual", "manual tune"]
    {
        let text = desk.text(&format!("heaps {line}"));
        assert!(text.contains("heaps") && !text.contains("tempra"), "{line}: {text}");
    }
    assert!(desk.text("spins completions zsh").contains("--field"));
    desk.text("spins manual -o man1");
    assert!(desk.0.path().join("man1/spins-floor.1").is_file());
}

#[test]
fn a_real_cost_goes_below_zero_in_every_command() {
    let desk = Desk::new();
    assert_eq!(desk.json("spins solve ring.txt --iterations 1e4")["soft"], json!(-4.75));
    assert_eq!(desk.json("spins solve ring.txt --time 1m --target -4.5")["stop"], "target");
    desk.write("published.csv", "instance,best_known,field\nring,-6,-0.5\n");
    let report = desk.json("spins bench ring.txt --iterations 1e4 --reference published.csv");
    assert_eq!(report["total"]["best"], json!(-6.75));
    assert_eq!(report["total"]["best_gap_%"], json!(-12.5));
}

#[test]
fn a_program_has_its_own_option_search_and_command() {
    let desk = Desk::new();
    let solve = "spins solve ring.txt --field 0.5 --search quench --iterations 1e4";
    assert_eq!(desk.json(solve)["components"], json!({"bonds": -4.75, "field": -2.0}));
    desk.refuses(&format!("{solve} --set haet=1"), "heat");
    desk.refuses("spins solve ring.txt --field strong", "--field");
    assert_eq!(desk.text("spins floor ring.txt --field -1"), "-8.75\n");
}

#[test]
fn a_log_is_not_resumed_with_other_options_of_the_problem() {
    let desk = Desk::new();
    let bench = "spins bench ring.txt --iterations 10 --log runs.jsonl --field";
    desk.text(&format!("{bench} 0.5"));
    desk.refuses(&format!("{bench} 0.25"), "is not the instance");
}

#[test]
fn a_declared_problem_is_solved_and_explained_by_rule_and_variable() {
    let desk = Desk::new();
    assert_eq!(desk.json("colours solve graph.txt --iterations 1e4")["soft"], 3);
    desk.write("clash.sol", "0 1 2 2");
    let (status, report, _) = desk.run("colours explain graph.txt clash.sol --json");
    let worst = &serde_json::from_str::<Value>(&report).unwrap()["violations"][0];
    assert_eq!(
        (status, &worst["component"], &worst["hard"]),
        (1, &json!("same_colour"), &json!(1))
    );
    assert_eq!(worst["variables"].as_array().unwrap().len(), 2);
    assert!(desk.run("colours explain graph.txt clash.sol").1.contains("1 hard  same_colour: "));
}

#[test]
fn a_solution_that_does_not_fit_the_model_is_refused_with_its_file() {
    let desk = Desk::new();
    for (solution, cause) in [("0 1 2", "bad.sol: the assignment has 3"), ("0 1 2 4", "domain")] {
        desk.write("bad.sol", solution);
        desk.refuses("colours validate graph.txt bad.sol", cause);
        desk.refuses("colours solve graph.txt --from bad.sol", "bad.sol: ");
    }
}

#[test]
fn a_declared_problem_is_repaired_with_few_changes() {
    let desk = Desk::new();
    desk.write("clash.sol", "3 1 2 2");
    let repair = "colours solve graph.txt --from clash.sol --iterations 1e4";
    let report = desk.json(&format!("{repair} --change-cost 10"));
    assert_eq!((&report["moved"], &report["soft"]), (&json!(1), &json!(6)));
    assert_eq!(desk.json(repair)["soft"], 3);
}

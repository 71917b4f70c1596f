//! The nurse rostering example, which is a program of its own.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::support::repository;

/// The exit status of the example, its JSON if it printed any, and its messages.
fn nurses(folder: &Path, line: &[&str]) -> (i32, Value, String) {
    let examples = std::env::current_exe().unwrap().parent().unwrap().with_file_name("examples");
    let run =
        Command::new(examples.join("nurses")).args(line).arg("--json").current_dir(folder).output();
    let run = run.expect("`cargo test` builds the examples, unless it is given --test");
    let json = serde_json::from_slice(&run.stdout).unwrap_or_default();
    (run.status.code().unwrap(), json, String::from_utf8(run.stderr).unwrap())
}

fn ward() -> String {
    std::fs::read_to_string(repository("examples/data/ward.txt")).unwrap()
}

fn folder_with(ward: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("ward.txt"), ward).unwrap();
    folder
}

#[test]
fn a_roster_is_feasible_and_costs_the_same_when_it_is_read_back() {
    let folder = folder_with(&ward());
    let line = ["solve", "ward.txt", "--iterations", "200000", "-o", "roster.csv"];
    let (status, solved, _) = nurses(folder.path(), &line);
    let (_, read, _) = nurses(folder.path(), &["validate", "ward.txt", "roster.csv"]);
    assert_eq!((status, &solved["hard"]), (0, &0.into()));
    assert_eq!(read["components"], solved["components"]);
}

#[test]
fn a_wrong_ward_is_refused_with_its_line_and_cause() {
    let cut = ward().split("SECTION_COVER").next().unwrap().to_owned();
    for (text, words) in [
        (ward().replace("C,9", "C,14"), "line 22: the day must be"),
        (ward().replace("L,480,E", "L,480,N"), "line 8: there is no shift \"N\""),
        (ward().replace("\nB,E=14", "\nA,E=14"), "line 13: this id is taken"),
        (ward().replace("SECTION_DAYS_OFF", "SECTION_LEAVE"), "line 19: expected SECTION_"),
        (cut, "SECTION_COVER is missing"),
    ] {
        let (status, _, message) = nurses(folder_with(&text).path(), &["info", "ward.txt"]);
        assert!(status != 0 && message.contains(words), "{message}");
    }
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn every_published_roster_has_its_expected_costs() {
    let data: PathBuf = repository("../shared/data/nurse-rostering");
    let table = std::fs::read_to_string(data.join("solutions/expected.csv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().map(|line| line.split(',').collect()).collect();
    assert!(rows.len() > 1);
    for row in &rows[1..] {
        let files = [format!("instances/{}", row[0]), format!("solutions/{}", row[1])];
        let (_, report, _) = nurses(&data, &["validate", &files[0], &files[1]]);
        for (&column, expected) in rows[0].iter().zip(row).skip(2) {
            let found = match column {
                "hard" | "soft" => &report[column],
                rule => &report["components"][rule],
            };
            assert_eq!(found.to_string(), *expected, "{column} of {}", row[1]);
        }
    }
}

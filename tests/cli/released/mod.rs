//! What users of release 0.1.0 rely on: their files, their scripts and their programs.
//!
//! That release's binary wrote all of `files/`, but for the `.ods` copies that LibreOffice saved and
//! the instances and reference that it was given. The lists beside it record what it answered. None
//! of them is ever brought up to date.

mod api;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{Desk, repository};

fn desk() -> Desk {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            let (from, to) = (entry.path(), to.join(entry.file_name()));
            if from.is_dir() { copy(&from, &to) } else { fs::copy(from, to).map(drop).unwrap() }
        }
    }
    let desk = Desk::new();
    copy(&repository("tests/cli/released/files"), &desk.path(""));
    desk
}

/// Whether `now` has all of `then`. It may have more keys.
fn keeps(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| keeps(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then))
        }
        _ if now.is_f64() && then.is_f64() => {
            (now.as_f64().unwrap() - then.as_f64().unwrap()).abs() < 1e-9
        }
        _ => now == then,
    }
}

/// Whether `value` has the keys of a path such as `moves/*/tried`, where `*` is any element.
fn has(value: &Value, path: &[&str]) -> bool {
    match path {
        [] => true,
        ["*", rest @ ..] => {
            value.as_array().is_some_and(|all| all.iter().any(|one| has(one, rest)))
        }
        [key, rest @ ..] => value.get(key).is_some_and(|inner| has(inner, rest)),
    }
}

#[test]
fn stored_files_keep_their_costs_and_reports_their_keys() {
    let desk = desk();
    let logs = || ["bench.jsonl", "best.runs.jsonl"].map(|log| desk.read(log));
    let stored = logs();
    for answer in include_str!("answers.jsonl").lines() {
        let then: Value = serde_json::from_str(answer).unwrap();
        let line = then["line"].as_str().unwrap();
        let ran = desk.run(&format!("{line} --json"));
        let now = ran.exits(then["status"].as_i64().unwrap() as i32).json();
        if let Some(values) = then.get("values") {
            assert!(keeps(&now, values), "{line}\nnow: {now}\nthen: {values}");
        }
        for path in then["keys"].as_array().into_iter().flatten().flat_map(Value::as_str) {
            assert!(has(&now, &Vec::from_iter(path.split('/').skip(1))), "{line} lacks {path}");
        }
    }
    assert_eq!(logs(), stored, "a logged run was repeated");
}

#[test]
fn calendars_keep_their_uids() {
    let desk = desk();
    let uids = |file: &str| -> BTreeSet<String> {
        let unfolded = desk.read(file).replace("\r\n ", "");
        unfolded.lines().filter(|line| line.starts_with("UID:")).map(String::from).collect()
    };
    for (files, stored) in [
        ("session.json timetable.json", "timetable.ics"),
        ("session.xlsx timetable.csv", "timetable.ics"),
        ("template.xlsx template-timetable.xlsx", "template-timetable.ics"),
    ] {
        let _ = fs::remove_file(desk.path("new.ics"));
        desk.run(&format!("export {files} -o new.ics"));
        assert!(!uids(stored).is_empty());
        assert_eq!(uids("new.ics"), uids(stored), "{files}");
    }
}

#[test]
fn no_command_or_flag_has_gone() {
    for line in include_str!("flags.txt").lines() {
        let (command, flags) = line.split_once(' ').unwrap();
        let help = Desk::new().run(&format!("{command} --help")).exits(0).stdout;
        let listed = help.lines().filter(|line| line.trim_start().starts_with('-'));
        let words: Vec<_> =
            listed.flat_map(|line| line.trim_start().split([' ', ',']).take(3)).collect();
        for flag in flags.split(' ') {
            // A flag that help no longer lists must still be taken.
            let is_taken =
                || !Desk::new().run(&format!("{command} {flag}")).stderr.contains("unexpected");
            assert!(words.contains(&flag) || is_taken(), "{command} {flag}");
        }
    }
}

#[test]
fn no_search_or_parameter_has_gone() {
    let desk = Desk::new();
    for line in include_str!("searches.txt").lines() {
        let words: Vec<_> = line.split(' ').collect();
        let search = desk.run(&format!("searches {} --format {} --json", words[1], words[0]));
        let search = search.exits(0).json();
        let parameters = search[0]["parameters"].as_array().unwrap();
        for name in &words[2..] {
            assert!(parameters.iter().any(|known| known["name"] == *name), "{line}: {name}");
        }
    }
}

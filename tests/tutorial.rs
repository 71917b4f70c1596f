//! The tutorial's code is that of the examples, which are compiled and run, and its commands work.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The lines without their indentation, each between two line ends.
fn unindented(code: &str) -> String {
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    format!("\n{}\n", lines.join("\n"))
}

/// The blocks of this language, in the sections whose headings pass.
fn blocks(language: &str, wanted: impl Fn(&str) -> bool) -> Vec<String> {
    let tutorial = fs::read_to_string(in_project("docs/tutorial.md")).unwrap().replace('\r', "");
    let fence = format!("```{language}\n");
    let sections = tutorial.split("\n## ").filter(|section| wanted(section));
    let blocks = sections.flat_map(|section| section.split(&fence).skip(1));
    let blocks: Vec<_> = blocks.map(|block| block.split_once("\n```").unwrap().0.into()).collect();
    assert!(!blocks.is_empty());
    blocks
}

#[test]
fn every_paragraph_of_the_tutorials_code_stands_in_an_example() {
    let examples: String = fs::read_dir(in_project("examples"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
        .map(|path| unindented(&fs::read_to_string(path).unwrap()))
        .collect();
    for paragraph in blocks("rust", |_| true).iter().flat_map(|code| code.split("\n\n")) {
        assert!(
            examples.contains(&unindented(paragraph)),
            "no example has this code:\n{paragraph}"
        );
    }
}

#[test]
fn sections_1_and_3_are_a_whole_program() {
    let program = blocks("rust", |section| section.starts_with("1.") || section.starts_with("3."));
    let example = unindented(include_str!("../examples/defences.rs"));
    let (_heading, code) = example.split_once("\n\n").unwrap();
    let (code, _test) = code.split_once("\n\n#[test]").unwrap();
    assert_eq!(unindented(&program.join("\n\n")), unindented(code));
}

#[test]
fn the_tutorials_program_solves_benches_and_tunes() {
    let folder = tempfile::tempdir().unwrap();
    for file in ["june.txt", "october.txt"] {
        fs::copy(in_project("examples/data").join(file), folder.path().join(file)).unwrap();
    }
    let examples = std::env::current_exe().unwrap().parent().unwrap().with_file_name("examples");
    for line in blocks("sh", |section| section.starts_with("3.")).concat().lines() {
        let (program, arguments) = line.split_once(' ').unwrap();
        let mut command = Command::new(examples.join(program));
        let output = command.args(arguments.split(' ')).current_dir(&folder).output();
        let output = output.expect("`cargo test` builds the examples, unless it is given --test");
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    }
    let read = |file| fs::read_to_string(folder.path().join(file)).unwrap();
    assert_eq!(read("june.sol").lines().count(), 20);
    assert!(read("best.json").contains("\"t0\""));
}

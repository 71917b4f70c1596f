//! The tutorial's code is that of the examples, which are compiled and run.

use std::fs;
use std::path::Path;

/// The lines without their indentation, each between two line ends.
fn unindented(code: &str) -> String {
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    format!("\n{}\n", lines.join("\n"))
}

#[test]
fn every_paragraph_of_the_tutorials_code_stands_in_an_example() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let read = |path: &Path| unindented(&fs::read_to_string(path).unwrap());
    let examples: String = fs::read_dir(root.join("examples"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
        .map(|path| read(&path))
        .collect();

    let tutorial = read(&root.join("docs/tutorial.md"));
    let blocks: Vec<_> = tutorial.split("```rust\n").skip(1).collect();
    assert!(!blocks.is_empty());
    for block in blocks {
        let (code, _) = block.split_once("\n```").unwrap();
        for paragraph in code.split("\n\n") {
            assert!(
                examples.contains(&unindented(paragraph)),
                "no example has this code:\n{paragraph}"
            );
        }
    }
}

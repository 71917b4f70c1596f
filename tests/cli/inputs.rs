//! Files as people save them, and files with mistakes.

use serde_json::json;

use crate::fixtures::{desk, desk_with, timetable};

#[test]
fn a_missing_file_is_named() {
    desk().run("info nowhere.json").is_refused(&["nowhere.json", "cannot be read"]);
    desk().run("validate session.json nowhere").is_refused(&["nowhere", "cannot be read"]);
}

#[test]
fn broken_json_is_refused_with_its_line_and_column() {
    let desk = desk();
    desk.write("broken.json", "{\n  \"Periods\": 6,,\n}");
    desk.run("solve broken.json").is_refused(&["error: broken.json", "line 2", "column"]);
}

#[test]
fn several_mistakes_are_reported_together() {
    let desk = desk_with(|session| {
        session["Courses"][0]["Teacher"] = json!("Nother");
        session["Curricula"][0]["SecondaryCourses"] = json!(["Biology"]);
    });
    desk.run("info session.json").is_refused(&["Nother", "help: ", "Noether", "Biology"]);
}

#[test]
fn a_misspelt_key_is_a_warning_on_standard_error() {
    let desk = desk_with(|session| session["PrimaryPrimaryDistanse"] = json!(2));
    let ran = desk.run("info session.json --json").exits(0);
    assert_eq!(ran.tells(&["warning: ", "PrimaryPrimaryDistanse"]).json()["events"], 3);
}

#[test]
fn a_timetable_that_misses_an_event_is_refused() {
    let (desk, mut short) = (desk(), timetable([0, 2, 5]));
    short["Assignments"].as_array_mut().unwrap().pop();
    desk.write("short.json", short.to_string());
    desk.run("validate session.json short.json").is_refused(&["short.json", "Chemistry"]);
}

#[test]
fn a_file_without_an_extension_is_known_by_its_contents_even_in_utf_16() {
    let desk = desk();
    let text = format!("\u{feff}{}", desk.read("session.json"));
    desk.write("session", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    desk.run("validate session best.json").exits(0);
}

#[test]
fn format_overrides_the_extension() {
    let desk = desk();
    desk.write("session.ctt", desk.read("session.json"));
    desk.run("info session.ctt").exits(2);
    desk.run("info session.ctt --format udine").exits(0);
    desk.run("info session.ctt --format JSON").exits(0);
    desk.run("info session.ctt --format yaml").is_refused(&["yaml", "toronto"]);
}

#[test]
fn a_file_of_no_known_format_is_refused() {
    let desk = desk();
    desk.write("notes.txt", "Algebra on Monday");
    desk.run("info notes.txt").is_refused(&["notes.txt", "--format"]);
}

#[test]
fn a_wrong_file_of_parameters_is_refused_with_its_place() {
    let desk = desk();
    for (text, place) in [("{\"t0\": }", "line 1"), ("{\"t0\": [1]}", "t0"), ("[1]", "line 1")] {
        desk.write("params.json", text);
        desk.run("solve session.json --params params.json").is_refused(&["params.json", place]);
    }
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let desk = desk_with(|session| session["Rooms"][0]["Room"] = json!("A\u{1b}[2J"));
    let ran = desk.run("solve session.json --iterations 1e3");
    let said = ran.stdout + &ran.stderr;
    assert!(said.contains("[2J") && !said.contains('\u{1b}'), "{said}");
}

//! Output files and streams: what is refused before the search, and what survives its end.

use std::process::Stdio;

use crate::fixtures::{department, desk};
use crate::support::Ran;

/// A search that does not end by itself while a test waits for it.
const ENDLESS: &str = "solve department.json --time 1m --threads 1";

#[test]
fn several_outputs_each_get_the_format_of_their_extension() {
    let desk = desk();
    desk.run("solve session.json --iterations 1e4 -o a.JSON -o a.txt").exits(0);
    desk.run("validate session.json a.JSON").exits(0);
    assert!(desk.read("a.txt").starts_with("day"));
}

#[test]
fn a_dash_leaves_standard_output_to_the_file() {
    let ran = desk().run("solve session.json --iterations 1e4 -o -");
    assert_eq!(ran.exits(0).tells(&["feasible"]).json()["Cost"], 6);
}

#[test]
fn a_wrong_output_is_refused_before_the_search() {
    let desk = department();
    let before = desk.read("department.json");
    std::fs::create_dir(desk.path("folder")).unwrap();
    std::fs::hard_link(desk.path("department.json"), desk.path("twin.json")).unwrap();
    for (options, cause) in [
        ("-o department.json", "overwrite the input"),
        ("-o folder/../department.json", "overwrite the input"),
        ("-o twin.json", "overwrite the input"),
        ("--trace department.json", "overwrite the input"),
        ("--from planted.json -o planted.json", "overwrite the input"),
        ("-o missing/out.json", "folder does not exist"),
        ("-o folder", "is a folder"),
        ("-o out.json -o ./out.json", "twice"),
        ("-o out.pdf", "cannot be written as .pdf"),
        ("-o - --json", "standard output"),
    ] {
        desk.run(&format!("{ENDLESS} {options}")).is_refused(&[cause]);
    }
    assert_eq!(desk.read("department.json"), before);
    assert_eq!(std::fs::read_dir(desk.path(".")).unwrap().count(), 4);
}

#[test]
fn a_refused_search_leaves_an_old_output_as_it_was() {
    let desk = desk();
    desk.write("out.json", "old");
    let ran = desk.run("solve session.json -o out.json --search paper --set alpha=2");
    ran.is_refused(&["alpha"]);
    assert_eq!(desk.read("out.json"), "old");
}

#[test]
fn a_reader_that_leaves_early_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let desk = desk();
    let mut command = desk.command("solve session.json --iterations 1e4");
    let ran = Ran::from(command.stdout(writer).stderr(Stdio::piped()).output().unwrap());
    assert_eq!(ran.exits(0).stderr, "");
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn a_link_to_the_input_and_a_read_only_file_are_refused() {
        let desk = department();
        symlink("department.json", desk.path("link.json")).unwrap();
        desk.run(&format!("{ENDLESS} -o link.json")).is_refused(&["overwrite the input"]);
        fs::set_permissions(desk.path("planted.json"), Permissions::from_mode(0o444)).unwrap();
        desk.run(&format!("{ENDLESS} -o planted.json")).is_refused(&["read-only"]);
    }

    #[test]
    fn a_replaced_file_keeps_its_links_and_its_permissions() {
        let desk = desk();
        fs::set_permissions(desk.path("clash.json"), Permissions::from_mode(0o640)).unwrap();
        symlink("clash.json", desk.path("link.json")).unwrap();
        desk.run("solve session.json --iterations 1e4 -o link.json").exits(0);
        desk.run("validate session.json clash.json").exits(0);
        let mode = fs::metadata(desk.path("clash.json")).unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o640);
    }

    #[test]
    fn an_open_stream_is_appended_to_and_never_replaced() {
        let desk = desk();
        symlink("/dev/stderr", desk.path("link")).unwrap();
        for stream in
            ["/dev/stderr 2", "/dev/fd/2 2", "/dev/fd/3 3", "link 2", "job.log 2", "job.log 1"]
        {
            desk.write("job.log", "earlier\n");
            let script = format!(
                "\"$0\" solve session.json --iterations 100 -o t.json --trace {stream}>>job.log"
            );
            let mut shell = Command::new("sh");
            shell.args(["-c", &script, env!("CARGO_BIN_EXE_tempra")]).current_dir(desk.path(""));
            Ran::from(shell.output().unwrap()).exits(0);
            assert!(desk.read("job.log").starts_with("earlier\nseconds,"), "{stream}");
        }
    }
}

//! `init` and `export`, and the office's formats in the other commands.

use crate::support::Desk;

/// The template as session.xlsx, and a timetable for it as timetable.csv.
fn solved() -> Desk {
    let desk = Desk::new();
    desk.run("init session.xlsx").exits(0);
    desk.run("solve session.xlsx --iterations 2e5 --threads 1 -o timetable.csv").exits(0);
    desk
}

#[test]
fn the_template_is_solved_and_published() {
    let desk = solved();
    let outputs = "-o t.xlsx -o t.html -o t.ics -o t.json";
    let exported = desk.run(&format!("export session.xlsx timetable.csv {outputs}"));
    assert_eq!(exported.exits(0).stderr, "");
    let verdict = |file| desk.run(&format!("validate session.xlsx {file} --json")).exits(0).json();
    assert_eq!(verdict("t.xlsx"), verdict("t.json"));
    assert!(desk.read("t.html").contains("All rules met"));
    assert!(desk.read("t.ics").contains("DTSTART:20270610T070000Z"));
}

#[test]
fn init_replaces_a_file_only_when_asked() {
    let desk = Desk::new();
    desk.write("session.xlsx", "my work");
    desk.run("init session.xlsx").is_refused(&["exists", "--force"]);
    assert_eq!(desk.read("session.xlsx"), "my work");
    desk.run("init session.xlsx --force").exits(0);
    desk.run("init session.pdf").is_refused(&[".xlsx"]);
}

#[test]
fn an_instance_converts_between_all_its_forms() {
    let desk = Desk::new();
    for line in [
        "init a",
        "convert a a.json",
        "convert a.json b.xlsx",
        "convert b.xlsx c",
        "convert c c.json",
    ] {
        assert_eq!(desk.run(line).exits(0).stderr, "");
    }
    assert_eq!(desk.read("a.json"), desk.read("c.json"));
    desk.run("init a").is_refused(&["exists"]);
}

#[test]
fn export_narrows_a_calendar_to_one_teacher() {
    let desk = solved();
    let mut export = desk.command("export session.xlsx timetable.csv -o lin.ics --teacher");
    assert!(export.arg("Mei Lin").status().unwrap().success());
    assert_eq!(desk.read("lin.ics").matches("BEGIN:VEVENT").count(), 4);
    desk.run("export session.xlsx timetable.csv -o x.ics --room GraetHall")
        .is_refused(&["\"Great Hall\"?"]);
    desk.run("export session.xlsx timetable.csv -o timetable.csv").is_refused(&["overwrite"]);
}

#[test]
fn a_published_table_is_repaired_after_a_day_is_lost() {
    let desk = solved();
    desk.run("convert session.xlsx sheets").exits(0);
    desk.write("sheets/calendar.csv", desk.read("sheets/calendar.csv") + "2027-06-25,,,Closed,\n");
    let repair = "solve sheets --from timetable.csv --change-cost 50 --iterations 2e5 --threads 1";
    desk.run(&format!("{repair} -o new.xlsx")).exits(0);
    desk.run("validate sheets new.xlsx").exits(0);
}

#[test]
fn an_infeasible_timetable_is_exported_with_status_1() {
    let desk = crate::fixtures::desk();
    desk.write("clash.json", crate::fixtures::timetable([0; 3]).to_string());
    desk.run("export session.json clash.json -o clash.html").exits(1).tells(&["hard violations"]);
    assert!(desk.path("clash.html").exists());
}

#[test]
fn a_date_without_a_year_is_refused_as_such() {
    let desk = Desk::new();
    desk.run("init sheets").exits(0);
    let away = "For,Name,Level,Date\nTeacher,Mei Lin,Forbidden,12 June\n";
    desk.write("sheets/constraints.csv", away);
    desk.run("info sheets").is_refused(&["row 2", "\"12 June\" has no year"]);
}

#[test]
fn swapped_files_are_told_apart() {
    let desk = crate::fixtures::desk();
    desk.write("old.json", crate::fixtures::timetable([0; 3]).to_string());
    desk.run("export old.json session.json -o page.html")
        .is_refused(&["old.json", "an instance is wanted"]);
}

//! What an office hands out, and repairs while the session runs.

use crate::support::Desk;

const QUICK: &str = "--iterations 2e5 --threads 1";

/// Three exams of one teacher each, published for 15, 16 and 24 June.
fn published() -> Desk {
    let desk = Desk::new();
    std::fs::create_dir(desk.path("s")).unwrap();
    desk.write("s/calendar.csv", "Date,Until\n2027-06-15,2027-06-25\n");
    desk.write("s/slots.csv", "Start,End\n09:00,12:00\n");
    desk.write("s/rooms.csv", "Room,Size\nR1,Large\nR2,Large\n");
    let courses = "A,T1,Written,1\nB,T2,Written,1\nC,T3,Written,1\n";
    desk.write("s/courses.csv", format!("Course,Teacher,Exam type,Large rooms\n{courses}"));
    let rows = "A,2027-06-24,09:00,R1\nB,2027-06-15,09:00,R1\nC,2027-06-16,09:00,R1\n";
    desk.write("old.csv", format!("Course,Date,Start,Room\n{rows}"));
    desk
}

fn away(desk: &Desk, rows: &str) {
    desk.write("s/constraints.csv", format!("For,Name,Level,Date,Until\n{rows}"));
}

/// The value of a property in the entry of a course.
fn property(ics: &str, course: &str, name: &str) -> String {
    let is_it = |entry: &&str| entry.contains(&format!("SUMMARY:{course}\r"));
    let entry = ics.split("BEGIN:VEVENT").find(is_it).unwrap();
    entry.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(':')).unwrap().into()
}

#[test]
fn today_keeps_what_is_over_and_moves_nothing_into_the_past() {
    let desk = published();
    away(&desk, "Teacher,T1,Forbidden,2027-06-23,2027-06-24\nTeacher,T2,Forbidden,2027-06-15,\n");
    let repair = format!("solve s --from old.csv --change-cost 50 --today 2027-06-23 {QUICK}");
    let report = desk.run(&format!("{repair} -o new.csv --json")).exits(0).json();
    assert_eq!(report["moved"], 1);
    desk.run("export s new.csv --from old.csv --changes changes.csv");
    let changes = desk.read("changes.csv");
    assert_eq!(changes.lines().count(), 2);
    assert!(changes.contains("24 Jun") && changes.contains("25 Jun"), "{changes}");
    desk.run("solve s --today 23/06").is_refused(&["2027-06-23"]);
}

#[test]
fn a_moved_exam_has_its_old_uid_and_a_higher_sequence() {
    let desk = published();
    desk.run("export s old.csv -o same.ics -o first.ics").exits(0);
    let before = desk.read("same.ics");
    desk.write("new.csv", desk.read("old.csv").replace("06-24", "06-25"));
    desk.run("export s new.csv -o same.ics -o second.ics").exits(0);
    let sequence = |ics: &str, course| property(ics, course, "SEQUENCE").parse::<i32>().unwrap();
    let after = desk.read("same.ics");
    assert_eq!(property(&after, "A", "UID"), property(&before, "A", "UID"));
    assert!(sequence(&after, "A") > sequence(&before, "A"));
    assert_eq!(sequence(&after, "B"), sequence(&before, "B"));
    assert!(sequence(&desk.read("second.ics"), "A") > sequence(&desk.read("first.ics"), "A"));
}

#[test]
fn an_empty_calendar_is_warned_of() {
    published().run("export s old.csv --room R2 -o r2.ics").exits(0).tells(&["empty"]);
}

#[test]
fn other_departments_take_the_rooms_and_teachers_that_they_share() {
    let desk = published();
    let header = "Course,Date,Start,End,Room,Teacher";
    desk.write("x.csv", format!("{header}\nX,2027-06-15,11:00,13:00,R1,Other\n"));
    desk.write("y.csv", format!("{header}\nY,2027-06-16,08:00,10:00,Theirs,T3\n"));
    let both = "--bookings x.csv --bookings y.csv";
    assert_eq!(desk.run(&format!("validate s old.csv {both} --json")).exits(1).json()["hard"], 2);
    desk.run(&format!("solve s --from old.csv {both} {QUICK} -o new.csv")).exits(0);
    desk.run(&format!("solve s {both} -o x.csv")).is_refused(&["overwrite"]);
    desk.run(&format!("export s old.csv {both} -o x.csv")).is_refused(&["overwrite"]);
    desk.write("z.csv", format!("{header}\nZ,2026-06-16,08:00,10:00,R1,T3\n"));
    desk.run("validate s old.csv --bookings z.csv").exits(0).tells(&["z.csv: no row"]);
}

#[test]
fn the_public_page_does_not_tell_who_is_away() {
    let desk = published();
    away(&desk, "Teacher,T1,Forbidden,2027-06-24,\n");
    desk.write("s/pins.csv", "Course,Date,Start\nA,2027-06-24,09:00\n");
    desk.run("export s old.csv -o office.html").exits(1);
    desk.run("export s old.csv --public -o a.html").exits(1);
    desk.run(&format!("solve s --public -o b.html {QUICK}")).exits(1);
    let tells = ["office.html", "a.html", "b.html"].map(|page| desk.read(page).contains("is away"));
    assert_eq!(tells, [true, false, false]);
}

#[test]
fn the_italian_templates_are_solved_explained_and_published_in_italian() {
    let desk = Desk::new();
    for (name, kind) in [("a", ""), ("b", "--students")] {
        desk.run(&format!("init {name}.xlsx --language it {kind}")).exits(0).prints(&["Creato"]);
        desk.run(&format!("solve {name}.xlsx {QUICK} -o t.csv -o t.html")).exits(0);
        assert!(desk.read("t.csv").contains("Insegnamento"));
        assert!(desk.read("t.html").contains("Tutte le regole rispettate"));
        desk.run(&format!("explain {name}.xlsx t.csv")).prints(&["è ammissibile"]);
        desk.run(&format!("explain {name}.xlsx t.csv --language en")).prints(&["is feasible"]);
    }
    desk.run("init c.xlsx --language xx").is_refused(&["it (Italiano)"]);
}

#[test]
fn each_new_session_has_an_identity_of_its_own() {
    let desk = Desk::new();
    let identity = |_| {
        desk.run("init s --force").exits(0);
        desk.run("convert s -").json()["Identity"].as_str().unwrap().to_owned()
    };
    let [first, second] = [(); 2].map(identity);
    assert_ne!(first, second);
}

#[test]
fn a_university_gets_its_lists_and_no_other_file_has_an_id() {
    let desk = Desk::new();
    desk.run("init s --students").exits(0);
    let solved =
        desk.run(&format!("solve s {QUICK} -o t.csv -o t.html -o t.json -o t.txt")).exits(0);
    let lists =
        "--seating seats.csv --seating seats.html --duties duties.csv --clashes clashes.xlsx";
    desk.run(&format!("export s t.csv {lists}")).exits(0).tells(&["duties are assigned"]);
    let seats = desk.read("seats.csv");
    let id = seats.lines().nth(1).unwrap().split(',').nth(4).unwrap();
    let others = ["t.csv", "t.html", "t.json", "t.txt", "duties.csv"].map(|name| desk.read(name));
    assert!(!(others.concat() + &solved.stdout + &solved.stderr).contains(id), "{id}");
    desk.run(&format!("export s t.csv --student {id} -o own.ics")).exits(0);
    assert_eq!(desk.read("own.ics").matches("BEGIN:VEVENT").count(), seats.matches(id).count());
    desk.run(&format!("explain s t.csv --student {id}")).exits(0).prints(&["Jun 2027"]);
    desk.run("export s t.csv --student nobody -o x.ics").is_refused(&["unknown student"]);
    desk.run("export s t.csv --seating x.ics").is_refused(&[".xlsx"]);
}

#[test]
fn unavoidable_clashes_get_the_whole_budget_and_are_listed() {
    let desk = Desk::new();
    let takes = |id| format!(r#"{{"Student": "{id}", "Courses": ["A", "B", "C"]}}"#);
    let enrolments = [takes("007"), takes("008")].join(",");
    desk.write(
        "s.json",
        format!(r#"{{"Periods": 2, "SlotsPerDay": 1, "Enrolments": [{enrolments}]}}"#),
    );
    let solved = desk.run(&format!("solve s.json {QUICK} -o t.json --json"));
    let solved = solved.exits(1).tells(&["2 students have two exams at once", "--clashes"]);
    assert!(solved.json()["iterations"].as_u64().unwrap() > 100_000);
    desk.run("export s.json t.json --clashes -").exits(1).prints(&["\n007,", "\n008,"]);
}

#[test]
fn a_generated_university_comes_with_a_timetable_that_seats_everyone() {
    let desk = Desk::new();
    desk.run("generate --students --events 40 --all-rules -o u --solution t.csv").exits(0);
    assert_eq!(desk.run("validate u t.csv --json").exits(0).json()["components"]["seats"], 0);
    desk.run("export u t.csv --duties d.csv --seating s.csv").exits(0);
}

#[test]
fn a_calendar_whose_uids_have_all_changed_is_warned_of() {
    let desk = published();
    desk.run("export s old.csv -o t.ics").exits(0);
    desk.write("s/calendar.csv", "Date,Until\n2027-06-14,2027-06-25\n");
    desk.run("export s old.csv -o t.ics").exits(0).tells(&["t.ics", "Identity"]);
    assert_eq!(desk.run("export s old.csv -o t.ics").stderr, "");
}

#[test]
fn lists_are_refused_where_the_session_lacks_their_people() {
    let desk = published();
    desk.run("export s old.csv --seating x.csv").is_refused(&["Enrolments"]);
    desk.run("export s old.csv --duties x.csv").is_refused(&["Invigilators"]);
    desk.run("export s old.csv").is_refused(&["--output"]);
}

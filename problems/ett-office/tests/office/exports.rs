//! Lists of students and of rooms, as other programs write them.

use tempra_ett::Instance;
use tempra_ett_office::sheets;

use crate::support::*;

const COURSES: &str = "Course\nC1\nC2\n\"Art, old and new\"";

fn pairs(instance: &Instance) -> String {
    let rows =
        instance.file().enrolments.iter().map(|row| format!("{}:{}", row.student, row.course));
    rows.collect::<Vec<_>>().join(" ")
}

fn without_courses(folder: Folder) -> Folder {
    std::fs::remove_file(folder.path().join("courses.csv")).unwrap();
    folder
}

#[test]
fn every_shape_of_list_gives_the_same_enrolments() {
    let shapes = [
        "Student,Course\n007,C1\n007,C2\n7,C2",
        "Student ID;Student Name;Course Code;Course Name\n007;A;C1;x\n007;A;C2;y\n7;B;C2;y",
        "Insegnamento\tMatricola\nC1\t007\nC2\t=\"007\"\nC2\t7",
        "student,exam\n007,C1\n007,C2\n7,C2",
        "Student,Courses\n007,\"C1, C2\"\n7,C2",
        "Student,Courses\n007,C1 C2\n7,C2",
        "Student,Courses\n007,\"['C1', 'C2']\"\n7,['C2']",
        "Student,Courses\n007,C1,C2\n7,C2",
        "Student,Course 1,Course 2\n007,C1,C2\n7,C2,",
        "Student,Name,C1,C2,Total\n007,A,1,1,2\n7,B,0,1,1\nTotal,,1,2,3",
        ",C1,C2\n007,x,x\n7,,x",
    ];
    for shape in shapes {
        let folder = june(COURSES).with("enrolments.csv", shape);
        assert_eq!(pairs(&read_warned(folder.path()).0), "007:C1 007:C2 7:C2", "{shape}");
        let (instance, _) = read_warned(without_courses(folder).path());
        assert_eq!(
            (course_names(&instance), instance.student_count()),
            (vec!["C1", "C2"], 2),
            "{shape}"
        );
    }
}

#[test]
fn a_course_may_have_a_comma_in_its_name() {
    let folder =
        june(COURSES).with("enrolments.csv", "Student,Course\n1,\"Art, old and new\"\n1,C1");
    assert_eq!(pairs(&read_warned(folder.path()).0), "1:Art, old and new 1:C1");
    assert_eq!(read_warned(without_courses(folder).path()).0.course_count(), 2);
}

#[test]
fn usual_names_are_understood_and_told() {
    for name in ["Enrollments", "registrations", "student_enrollments_2026", "students"] {
        let folder = june("Course Code,Course Name,Duration,Type\nC1,Art,2h,Core")
            .with(&format!("{name}.csv"), "Student ID,Course Code\n1,C1")
            .with("Venues.csv", "Venue Name,Capacity,Type\nHall,120,Lab");
        let (instance, warnings) = read_warned(folder.path());
        let file = instance.file();
        assert_eq!(
            (file.courses[0].minutes, file.rooms[0].seats, &*pairs(&instance)),
            (Some(120), Some(120), "1:C1")
        );
        let told = [
            "is read as Enrolments",
            "\"Student ID\" is read as Student",
            "\"Capacity\" is read as Seats",
            "\"Type\" is not read",
        ];
        assert_has(&warnings, &told);
    }
}

#[test]
fn two_columns_that_could_be_one_need_a_setting() {
    let folder = june(COURSES).with("iscrizioni.csv", "Studente,Matricola,Corso\nRossi,1,C1");
    assert_has(&folder.error(), &["both \"Studente\" and \"Matricola\"", "Student column"]);
    let folder = folder.with("settings.csv", "Setting,Value\nColonna studente,Matricola");
    assert_eq!(pairs(&read_warned(folder.path()).0), "1:C1");
}

#[test]
fn any_other_name_can_be_mapped() {
    let settings =
        "Setting,Value\nEnrolments sheet,dump.csv\nStudent column,PERS\nCourse column,\"MOD, Key\"";
    let folder = june("Key\nC1").with("dump.csv", "MOD,PERS\nC1,9").with("settings.csv", settings);
    assert_eq!(pairs(&folder.instance()), "9:C1");
    assert_has(
        &folder.edit("settings.csv", "dump", "dunp").error(),
        &["row 2", "no sheet \"dunp.csv\""],
    );
    let folder = june("Course\nC1").with("settings.csv", "Setting,Value\nSeats column,Chairs");
    assert_has(&folder.error(), &["row 2", "\"Chairs\""]);
}

#[test]
fn unknown_courses_and_repeated_rows_are_counted() {
    let rows: String = (0..1000).map(|n| format!("S{n},C1\nS{n},C1\nS{n},X{n}\n")).collect();
    let folder = june("Course\nC1").with("enrolments.csv", format!("Student,Course\n{rows}"));
    let mut warnings = Vec::new();
    assert_eq!(sheets::read(folder.path(), &mut warnings).unwrap().student_count(), 1000);
    assert_eq!(
        warnings.iter().filter(|warning| warning.cause.contains("1000")).count(),
        2,
        "{warnings:?}"
    );
    assert_eq!(warnings.len(), 2);
}

#[test]
fn a_mistake_far_down_a_list_has_its_row() {
    let rows: String = (0..500).map(|n| format!("{n},1,0\n")).collect();
    let folder = june(COURSES).with("enrolments.csv", format!("Student,C1,C2\n{rows}\n9,1,maybe"));
    assert_has(&folder.error(), &["row 503, column C", "Yes or No"]);
    assert_has(
        &folder.edit("enrolments.csv", "9,1,maybe", "\"9,1\n8,1").error(),
        &["row 503", "never closed"],
    );
}

#[test]
fn a_list_without_courses_is_refused() {
    assert_has(
        &june(COURSES).with("enrolments.csv", "Student,Topic\n1,C1").error(),
        &["no column \"Course\""],
    );
    assert_has(&june(COURSES).with("enrolments.csv", "1,C1\n2,C1").error(), &["no header row"]);
}

#[test]
fn an_id_that_a_spreadsheet_has_shortened_is_refused() {
    let folder = june(COURSES).with("enrolments.csv", "Student;Course\n2,02611E+11;C1");
    assert_has(&folder.error(), &["row 2, column A", "lost digits"]);
}

#[test]
fn a_number_for_a_size_is_seats() {
    let instance =
        june("Course,Students\nC1,180").with("rooms.csv", "Room,Size\nR1,100\nR2,100").instance();
    assert_eq!(instance.file().rooms[1].seats, Some(100));
    assert!(instance.events().all(|event| instance.event(event).is_seated()));
}

#[test]
fn needs_may_stand_in_the_list_itself() {
    let list = "Student,Course,Extra time,Own room\n1,C1,25%,yes\n1,C2,25%,yes\n2,C1,no,";
    let (instance, _) = read_warned(june(COURSES).with("enrolments.csv", list).path());
    assert_eq!(
        [0, 1].map(|student| (instance.extra_time(student), instance.has_own_room(student))),
        [(25, true), (0, false)]
    );
}

#[test]
fn an_office_may_keep_a_sheet_students_of_its_own() {
    let folder = june(COURSES).with("students.csv", "Year,Count\n1,200");
    assert_has(&folder.warnings(), &["is not read as Students"]);
}

#[test]
#[ignore = "needs the data in ../shared/data"]
fn two_universities_load_as_they_are() {
    let data =
        std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/students");
    for (name, size) in [("nottingham", (800, 7896)), ("purdue-2012", (1854, 31_053))] {
        let instance = read(&data.join(name));
        assert_eq!((instance.event_count(), instance.student_count()), size);
        for copy in round_trips(&instance) {
            assert!(copy.file() == instance.file(), "{name}");
        }
    }
}

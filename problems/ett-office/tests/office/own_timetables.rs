//! Timetables in an office's own layout.

use jiff::civil::date;
use tempra_ett::{Instance, Placement};
use tempra_ett_office::{read_bookings, read_previous, read_solution};

use crate::support::*;

fn session(course: &str) -> Instance {
    june(&format!("Course,Teacher,Exam type,Exams,Large rooms,Room for oral,Students\n{course}"))
        .with("rooms.csv", "Room,Size,Members,Seats\nR1,Large,,100\nR2,Large,,100\nR3,Large,,9\nR12,Composite,\"R1, R2\"")
        .instance()
}

fn label(instance: &Instance, placement: Placement) -> String {
    let room = placement.location.map_or("-", |room| instance.location_name(room));
    format!("{} {room}", placement.period.index())
}

/// The period and the room of each event, or else the error; and the warnings.
fn current(instance: &Instance, table: &str) -> (String, String) {
    let (folder, mut warnings) = (Folder::new(), Vec::new());
    let read = read_solution(instance, &folder.write("t.csv", table), &mut warnings);
    let labels = read.map(|solution| {
        Vec::from_iter(solution.placements().iter().map(|&at| label(instance, at)))
    });
    (
        labels.map_or_else(|error| error.to_string(), |labels| labels.join(", ")),
        format!("{warnings:?}"),
    )
}

fn former(instance: &Instance, table: &str) -> (String, String) {
    let (folder, mut warnings) = (Folder::new(), Vec::new());
    let previous = read_previous(instance, &folder.write("t.csv", table), &mut warnings).unwrap();
    let labels =
        previous.placements().iter().map(|at| at.map_or("none".into(), |at| label(instance, at)));
    (labels.collect::<Vec<_>>().join(", "), format!("{warnings:?}"))
}

#[test]
fn sittings_are_numbered_by_date_and_a_list_of_rooms_is_a_composite() {
    let instance = session("C,T,Written,2,2");
    let tables = [
        "Course,Date,Start,Room\nC,2026-06-25,09:00,\"R2, R1\"\nC,2026-06-15,09:00,R1 + R2",
        "Course,Date,Start,Room\nC,25/06/2026,9-12,R12\nC,15/06/2026,9,R1\nC,15/06/2026,9,R2",
        "Insegnamento;Appello;Data;Aula\nGIUGNO\nc;II;25 giu 2026 09:00;R1 e R2\nc;1° appello;15 giu 2026 09:00;R1/R2",
    ];
    for table in tables {
        assert_eq!(current(&instance, table).0, "0 R12, 16 R12", "{table}");
        assert_eq!(former(&instance, table).0, "0 R12, 16 R12", "{table}");
    }
    assert_has(
        &current(&instance, &tables[0].replace("+ R2", "+ R3")).0,
        &["row 3, column D", "no composite"],
    );
    assert_has(
        &current(&instance, &format!("{}\nC,2026-06-26,09:00,R12", tables[0])).0,
        &["row 4", "2 exams"],
    );
}

#[test]
fn both_parts_may_be_on_one_row_or_on_two() {
    let instance = session("C,T,Written and oral,1,1,Yes");
    let tables = [
        "Course,Date,Start,Room\nC,2026-06-15,14:30,R1\nC,2026-06-15,09:00,R1",
        "Course,Part,Date,Start,End,Room\nC,scritto e orale,2026-06-15,09:00,17:30,R1",
        "Course,Date,Start,Room,Oral start\nC,2026-06-15,09:00,R1,14:30",
        "Corso,Data scritto,Ora scritto,Aula scritto,Data orale,Ora orale,Aula orale\nC,2026-06-15,9,R1,2026-06-15,14.30,R1",
    ];
    for table in tables {
        assert_eq!(current(&instance, table).0, "0 R1, 1 R1", "{table}");
        assert_eq!(former(&instance, table).0, "0 R1, 1 R1", "{table}");
    }
    let one_time = "Course,Date,Start,Room\nC,2026-06-15,09:00,R1";
    let ((now, guess), (before, gap)) = (current(&instance, one_time), former(&instance, one_time));
    assert_eq!([now, before], ["0 R1, 1 R1", "0 R1, none"]);
    assert_has(&(guess + &gap), &["follow at once", "placed anew"]);
}

#[test]
fn a_row_with_no_time_yet_is_left_to_the_search() {
    let instance = session("C,T,Written,2,1");
    for pending in ["", "da definire", "?"] {
        let table = format!("Course,Date,Start,Room\nC,{pending},,R1\nC,2026-06-16,09:00,R2");
        let (placements, warnings) = former(&instance, &table);
        assert_eq!(placements, "2 R2, none");
        assert_has(&warnings, &["1 row has no time yet"]);
        assert_has(&current(&instance, &table).0, &["row 2", "has no time", "--from"]);
    }
}

#[test]
fn an_edit_that_has_no_effect_is_reported() {
    let instance = session("C,Mario Rossi; Anna Neri,Written,1,1");
    let table = |end, teacher| {
        format!("Course,Date,Start,End,Room,Teacher\nC,2026-06-15,09:00,{end},R1,{teacher}")
    };
    assert_eq!(current(&instance, &table("12:00", "Prof. Neri e M. Rossi")).1, "[]");
    assert_has(&current(&instance, &table("17:30", "")).1, &["column D (End)", "the end 12:00"]);
    assert_has(&current(&instance, &table("late", "")).1, &["\\\"late\\\" is not used"]);
    for teacher in ["Verdi", "Rossi", "Rossi/Neri/Verdi"] {
        assert_has(
            &current(&instance, &table("", teacher)).1,
            &["column F (Teacher)", "is not used"],
        );
    }
    let (placement, warnings) = former(&instance, &table("12:30", "").replace("09:00", "09:30"));
    assert_eq!(placement, "0 R1");
    assert_has(&warnings, &["matches no slot"]);
}

#[test]
fn a_seated_exam_has_a_row_for_each_room_or_a_list_of_rooms() {
    let (instance, folder) = (session("C,T,Written,1,,,150"), Folder::new());
    let seats = |rows: &str| {
        let path = folder.write("t.csv", format!("Course,Date,Start,Room,Students\n{rows}"));
        let solution = read_solution(&instance, &path, &mut Vec::new()).unwrap();
        Vec::from_iter(
            solution.seating(instance.events().next().unwrap()).iter().map(|seats| seats.students),
        )
    };
    assert_eq!(seats("C,2026-06-15,09:00,R1,80\nC,2026-06-15,09:00,R2,70"), [80, 70]);
    assert_eq!(seats("C,2026-06-15,09:00,\"R1, R2\",150"), [100, 50]);
}

#[test]
fn another_timetable_is_read_as_bookings() {
    let table = "Course,Exam,Part,Date,Start,End,Room,Teacher,Curricula\n\
                 X,1,Oral,2026-06-15,10:00,11:00,\"R1, R2\",\"T1, T2\",Y\nZ,1,Oral,,,,R1,,";
    let (folder, mut warnings) = (Folder::new(), Vec::new());
    let bookings = read_bookings(&folder.write("t.csv", table), &mut warnings).unwrap();
    let [booking] = &bookings[..] else { panic!("{bookings:?}") };
    assert_eq!(
        (booking.start, booking.end),
        (date(2026, 6, 15).at(10, 0, 0, 0), Some(date(2026, 6, 15).at(11, 0, 0, 0)))
    );
    assert!(booking.rooms.contains(&"R2".into()) && booking.teachers.contains(&"T2".into()));
    assert_has(&format!("{warnings:?}"), &["row 3", "books nothing"]);
}

//! What is written about students and invigilators.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use serde_json::{Value, json};
use tempra_ett::format::Invigilator;
use tempra_ett::generate::Department;
use tempra_ett::{Instance, Solution};
use tempra_ett_office::{Duties, List, Timetable};

use crate::support::*;

/// Algebra is split over three rooms, and shares the hall with Logic. Id 3 clashes, and has Optics
/// right after, as 4 has. Id 1 has extra time, and 2 a room of their own.
fn session(change: impl FnOnce(&mut Value)) -> (Instance, Solution) {
    let takes = |course: &str, ids: &[usize]| -> Vec<_> {
        ids.iter().map(|id| json!({"Student": format!("id-{id}"), "Course": course})).collect()
    };
    let enrolments =
        [takes("Algebra", &[10, 1, 2, 3, 4, 9]), takes("Logic", &[3, 5]), takes("Optics", &[3, 4])];
    let mut file = json!({
        "Periods": 4, "SlotsPerDay": 2, "StudentsPerInvigilator": 3,
        "Calendar": {
            "Days": ["2027-06-07", "2027-06-08"],
            "Slots": [{"Start": "09:00", "End": "12:00"}, {"Start": "14:00", "End": "17:00"}],
        },
        "Rooms": [{"Room": "Hall", "Seats": 5}, {"Room": "Lab", "Seats": 4}, {"Room": "Booth", "Seats": 1}],
        "Courses": [{"Course": "Algebra", "Minutes": 120}, {"Course": "Logic", "Minutes": 60}, {"Course": "Optics"}],
        "Students": [{"Student": "id-1", "ExtraTime": 25}, {"Student": "id-2", "OwnRoom": true}],
        "Invigilators": (["A", "B", "C", "D", "<E>"].map(|name| json!({"Invigilator": name}))),
        "Enrolments": enrolments.concat(),
    });
    change(&mut file);
    let instance = Instance::from_json(&file.to_string()).unwrap();
    let exam = |course: &str, period: usize, seating: &[(&str, usize)]| {
        let seating: Vec<_> =
            seating.iter().map(|(r, n)| json!({"Room": r, "Students": n})).collect();
        json!({"Course": course, "Events": [{"Period": period, "Seating": seating}]})
    };
    let timetable = json!({"Assignments": [
        exam("Algebra", 0, &[("Hall", 3), ("Lab", 2), ("Booth", 1)]),
        exam("Logic", 0, &[("Hall", 2)]),
        exam("Optics", 1, &[("Lab", 2)]),
    ]});
    let solution = Solution::from_json(&instance, &timetable.to_string()).unwrap();
    (instance, solution)
}

fn lines(list: &List) -> Vec<String> {
    String::from_utf8(list.to_csv().unwrap()).unwrap().lines().map(Into::into).collect()
}

#[test]
fn the_seating_list_gives_each_student_one_seat_and_their_own_end() {
    let (instance, solution) = session(|_| {});
    let list = Timetable::new(&instance, &solution).seating_list().unwrap();
    let expected = [
        "Room,Date,Start,Seat,Student,Course,End",
        "Hall,2027-06-07,09:00,1,id-3,Algebra,11:00",
        "Hall,2027-06-07,09:00,2,id-4,Algebra,11:00",
        "Hall,2027-06-07,09:00,3,id-9,Algebra,11:00",
        "Hall,2027-06-07,09:00,4,id-3,Logic,10:00",
        "Hall,2027-06-07,09:00,5,id-5,Logic,10:00",
        "Lab,2027-06-07,09:00,1,id-1,Algebra,11:30",
        "Lab,2027-06-07,09:00,2,id-10,Algebra,11:00",
        "Lab,2027-06-07,14:00,1,id-3,Optics,17:00",
        "Lab,2027-06-07,14:00,2,id-4,Optics,17:00",
        "Booth,2027-06-07,09:00,1,id-2,Algebra,11:00",
    ];
    assert_eq!(lines(&list), expected);
    assert_has(
        &list.to_html().unwrap(),
        &["Hall · Mon 7 Jun 2027 09:00 · 5 students", "Signature"],
    );
    let lab = Timetable::new(&instance, &solution).of_room("lab").unwrap();
    assert_eq!(lines(&lab.seating_list().unwrap())[1..], expected[6..10]);
}

#[test]
fn a_student_gets_the_room_and_the_end_that_the_seating_list_has() {
    let (instance, solution) = session(|_| {});
    let own = Timetable::new(&instance, &solution).of_student("ID-1").unwrap();
    let ics = own.to_ics(Timestamp::UNIX_EPOCH).unwrap();
    assert_has(&ics, &["LOCATION:Lab\r", "DTEND:20270607T113000"]);
    assert_eq!(ics.matches("BEGIN:VEVENT").count(), 1);
    assert_has(&String::from_utf8(own.to_csv().unwrap()).unwrap(), &["11:30,Lab"]);
    assert_eq!(own.to_html().unwrap(), own.to_public_html().unwrap());
}

#[test]
fn the_list_of_clashes_names_the_student_and_both_exams() {
    let (instance, solution) = session(|_| {});
    let list = Timetable::new(&instance, &solution).clash_list().unwrap();
    assert_eq!(list.len(), 1);
    assert_has(&lines(&list)[1], &["id-3,2027-06-07,09:00,", "Algebra", "Logic"]);
}

#[test]
fn the_page_shows_how_full_the_rooms_are_and_counts_hard_days() {
    let (instance, solution) = session(|_| {});
    let html = Timetable::new(&instance, &solution).to_html().unwrap();
    let full = |room, seats, percent| {
        format!(r#"{room}</th><td class="share">{seats}</td><td class="share">{percent}%</td>"#)
    };
    assert_has(
        &html,
        &[&full("Hall", 5, 100), &full("Lab", 4, 50), "Hall (3), Lab (2), Booth (1)"],
    );
    assert_has(
        &html,
        &["No hard day</dt><dd><b>5<", "1 hard day</dt><dd><b>2<", "days</dt><dd><b>0<"],
    );
}

#[test]
fn no_id_is_in_a_file_that_was_not_asked_for_by_name() {
    let (instance, solution) = session(|_| {});
    let (whole, duties) =
        (Timetable::new(&instance, &solution), Duties::assign(&instance, &solution).unwrap());
    let watcher = whole.clone().of_invigilator("A", &duties).unwrap();
    for timetable in [whole.clone(), whole.of_room("Booth").unwrap(), watcher] {
        let files = [
            timetable.to_html().unwrap(),
            timetable.to_public_html().unwrap(),
            timetable.to_ics(Timestamp::UNIX_EPOCH).unwrap(),
            String::from_utf8(timetable.to_csv().unwrap()).unwrap(),
            timetable.duty_list(&duties).to_html().unwrap(),
            solution.to_json(&instance),
        ];
        for (file, id) in files.iter().flat_map(|file| (1..=5).map(move |id| (file, id))) {
            assert!(!file.contains(&format!("id-{id}")), "{file}");
        }
    }
}

/// The rows of a duty list, as their cells up to the invigilator.
fn roster(instance: &Instance, solution: &Solution, duties: &Duties) -> Vec<Vec<String>> {
    let rows = lines(&Timetable::new(instance, solution).duty_list(duties));
    rows[1..].iter().map(|row| row.split(',').take(5).map(Into::into).collect()).collect()
}

#[test]
fn a_shared_room_is_staffed_for_all_its_students_until_the_last_ends() {
    let (instance, solution) = session(|_| {});
    let duties = Duties::assign(&instance, &solution).unwrap();
    let posts: Vec<_> =
        roster(&instance, &solution, &duties).iter().map(|row| row[1..4].join(" ")).collect();
    let hall = "09:00 11:00 Hall";
    assert_eq!(posts, [hall, hall, "09:00 11:30 Lab", "09:00 11:00 Booth", "14:00 17:00 Lab"]);
    assert_eq!(duties.loads(), [1; 5]);
    let timetable = Timetable::new(&instance, &solution);
    assert!(timetable.duty_list(&duties).to_html().unwrap().contains("&lt;E&gt;"));
    for name in ["A", "B", "C", "D"] {
        let own = timetable.clone().of_invigilator(name, &duties).unwrap();
        assert_eq!(own.to_ics(Timestamp::UNIX_EPOCH).unwrap().matches("BEGIN:VEVENT").count(), 1);
    }
}

#[test]
fn a_duty_stays_open_rather_than_go_to_someone_who_cannot_take_it() {
    let (instance, solution) = session(|file| {
        file["Invigilators"][0]["Away"] = json!([0]);
        file["Invigilators"][1]["MaxDuties"] = json!(0);
        file["Courses"][2]["Teacher"] = json!("C");
        file["Constraints"] = json!([
            {"Type": "TeacherPeriodConstraint", "Level": "Forbidden", "Teacher": "C", "Period": 0}
        ]);
    });
    let duties = Duties::assign(&instance, &solution).unwrap();
    let roster = roster(&instance, &solution, &duties);
    let morning: BTreeSet<_> = roster[..4].iter().map(|row| row[4].as_str()).collect();
    assert_eq!((duties.open(), morning), (2, ["", "<E>", "D"].into()));
    assert_eq!(roster[1][3..], ["Hall", ""], "no room gets a second while another has nobody");
}

/// A department with 30 invigilators, each away in a tenth of the periods.
fn staffed(change: impl FnOnce(&mut [Invigilator])) -> (Instance, Solution) {
    let (instance, solution) = Department::new(200).calendar(true).generate().unwrap();
    let mut file = instance.file().clone();
    for index in 0..30 {
        let mut person = Invigilator::default();
        person.name = format!("P{index}");
        person.away = (index % 10..file.periods).step_by(10).collect();
        file.invigilators.push(person);
    }
    change(&mut file.invigilators);
    (Instance::new(file).unwrap(), solution)
}

#[test]
fn duties_are_even_and_repeatable_and_nobody_is_in_two_rooms() {
    let (instance, solution) = staffed(|_| {});
    let [duties, again] = [(); 2].map(|()| Duties::assign(&instance, &solution).unwrap());
    let (loads, rows) = (duties.loads(), roster(&instance, &solution, &duties));
    assert!(loads.iter().max().unwrap() - loads.iter().min().unwrap() <= 1, "{loads:?}");
    assert_eq!((duties.open(), &rows), (0, &roster(&instance, &solution, &again)));
    let places: BTreeMap<_, _> = rows.iter().map(|r| ((&r[0], &r[1], &r[4]), &r[3])).collect();
    assert!(places.len() == rows.len() && rows.len() > 60);
}

#[test]
fn a_repair_hands_on_only_the_duties_of_the_one_who_is_ill() {
    let (instance, solution) = staffed(|_| {});
    let duties = Duties::assign(&instance, &solution).unwrap();
    let list = Timetable::new(&instance, &solution).duty_list(&duties);
    let (later, _) = staffed(|people| people[7].away = (0..instance.periods()).collect());
    let folder = Folder::new();
    for path in [
        folder.write("d.csv", list.to_csv().unwrap()),
        folder.write("d.xlsx", list.to_xlsx().unwrap()),
    ] {
        let mut warnings = Vec::new();
        let repaired = Duties::repair(&later, &solution, &path, &mut warnings).unwrap();
        let (before, after) =
            (roster(&instance, &solution, &duties), roster(&later, &solution, &repaired));
        assert!(before.iter().zip(&after).all(|(old, new)| (old == new) != (old[4] == "P7")));
        assert_eq!((repaired.open(), warnings), (0, vec![]));
    }
}

#[test]
fn an_edited_duty_list_is_kept_however_its_dates_were_saved() {
    let (instance, solution) = session(|_| {});
    let folder = Folder::new();
    for date in ["07/06/2027", "6/7/2027"] {
        let list = format!("Date;Start;Room;Invigilator\n{date};14:00;Lab;b\n{date};9:00;Gone;B\n");
        let mut warnings = Vec::new();
        let duties =
            Duties::repair(&instance, &solution, &folder.write("d.csv", list), &mut warnings);
        assert_eq!((duties.unwrap().loads()[1], warnings), (2, vec![]));
    }
}

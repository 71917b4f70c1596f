//! Small examination instances whose costs can be worked out by hand.

use serde_json::{Value, json};

use crate::support::Desk;

/// Three written exams in three days of two periods, and one room. All are primary in one
/// curriculum and should lie 4 periods apart, so the best timetable costs 6.
pub fn session() -> Value {
    let course = |name: &str, teacher: &str| {
        json!({
            "Course": name, "Teacher": teacher, "ExamType": "Written", "NumberOfExams": 1,
            "RoomsRequested": {"Number": 1, "Type": "Small"},
        })
    };
    json!({
        "Periods": 6,
        "SlotsPerDay": 2,
        "Teachers": ["Noether", "Curie"],
        "Rooms": [{"Room": "Aula", "Type": "Large"}],
        "Courses": [
            course("Algebra", "Noether"), course("Physics", "Curie"), course("Chemistry", "Curie"),
        ],
        "Curricula": [{
            "Curriculum": "Science",
            "PrimaryCourses": ["Algebra", "Physics", "Chemistry"],
            "SecondaryCourses": [],
        }],
        "Constraints": [],
    })
}

/// Algebra, Physics and Chemistry in these periods.
pub fn timetable(periods: [usize; 3]) -> Value {
    let courses = ["Algebra", "Physics", "Chemistry"].into_iter().zip(periods);
    let assignments = courses.map(|(course, period)| {
        let event = json!({"Exam": 0, "Part": "Written", "Period": period, "Room": "Aula"});
        json!({"Course": course, "Events": [event]})
    });
    json!({"Assignments": assignments.collect::<Vec<_>>()})
}

/// A desk with `session.json`, its best timetable `best.json`, and `clash.json`.
pub fn desk() -> Desk {
    desk_with(|_| ())
}

/// The same, with a change to `session.json`.
pub fn desk_with(change: impl FnOnce(&mut Value)) -> Desk {
    let (desk, mut session) = (Desk::new(), session());
    change(&mut session);
    desk.write("session.json", format!("{session:#}"));
    desk.write("best.json", timetable([0, 2, 5]).to_string());
    desk.write("clash.json", timetable([0, 5, 5]).to_string());
    desk
}

/// A desk with a generated `department.json`, too hard to be solved to optimality in a moment.
pub fn department() -> Desk {
    let desk = Desk::new();
    desk.run("generate --events 150 -o department.json --solution planted.json").exits(0);
    desk
}

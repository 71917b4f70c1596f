//! A wrong instance is refused with the place and the cause.

use serde_json::{Value, json};
use tempra_ett::Instance;
use tempra_ett::generate::Department;

use crate::session::{Session, assert_mentions};

#[track_caller]
fn assert_refused(session: Session, phrases: &[&str]) {
    assert_mentions(&session.check().unwrap_err().to_string(), phrases);
}

fn warnings(session: &Session) -> String {
    session.instance().warnings().iter().map(ToString::to_string).collect()
}

#[test]
fn broken_json_is_placed_by_line_and_column() {
    let error = Instance::from_json("{\n  \"Periods\": 4,,\n}").unwrap_err();
    assert_mentions(&error.to_string(), &["line 2, column 16", "broken JSON"]);
}

#[test]
fn floats_nulls_and_short_hours_read_as_the_plain_file() {
    let read = |periods: &str, none: &str, start: &str| {
        let text = format!(
            r#"{{"Periods": {periods}, "SlotsPerDay": 1, "Teachers": ["1.0"], "Rooms": {none},
            "Curricula": {none}, "Constraints": {none},
            "Calendar": {{"Days": ["2027-06-10"], "Closed": {none},
                "Slots": [{{"Start": "{start}", "End": "12:00"}}]}},
            "Courses": [{{"Course": "Logic", "Teacher": "1.0", "ExamType": "Oral",
                "NumberOfExams": 1, "Duration": {periods}, "RoomsRequested": {{"Number": 0}}}}]}}"#
        );
        Instance::from_json(&text).unwrap().file().clone()
    };
    assert_eq!(read("1.0", "null", "9:00"), read("1", "[]", "09:00"));
}

#[test]
fn a_wrong_value_is_refused_at_its_path() {
    #[rustfmt::skip]
    let cases = [
        ("Periods", json!(0), "Periods: there are no periods"),
        ("Periods", json!(-3), "expected a whole number from 0"),
        ("SlotsPerDay", json!(0), "SlotsPerDay: there are no slots"),
        ("Courses", json!([]), "Courses: there are no events"),
        ("Teachers/1", json!("Noether"), "Teachers[1]: duplicate teacher \"Noether\""),
        ("Courses/1/Course", json!("Algebra"), "Courses[1].Course: duplicate course"),
        ("Courses/1/Course", json!(101), "put a name in quotes"),
        ("Courses/1/Teacher", json!("Bool"), "unknown teacher \"Bool\"\nhelp: did you mean \"Boole\"?"),
        ("Courses/1/ExamType", json!("Essay"), "Courses[1].ExamType"),
        ("Courses/1/NumberOfExams", json!(0), "has no exam"),
        ("Courses/1/Duration", json!(4), "Courses[1].Duration"),
        ("Courses/1/RoomsRequested", json!({"Number": 1}), "without a size"),
        ("Courses/1/RoomsRequested", json!({"Number": 3, "Type": "Large"}), "asks for 3 Large rooms"),
        ("Rooms/2/Room", json!("Hall"), "Rooms[2].Room: duplicate room"),
        ("Rooms/0/Members/1", json!("Attic"), "Rooms[0].Members[1]: unknown room \"Attic\""),
        ("Rooms/0/Members/1", json!("Wing"), "is a composite itself"),
        ("Rooms/0/Members", json!([]), "has no members"),
        ("Curricula/0/PrimaryCourses/2", json!("Art"), "PrimaryCourses[2]: unknown course"),
        ("Weights/UndesiredRoom", json!(-1), "Weights.UndesiredRoom: weight -1"),
        ("Calendar/TimeZone", json!("Europe/Roma"), "did you mean \"Europe/Rome\"?"),
        ("Calendar/Days", json!(["2027-06-10"]), "the calendar has 1 date"),
        ("Calendar/Days/2", json!("2027-06-11"), "does not come after"),
        ("Calendar/Days/2", json!("14/06/2027"), "Calendar.Days[2]"),
        ("Calendar/Days/2", json!("2027-06-31"), "\"2027-06-31\" is not a date"),
        ("Calendar/Slots/1/End", json!("25:00"), "\"25:00\" is not a time"),
        ("Periods", json!(7.5), "expected a whole number"),
        ("Calendar/Slots/1/Start", json!("10:00"), "Calendar.Slots[1]"),
    ];
    for (path, value, phrase) in cases {
        assert_refused(Session::new().curriculum().calendar().set(path, value), &[phrase]);
    }
}

#[test]
fn a_wrong_constraint_is_refused_at_its_key() {
    let logic = json!({"Course": "Logic"});
    #[rustfmt::skip]
    let cases = [
        ("Period", json!({"Period": 12}), "Constraints[0].Period: period 12 is out of range"),
        ("Period", json!({}), "Constraints[0]: missing key `Period`"),
        ("EventPeriod", json!({"Course": "Logic", "Exam": 1, "Period": 0}), ".Exam: exam 1 is out of range"),
        ("EventPeriod", json!({"Course": "Logic", "Part": "Oral", "Period": 0}), "has no Oral part"),
        ("Room", json!({"Room": "Attic"}), ".Room: unknown room"),
        ("Pin", logic.clone(), "fixes nothing"),
        ("Pin", json!({"Course": "Logic", "Room": "Hall"}), "needs no room"),
        ("Overlap", json!({"First": logic, "Second": {"Course": "Art"}}), ".Second.Course: unknown course"),
        ("Overlap", json!({"First": logic, "Second": logic}), "the same event"),
        ("DayLimit", json!({"Days": 2}), "missing key `MaxExams`"),
        ("DayLimit", json!({"MaxExams": 1, "Days": 0}), ".Days"),
        ("DayLimit", json!({"MaxExams": 1, "Curriculum": "Art"}), "unknown curriculum"),
        ("EvenSpread", json!({"Teacher": "Boole", "AllExams": true}), "only one of"),
        ("Lunch", json!({}), "unknown value `LunchConstraint`"),
    ];
    for (kind, keys, phrase) in cases {
        assert_refused(Session::new().rule(kind, "Forbidden", keys), &[phrase]);
    }
}

#[test]
fn an_event_needs_an_allowed_period_and_an_allowed_room() {
    let away = (0..12).fold(Session::new(), |session, period| {
        session.rule("TeacherPeriod", "Forbidden", json!({"Teacher": "Boole", "Period": period}))
    });
    assert_refused(away, &["Courses[1]: Logic has no allowed period"]);
    let ban = json!({"Course": "Logic", "Room": "Hall"});
    let banned = Session::new().rooms("Large").rule("EventRoom", "Forbidden", ban);
    assert_refused(banned, &["every room that fits Logic is forbidden"]);
}

#[test]
fn several_mistakes_are_reported_together() {
    let session = Session::new()
        .set("Courses/0/Teacher", json!("Gauss"))
        .set("Rooms/0/Members/0", json!("Attic"))
        .rule("EventPeriod", "Forbidden", json!({"Course": "Art", "Period": 99}));
    assert_refused(session, &["Gauss", "Attic", "Art", "99"]);
}

#[test]
fn a_flood_of_mistakes_is_cut_short() {
    let wrong = |session: Session, _| session.rule("Period", "Forbidden", json!({"Period": 99}));
    assert_refused((0..80).fold(Session::new(), wrong), &["and 30 more mistakes"]);
}

#[test]
fn a_misspelt_key_is_named_with_the_nearest_one() {
    let session = Session::new()
        .set("PrimaryPrimaryDistence", json!(2))
        .set("Courses/0/Duration", json!({"Writen": 2}))
        .rule("Period", "Undesired", json!({"Period": 1, "Wieght": 3, "Course": "Logic"}));
    let phrases = [
        "did you mean \"PrimaryPrimaryDistance\"?",
        "Courses[0].Duration.Writen: unknown key",
        "Constraints[0].Wieght: unknown key",
        "did you mean \"Weight\"?",
        "Constraints[0].Course: Course is ignored",
    ];
    assert_mentions(&warnings(&session), &phrases);
}

#[test]
fn a_misspelt_key_is_named_beside_the_error_that_it_causes() {
    let text = Session::new().0.to_string().replace("SlotsPerDay", "SlotPerDay");
    let error = Instance::from_json(&text).unwrap_err().to_string();
    assert_mentions(&error, &["missing key `SlotsPerDay`", "unknown key \"SlotPerDay\""]);
}

#[test]
fn every_key_of_the_format_can_be_suggested() {
    fn keys(value: &Value) -> Vec<String> {
        match value {
            Value::Object(map) => map.keys().cloned().chain(map.values().flat_map(keys)).collect(),
            Value::Array(list) => list.iter().flat_map(keys).collect(),
            _ => Vec::new(),
        }
    }
    let (instance, _) = Department::new(60).all_rules(true).calendar(true).generate().unwrap();
    let keys = keys(&serde_json::to_value(instance.file()).unwrap());
    for key in std::collections::BTreeSet::from_iter(keys) {
        let session = Session::new().set(&key.to_lowercase(), json!(1));
        assert_mentions(&warnings(&session), &[&format!("did you mean {key:?}?")]);
    }
}

#[test]
fn sizes_beyond_the_limits_are_refused() {
    let cases = [
        ("Periods", json!(u64::MAX)),
        ("Courses/0/NumberOfExams", json!(u64::MAX)),
        ("Courses/0/NumberOfExams", json!(10_000)),
        ("Courses/0/MinimumDistanceBetweenExams", json!(u64::MAX)),
        ("Weights/UndesiredPeriod", json!(1_000_001)),
    ];
    for (path, value) in cases {
        assert_refused(Session::new().set(path, value), &["limit"]);
    }
}

#[test]
fn no_extreme_number_causes_a_panic() {
    let session = Session::new()
        .rooms("Small")
        .curriculum()
        .set("Courses/0/Duration", json!(1))
        .between("Distance", "Undesired", json!({"MinDistance": 1, "MaxDistance": 1, "Weight": 1}))
        .rule("DayLimit", "Forbidden", json!({"MaxExams": 1, "Days": 1}))
        .rule("EvenSpread", "Forbidden", json!({"Days": 1}))
        .rule("Pin", "Forbidden", json!({"Course": "Logic", "Exam": 0, "Period": 1}));
    let text = session.0.to_string();
    let mut accepted = 0;
    for (at, _) in text.match_indices(|c: char| c.is_ascii_digit()) {
        for number in [0, 5_000, u64::from(u32::MAX), u64::MAX] {
            let text = format!("{}{number}{}", &text[..at], &text[at + 1..])
                .replace("Exams\":5000,", "Exams\":9,");
            if let Ok(instance) = Instance::from_json(&text) {
                let solution =
                    tempra_ett::generate::random_solution(&instance, &mut tempra::Rng::new(0));
                let cost = tempra_ett::terms::Terms::new(&instance).cost(&solution);
                assert_eq!(tempra_ett::validate(&instance, &solution).total(), cost);
                assert!(tempra_ett::diagnose(&instance).is_empty() || cost.hard > 0);
                accepted += 1;
            }
        }
    }
    assert!(accepted > 20);
}

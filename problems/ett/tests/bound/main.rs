//! Lower bounds: never above a feasible timetable, and strong on the published instances.

mod optimum;
mod published;
mod soundness;

use std::time::Duration;

use serde_json::{Value, json};
use tempra::Cancel;
use tempra_ett::Instance;
use tempra_ett::bound::{Bound, Cause, Effort};

/// A course that needs no room, with a teacher of its name.
fn course(name: &str, exams: usize) -> Value {
    json!({"Course": name, "Teacher": name, "ExamType": "Written", "NumberOfExams": exams,
           "RoomsRequested": {"Number": 0}})
}

/// A session of one curriculum, in which all `courses` are primary.
fn session(periods: usize, courses: Vec<Value>) -> Value {
    let names: Vec<_> = courses.iter().map(|c| c["Course"].clone()).collect();
    json!({"Periods": periods, "SlotsPerDay": 2, "PrimaryPrimaryDistance": 6, "Teachers": names,
           "Courses": courses, "Curricula": [{"Curriculum": "Year 1", "PrimaryCourses": names}]})
}

fn singles(count: usize) -> Vec<Value> {
    (0..count).map(|c| course(&format!("C{c}"), 1)).collect()
}

fn instance(file: &Value) -> Instance {
    Instance::from_json(&file.to_string()).unwrap()
}

#[test]
fn a_crowded_curriculum_is_named_with_its_cost() {
    let bound = Bound::new(&instance(&session(26, singles(9))), &Effort::full());
    let [part] = bound.parts() else {
        panic!("{bound:?}");
    };
    // Eight gaps of 6 lack 48 − 25 periods, at 2 each.
    assert_eq!((part.cause, part.cost, part.courses.len()), (Cause::Crowding, 46, 9));
    assert_eq!(
        part.reason,
        "curriculum \"Year 1\" has 9 primary exams that should be 6 periods apart in a session of 26"
    );
}

#[test]
fn closed_periods_raise_the_bound() {
    let mut file = session(13, singles(3));
    assert_eq!(Bound::new(&instance(&file), &Effort::quick()).value(), 0);
    file["Constraints"] = json!([{"Type": "PeriodConstraint", "Level": "Forbidden", "Period": 6}]);
    assert_eq!(Bound::new(&instance(&file), &Effort::quick()).value(), 2);
}

#[test]
fn a_course_whose_exams_do_not_fit_pays_alone() {
    let mut long = course("Long", 2);
    long["MinimumDistanceBetweenExams"] = 12.into();
    let bound = Bound::new(&instance(&session(10, vec![long])), &Effort::quick());
    let parts: Vec<_> = bound.parts().iter().map(|p| (p.cause, p.cost)).collect();
    assert_eq!(parts, [(Cause::Course, 3 * 12)]);
}

#[test]
fn the_exams_of_one_course_crowd_a_curriculum_together() {
    let mut courses: Vec<_> = (0..10).map(|c| course(&format!("C{c}"), 2)).collect();
    (courses.iter_mut()).for_each(|course| course["MinimumDistanceBetweenExams"] = 28.into());
    let instance = instance(&session(80, courses));
    for effort in [Effort::quick(), Effort::full()] {
        assert_eq!(Bound::new(&instance, &effort).value(), 2 * (19 * 6 - 79));
    }
}

#[test]
fn a_bound_that_is_stopped_at_once_claims_nothing() {
    let instance = instance(&session(26, singles(9)));
    let cancel = Cancel::default();
    cancel.trigger();
    for effort in [Effort::full().with_cancel(cancel), Effort::time(Duration::ZERO)] {
        assert_eq!(Bound::new(&instance, &effort).value(), 0);
    }
}

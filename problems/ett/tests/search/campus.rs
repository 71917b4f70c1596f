//! What the search finds with students, seats and joint exams.

use serde_json::{Value, json};
use tempra::catalog::Job;
use tempra::{HardSoft, Rng, Settings, Stop};
use tempra_ett::bound::{Bound, Cause, Effort};
use tempra_ett::generate::{University, random_solution, tiny_university};
use tempra_ett::{EventId, Instance, Solution, search, validate};

use crate::optimum::optimum;
use crate::{job, solved};

fn instance(file: Value) -> Instance {
    Instance::from_json(&file.to_string()).unwrap()
}

fn rooms(seats: &[usize]) -> Value {
    seats
        .iter()
        .enumerate()
        .map(|(room, n)| json!({"Room": format!("R{room}"), "Seats": n}))
        .collect()
}

fn courses(students: &[usize]) -> Value {
    let course = |(course, n)| json!({"Course": format!("C{course}"), "Students": n});
    students.iter().enumerate().map(course).collect()
}

fn pair(kind: &str, first: usize, second: usize) -> Value {
    let [first, second] = [first, second].map(|course| json!({"Course": format!("C{course}")}));
    json!({"Type": kind, "Level": "Forbidden", "First": first, "Second": second})
}

fn rooms_of(solution: &Solution, event: usize) -> Vec<usize> {
    solution.seating(EventId::new(event)).iter().map(|seats| seats.room.index()).collect()
}

#[test]
fn a_large_exam_is_split_over_as_few_rooms_as_it_can_and_small_ones_share() {
    let instance = instance(json!({"Periods": 2, "SlotsPerDay": 2,
        "Rooms": rooms(&[100, 60, 20]), "Courses": courses(&[150, 50, 50, 30, 30, 20, 20])}));
    let (solution, cost) = solved(&instance, &job(20_000));
    assert_eq!((cost, rooms_of(&solution, 0)), (HardSoft::penalty(10), vec![0, 1]));
    let bound = Bound::new(&instance, &Effort::quick());
    assert_eq!((bound.value(), bound.parts()[0].cause), (10, Cause::Splits));
}

#[test]
fn without_sharing_every_room_is_used_in_a_full_session() {
    let sizes: Vec<_> = (0..24).map(|exam| [95, 55, 35, 15][exam % 4]).collect();
    let instance = instance(json!({"Periods": 6, "SlotsPerDay": 2, "ShareRooms": false,
        "Rooms": rooms(&[100, 60, 40, 20]), "Courses": courses(&sizes)}));
    assert_eq!(solved(&instance, &job(100_000)).1, HardSoft::ZERO);
}

#[test]
fn a_student_gets_a_room_that_nobody_else_is_in() {
    let takes = |student: usize| json!({"Student": student.to_string(), "Course": format!("C{}", student % 2)});
    let instance = instance(json!({"Periods": 1, "SlotsPerDay": 1, "Rooms": rooms(&[30, 10, 10]),
        "Enrolments": Vec::from_iter((0..20).map(takes)),
        "Students": [{"Student": "0", "OwnRoom": true}, {"Student": "1", "OwnRoom": true}]}));
    assert_eq!(solved(&instance, &job(20_000)).1, HardSoft::ZERO);
}

#[test]
fn a_joint_exam_gets_one_time_and_rooms_for_all() {
    let joint = |a, b| [pair("SameTimeConstraint", a, b), pair("SameLocationConstraint", a, b)];
    let instance = instance(json!({"Periods": 4, "SlotsPerDay": 2, "ShareRooms": false,
        "Rooms": rooms(&[30, 100]), "Courses": courses(&[25, 25, 25, 90, 90, 90]),
        "Constraints": ([joint(0, 1), joint(1, 2)].concat())}));
    let (solution, cost) = solved(&instance, &job(20_000));
    assert_eq!(cost, HardSoft::ZERO);
    assert!((0..3).all(|event| rooms_of(&solution, event) == [1]));
}

#[test]
fn more_exams_than_a_move_holds_can_start_together() {
    let mut constraints: Vec<_> =
        (1..20).map(|other| pair("SameTimeConstraint", other - 1, other)).collect();
    constraints.extend((0..20).filter(|&period| period != 13).map(|period| {
        json!({"Type": "EventPeriodConstraint", "Level": "Undesired", "Course": "C7", "Period": period})
    }));
    let instance = instance(json!({"Periods": 20, "SlotsPerDay": 2, "Rooms": rooms(&[500]),
        "Courses": courses(&[10; 20]), "Constraints": constraints}));
    assert_eq!(solved(&instance, &job(50_000)).1, HardSoft::ZERO);
}

#[test]
fn clashes_that_cannot_be_avoided_are_made_few_with_the_whole_budget() {
    // Five exams that all clash, in four periods. Only one student takes both C0 and C1.
    let pairs = (0..5).flat_map(|a| (0..a).map(move |b| (a, b)));
    let students = pairs.flat_map(|(a, b)| {
        (0..if a == 1 { 1 } else { 3 }).map(move |n| {
        json!({"Student": format!("S{a}{b}{n}"), "Courses": [format!("C{a}"), format!("C{b}")]})
    })
    });
    let instance =
        instance(json!({"Periods": 4, "SlotsPerDay": 2, "Enrolments": Vec::from_iter(students)}));
    let outcome = search::solve(&instance, &job(20_000), None).unwrap();
    assert_eq!((outcome.cost.hard, outcome.stop, outcome.iterations), (1, Stop::Budget, 20_000));
}

#[test]
fn a_university_is_solved_better_than_it_was_planted_and_alike_on_each_run() {
    let (instance, planted) = University::new(120).all_rules(true).generate().unwrap();
    let job = Job::new(Settings::iterations(60_000).with_threads(2));
    let (solution, cost) = solved(&instance, &job);
    assert!(cost.hard == 0 && cost < validate(&instance, &planted).total(), "{cost}");
    assert_eq!(solved(&instance, &job).0, solution);
}

#[test]
fn the_search_meets_the_enumerated_optimum_and_never_passes_the_bound() {
    let (mut compared, mut missed) = (0, Vec::new());
    for seed in 0..200 {
        let instance = tiny_university(seed);
        let (_, cost) = solved(&instance, &job(3_000));
        let bound = Bound::new(&instance, &Effort::quick()).value();
        assert!(cost.hard > 0 || bound <= cost.soft, "seed {seed}: {bound} > {cost}");
        // The enumeration seats nobody, so random seatings stand in for it there.
        let rng = &mut Rng::new(seed);
        let known = if instance.has_seating() {
            let costs =
                (0..300).map(|_| validate(&instance, &random_solution(&instance, rng)).total());
            costs.filter(|cost| cost.hard == 0).map(|cost| cost.soft).min()
        } else {
            optimum(&instance)
        };
        compared += usize::from(known.is_some());
        missed.extend(known.filter(|&known| cost > HardSoft::penalty(known)).map(|_| seed));
    }
    assert!(compared >= 10 && missed.is_empty(), "{missed:?} of {compared}");
}

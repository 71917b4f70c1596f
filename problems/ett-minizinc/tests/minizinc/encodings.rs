//! Both encodings under Gecode.

use std::time::Duration;

use tempra::Settings;
use tempra::catalog::Job;
use tempra_ett::generate::{Department, random_solution, tiny, tiny_university};
use tempra_ett::{Instance, Solution, search, validate};
use tempra_ett_minizinc::{Answer, Encoding, Error, Model, Options, Status};

use crate::optimum::optimum;
use crate::{data, published};

fn options(encoding: Encoding) -> Options {
    let mut options = Options::default();
    options.encoding = encoding;
    options
}

/// The models of the encodings that can express the instance, which the smart one always can.
fn models<'a>(instance: &'a Instance, start: Option<&Solution>) -> Vec<Model<'a>> {
    let model = |encoding| Model::new(instance, &options(encoding), start);
    let smart = model(Encoding::Smart).unwrap();
    model(Encoding::Plain).into_iter().chain([smart]).collect()
}

/// Every run here ends by itself, long before this limit.
fn solve(model: &Model) -> Answer {
    model.solve(&Settings::time(Duration::from_secs(600))).unwrap()
}

fn cost(instance: &Instance, solution: &Solution) -> Option<i64> {
    let cost = validate(instance, solution).total();
    (cost.hard == 0).then_some(cost.soft)
}

/// The timetable of one short run of the default search.
fn searched(instance: &Instance) -> Solution {
    let job = Job::new(Settings::iterations(50_000));
    search::solve(instance, &job, None).unwrap().solution
}

#[test]
#[ignore = "needs minizinc"]
fn both_encodings_and_the_default_search_find_the_enumerated_optimum() {
    let cases = (0..).map(|seed| (seed, tiny(seed, seed % 4 != 0)));
    let cases = cases.map(|(seed, instance)| (seed, optimum(&instance), instance));
    let feasible = cases.clone().filter(|case| case.1.is_some()).take(24);
    for (seed, optimum, instance) in feasible.chain(cases.filter(|case| case.1.is_none()).take(6)) {
        let found = cost(&instance, &searched(&instance));
        assert_eq!(found, optimum, "seed {seed}");
        let status = optimum.map_or(Status::Infeasible, |_| Status::Optimal);
        for answer in models(&instance, None).iter().map(solve) {
            let found = answer.solution.and_then(|solution| cost(&instance, &solution));
            assert_eq!((answer.status, found), (status, optimum), "seed {seed}");
        }
    }
}

#[test]
#[ignore = "needs minizinc"]
fn gaps_in_days_and_joint_exams_have_the_enumerated_optimum() {
    let without_students = |seed| {
        let mut file = tiny_university(seed).file().clone();
        (file.enrolments, file.students) = Default::default();
        file.courses.iter_mut().for_each(|course| course.students = None);
        Instance::new(file).ok()
    };
    let is_joint = |instance: &Instance| {
        instance.events().any(|e| instance.joint_leader(e) != e && instance.event(e).needs_room())
    };
    let feasible = (0..).filter_map(without_students).filter(|i| !i.new_rules().is_empty());
    let joint = feasible.clone().filter(is_joint).filter(|i| optimum(i).is_some()).take(2);
    for instance in feasible.filter(|i| optimum(i) > Some(0)).take(6).chain(joint) {
        let answer = solve(&Model::new(&instance, &Options::default(), None).unwrap());
        let found = answer.solution.and_then(|solution| cost(&instance, &solution));
        assert_eq!((answer.status, found), (Status::Optimal, optimum(&instance)));
    }
}

#[test]
#[ignore = "needs minizinc with SCIP"]
fn scip_proves_the_enumerated_optimum_under_both_encodings() {
    let cases = (0..).map(|seed| tiny(seed, false)).filter(|instance| optimum(instance) > Some(0));
    for (instance, encoding) in cases.zip([Encoding::Smart, Encoding::Plain]) {
        let mut options = options(encoding);
        options.solver = "scip".into();
        let answer = solve(&Model::new(&instance, &options, None).unwrap());
        let found = answer.solution.and_then(|solution| cost(&instance, &solution));
        assert_eq!((answer.status, found), (Status::Optimal, optimum(&instance)));
    }
}

#[test]
fn the_rules_that_an_encoding_lacks_are_refused_by_name() {
    let has_all = |instance: &Instance| instance.new_rules().len() == 4;
    let instance = (0..).map(tiny_university).find(has_all).unwrap();
    for (encoding, lacking) in [(Encoding::Smart, 2), (Encoding::Plain, 4)] {
        let error = Model::new(&instance, &options(encoding), None).unwrap_err().to_string();
        assert!(instance.new_rules()[..lacking].iter().all(|rule| error.contains(rule)), "{error}");
    }
}

/// A run fails unless the model's cost is the validator's, so it is enough that it succeeds.
fn assert_fixed_cost(instance: &Instance, solution: &Solution) {
    let feasible = cost(instance, solution).map(|_| solution);
    for model in models(instance, None) {
        let answer = solve(&model.fixed_to(solution));
        assert_eq!(answer.solution.as_ref(), feasible);
        assert_ne!(answer.status, Status::Unknown);
    }
}

#[test]
#[ignore = "needs minizinc"]
fn a_fixed_timetable_has_the_validators_cost() {
    for (seed, all_rules) in [(0, false), (1, true), (2, true)] {
        let department = Department::new(60).seed(seed).all_rules(all_rules);
        let (instance, timetable) = department.generate().unwrap();
        assert_fixed_cost(&instance, &timetable);
        assert_fixed_cost(&instance, &random_solution(&instance, &mut tempra::Rng::new(seed)));
    }
}

#[test]
#[ignore = "needs minizinc and ../shared/data"]
fn a_published_timetable_has_the_validators_cost() {
    for name in ["D2-1-18", "D7-1-17"] {
        let instance = published(name);
        let best = Solution::read(&instance, data(&format!("solutions/{name}.best.json")));
        assert_fixed_cost(&instance, &best.unwrap());
    }
}

#[test]
#[ignore = "needs minizinc"]
fn a_start_that_cannot_be_beaten_is_proved_optimal() {
    let mut instances = (0..).map(|seed| tiny(seed, false));
    let instance = instances.find(|instance| optimum(instance) > Some(0)).unwrap();
    let start = searched(&instance);
    for answer in models(&instance, Some(&start)).iter().map(solve) {
        assert_eq!((answer.status, answer.solution), (Status::Optimal, Some(start.clone())));
    }
}

#[test]
#[ignore = "needs minizinc and ../shared/data"]
fn large_neighbourhoods_reach_a_perfect_timetable() {
    let instance = published("D3-2-16");
    let answer = solve(&Model::new(&instance, &Options::default(), None).unwrap());
    assert_eq!(answer.status, Status::Optimal);
    assert_eq!(cost(&instance, &answer.solution.unwrap()), Some(0));
}

#[test]
#[ignore = "needs minizinc"]
fn costs_beyond_the_integers_of_gecode_are_named_as_such() {
    let course = |name| {
        format!(
            r#"{{"Course": "{name}", "Teacher": "T", "ExamType": "Written", "NumberOfExams": 1,
                "RoomsRequested": {{"Number": 0}}}}"#
        )
    };
    let instance = Instance::from_json(&format!(
        r#"{{"Periods": 4, "SlotsPerDay": 2, "Teachers": ["T"], "Courses": [{}, {}],
            "Curricula": [{{"Curriculum": "Q", "PrimaryCourses": ["A", "B"]}}],
            "PrimaryPrimaryDistance": 3000, "Weights": {{"PrimaryPrimaryDistance": 1000000}}}}"#,
        course("A"),
        course("B"),
    ));
    for model in models(&instance.unwrap(), None) {
        let error = model.solve(&Settings::time(Duration::from_secs(600))).unwrap_err();
        assert!(matches!(error, Error::Overflow), "{error}");
    }
}

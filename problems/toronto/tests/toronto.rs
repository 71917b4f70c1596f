//! The crate as its users see it: files, costs and searches.

use std::path::{Path, PathBuf};

use tempra::catalog::Job;
use tempra::{HardSoft, Settings, Stop};
use tempra_toronto::{Instance, Solution, methods, solve, validate};

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn college(periods: usize) -> Instance {
    Instance::read(path("tests/data/college.stu"), periods).unwrap()
}

/// Exams 1 and 2 share two students, and exams 1 and 3 one.
fn three_exams(periods: usize) -> Instance {
    Instance::parse("1 3\n2 2\n3 1", "1 2\n2 1\n1 3", periods).unwrap()
}

fn cost(instance: &Instance, solution: &str) -> HardSoft {
    validate(instance, &Solution::parse(instance, solution).unwrap()).total()
}

fn job(iterations: u64) -> Job<HardSoft> {
    Job::new(Settings::iterations(iterations))
}

#[test]
fn proximity_halves_with_each_period_and_ends_after_five() {
    let instance = three_exams(20);
    let at = |distance| cost(&instance, &format!("1 0\n2 {distance}\n3 19")).soft;
    assert_eq!([1, 2, 3, 4, 5, 6].map(at), [32, 16, 8, 4, 2, 0]);
}

#[test]
fn a_conflict_counts_once_however_many_students_have_it() {
    assert_eq!(cost(&three_exams(9), "1 0\n2 0\n3 1"), HardSoft::new(1, 16));
}

#[test]
fn padding_blank_lines_and_repeated_exams_change_nothing() {
    let crs = "\u{feff}0003\t1 \r\n\r\n0001 3\r\n0002 2";
    let untidy = Instance::parse(crs, "0001 0002 \r\n\r\n2\t1 2\r\n3 1", 9).unwrap();
    assert_eq!(untidy, three_exams(9));
    assert_eq!(untidy.per_student(12), 4.0);
}

#[test]
fn either_file_names_the_instance() {
    let by_exams = Instance::read(path("tests/data/college.crs"), 6).unwrap();
    assert_eq!(by_exams, college(6));
}

#[test]
fn features_count_exams_students_and_conflicts() {
    let features = three_exams(9).features();
    assert_eq!((features.exams, features.students), (3, 3));
    assert_eq!((features.enrolments, features.periods), (6, 9));
    assert_eq!(features.conflict_density, 2.0 / 3.0);
}

#[test]
fn a_bad_instance_is_refused_with_file_line_and_cause() {
    let many_exams: String = (1..=10_001).map(|id| format!("{id} 1\n")).collect();
    let crowd: String = (1..=5_000).map(|id| format!("{id} 1\n")).collect();
    let glutton: String = (1..=5_000).map(|id| format!("{id} ")).collect();
    for (crs, stu, periods, message) in [
        ("1 1", "1", 0, "periods must be from 1 to 1000, not 0"),
        ("1 1", "1", 1001, "periods must be from 1 to 1000"),
        ("", "1", 5, ".crs: lists no exam"),
        ("1 1", "\n", 5, ".stu: lists no student"),
        ("1 1\n1 1", "1", 5, ".crs: line 2: exam 1 is listed twice"),
        ("1", "1", 5, ".crs: line 1: the line ends where the enrolment"),
        ("1 1 1", "1", 5, ".crs: line 1: the line should end"),
        ("1 1", "1\n\n1 7", 5, ".stu: line 3: exam 7 is not in the .crs"),
        ("1 1", "1 x", 5, ".stu: line 1: an exam's id must be a whole"),
        (&many_exams, "1", 5, "more exams than the limit of 10000"),
        (&crowd, &glutton, 5, "more pairs of exams than the limit"),
    ] {
        let error = Instance::parse(crs, stu, periods).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_missing_companion_file_is_named() {
    let error = Instance::read(path("Cargo.toml"), 5).unwrap_err();
    assert!(error.to_string().contains("Cargo.crs: is missing"), "{error}");
}

#[test]
fn a_bad_solution_is_refused_with_line_and_cause() {
    for (text, message) in [
        ("1 0\n3 1", "exam 2 has no period: 2 of 3"),
        ("1 0\n1 1", "line 2: exam 1 is placed twice"),
        ("4 0", "line 1: exam 4 is not in"),
        ("1 9", "line 1: the period must be a whole number from 0 to 8"),
        ("1 0 0", "line 1: the line should end"),
    ] {
        let error = Solution::parse(&three_exams(9), text).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn every_method_finds_a_feasible_timetable_and_reports_its_true_cost() {
    let instance = college(7);
    let stacked: String = (1..=14).map(|id| format!("{id} 0\n")).collect();
    let stacked = Solution::parse(&instance, &stacked).unwrap();
    for method in methods() {
        for start in [None, Some(&stacked)] {
            let outcome = solve(&instance, &job(20_000).with_method(method.name), start).unwrap();
            assert_eq!(outcome.cost.hard, 0, "{}", method.name);
            assert_eq!(outcome.cost, cost(&instance, &outcome.solution.to_text(&instance)));
        }
    }
}

#[test]
fn the_default_search_finds_the_optimum_of_an_instance_that_can_be_enumerated() {
    let crs = "1 4\n2 3\n3 4\n4 3\n5 2";
    let instance = Instance::parse(crs, "1 2 3\n1 2\n3 4\n1 4 5\n2 3\n3 5\n1 4", 6).unwrap();
    let timetable = |code: usize| {
        let line = |exam| format!("{} {}\n", exam + 1, code / 6_usize.pow(exam) % 6);
        cost(&instance, &(0..5).map(line).collect::<String>())
    };
    let optimum = (0..6_usize.pow(5)).map(timetable).min();
    assert_eq!(Some(solve(&instance, &job(20_000), None).unwrap().cost), optimum);
}

#[test]
fn any_budget_and_any_number_of_periods_give_a_timetable() {
    for periods in [1, 2, 7, 1000] {
        for iterations in [0, 1, 3, 500] {
            let instance = college(periods);
            let job = Job::new(Settings::iterations(iterations).with_threads(2));
            let outcome = solve(&instance, &job, None).unwrap();
            assert!(outcome.iterations <= iterations);
            assert_eq!(outcome.cost, validate(&instance, &outcome.solution).total());
        }
    }
}

#[test]
fn the_search_stops_at_cost_zero() {
    let outcome = solve(&three_exams(7), &job(1_000_000), None).unwrap();
    assert_eq!((outcome.cost, outcome.stop), (HardSoft::ZERO, Stop::Target));
}

#[test]
fn a_run_repeats_and_never_loses_its_start() {
    let instance = college(7);
    let long = Job::new(Settings::iterations(30_000).with_threads(2).with_seed(5));
    let [first, second] = [(); 2].map(|()| solve(&instance, &long, None).unwrap());
    assert_eq!(first.solution, second.solution);
    assert!(solve(&instance, &job(100), Some(&first.solution)).unwrap().cost <= first.cost);
}

#[test]
fn unknown_parameters_and_bad_values_are_refused() {
    for (name, value) in [("heat", 1.0), ("t0", -1.0), ("tf", 0.0)] {
        let error = solve(&college(7), &job(10).with_param(name, value), None).unwrap_err();
        assert!(error.to_string().contains(name), "{error}");
    }
}

fn benchmark(relative: &str) -> PathBuf {
    path("../../../shared/data/toronto").join(relative)
}

fn rows(table: &str) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(benchmark(table)).unwrap();
    let cells = |line: &str| line.split(',').map(String::from).collect();
    let rows: Vec<_> = text.lines().skip(1).map(cells).collect();
    assert!(!rows.is_empty());
    rows
}

/// The instance, with the periods and the students of its row in `published.csv`.
fn published(name: &str) -> Instance {
    let row = rows("published.csv").into_iter().find(|row| row[0] == name).unwrap();
    let file = benchmark(&format!("instances/{name}.stu"));
    let instance = Instance::read(file, row[4].parse().unwrap()).unwrap();
    assert_eq!(instance.students().to_string(), row[5]);
    instance
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn the_validator_gives_every_expected_cost() {
    for row in rows("solutions/expected.csv") {
        let instance = published(&row[0]);
        let solution = Solution::read(&instance, benchmark("solutions").join(&row[1])).unwrap();
        let cost = validate(&instance, &solution).total();
        assert_eq!([cost.hard, cost.soft].map(|n| n.to_string()), row[2..], "{}", row[0]);
    }
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn a_short_run_is_feasible_on_every_benchmark_instance() {
    for row in rows("published.csv") {
        let instance = published(&row[0]);
        let outcome = solve(&instance, &job(100_000), None).unwrap();
        assert_eq!(outcome.cost, validate(&instance, &outcome.solution).total());
        assert_eq!(outcome.cost.hard, 0, "{}", row[0]);
    }
}

#[test]
#[ignore = "needs the benchmark data in ../shared/data"]
fn every_method_is_feasible_where_the_first_colouring_is_not() {
    for instance in ["hec-s-92", "lse-f-91"].map(published) {
        assert!(solve(&instance, &job(0), None).unwrap().cost.hard > 0);
        for method in methods() {
            let outcome = solve(&instance, &job(200_000).with_method(method.name), None).unwrap();
            assert_eq!(outcome.cost.hard, 0, "{}", method.name);
        }
    }
}

//! Every runner, threads and the tuner work on a model.

use tempra::catalog::{self, Hints, Job};
use tempra::model::{Model, Moves, Ruins, methods};
use tempra::recombination::RegionalAnnealing;
use tempra::runners::Annealing;
use tempra::{HardSoft, Search, Settings, State, Stop};

use super::session::{OPTIMUM, job, session};
use super::specimen::Specimen;

#[test]
fn every_search_by_name_mends_a_bad_start_and_comes_near_the_optimum() {
    let mut model = session().build().unwrap();
    model.start_from(&(0..model.variables()).map(|_| 5).collect()).unwrap();
    for method in methods() {
        let cost = model.solve(&job(30_000).with_method(method.name)).unwrap().cost;
        assert!(OPTIMUM <= cost && cost <= OPTIMUM * 2, "{}: {cost}", method.name);
    }
}

#[test]
fn the_default_search_reaches_the_optimum_at_any_scale_of_costs() {
    for scale in [1, 1000, 1_000_000_000] {
        let mut ring = Model::declare(30, |_| 0..5);
        ring.hard("clash").pairs((0..30).map(|v| (v, (v + 1) % 30)), |a, b| a == b);
        ring.soft("late").weight(scale).each(|v, value| value * (1 + v % 2));
        let mut ring = ring.build().unwrap();
        ring.start_from(&(0..30).map(|_| 4).collect()).unwrap();
        assert_eq!(ring.solve(&job(50_000)).unwrap().cost, HardSoft::penalty(15 * scale));
    }
    assert_eq!(session().build().unwrap().solve(&job(100_000)).unwrap().cost, OPTIMUM);
}

/// `Model::solve` prices its result anew, which would hide a running cost that has drifted.
#[test]
fn every_runner_keeps_the_true_cost_of_any_model() {
    let standard = catalog::standard();
    for (specimen, turn) in (0..330).map(Specimen::new).zip((0..=standard.len()).cycle()) {
        let model = specimen.model();
        let settings = Settings::iterations(1500).with_threads(1 + specimen.seed as usize % 2);
        let (search, moves) = (Search::new(model.clone(), &settings), Moves::new(&model));
        let outcome = match standard.get(turn) {
            Some(method) => {
                let job = Job::new(settings).with_method(method.name);
                let runner =
                    catalog::runner_rebuilding(&job, &Hints::default(), Ruins::new(&model));
                search.solve(&runner.unwrap(), moves)
            }
            None => search.solve(&RegionalAnnealing::new(model.temperatures()), moves),
        };
        let seed = specimen.seed;
        assert_eq!(outcome.cost, specimen.costs(&outcome.solution).total(), "seed {seed}");
        assert!(outcome.cost <= model.cost(), "seed {seed}");
    }
}

#[test]
fn the_default_search_gives_a_whole_solution_of_any_model_and_none_worse_than_the_first() {
    for specimen in (0..200).map(Specimen::new) {
        let (model, seed) = (specimen.model(), specimen.seed);
        let outcome = model.solve(&job(1000)).unwrap();
        assert_eq!(outcome.solution.values().count(), model.variables(), "seed {seed}");
        assert_eq!(model.validate(&outcome.solution).unwrap().total(), outcome.cost, "seed {seed}");
        assert!(outcome.cost <= model.cost(), "seed {seed}");
    }
}

#[test]
fn ruin_and_recreate_uses_the_models_own_ruins() {
    let job = job(20_000).with_method("ruin-recreate");
    let counts = session().build().unwrap().solve(&job).unwrap().moves;
    for ruin in ["RandomRuin", "RelatedRuin", "ValueRuin"] {
        assert!(counts.iter().any(|kind| kind.name == ruin && kind.accepted > 0), "{counts:?}");
    }
}

#[test]
fn a_seed_and_a_number_of_threads_give_one_result() {
    let model = session().build().unwrap();
    for method in methods() {
        let solve = |seed| {
            let settings = Settings::iterations(4000).with_threads(3).with_seed(seed);
            let outcome = model.solve(&Job::new(settings).with_method(method.name)).unwrap();
            (outcome.solution, outcome.moves)
        };
        assert_eq!(solve(1), solve(1), "{}", method.name);
        assert_ne!(solve(1), solve(2), "{}", method.name);
    }
}

#[test]
fn a_search_ends_at_its_target() {
    let job = Job::new(Settings::iterations(500_000).with_target(OPTIMUM));
    let outcome = session().build().unwrap().solve(&job).unwrap();
    assert_eq!((outcome.stop, outcome.cost), (Stop::Target, OPTIMUM));
}

#[test]
fn an_unknown_search_or_a_wrong_parameter_is_an_error() {
    let model = session().build().unwrap();
    let error = |job: Job<_>| model.solve(&job).unwrap_err().to_string();
    assert!(error(job(9).with_method("anneal")).contains("anneal"));
    assert!(error(job(9).with_param("heat", 1)).contains("heat"));
    assert!(error(job(9).with_param("t0", 1).with_param("tf", 2)).contains("tf"));
}

#[test]
fn annealing_a_model_allocates_nothing_for_a_move() {
    let mut exams = session();
    exams.rooms("rooms", |exam| exam % 2..3);
    let model = exams.build().unwrap();
    let allocations = |iterations| {
        let search = Search::new(model.clone(), &Settings::iterations(iterations));
        let (annealing, moves) = (Annealing::new(2.0, 0.1).unwrap(), Moves::new(&model));
        allocation_counter::measure(|| drop(search.solve(&annealing, moves))).count_total
    };
    let more = allocations(100_000) - allocations(0);
    assert!(more < 60, "{more} allocations, where only the growth of scratch space is due");
}

#[cfg(feature = "tuning")]
#[test]
fn the_tuner_races_the_parameters_of_a_models_search() {
    use tempra::Params;
    use tempra::tuning::{Race, Space};

    let mut configurations = Space::of(&methods()[0]).unwrap().sample(5);
    configurations.insert(0, [("t0", "9000"), ("tf", "8000")].into_iter().collect());
    let solve = |params: &Params, &(): &(), seed| {
        let mut job = Job::new(Settings::iterations(3000).with_seed(seed));
        job.params = params.clone();
        let mut model = session().build().unwrap();
        model.start_from(&(0..model.variables()).map(|exam| exam % 12).collect()).unwrap();
        model.solve(&job).map(|outcome| outcome.cost)
    };
    let race = Race::new(&configurations, &[()]).with_max_runs(60).with_threads(2);
    assert_ne!(race.run(solve).unwrap().entrants()[0].configuration, 0);
}

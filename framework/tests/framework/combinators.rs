//! Runners made of runners.

use std::cell::RefCell;

use tempra::runners::{
    Annealing, Chain, FeasibilityFirst, HillClimbing, Restart, UntilFeasible, Using,
};
use tempra::{Cost, FullCost, Rng, Runner, Search, Settings};

use crate::probe::{Number, Script, Steps, Walk};
use crate::problems::{Coloring, Recolor};

#[test]
fn a_chain_hands_the_best_solution_and_the_rest_of_the_budget_on() {
    let seen = RefCell::new(None);
    let second = Script(|search: &mut Search<Number>, _: &mut Steps| {
        seen.replace(Some((search.cost(), search.progress(), search.planned_iterations())));
    });
    let chain = Chain::new(Walk, 0.25, second).unwrap();
    Search::new(Number(0), &Settings::iterations(8)).solve(&chain, Steps::new(&[-3, 9]));
    assert_eq!(seen.into_inner(), Some((-3, 0.0, 6.0)));
}

#[test]
fn a_stage_can_have_its_own_moves_which_are_counted_apart() {
    let own = FullCost::new(Recolor);
    let chain = Chain::new(Using(Walk, own), 0.3, Walk).unwrap();
    let moves = tempra::Sequence::new(Recolor, Recolor);
    let outcome = Search::new(Coloring::new(9), &Settings::iterations(100)).solve(&chain, moves);
    let tried: Vec<_> = outcome.moves.iter().map(|counts| (counts.name, counts.tried)).collect();
    assert_eq!(tried, [("Sequence", 70), ("Recolor", 30)]);
}

#[test]
fn restarts_begin_afresh_and_the_best_run_wins() {
    let starts = RefCell::new(vec![30, -50, 20]);
    let refresh = |number: &mut Number, _: &mut Rng| number.0 = starts.borrow_mut().pop().unwrap();
    let restart = Restart::new(Walk, 4, refresh).unwrap();
    let outcome =
        Search::new(Number(0), &Settings::iterations(40)).solve(&restart, Steps::new(&[-1]));
    assert_eq!((outcome.solution, outcome.iterations), (-60, 40));
    assert!(starts.borrow().is_empty());
}

#[test]
fn runs_that_end_early_make_room_for_more() {
    let refresh = |number: &mut Number, _: &mut Rng| number.0 -= 1;
    let restart = Restart::new(HillClimbing::default().idle_limit(10), 2, refresh).unwrap();
    let search = Search::new(Number(0), &Settings::iterations(100));
    assert_eq!(search.solve(&restart, Steps::new(&[1])).cost, -9);
}

#[test]
fn feasibility_first_makes_feasible_what_a_low_hard_weight_does_not() {
    fn feasible(runner: impl Runner<Coloring, Recolor>) -> bool {
        let mut search = Search::new(Coloring::new(100), &Settings::iterations(100_000));
        runner.run(&mut search, &mut Recolor);
        assert_eq!(search.hard_weight(), 0.5);
        search.best_cost().is_feasible()
    }
    let annealing = Annealing::new(1.0, 0.1).unwrap();
    let climbing = HillClimbing::default().idle_limit(1000);
    assert!(!feasible(&annealing) && feasible(FeasibilityFirst::new(&annealing)));
    assert!(!feasible(&climbing) && feasible(FeasibilityFirst::new(&climbing)));
}

#[test]
fn feasibility_first_gives_up_on_a_runner_that_does_nothing() {
    let nothing = Script(|_: &mut Search<Coloring>, _: &mut Recolor| {});
    let search = Search::new(Coloring::new(9), &Settings::iterations(100));
    assert_eq!(search.solve(&FeasibilityFirst::new(nothing), Recolor).iterations, 0);
}

#[test]
fn a_stage_until_feasible_ends_at_the_very_move_and_is_skipped_from_then_on() {
    let stage = UntilFeasible(HillClimbing::default());
    let start = || {
        let mut search = Search::new(Coloring::new(30), &Settings::iterations(100_000));
        search.set_hard_weight(100.0);
        search
    };
    let (mut search, mut by_hand) = (start(), start());
    while !by_hand.cost().is_feasible() && by_hand.running() {
        by_hand.try_move(&mut Recolor, 0.0);
    }
    for _ in 0..2 {
        stage.run(&mut search, &mut Recolor);
        assert_eq!(search.iterations(), by_hand.iterations());
        assert!(search.running());
    }
}

/// One of some numbers, which it borrows.
struct Pick<'a>(&'a i64);

impl tempra::State for Pick<'_> {
    type Cost = i64;
    type Solution = ();

    fn costs(&self) -> tempra::Breakdown<i64> {
        [("number", *self.0)].into()
    }

    fn solution(&self) -> &() {
        &()
    }

    fn restore(&mut self, (): &()) {}
}

#[test]
fn a_restart_can_build_a_state_that_borrows() {
    let numbers = [5, 2, 9];
    let count = Script(|run: &mut Search<Pick>, (): &mut ()| {
        let mut work = tempra::MoveCounts::new("Nothing");
        work.tried = u64::MAX;
        run.spend(work);
    });
    let restart = Restart::rebuilding(count, 20, |rng| Pick(&numbers[rng.below(3)])).unwrap();
    let mut search = Search::new(Pick(&numbers[0]), &Settings::iterations(20));
    restart.run(&mut search, &mut ());
    assert_eq!((search.best_cost(), search.iterations()), (2, 20));
}

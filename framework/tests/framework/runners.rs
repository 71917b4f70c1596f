//! The rule of each runner but annealing.

use tempra::runners::{
    GreatDeluge, HillClimbing, Iterated, Kick, LateAcceptance, SteepestDescent, Tabu,
    VariableNeighborhood,
};
use tempra::{
    Breakdown, Change, DeltaCost, Neighborhood, Rng, Runner, Search, Settings, State, Stop,
};

use crate::probe::{Number, Script, Steps, thresholds};
use crate::problems::{Coloring, Recolor};

#[test]
fn hill_climbing_moves_sideways_only_if_asked_and_never_uphill() {
    for (sideways, accepted) in [(true, 20), (false, 10)] {
        let climbing = HillClimbing::default().sideways(sideways);
        let search = Search::new(Number(0), &Settings::iterations(30));
        let outcome = search.solve(&climbing, Steps::new(&[1, 0, -1]));
        assert_eq!((outcome.cost, outcome.moves[0].accepted), (-10, accepted));
    }
}

#[test]
fn steepest_descent_makes_the_best_move_of_a_step() {
    let descent = SteepestDescent::default().sample(3).unwrap();
    let search = Search::new(Number(0), &Settings::iterations(6));
    let outcome = search.solve(&descent, Steps::new(&[-1, -5, -2]));
    assert_eq!((outcome.cost, outcome.moves[0].accepted), (-10, 2));
}

#[test]
fn steepest_descent_ends_at_a_local_optimum_whatever_its_sample() {
    for sample in [1, 20, u64::MAX] {
        let mut search = Search::new(Coloring::new(40), &Settings::iterations(1 << 40));
        search.set_hard_weight(100.0);
        SteepestDescent::default().sample(sample).unwrap().run(&mut search, &mut Recolor);
        let mut moves = Vec::new();
        Recolor.list(search.state(), &mut moves);
        assert!(moves.iter().all(|mv| search.weigh(Recolor.delta(search.state(), mv)) >= 0.0));
    }
}

#[test]
fn late_acceptance_compares_with_the_cost_of_a_history_ago() {
    // The costs are 0, -10, -7, -4, -4, -14; the history ends as -10, -7, -4.
    let seen = thresholds(&LateAcceptance::new(3).unwrap(), &[-10, 3, 3, 3], 6);
    assert_eq!(seen, [0.0, 10.0, 7.0, 0.0, 0.0, 10.0]);
}

#[test]
fn the_deluge_lowers_its_level_by_a_share_of_its_height() {
    // From the cost -16 the level is at -8, then -12; a step to -13 leaves it at -12.5.
    let seen = thresholds(&GreatDeluge::new(0.5).unwrap(), &[-16, 9, 3, 9], 4);
    assert_eq!(seen, [0.0, 8.0, 4.0, 0.5]);
}

/// A position on a line of costs, and the path that led there.
#[derive(Clone)]
struct Line(&'static [i64], Vec<usize>);

impl Line {
    fn at(&self) -> usize {
        self.1[self.1.len() - 1]
    }
}

impl State for Line {
    type Cost = i64;
    type Solution = Vec<usize>;

    fn costs(&self) -> Breakdown<i64> {
        [("height", self.0[self.at()])].into()
    }

    fn solution(&self) -> &Vec<usize> {
        &self.1
    }

    fn restore(&mut self, path: &Vec<usize>) {
        self.1.clone_from(path);
    }
}

/// A step to either side, which tells tabu search this change.
struct Sidestep(fn(usize, usize) -> Option<Change>);

impl Neighborhood<Line> for Sidestep {
    type Move = usize;

    fn draw(&mut self, line: &Line, rng: &mut Rng) -> Option<usize> {
        let to = (line.at() + 2 * rng.below(2)).checked_sub(1);
        to.filter(|&to| to < line.0.len())
    }

    fn apply(&mut self, line: &mut Line, to: &usize) {
        line.1.push(*to);
    }

    fn list(&mut self, line: &Line, moves: &mut impl Extend<usize>) -> bool {
        moves.extend((0..line.0.len()).filter(|to| to.abs_diff(line.at()) == 1));
        true
    }

    fn changes(&mut self, line: &Line, to: &usize, visit: &mut impl FnMut(Change)) {
        (self.0)(line.at(), *to).into_iter().for_each(visit);
    }
}

impl DeltaCost<Line> for Sidestep {
    fn delta(&mut self, line: &Line, to: &usize) -> i64 {
        line.0[*to] - line.0[line.at()]
    }
}

const POSITION: Sidestep = Sidestep(|from, to| Some(Change { variable: 0, from, to }));
const SILENT: Sidestep = Sidestep(|_, _| None);
const HILL: &[i64] = &[1, 2, 3, 4, 0];

fn best(runner: &impl Runner<Line, Sidestep>, costs: &'static [i64], moves: Sidestep) -> i64 {
    let search = Search::new(Line(costs, vec![0]), &Settings::iterations(2000));
    search.solve(runner, moves).cost
}

#[test]
fn tabu_search_crosses_a_hill_because_it_may_not_go_back() {
    let tabu = |tenure| Tabu::default().tenure(tenure, tenure).unwrap();
    assert_eq!(best(&tabu(0).full(), HILL, POSITION), 1);
    assert_eq!(best(&tabu(1).full(), HILL, POSITION), 0);
    assert_eq!(best(&tabu(0).sample(50).unwrap(), HILL, POSITION), 1);
    assert_eq!(best(&tabu(1).sample(50).unwrap(), HILL, POSITION), 0);
}

#[test]
fn without_changes_recent_costs_are_tabu() {
    assert_eq!(best(&Tabu::default().full(), HILL, SILENT), 0);
}

#[test]
fn a_ban_lasts_exactly_its_tenure() {
    // On a line of two places, every step has one move, and a refused one still takes a step.
    let search = Search::new(Line(&[0, 1], vec![0]), &Settings::iterations(40));
    let outcome = search.solve(&Tabu::default().tenure(3, 3).unwrap().full(), POSITION);
    assert_eq!(outcome.moves[0].accepted, 10);
}

#[test]
fn aspiration_allows_a_tabu_move_to_a_new_best() {
    const PARITY: Sidestep =
        Sidestep(|from, to| Some(Change { variable: 0, from: from % 2, to: to % 2 }));
    let tabu = Tabu::default().tenure(9999, 9999).unwrap().full();
    assert_eq!(best(&tabu, &[2, 1, 0], PARITY), 0);
    assert_eq!(best(&tabu.aspiration(false), &[2, 1, 0], PARITY), 1);
}

#[test]
fn a_kick_goes_uphill_by_at_most_its_strength() {
    let mut search = Search::new(Number(0), &Settings::iterations(1 << 40));
    let heights = (0..200).map(|_| {
        search.restore(&0);
        Kick::new(4).unwrap().run(&mut search, &mut Steps::new(&[1, -1, 0]));
        search.cost()
    });
    let heights: std::collections::BTreeSet<_> = heights.collect();
    assert_eq!(heights, [1, 2, 3, 4].into());
}

#[test]
fn iterated_search_without_slack_keeps_gains_and_undoes_losses() {
    let one_move = Script(|search: &mut Search<Number>, moves: &mut Steps| {
        search.try_move(moves, f64::INFINITY);
    });
    let nothing = Script(|_: &mut Search<Number>, _: &mut Steps| {});
    let iterated = Iterated::new(one_move, &nothing).slack(0.0).unwrap();
    let search = Search::new(Number(0), &Settings::iterations(20));
    assert_eq!(search.solve(&iterated, Steps::new(&[5, -1])).cost, -10);

    let search = Search::new(Number(0), &Settings::iterations(20));
    let idle = search.solve(&Iterated::new(&nothing, &nothing), Steps::new(&[]));
    assert_eq!(idle.stop, Stop::Finished);
}

#[test]
fn shakes_grow_until_a_round_gains_and_start_again_after_the_widest() {
    // Each step of a shake costs 1. The descent notes the height, and gains in the sixth round.
    let heights = std::cell::RefCell::new(Vec::new());
    let descent = Script(|search: &mut Search<Number>, _: &mut Steps| {
        heights.borrow_mut().push(search.cost());
        if heights.borrow().len() == 7 {
            search.restore(&-100);
        }
    });
    let runner = VariableNeighborhood::new(descent).widest(4).unwrap();
    Search::new(Number(0), &Settings::iterations(10_000)).solve(&runner, Steps::new(&[1]));
    assert_eq!(heights.borrow()[..9], [0, 1, 2, 3, 4, 1, 2, -99, -98]);
}

//! A new metaheuristic, run on the problems of two other examples.

#[allow(dead_code, reason = "only its problem is used")]
mod queens;
#[allow(dead_code, reason = "only its problem is used")]
mod roster;

use queens::{Queens, Swap};
use roster::{Reassign, Roster};
use tempra::{DeltaCost, Runner, Search, Settings, State};

/// Record-to-record travel: accepts any solution within a deviation of the best one so far.
struct RecordToRecord {
    /// The deviation at the start. It shrinks to 0 over the budget.
    deviation: f64,
}

impl<S: State, N: DeltaCost<S>> Runner<S, N> for RecordToRecord {
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        while search.running() {
            let above_record = search.weigh(search.cost() - search.best_cost());
            let deviation = self.deviation * (1.0 - search.progress());
            search.try_move(moves, (deviation - above_record).max(0.0));
        }
    }
}

#[cfg_attr(test, test)]
fn main() {
    let settings = Settings::iterations(500_000).with_target(0);
    let search = Search::new(Queens((0..30).collect()), &settings);
    let outcome = search.solve(&RecordToRecord { deviation: 2.0 }, Swap);
    println!("queens: {} attacks", outcome.cost);
    assert_eq!(outcome.cost, 0);

    let search = Search::new(Roster::default(), &Settings::iterations(200_000));
    let outcome = search.solve(&RecordToRecord { deviation: 8.0 }, Reassign);
    println!("invigilators: {}", outcome.cost);
    assert_eq!(outcome.cost.hard, 0);
}

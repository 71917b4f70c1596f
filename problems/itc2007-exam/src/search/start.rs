//! How every search gets its first timetable: greedily, and then mended until it is feasible.

use tempra::runners::{Annealing, Chain, Parallel, Using};
use tempra::{Cost, Limit, ParamError, Rng, Runner, Search};

use super::draft::{Draft, Paper};
use super::model::Model;
use super::moves::{self, AllMoves};
use super::timetable::Timetable;

/// The most of the budget that may go into mending.
const SHARE: f64 = 0.8;
/// A thread's iterations in the first anneal of the violations.
const FIRST_TURN: u64 = 8000;
/// The temperatures of those anneals, in violations. The soft cost is too small to matter there.
const RANGE: [f64; 2] = [0.7, 0.1];

/// Puts each group where it costs least, the largest first.
pub(super) fn greedy<'a>(model: &'a Model, rng: &mut Rng) -> Timetable<'a> {
    let mut timetable = Timetable::empty(model);
    let mut paper = Paper::new(model);
    let limit = Limit::new(f64::INFINITY, model.hard_weight);
    for group in 0..model.groups.len() {
        let mut draft = Draft::new(&timetable, &mut paper, limit);
        let placed = draft.put_best(group, rng).and_then(|()| draft.finish());
        let (placements, _) = placed.expect("no placement is over an infinite limit");
        timetable.apply(&placements);
    }
    timetable
}

/// Anneals the violations away, if there are any, and then hands over to `runner`.
pub(super) fn mend_then<'a, R: Runner<Timetable<'a>, AllMoves>>(
    model: &Model,
    runner: R,
) -> Result<impl Runner<Timetable<'a>, AllMoves> + use<'a, R>, ParamError> {
    let [hot, cold] = RANGE.map(|violations| violations * model.hard_weight);
    let mending = InTurns(Parallel(Annealing::new(hot, cold)?));
    Chain::new(Using(mending, moves::mending(model)), SHARE, runner)
}

/// Gives a runner ever longer turns, until a feasible timetable is known.
///
/// Every other turn starts from a new greedy timetable, because the best one may have its large
/// exams placed so that the rest can never fit.
struct InTurns<R>(R);

impl<'a, N, R: Runner<Timetable<'a>, N>> Runner<Timetable<'a>, N> for InTurns<R> {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) {
        let mut iterations = FIRST_TURN * search.threads() as u64;
        let mut afresh = false;
        while !search.best_cost().is_feasible() && search.running() {
            if afresh {
                search.edit(|timetable, rng| *timetable = greedy(timetable.model, rng));
            }
            search.for_iterations(iterations, |turn| self.0.run(turn, moves));
            iterations += iterations / 8;
            afresh = !afresh;
        }
    }
}

//! Annealing region by region, on a population that shrinks.

use std::cmp::Ordering;

use super::episode::{self, Member};
use super::{Regions, between};
use crate::runners::Temperatures;
use crate::{DeltaCost, ParamError, Runner, Search};

/// The iterations per variable of the first founder, and the factor from each to the next.
const FIRST_LENGTH: f64 = 60.0;
const GROWTH: f64 = 8.0;
/// The iterations per variable that a founder should have, if the budget allows.
const USEFUL_LENGTH: f64 = 2000.0;
/// The share of the budget between two meetings of the threads.
const ROUND: f64 = 0.05;
/// The share of the episodes that start from a graft.
const GRAFTS: f64 = 0.5;

/// Annealing for problems of loosely coupled [`Regions`].
///
/// One anneal is lucky in some regions and unlucky in others, and a longer one gains little. This
/// runner collects the luck:
///
/// 1. It *founds* a population by annealing the whole problem several times. The first anneals
///    are very short, so that an easy problem reaches its target at once.
/// 2. Each member goes through *episodes*: a random region is annealed again, at a random heat and
///    length, either as it is or after a graft from another member. Of the result, the member
///    [adopts](Regions::adopt) the parts that are no worse.
/// 3. After each twentieth of the budget the best member adopts from all others, and the worst
///    drop out, until one per thread is left.
#[derive(Clone, Debug)]
pub struct RegionalAnnealing {
    range: Temperatures,
    population: usize,
    founding: f64,
}

impl RegionalAnnealing {
    /// Anneals over `range`, whose end should be about a tenth of the smallest step in cost.
    /// It keeps 12 founders, found in 40% of the budget.
    pub fn new(range: Temperatures) -> Self {
        Self { range, population: 12, founding: 0.4 }
    }

    /// Sets how many founders are kept, at least 1. There is always a member for each thread.
    pub fn population(mut self, members: usize) -> Result<Self, ParamError> {
        self.population = ParamError::require("population", members, members > 0, "at least 1")?;
        Ok(self)
    }

    /// Sets the share of the budget that goes to the founders, from 0 to 1.
    pub fn founding(mut self, share: f64) -> Result<Self, ParamError> {
        self.founding = ParamError::fraction("founding", share)?;
        Ok(self)
    }

    /// Anneals the whole problem, each time for longer, up to `share` of the present phase.
    fn found<S: Regions, N: DeltaCost<S>>(
        &self,
        search: &mut Search<S>,
        moves: &mut N,
        share: f64,
    ) -> Vec<Member<S>> {
        let variables = search.state().variables() as f64;
        let (mut length, mut founders) = (FIRST_LENGTH, Vec::new());
        while search.running() {
            // On a tight budget, a few founders of a useful length beat many short ones.
            let share = share.max(USEFUL_LENGTH * variables / search.planned_iterations());
            search
                .within(share.min(1.0), |search| episode::whole(search, moves, self.range, length));
            founders.push(Member::of(search));
            length *= GROWTH;
        }
        founders
    }

    /// Takes the member `index` through episodes for the present phase.
    fn improve<S: Regions, N: DeltaCost<S>>(
        &self,
        search: &mut Search<S>,
        moves: &mut N,
        pool: &[Member<S>],
        index: usize,
    ) -> Member<S> {
        search.restore(&pool[index].solution);
        while search.running() {
            let other = search.rng().below(pool.len());
            let grafts = other != index && search.rng().chance(GRAFTS);
            episode::regional(search, moves, self.range, grafts.then(|| &pool[other].solution));
        }
        Member::of(search)
    }
}

impl<S, N> Runner<S, N> for RegionalAnnealing
where
    S: Regions<Solution: Send + Sync> + Clone + Send,
    N: DeltaCost<S> + Clone + Send,
{
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        let threads = search.threads();
        let share = threads as f64 / self.population as f64;
        let mut pool = vec![Member::of(search)];
        let founders = search.within(self.founding, |search| {
            search.in_parallel(moves, |thread, moves| self.found(thread, moves, share))
        });
        pool.extend(founders.into_iter().flatten());
        let first = self.population.min(pool.len()) as f64;
        meet(search, &mut pool);
        pool.truncate(self.population.max(threads));

        while search.running() {
            let spent = (search.progress() - self.founding).max(0.0) / (1.0 - self.founding);
            let each = (between(first, 1.0, spent) / threads as f64).round().max(1.0);
            let round = |thread: &mut Search<S>, moves: &mut N| -> Vec<_> {
                let turn = |turn: usize| {
                    let index = (turn * threads + thread.thread()) % pool.len();
                    thread.within(1.0 / each, |search| self.improve(search, moves, &pool, index))
                };
                (0..each as usize).map(turn).collect()
            };
            let members = search.within(ROUND, |search| search.in_parallel(moves, round));
            pool = members.into_iter().flatten().collect();
            meet(search, &mut pool);
        }
        search.edit(|state, rng| state.focus(usize::MAX, rng));
    }
}

/// Sorts the pool, and lets the best member adopt from all others. The search is left at that one.
fn meet<S: Regions>(search: &mut Search<S>, pool: &mut [Member<S>]) {
    pool.sort_by(|a, b| a.cost.partial_cmp(&b.cost).unwrap_or(Ordering::Equal));
    search.edit(|state, rng| {
        state.restore(&pool[0].solution);
        pool[1..].iter().for_each(|other| state.adopt(&other.solution, rng));
    });
    pool[0] = Member::of(search);
}

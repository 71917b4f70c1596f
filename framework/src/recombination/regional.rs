//! Annealing region by region.

use super::{between, cool};
use crate::{Cost, DeltaCost, Rng, Runner, Search, State};

/// A state whose variables fall into loosely coupled regions.
pub trait Regions: State {
    /// The number of variables.
    fn variables(&self) -> usize;

    /// Confines the moves to a random region of about `size` variables that belong together, and
    /// returns its true size. A size of all variables lifts the confinement.
    fn focus(&mut self, size: usize, rng: &mut Rng) -> usize;

    /// Takes over those parts of `other` that make this state no worse.
    fn adopt(&mut self, other: &Self::Solution, rng: &mut Rng);
}

/// TEMPORARY
fn knob(index: usize, default: f64) -> f64 {
    static K: std::sync::LazyLock<Vec<Option<f64>>> = std::sync::LazyLock::new(|| {
        (0..60)
            .map(|i| {
                std::env::var(format!("K{i}"))
                    .ok()
                    .map(|v| v.parse().unwrap())
            })
            .collect()
    });
    K[index].unwrap_or(default)
}

/// TODO
#[derive(Clone, Debug)]
pub struct RegionalAnnealing {
    /// x
    pub t0: f64,
    /// x
    pub tf: f64,
}

impl<S, N> Runner<S, N> for RegionalAnnealing
where
    S: Regions<Solution: Send> + Clone + Send,
    N: DeltaCost<S> + Clone + Send,
{
    fn run(&self, search: &mut Search<S>, moves: &mut N) {
        search.within(knob(20, 0.3), |s| {
            together(s, moves, |s, moves| {
                cool(s, moves, self.t0, self.tf);
            })
        });
        search.restore_best();
        while search.running() {
            search.within(knob(21, 0.1), |s| {
                together(s, moves, |s, moves| {
                    while s.running() {
                        self.episode(s, moves);
                    }
                })
            });
        }
    }
}

impl RegionalAnnealing {
    fn episode<S: Regions, N: DeltaCost<S>>(&self, search: &mut Search<S>, moves: &mut N) {
        let (base, base_cost) = (search.state().solution().clone(), search.cost());
        let size = between(knob(22, 15.0), knob(23, 150.0), search.rng().unit());
        let hot = between(
            knob(24, 0.3) * self.t0,
            knob(25, 1.0) * self.t0,
            search.rng().unit(),
        );
        let size = search.edit(|state, rng| state.focus(size as usize, rng));
        let length = size as f64 * between(knob(26, 300.0), knob(27, 3000.0), search.rng().unit());
        search.for_iterations(length as u64, |s| cool(s, moves, hot, self.tf));
        search.for_iterations(size as u64 * 20, |s| cool(s, moves, self.tf, self.tf / 4.0));
        let (new, new_cost) = (search.state().solution().clone(), search.cost());
        search.edit(|state, rng| {
            state.restore(&base);
            state.adopt(&new, rng);
            if new_cost < state.cost() {
                state.restore(&new);
            }
        });
        if knob(59, 0.0) > 0.0 {
            eprintln!(
                "EP {size} {hot:.2} {length:.0} {} {} {}",
                base_cost.soft(),
                new_cost.weighted(100.0),
                search.cost().soft()
            );
        }
    }
}

fn together<S, N>(
    search: &mut Search<S>,
    moves: &mut N,
    work: impl Fn(&mut Search<S>, &mut N) + Sync,
) where
    S: Regions<Solution: Send> + Clone + Send,
    N: DeltaCost<S> + Clone + Send,
{
    let ends = search.in_parallel(moves, |thread, moves| {
        work(thread, moves);
        thread.state().solution().clone()
    });
    search.restore_best();
    for end in &ends {
        search.edit(|state, rng| state.adopt(end, rng));
    }
}

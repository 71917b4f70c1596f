//! The default search: one long anneal.

use super::mend::mend;
use super::start;
use crate::model::moves::Moves;
use crate::model::store::Model;
use crate::recombination::PopulationAnnealing;
use crate::runners::{Temperatures, hold};
use crate::{Runner, Search};

/// The share of the budget in which each thread anneals by itself.
const APART: f64 = 0.85;
/// The temperatures of a whole anneal.
const STEPS: f64 = 512.0;
/// The hard weight over the temperature at which heat makes no more violations.
const FROZEN: f64 = 16.0;
/// The latest point of the budget at which violations are mended, whatever the heat.
const LATEST: f64 = 0.6;
/// The most of a thread's time that goes to mending them.
const MENDING: f64 = 0.3;

/// A rule is slight if its typical change is less than this share of the model's.
const SLIGHT: f64 = 0.15;
/// The highest temperature at which a slight rule is felt, in its typical changes. Threads take
/// turns: the second suits a problem whose large costs soon reach their least.
const FELT: [f64; 2] = [0.5, 0.15];

/// Makes slight rules count for more under heat. Else they would be noise while the large decisions
/// freeze, and could not sway them afterwards.
fn stress(search: &Search<Model>, temperature: f64) {
    let (model, felt) = (search.state(), FELT[search.thread() % FELT.len()]);
    for rule in model.rules.borrow_mut().iter_mut() {
        if rule.typical < SLIGHT * model.scale.typical {
            rule.stress = (temperature / (felt * rule.typical) - 1.0).max(0.0);
        }
    }
}

/// Each thread anneals by itself while the solution takes shape, and mends the violations that
/// freeze in. Then all finish the best solution.
pub(super) struct Cooling {
    pub(super) range: Temperatures,
    /// Whether the start may be lowered.
    pub(super) is_guess: bool,
}

impl Cooling {
    /// The root of the temperature falls evenly. That spends more time than geometric cooling does
    /// on the large decisions, which freeze first and are slow to make.
    fn at(&self, spent: f64) -> f64 {
        let (hot, cold) = (self.range.start().sqrt(), self.range.end().sqrt());
        (hot + (cold - hot) * spent).powi(2)
    }

    /// Spends the present phase on this part of the cooling.
    fn cool(&self, search: &mut Search<Model>, moves: &mut Moves, from: f64, to: f64) {
        let step = (1.0 / STEPS / (to - from)).min(1.0);
        while search.running() {
            let temperature = self.at(from + (to - from) * search.progress());
            stress(search, temperature);
            search.within(step, |search| hold(search, moves, temperature, |_| u64::MAX));
        }
        stress(search, 0.0);
    }

    fn apart(&self, search: &mut Search<Model>, moves: &mut Moves) {
        let freezing = search.hard_weight() / FROZEN;
        let points = (0..).map(|step| f64::from(step) / STEPS);
        let is_molten = |&spent: &f64| spent < LATEST && self.at(spent) > freezing;
        let molten = points.take_while(is_molten).last().unwrap_or(0.0);
        if molten > 0.0 {
            search.within(molten / APART, |search| self.cool(search, moves, 0.0, molten));
        }
        search.within(MENDING, |search| mend(search, moves));
        search.remainder(|search| {
            search.under_pressure(0.02, |search| self.cool(search, moves, molten, APART));
        });
    }
}

impl<'a> Runner<Model<'a>, Moves> for Cooling {
    fn run(&self, search: &mut Search<Model<'a>>, moves: &mut Moves) {
        if self.is_guess {
            let settled =
                Self { range: start::lowered(search, moves, self.range), is_guess: false };
            return search.remainder(|search| settled.run(search, moves));
        }
        search.within(APART, |search| search.in_parallel(moves, |s, moves| self.apart(s, moves)));
        search.restore_best();
        if let Ok(together) = PopulationAnnealing::new(self.at(APART), self.range.end()) {
            search.remainder(|search| search.under_pressure(0.0, |s| together.run(s, moves)));
        }
    }
}

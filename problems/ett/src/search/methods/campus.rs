//! The default runner for sessions with students: few anneals, over a wide range of temperatures.
//!
//! Students tie all exams together, so there are no regions to take apart. Large exams freeze at a
//! thousand times the temperature of small ones, so the cooling is geometric.

use tempra::recombination::PopulationAnnealing;
use tempra::runners::{FeasibilityFirst, Temperatures};
use tempra::{Cost, DeltaCost, Runner, Search};

use crate::search::Timetable;

/// The iterations per event of the first probe, and the factor from each to the next.
const FIRST_LENGTH: f64 = 100.0;
const GROWTH: f64 = 4.0;
/// No probe starts that would take more than this share of the budget.
const PROBING: f64 = 0.1;
/// The last share of an anneal, and the factor by which it cools.
const TAIL: (f64, f64) = (0.12, 10.0);
/// Violations freeze at the hard weight divided by this. From there on, it rises while there are any.
const FROZEN: f64 = 8.0;
/// The factor on the hard weight and the heat, if the probes found nothing feasible.
const STRICT: f64 = 20.0;
/// The temperatures that are tried from a given timetable.
const RUNGS: u32 = 6;

pub struct CampusAnnealing {
    pub range: Temperatures,
    /// Whether the search starts from a timetable that is worth keeping.
    pub is_warm: bool,
}

impl<'a, N: DeltaCost<Timetable<'a>> + Clone + Send> Runner<Timetable<'a>, N> for CampusAnnealing {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) {
        let mut hot =
            if self.is_warm { self.climb(search, moves) } else { self.probe(search, moves) };
        let weight = search.hard_weight();
        if !search.best_cost().is_feasible() && search.running() {
            // Violations may be unavoidable. They then come first, at temperatures of their own.
            search.set_hard_weight(STRICT * weight);
            if !self.is_warm {
                hot = hot.max(search.hard_weight());
            }
        }
        search.remainder(|search| self.anneal(search, moves, hot));
        search.set_hard_weight(weight);
    }
}

impl CampusAnnealing {
    /// Makes short anneals, each longer than the last, so that an easy session ends at once.
    /// Returns the temperature to start the long one from.
    fn probe<'a, N>(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) -> f64
    where
        N: DeltaCost<Timetable<'a>> + Clone + Send,
    {
        let events = search.state().instance().event_count();
        let mut length = FIRST_LENGTH * (events * search.threads()) as f64;
        while search.running() {
            let before = search.progress();
            search.within(PROBING, |search| {
                search.for_iterations(length as u64, |search| {
                    self.anneal(search, moves, self.range.start())
                });
            });
            length *= GROWTH;
            if GROWTH * (search.progress() - before) > PROBING || search.progress() > 2.0 * PROBING
            {
                break;
            }
        }
        self.range.start()
    }

    /// Anneals from the best timetable at ever higher temperatures, for half of the budget.
    /// Returns the highest that improved it.
    fn climb<'a, N>(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) -> f64
    where
        N: DeltaCost<Timetable<'a>> + Clone + Send,
    {
        let (cold, ratio) = (self.range.end(), self.range.start() / self.range.end());
        let mut useful = None;
        for rung in 1..=RUNGS {
            let hot = cold * libm::pow(ratio, f64::from(rung) / f64::from(RUNGS));
            let before = search.best_cost();
            search.within(0.5 / f64::from(RUNGS), |search| self.anneal(search, moves, hot));
            if useful.is_none() || search.best_cost() < before {
                useful = Some(hot);
            }
            search.restore_best();
        }
        useful.unwrap_or(cold)
    }

    /// Cools from `hot` through the present phase.
    fn anneal<'a, N>(&self, search: &mut Search<Timetable<'a>>, moves: &mut N, hot: f64)
    where
        N: DeltaCost<Timetable<'a>> + Clone + Send,
    {
        let (cold, late) = (self.range.end(), hot.min(TAIL.1 * self.range.end()));
        let frozen = (search.hard_weight() / FROZEN).clamp(late, hot);
        let patience = (1.0 - TAIL.0) * libm::log(hot / frozen) / libm::log(hot / late).max(1e-9);
        let cooling = Cooling([(hot, late, 1.0 - TAIL.0), (late, cold, 1.0)]);
        if let Ok(runner) = FeasibilityFirst::new(cooling).patience(patience.clamp(0.0, 1.0)) {
            runner.run(search, moves);
        }
    }
}

/// Stretches of geometric cooling: from, to, and the share of the phase.
struct Cooling([(f64, f64, f64); 2]);

impl<'a, N: DeltaCost<Timetable<'a>> + Clone + Send> Runner<Timetable<'a>, N> for Cooling {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut N) {
        for (from, to, share) in self.0 {
            // Each round copies the state for every thread, so it should be long enough to pay.
            let events = search.state().instance().event_count() as f64;
            let rounds = (search.planned_iterations() * share / (100.0 * events)).clamp(1.0, 32.0);
            if let Ok(annealing) = PopulationAnnealing::new(from, to) {
                search.within(share, |search| annealing.rounds(rounds as u32).run(search, moves));
            }
        }
    }
}

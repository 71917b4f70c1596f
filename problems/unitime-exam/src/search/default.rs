//! The default search: one long anneal, and a short one for the small costs.

use tempra::catalog::Method;
use tempra::recombination::PopulationAnnealing;
use tempra::runners::{FeasibilityFirst, Temperatures};
use tempra::{Domain, ParamError, Parameter, Runner, Search};

use super::model::{Anchor, Model};
use super::moves::{self, All};
use super::timetable::Timetable;
use crate::criteria::Criterion;

/// The share of the budget for the second anneal.
const POLISH: f64 = 0.1;

pub(super) fn method() -> Method {
    let summary = "annealing with kicks and Kempe chains, which keeps the hard constraints";
    let fitted = "from the instance";
    Method::new(Method::DEFAULT, summary)
        .with([
            Parameter::new("t0", fitted, "start temperature").tuned(Domain::Log(200.0, 10_000.0)),
            Parameter::new("tf", fitted, "final temperature").tuned(Domain::Log(1.0, 30.0)),
        ])
        .with(moves::parameters())
}

/// From where the dearest trouble comes and goes to where the cheapest that students have holds. A
/// timetable under repair skips the hotter half, unless changes cost enough to keep it together.
pub(super) fn temperatures(model: &Model<'_>) -> Result<Temperatures, ParamError> {
    let crowd = model.crowds.iter().find(|crowd| !crowd.groups.is_empty());
    let troubles =
        crowd.into_iter().flat_map(|crowd| crowd.weights(0.0)).map(|w| f64::from(w.abs()));
    let links = model.period_links.iter().chain(&model.room_links).flatten();
    let wishes = median(links.filter(|link| !link.is_hard()).map(|link| link.cost.abs()));
    let spreads = (0..model.exams).map(|exam| {
        let costs = model.domains[exam].iter().map(|&period| model.own(exam, period.into()).soft);
        costs.clone().fold(f64::MIN, f64::max) - costs.fold(f64::MAX, f64::min)
    });
    let split = model.instance.weight(Criterion::RoomSplitPenalty).abs();
    let largest = troubles.clone().chain([wishes, median(spreads), split]).fold(0.0, f64::max);
    let hot = if largest > 1e-12 { 1.5 * largest } else { 1.0 };
    let least = troubles.filter(|&weight| weight > 0.0).fold(hot / 150.0, f64::min);
    let cold = (0.8 * least).max(hot / 1e5);
    let warm = |anchor: Anchor<'_>| (anchor.charge / 3.0).clamp((hot * cold).sqrt(), hot);
    Temperatures::new(model.anchor.map_or(hot, warm), cold)
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(0.0)
}

pub(super) struct Cooling {
    main: FeasibilityFirst<PopulationAnnealing>,
    polish: PopulationAnnealing,
}

impl Cooling {
    pub(super) fn new(range: Temperatures) -> Result<Self, ParamError> {
        Ok(Self {
            main: FeasibilityFirst::new(PopulationAnnealing::new(range.start(), range.end())?),
            polish: PopulationAnnealing::new(range.end(), range.end() / 1000.0)?.rounds(2),
        })
    }
}

impl<'a> Runner<Timetable<'a>, All> for Cooling {
    fn run(&self, search: &mut Search<Timetable<'a>>, moves: &mut All) {
        search.within(1.0 - POLISH, |search| self.main.run(search, moves));
        search.collect_counts(moves);
        search.restore_best();
        let mut small = moves::small();
        search.remainder(|search| self.polish.run(search, &mut small));
        search.collect_counts(&mut small);
    }
}

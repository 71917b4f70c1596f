//! Who is still in a race, who dropped out when, and the test that decides it.

use super::statistics::{Friedman, Wilcoxon, compare};
use crate::Cost;

/// When and how clearly a configuration lost.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Elimination {
    /// The last round that it ran, from 1.
    pub round: usize,
    /// The p-value of its comparison with the best of that round.
    pub p_value: f64,
}

/// One configuration's record in a race.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entrant<C> {
    /// Its index among the race's configurations.
    pub configuration: usize,
    /// Its cost in each round that it ran.
    pub costs: Vec<C>,
    /// Its mean rank, from 1, among those that started its last round.
    pub mean_rank: f64,
    /// `None` while it is in the race.
    pub eliminated: Option<Elimination>,
}

/// The state of a race after a round.
#[derive(Clone, Debug, PartialEq)]
pub struct Standings<C>(Vec<Entrant<C>>);

impl<C: Cost> Standings<C> {
    /// All configurations, the best first: the survivors by mean rank, then the others, the last
    /// to drop out first.
    pub fn entrants(&self) -> &[Entrant<C>] {
        &self.0
    }

    /// Those that are still in the race, the best first.
    pub fn survivors(&self) -> &[Entrant<C>] {
        &self.0[..self.0.partition_point(|entrant| entrant.eliminated.is_none())]
    }

    /// The rounds so far.
    pub fn rounds(&self) -> usize {
        self.0.first().map_or(0, |best| best.costs.len())
    }

    /// The runs so far.
    pub fn runs(&self) -> usize {
        self.0.iter().map(|entrant| entrant.costs.len()).sum()
    }

    pub(super) fn new(configurations: usize) -> Self {
        let entrant = |configuration| Entrant {
            configuration,
            costs: Vec::new(),
            mean_rank: (configurations + 1) as f64 / 2.0,
            eliminated: None,
        };
        Self((0..configurations).map(entrant).collect())
    }

    /// Adds a round with one cost for each survivor, and drops those that are worse than the
    /// best at the significance `level`, if there is one.
    pub(super) fn add_round(&mut self, costs: Vec<C>, level: Option<f64>) {
        let round = self.rounds() + 1;
        let field = &mut self.0[..costs.len()];
        for (entrant, cost) in field.iter_mut().zip(costs) {
            entrant.costs.push(cost);
        }
        let row = |round: usize| -> Vec<_> { field.iter().map(|e| e.costs[round]).collect() };
        let friedman = Friedman::test(&(0..round).map(row).collect::<Vec<_>>());
        let p_values = p_values(field, &friedman, level.unwrap_or(0.0));
        for (column, entrant) in field.iter_mut().enumerate() {
            let p_value = p_values[column];
            entrant.mean_rank = friedman.rank_sums()[column] / round as f64;
            if level.is_some_and(|level| p_value < level) {
                entrant.eliminated = Some(Elimination { round, p_value });
            }
        }
        let total = |entrant: &Entrant<C>| entrant.costs.iter().fold(C::zero(), |a, &b| a + b);
        field.sort_by(|a, b| {
            (a.eliminated.is_some().cmp(&b.eliminated.is_some()))
                .then(a.mean_rank.total_cmp(&b.mean_rank))
                .then_with(|| compare(&total(a), &total(b)))
                .then(a.configuration.cmp(&b.configuration))
        });
    }
}

/// The p-value of each entrant's comparison with the best.
fn p_values<C: Cost>(field: &[Entrant<C>], friedman: &Friedman, level: f64) -> Vec<f64> {
    match field {
        // With two columns Friedman's test is the sign test, which is weaker than Wilcoxon's.
        [first, second] => {
            let pairs = first.costs.iter().zip(&second.costs);
            let test = Wilcoxon::test(pairs.map(|(&a, &b)| (a, b)));
            if test.favours_first() { vec![1.0, test.p_value()] } else { vec![test.p_value(), 1.0] }
        }
        _ if friedman.p_value() < level => {
            (0..field.len()).map(|column| friedman.p_value_against_best(column)).collect()
        }
        _ => vec![1.0; field.len()],
    }
}

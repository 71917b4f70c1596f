//! The figures of a benchmark: a row for each instance, their total, and notes on both.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::gather::{Odd, Results};
use crate::problem::Amount;
use crate::runs::record::{Record, Setup};
use crate::runs::reference::{Column, Figure};

const TIME_TO_BEST: &str = "time_to_best";
const SECONDS: &str = "seconds";

/// One column of a report. A cell is empty where there is nothing to go by.
pub struct Figures {
    pub name: String,
    pub decimals: usize,
    pub cells: Vec<Option<f64>>,
    pub total: Option<f64>,
}

impl Figures {
    /// A column with a total only if every cell is filled: a sum of some would flatter.
    fn summed(name: impl Into<String>, decimals: usize, cells: Vec<Option<f64>>) -> Self {
        let total = cells.iter().try_fold(0.0, |sum, cell| Some(sum + (*cell)?));
        Self { name: name.into(), decimals, cells, total }
    }
}

pub struct Report<'a> {
    pub program: &'a str,
    pub setup: &'a Setup,
    pub instances: Vec<&'a str>,
    pub columns: Vec<Figures>,
    pub notes: Vec<String>,
    pub missing: Vec<Odd<'a>>,
    pub repeated: Vec<Odd<'a>>,
}

impl<'a> Report<'a> {
    pub fn new(
        program: &'a str,
        results: &'a Results,
        references: &[Column],
        with_times: bool,
    ) -> Self {
        let (instances, runs): (Vec<_>, Vec<_>) = results.instances().unzip();
        // Only feasible runs have costs that can be compared.
        let of_feasible = |figure: &dyn Fn(&Record) -> Option<f64>| -> Vec<Vec<f64>> {
            let figures = |runs: &Vec<&Record>| {
                let feasible = runs.iter().filter(|run| run.feasible);
                feasible.filter_map(|run| figure(run)).collect()
            };
            runs.iter().map(figures).collect()
        };
        let each = |samples: &[Vec<f64>], statistic: fn(&[f64]) -> Option<f64>| -> Vec<_> {
            samples.iter().map(|sample| statistic(sample)).collect()
        };
        let costs = of_feasible(&|run| Some(run.cost().soft.as_f64()));
        let (bests, means) = (each(&costs, least), each(&costs, mean));

        let is_real = results.records().any(|run| matches!(run.cost().soft, Amount::Real(_)));
        let (of_best, of_mean) = if is_real { (3, 3) } else { (0, 1) };
        let mut spread = Figures::summed("deviation", of_mean, each(&costs, deviation));
        // The instances' runs are independent, so it is their variances that add up.
        let variances = spread.cells.iter().flatten().map(|deviation| deviation * deviation);
        spread.total = spread.total.and(Some(variances.sum::<f64>().sqrt()));
        let mut columns = vec![
            Figures::summed("runs", 0, runs.iter().map(|runs| Some(runs.len() as f64)).collect()),
            Figures::summed("feasible", 0, each(&costs, |costs| Some(costs.len() as f64))),
            Figures::summed("best", of_best, bests.clone()),
            Figures::summed("mean", of_mean, means.clone()),
            spread,
        ];
        let measures = results.records().flat_map(|run| run.measures.keys());
        for name in measures.collect::<BTreeSet<_>>() {
            let values = of_feasible(&|run| run.measures.get(name).copied());
            columns.push(Figures::summed(format!("best_{name}"), 3, each(&values, least)));
            columns.push(Figures::summed(format!("mean_{name}"), 3, each(&values, mean)));
        }

        let mut notes = Vec::new();
        for (index, reference) in references.iter().enumerate() {
            let figures: Vec<_> = instances.iter().map(|name| reference.get(name)).collect();
            let source = heading(&reference.name, &columns);
            columns.push(published(&source, &figures));
            for (statistic, costs) in [("best", &bests), ("mean", &means)] {
                let comparison = Comparison::new(costs, &figures);
                let name = match index {
                    0 => format!("{statistic}_gap_%"),
                    _ => format!("{statistic}_gap_{}_%", index + 1),
                };
                columns.push(comparison.gaps(name));
                notes.extend(comparison.verdict(statistic, &source));
            }
        }
        if with_times {
            let to_best = of_feasible(&|run| Some(run.time_to_best));
            columns.push(Figures::summed(TIME_TO_BEST, 2, each(&to_best, mean)));
            let seconds =
                |runs: &Vec<&Record>| mean(&Vec::from_iter(runs.iter().map(|r| r.seconds)));
            columns.push(Figures::summed(SECONDS, 2, runs.iter().map(seconds).collect()));
        }

        let (missing, repeated) = (results.missing(), results.repeated());
        let infeasible = results.records().filter(|run| !run.feasible).count();
        for (count, what) in [
            (infeasible, "Infeasible runs, which are left out of the costs"),
            (missing.len(), "Missing runs"),
        ] {
            notes.extend((count > 0).then(|| format!("{what}: {count}.")));
        }
        Self { program, setup: &results.setup, instances, columns, notes, missing, repeated }
    }
}

/// A published column may be called `best` or `seconds`, like one of the report's own.
fn heading(name: &str, columns: &[Figures]) -> String {
    let mut own = columns.iter().map(|column| column.name.as_str()).chain([TIME_TO_BEST, SECONDS]);
    match own.any(|own| own == name) {
        true => format!("published_{name}"),
        false => name.to_owned(),
    }
}

/// The published figures, with the decimals that they need.
fn published(name: &str, figures: &[Option<Figure>]) -> Figures {
    let values: Vec<_> = figures.iter().map(|figure| figure.map(|f| f.value)).collect();
    let decimals = |value: &f64| value.to_string().split('.').nth(1).map_or(0, str::len);
    let decimals = values.iter().flatten().map(decimals).max().unwrap_or(0);
    Figures::summed(name, decimals.min(3), values)
}

/// For each instance that has both, its cost and the published one, in the published unit.
struct Comparison(Vec<Option<(f64, f64)>>);

impl Comparison {
    fn new(costs: &[Option<f64>], figures: &[Option<Figure>]) -> Self {
        let pair = |(cost, figure): (&Option<f64>, &Option<Figure>)| {
            let (cost, figure) = cost.zip(*figure)?;
            Some((cost / figure.divisor, figure.value))
        };
        Self(costs.iter().zip(figures).map(pair).collect())
    }

    /// The total is the gap between the sums, over the instances that have both.
    fn gaps(&self, name: String) -> Figures {
        let gap = |(cost, published): (f64, f64)| match published {
            0.0 => (cost == 0.0).then_some(0.0),
            _ => Some(100.0 * (cost - published) / published.abs()),
        };
        let sums = self.0.iter().flatten().copied().reduce(|a, b| (a.0 + b.0, a.1 + b.1));
        let cells = self.0.iter().map(|pair| pair.and_then(gap)).collect();
        Figures { name, decimals: 2, cells, total: sums.and_then(gap) }
    }

    fn verdict(&self, statistic: &str, source: &str) -> Option<String> {
        // Figures per student are published to six decimals at best.
        let order = |&(cost, published): &(f64, f64)| match (cost - published).abs() {
            ..=5e-7 => Ordering::Equal,
            _ => cost.total_cmp(&published),
        };
        let count = |side| self.0.iter().flatten().filter(|pair| order(pair) == side).count();
        let [below, equal, above] = [Ordering::Less, Ordering::Equal, Ordering::Greater].map(count);
        let all = self.0.len();
        (below + equal + above > 0).then(|| {
            format!("The {statistic} is below {source} on {below} of {all}, equal on {equal}, above on {above}.")
        })
    }
}

fn least(sample: &[f64]) -> Option<f64> {
    sample.iter().copied().reduce(f64::min)
}

fn mean(sample: &[f64]) -> Option<f64> {
    (!sample.is_empty()).then(|| sample.iter().sum::<f64>() / sample.len() as f64)
}

/// The sample standard deviation, which one run does not have.
fn deviation(sample: &[f64]) -> Option<f64> {
    let mean = mean(sample).filter(|_| sample.len() > 1)?;
    let squares: f64 = sample.iter().map(|value| (value - mean).powi(2)).sum();
    Some((squares / (sample.len() - 1) as f64).sqrt())
}

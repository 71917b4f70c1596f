//! One run, as a line of a log holds it.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use tempra::{Cost, Params};

use super::suite::Entry;
use crate::error::{Cause, Error, Result};
use crate::listed::{AnySolution, Program, Solution};
use crate::problem::{Amount, Budget, Score, Task};

/// All that a result depends on, but for the instance and the seed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub search: String,
    pub params: Params,
    /// The options that end a run, such as `--time 10s`.
    pub budget: String,
    pub threads: usize,
    /// That of the program, if it has one.
    pub version: String,
}

impl Setup {
    pub fn new(task: &Task, program: &Program) -> Self {
        let stops = [
            Some(match task.budget {
                Budget::Time(time) => format!("--time {}s", time.as_secs_f64()),
                Budget::Iterations(iterations) => format!("--iterations {iterations}"),
            }),
            task.target.map(|cost| format!("--target {cost}")),
            task.idle.map(|n| format!("--idle {n}")),
        ];
        Self {
            search: task.method.clone(),
            params: task.params.clone(),
            budget: stops.into_iter().flatten().collect::<Vec<_>>().join(" "),
            threads: task.threads,
            version: program.version.clone(),
        }
    }

    /// The arguments that make `solve` run like this.
    pub fn arguments(&self) -> Vec<String> {
        let mut words = vec!["--search".into(), self.search.clone()];
        words.extend(self.budget.split(' ').map(String::from));
        words.extend(["--threads".into(), self.threads.to_string()]);
        for (name, value) in self.params.iter() {
            words.extend(["--set".into(), format!("{name}={value}")]);
        }
        words
    }
}

/// What follows the program's name.
impl Display for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(format!("{} {}", self.version, self.arguments().join(" ")).trim_start())
    }
}

/// The runs of a whole benchmark, so that a merge can name those that no shard has done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub instances: Vec<String>,
    pub seeds: Vec<u64>,
}

/// A finished run. Its cost is the plain validator's.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub instance: String,
    pub seed: u64,
    pub feasible: bool,
    /// Null, like `soft`, if an exact solver found no solution at all.
    #[serde(deserialize_with = "Option::deserialize")]
    hard: Option<Amount>,
    #[serde(deserialize_with = "Option::deserialize")]
    soft: Option<Amount>,
    /// The cost in other units, such as per student.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub measures: BTreeMap<String, f64>,
    iterations: u64,
    pub seconds: f64,
    pub time_to_best: f64,
    #[serde(flatten)]
    pub setup: Setup,
    pub fingerprint: String,
    /// The fingerprint of the program, which the log adds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub build: Option<String>,
    /// On the first line that a command adds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
}

/// A record, with its solution if there is one.
pub type Finished<'a> = (Record, Option<AnySolution<'a>>);

impl Record {
    /// Runs `task` with the search, parameters and budget of `setup`. A run that Ctrl-C has cut
    /// short is no result.
    pub fn run<'a>(
        entry: &'a Entry,
        task: &Task,
        setup: &Setup,
        seed: u64,
    ) -> Result<Option<Finished<'a>>> {
        let (started, mut task) = (Instant::now(), task.clone());
        (task.params, task.seed, task.threads) = (setup.params.clone(), seed, setup.threads);
        task.start_clock(started, Duration::ZERO);
        if task.cancel.is_triggered() {
            return Ok(None);
        }
        let solved = match entry.instance.solve(&task, None) {
            _ if task.cancel.is_triggered() => return Ok(None),
            Err(Error(Cause::NoSolution { .. })) => None,
            solved => Some(solved?),
        };
        let run = solved.as_ref();
        let elapsed = run.map_or(started.elapsed(), |run| run.elapsed);
        let seconds = |time: Duration| time.as_millis() as f64 / 1000.0;
        let mut record = Self {
            instance: entry.name.clone(),
            seed,
            feasible: false,
            hard: None,
            soft: None,
            measures: BTreeMap::new(),
            iterations: run.map_or(0, |run| run.iterations),
            seconds: seconds(elapsed),
            time_to_best: seconds(run.map_or(elapsed, |run| run.time_to_best)),
            setup: setup.clone(),
            fingerprint: entry.fingerprint.clone(),
            build: None,
            plan: None,
        };
        let solution = solved.map(|solved| solved.solution);
        if let Some(solution) = &solution {
            record.score(solution.as_ref());
        }
        Ok(Some((record, solution)))
    }

    fn score(&mut self, solution: &dyn Solution) {
        let cost = solution.costs().total();
        (self.feasible, self.hard, self.soft) =
            (cost.is_feasible(), Some(cost.hard), Some(cost.soft));
        self.measures = solution.measures(cost).into_numbers().collect();
    }

    /// The cost. Having no solution is worse than having any.
    pub fn cost(&self) -> Score {
        Score {
            hard: self.hard.unwrap_or(Amount::Whole(i32::MAX.into())),
            soft: self.soft.unwrap_or(Amount::ZERO),
        }
    }

    /// Whether its fields agree with each other.
    pub fn is_consistent(&self) -> bool {
        self.feasible == (self.hard == Some(Amount::ZERO))
            && self.hard.is_some() == self.soft.is_some()
    }
}

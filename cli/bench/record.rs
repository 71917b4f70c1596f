//! One run, as a line of a log holds it.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};
use tempra::{HardSoft, Params};

use super::suite::Entry;
use crate::error::{Error, Result};
use crate::options::SearchOptions;
use crate::problems::{Job, Solution};

/// All that a result depends on, but for the instance and the seed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub search: String,
    pub params: Params,
    /// The options that end a run, such as `--time 10s`.
    pub budget: String,
    pub threads: usize,
    /// The release of Tempra.
    pub version: String,
}

impl Setup {
    pub fn new(options: &SearchOptions, job: &Job) -> Self {
        let (settings, seconds) = (&job.settings, |time: std::time::Duration| time.as_secs_f64());
        let stops = [
            settings.time_limit().map(|time| format!("--time {}s", seconds(time))),
            settings.iteration_limit().map(|n| format!("--iterations {n}")),
            options.target.map(|cost| format!("--target {cost}")),
            options.idle.map(|n| format!("--idle {n}")),
        ];
        Self {
            search: job.method.clone(),
            params: job.params.clone(),
            budget: stops.into_iter().flatten().collect::<Vec<_>>().join(" "),
            threads: settings.threads(),
            version: env!("CARGO_PKG_VERSION").into(),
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

impl Display for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "tempra {} {}", self.version, self.arguments().join(" "))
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
    /// Null, like `soft`, if an exact solver found no timetable at all.
    #[serde(deserialize_with = "Option::deserialize")]
    hard: Option<i64>,
    #[serde(deserialize_with = "Option::deserialize")]
    soft: Option<i64>,
    /// The cost in other units, such as per student.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub measures: BTreeMap<String, f64>,
    iterations: u64,
    pub seconds: f64,
    pub time_to_best: f64,
    #[serde(flatten)]
    pub setup: Setup,
    pub fingerprint: String,
    /// On the first line that a command adds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
}

/// A record, with its solution if there is one.
pub type Finished<'a> = (Record, Option<Box<dyn Solution + 'a>>);

impl Record {
    /// Runs `job` with the search, parameters and budget of `setup`. A run that Ctrl-C has cut
    /// short is no result.
    pub fn run<'a>(
        entry: &'a Entry,
        job: &Job,
        setup: &Setup,
        seed: u64,
    ) -> Result<Option<Finished<'a>>> {
        let mut job = job.clone();
        job.params = setup.params.clone();
        job.settings = job.settings.with_seed(seed).with_threads(setup.threads);
        if job.settings.cancel().is_triggered() {
            return Ok(None);
        }
        let started = std::time::Instant::now();
        let solved = match entry.instance.solve(&job) {
            _ if job.settings.cancel().is_triggered() => return Ok(None),
            Err(Error::NoTimetable { .. }) => None,
            solved => Some(solved?),
        };
        let run = solved.as_ref().map(|solved| &solved.run);
        let elapsed = run.map_or(started.elapsed(), |run| run.elapsed);
        let seconds = |time: std::time::Duration| time.as_millis() as f64 / 1000.0;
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
            plan: None,
        };
        let solution = solved.map(|solved| solved.solution);
        if let Some(solution) = &solution {
            record.score(solution.as_ref());
        }
        Ok(Some((record, solution)))
    }

    fn score(&mut self, solution: &dyn Solution) {
        let cost = solution.validate().total();
        (self.feasible, self.hard, self.soft) = (cost.hard == 0, Some(cost.hard), Some(cost.soft));
        let measures = solution.measures(cost).into_iter();
        self.measures =
            measures.filter_map(|(name, value)| Some((name.to_owned(), value.as_f64()?))).collect();
    }

    /// The cost. Having no timetable is worse than having any.
    pub fn cost(&self) -> HardSoft {
        HardSoft::new(self.hard.unwrap_or(i32::MAX.into()), self.soft.unwrap_or(0))
    }

    /// Whether its fields agree with each other.
    pub fn is_consistent(&self) -> bool {
        self.feasible == (self.hard == Some(0)) && self.hard.is_some() == self.soft.is_some()
    }
}

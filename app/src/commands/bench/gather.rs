//! The records of a benchmark, set against the runs that it should have.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::error::{Error, Result};
use crate::runs::record::{Record, Setup};
use crate::runs::run_log;

/// A run that is missing or repeated.
#[derive(Debug, Serialize)]
pub struct Odd<'a> {
    instance: &'a str,
    seed: u64,
}

/// The records of one run, each with the log that it came from. The first counts.
type Copies = Vec<(Record, Option<PathBuf>)>;

pub struct Results {
    pub setup: Setup,
    /// The instances, in the order of the report.
    names: Vec<String>,
    runs: HashMap<String, BTreeMap<u64, Copies>>,
}

impl Results {
    /// No result yet of these runs, given by instance and seed.
    pub fn new(setup: Setup, runs: impl IntoIterator<Item = (String, u64)>) -> Self {
        let (mut names, mut by_name) = (Vec::new(), HashMap::new());
        for (name, seed) in runs {
            let seeds = by_name.entry(name).or_insert_with_key(|name: &String| {
                names.push(name.clone());
                BTreeMap::new()
            });
            seeds.insert(seed, Copies::new());
        }
        Self { setup, names, runs: by_name }
    }

    /// The results in the logs of one benchmark's shards.
    pub fn merge(logs: &[PathBuf]) -> Result<Self> {
        const HELP: &str = "merge only the logs of one benchmark";
        let mut lines = Vec::new();
        for path in logs {
            lines.extend(run_log::read(path)?);
        }
        let Some(first) = lines.first() else {
            return Err(Error::usage("the logs hold no run", "run the shards with --log"));
        };
        // Machines of different kinds need different builds of the same code, so this is no error.
        if let Some(other) = lines.iter().find(|line| line.record.build != first.record.build) {
            let (first, other) = (first.file.display(), other.file.display());
            log::warn!(
                "the runs in {first} and {other} were made by different builds of the program"
            );
        }
        let mut planned = Vec::new();
        let mut plans: Vec<_> = lines.iter().flat_map(|line| &line.record.plan).collect();
        plans.dedup();
        for plan in plans {
            for name in &plan.instances {
                planned.extend(plan.seeds.iter().map(|&seed| (name.clone(), seed)));
            }
        }
        planned.extend(lines.iter().map(|line| (line.record.instance.clone(), line.record.seed)));

        let mut results = Self::new(first.record.setup.clone(), planned);
        let mut first_of_instance = HashMap::new();
        for line in &lines {
            let Record { instance, setup, fingerprint, .. } = &line.record;
            if *setup != results.setup {
                let (file, other) = (first.file.display(), &results.setup);
                let cause = format!("this run was made with `{setup}`, but {file} with `{other}`");
                return Err(line.mistake(cause, HELP));
            }
            let earlier = *first_of_instance.entry(instance).or_insert(line);
            if earlier.record.fingerprint != *fingerprint {
                let file = earlier.file.display();
                let cause = format!("this run solved another instance {instance} than in {file}");
                return Err(line.mistake(cause, HELP));
            }
            results.add(line.record.clone(), Some(&line.file));
        }
        Ok(results)
    }

    /// Adds a record, if its run is one of these results.
    pub fn add(&mut self, record: Record, log: Option<&Path>) {
        let seeds = self.runs.get_mut(&record.instance);
        if let Some(copies) = seeds.and_then(|seeds| seeds.get_mut(&record.seed)) {
            copies.push((record, log.map(Path::to_owned)));
        }
    }

    pub fn has(&self, instance: &str, seed: u64) -> bool {
        let copies = self.runs.get(instance).and_then(|seeds| seeds.get(&seed));
        copies.is_some_and(|copies| !copies.is_empty())
    }

    /// Each instance with its records, by seed.
    pub fn instances(&self) -> impl Iterator<Item = (&str, Vec<&Record>)> {
        self.names.iter().map(|name| {
            let firsts = self.runs[name].values().filter_map(|copies| copies.first());
            (name.as_str(), firsts.map(|(record, _)| record).collect())
        })
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.instances().flat_map(|(_, records)| records)
    }

    /// Whether every run is there, and feasible.
    pub fn all_feasible(&self) -> bool {
        self.missing().is_empty() && self.records().all(|record| record.feasible)
    }

    fn slots(&self) -> impl Iterator<Item = (Odd<'_>, &Copies)> {
        self.names.iter().flat_map(|instance| {
            let seeds = self.runs[instance].iter();
            seeds.map(move |(&seed, copies)| (Odd { instance, seed }, copies))
        })
    }

    pub fn missing(&self) -> Vec<Odd<'_>> {
        let missing = self.slots().filter(|(_, copies)| copies.is_empty());
        missing.map(|(run, _)| run).collect()
    }

    pub fn repeated(&self) -> Vec<Odd<'_>> {
        let repeated = self.slots().filter(|(_, copies)| copies.len() > 1);
        repeated.map(|(run, _)| run).collect()
    }

    /// The missing and the repeated runs, in words.
    pub fn gaps(&self) -> Vec<String> {
        let mut gaps = Vec::new();
        for runs in self.missing().chunk_by(|a, b| a.instance == b.instance) {
            let seeds: Vec<_> = runs.iter().map(|run| format!("seed {}", run.seed)).collect();
            gaps.push(format!("missing: {}, {}", runs[0].instance, seeds.join(", ")));
        }
        for (Odd { instance, seed }, copies) in self.slots().filter(|slot| slot.1.len() > 1) {
            let logs = copies.iter().flat_map(|(_, log)| log);
            let logs: Vec<_> = logs.map(|log| log.display().to_string()).collect();
            let differ = copies.iter().any(|copy| copy.0.cost() != copies[0].0.cost());
            let costs = if differ { ", with different costs" } else { "" };
            let logs = logs.join(" and ");
            gaps.push(format!(
                "repeated: {instance}, seed {seed}, in {logs}{costs}; the first counts"
            ));
        }
        gaps
    }
}

//! The runs of a benchmark: which of them are still to do, and doing them.

use std::str::FromStr;

use super::gather::Results;
use super::keep::Keep;
use crate::console::terminal;
use crate::error::Result;
use crate::problem::Task;
use crate::runs::record::{Plan, Record, Setup};
use crate::runs::run_log::Log;
use crate::runs::suite::Entry;

/// One of several parts of a benchmark.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    /// From 1.
    number: usize,
    of: usize,
}

impl Shard {
    pub const WHOLE: Self = Self { number: 1, of: 1 };
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let whole = |text: &str| text.trim().parse().ok();
        let parts = text.split_once('/');
        match parts.map(|(number, of)| (whole(number), whole(of))) {
            Some((Some(number), Some(of))) if (1..=of).contains(&number) => Ok(Self { number, of }),
            _ => Err("expected K/N with K from 1 to N, such as 1/4"),
        }
    }
}

pub struct Benchmark<'a> {
    pub suite: &'a [Entry],
    pub task: Task,
    pub setup: Setup,
    pub seeds: u32,
    pub shard: Shard,
    pub log: Option<Log>,
    pub keep: Option<Keep>,
}

impl Benchmark<'_> {
    /// Does this shard's runs that are not in the log, until Ctrl-C.
    pub fn run(&self) -> Result<Results> {
        let runs = self.runs();
        let names = runs.iter().map(|(entry, seed)| (entry.name.clone(), *seed));
        let mut results = Results::new(self.setup.clone(), names);
        if let Some(log) = &self.log {
            self.resume(log, &mut results)?;
        }
        let mut open = runs;
        open.retain(|(entry, seed)| !results.has(&entry.name, *seed));
        // Seed by seed, so that an interrupted benchmark has seen every instance.
        open.sort_by_key(|&(_, seed)| seed);

        let mut plan = Some(Plan {
            instances: self.suite.iter().map(|entry| entry.name.clone()).collect(),
            seeds: self.seeds().collect(),
        });
        let bar = terminal::progress_bar(open.len() as u64);
        for (entry, seed) in open {
            bar.set_message(format!("{}, seed {seed}", entry.name.escape_debug()));
            let Some((mut record, solution)) = Record::run(entry, &self.task, &self.setup, seed)?
            else {
                terminal::tell(match self.log {
                    Some(_) => "interrupted: the same command goes on from here",
                    None => "interrupted: with --log, a benchmark can be resumed",
                });
                break;
            };
            // A logged run is never repeated, so its solution must be safe first.
            if let (Some(keep), Some(solution)) = (&self.keep, solution) {
                keep.offer(entry, solution.as_ref(), record.cost())?;
            }
            if let Some(log) = &self.log {
                record.plan = plan.take();
                log.add(&record)?;
            }
            log::info!("{}, seed {seed}: {}", entry.name, record.cost());
            results.add(record, None);
            bar.inc(1);
        }
        if let Some(keep) = &self.keep {
            keep.warn_of_lost(self.suite, &results)?;
        }
        Ok(results)
    }

    fn seeds(&self) -> impl Iterator<Item = u64> {
        let first = self.task.seed;
        (0..self.seeds).map(move |later| first.wrapping_add(later.into()))
    }

    /// The runs are dealt like cards, which gives every shard its part of the slow instances.
    fn runs(&self) -> Vec<(&Entry, u64)> {
        let entries = self.suite.iter();
        let all = entries.flat_map(|entry| self.seeds().map(move |seed| (entry, seed)));
        all.skip(self.shard.number - 1).step_by(self.shard.of).collect()
    }

    fn resume(&self, log: &Log, results: &mut Results) -> Result<()> {
        const HELP: &str = "name another file with --log, or delete this one";
        for line in &log.lines {
            let Record { instance, setup, fingerprint, .. } = &line.record;
            if *setup != self.setup {
                let cause = format!("this run was made with `{setup}`, not `{}`", self.setup);
                return Err(line.mistake(cause, HELP));
            }
            if line.is_of_another_build() {
                let cause = "this run was made by another build of the program".into();
                return Err(line.mistake(cause, HELP));
            }
            let entry = self.suite.iter().find(|entry| entry.name == *instance);
            if let Some(entry) = entry.filter(|entry| entry.fingerprint != *fingerprint) {
                let path = entry.path().display();
                let cause = format!("{path} is not the instance {instance} that this run solved");
                return Err(line.mistake(cause, HELP));
            }
            results.add(line.record.clone(), Some(&line.file));
        }
        if let done @ 1.. = results.records().count() {
            terminal::tell(format_args!("runs taken from {}: {done}", log.path().display()));
        }
        Ok(())
    }
}

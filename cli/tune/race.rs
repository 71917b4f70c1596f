//! The runs of a race: taken from its log where they are there, and else done and logged.

use std::collections::HashMap;

use indicatif::ProgressBar;
use tempra::tuning::{Race, Standings};
use tempra::{HardSoft, Params, Settings};

use crate::bench::record::{Record, Setup};
use crate::bench::run_log::Log;
use crate::bench::suite::Entry;
use crate::error::{Error, Result};
use crate::problems::Job;
use crate::terminal;

/// The configurations that the search accepts. Ranges may overlap in ways that it does not, such
/// as a final temperature above the first, and that should not end a race halfway.
pub fn viable(configurations: Vec<Params>, entry: &Entry, job: &Job) -> Result<Vec<Params>> {
    let mut trial = job.clone();
    trial.settings = Settings::iterations(1).with_cancel(job.settings.cancel().clone());
    let (mut viable, mut refusals) = (Vec::new(), Vec::new());
    for params in configurations {
        trial.params = params;
        match entry.instance.solve(&trial) {
            Err(Error::Input(refusal)) => refusals.push(refusal),
            _ => viable.push(trial.params.clone()),
        }
    }
    match refusals.first() {
        Some(first) if viable.is_empty() => return Err(first.clone().into()),
        Some(first) => {
            let count = refusals.len();
            log::warn!("configurations that the search refuses: {count}; the first: {first}");
        }
        None => {}
    }
    Ok(viable)
}

enum Halt {
    Interrupted,
    Failed(Error),
}

/// A run, by its setup in words, its instance's fingerprint and its seed.
type Key = (String, String, u64);

/// Where a race is run.
pub struct Track<'a> {
    job: &'a Job,
    setup: &'a Setup,
    log: Option<Log>,
    logged: HashMap<Key, HardSoft>,
}

impl<'a> Track<'a> {
    pub fn new(job: &'a Job, setup: &'a Setup, log: Option<Log>) -> Self {
        let records = log.iter().flat_map(|log| &log.lines).map(|line| &line.record);
        let key = |run: &Record| (run.setup.to_string(), run.fingerprint.clone(), run.seed);
        // Backwards, so that of two records of one run the first counts.
        let logged = records.rev().map(|run| (key(run), run.cost())).collect();
        Self { job, setup, log, logged }
    }

    /// The final standings, unless the race was interrupted.
    pub fn run(&self, race: &Race<Params, Entry>) -> Result<Option<Standings<HardSoft>>> {
        if let Some(log) = self.log.as_ref().filter(|log| !log.lines.is_empty()) {
            let (path, runs) = (log.path().display(), log.lines.len());
            terminal::tell(format_args!("runs in {path}: {runs}; those that fit are not repeated"));
        }
        let bar = terminal::progress_bar(race.max_runs() as u64);
        bar.set_message("round 1");
        let solve = |params: &Params, entry: &Entry, seed| {
            self.cost(params, entry, seed).inspect(|_| bar.inc(1))
        };
        match race.run_observed(solve, |standings| show(standings, &bar)) {
            Ok(standings) => Ok(Some(standings)),
            Err(Halt::Failed(error)) => Err(error),
            Err(Halt::Interrupted) => {
                terminal::tell(match self.log {
                    Some(_) => "interrupted: the same command goes on with the race",
                    None => "interrupted: with -o or --log, a race can be resumed",
                });
                Ok(None)
            }
        }
    }

    fn cost(&self, params: &Params, entry: &Entry, seed: u64) -> Result<HardSoft, Halt> {
        let setup = Setup { params: params.clone(), ..self.setup.clone() };
        if let Some(&cost) = self.logged.get(&(setup.to_string(), entry.fingerprint.clone(), seed))
        {
            return Ok(cost);
        }
        let finished = Record::run(entry, self.job, &setup, seed).map_err(Halt::Failed)?;
        let (record, _) = finished.ok_or(Halt::Interrupted)?;
        if let Some(log) = &self.log {
            log.add(&record).map_err(Halt::Failed)?;
        }
        Ok(record.cost())
    }
}

fn show(standings: &Standings<HardSoft>, bar: &ProgressBar) {
    let (left, all) = (standings.survivors().len(), standings.entrants().len());
    let news = format!("{left} of {all} configurations left after round {}", standings.rounds());
    log::info!("{news}");
    bar.set_message(news);
}

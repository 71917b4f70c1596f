//! The runs of a race: taken from its log where they are there, and else done and logged.

use std::collections::HashMap;

use indicatif::ProgressBar;
use tempra::Params;
use tempra::tuning::{Race, Standings};

use crate::console::terminal;
use crate::error::{Cause, Error, Result};
use crate::problem::{Budget, Score, Task};
use crate::runs::record::{Record, Setup};
use crate::runs::run_log::Log;
use crate::runs::suite::Entry;

/// The configurations that the search accepts. Ranges may overlap in ways that it does not, such
/// as a final temperature above the first, and that should not end a race halfway.
pub fn viable(configurations: Vec<Params>, entry: &Entry, task: &Task) -> Result<Vec<Params>> {
    let mut trial = Task::new(Budget::Iterations(1), task.cancel.clone());
    trial.method.clone_from(&task.method);
    let (mut viable, mut refusals) = (Vec::new(), Vec::new());
    for params in configurations {
        if trial.cancel.is_triggered() {
            viable.push(params);
            continue;
        }
        trial.params = params;
        match entry.instance.solve(&trial, None) {
            Err(Error(Cause::Input(refusal))) => refusals.push(refusal),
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
    task: &'a Task,
    setup: &'a Setup,
    log: Option<Log>,
    logged: HashMap<Key, Score>,
}

impl<'a> Track<'a> {
    pub fn new(task: &'a Task, setup: &'a Setup, log: Option<Log>) -> Self {
        let lines = log.iter().flat_map(|log| &log.lines);
        let records = lines.filter(|line| !line.is_of_another_build()).map(|line| &line.record);
        let key = |run: &Record| (run.setup.to_string(), run.fingerprint.clone(), run.seed);
        // Backwards, so that of two records of one run the first counts.
        let logged = records.rev().map(|run| (key(run), run.cost())).collect();
        Self { task, setup, log, logged }
    }

    /// The final standings, unless the race was interrupted.
    pub fn run(&self, race: &Race<Params, Entry>) -> Result<Option<Standings<Score>>> {
        if let Some(log) = self.log.as_ref().filter(|log| !log.lines.is_empty()) {
            let (path, runs) = (log.path().display(), log.lines.len());
            terminal::tell(format_args!("runs in {path}: {runs}; those that fit are not repeated"));
            if let others @ 1.. = log.lines.iter().filter(|line| line.is_of_another_build()).count()
            {
                log::warn!(
                    "runs that another build of the program made, and that do not count: {others}"
                );
            }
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

    fn cost(&self, params: &Params, entry: &Entry, seed: u64) -> Result<Score, Halt> {
        let setup = Setup { params: params.clone(), ..self.setup.clone() };
        if let Some(&cost) = self.logged.get(&(setup.to_string(), entry.fingerprint.clone(), seed))
        {
            return Ok(cost);
        }
        let finished = Record::run(entry, self.task, &setup, seed).map_err(Halt::Failed)?;
        let (record, _) = finished.ok_or(Halt::Interrupted)?;
        if let Some(log) = &self.log {
            log.add(&record).map_err(Halt::Failed)?;
        }
        Ok(record.cost())
    }
}

fn show(standings: &Standings<Score>, bar: &ProgressBar) {
    let (left, all) = (standings.survivors().len(), standings.entrants().len());
    let news = format!("{left} of {all} configurations left after round {}", standings.rounds());
    log::info!("{news}");
    bar.set_message(news);
}

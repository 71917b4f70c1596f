//! `target-runner`: the command that irace calls for each run.

use std::path::PathBuf;

use clap::Args;

use crate::console::terminal;
use crate::error::{Result, Status};
use crate::listed::Program;
use crate::options::SearchOptions;
use crate::problem::Amount;
use crate::runs::record::{Record, Setup};
use crate::runs::reference::Reference;
use crate::runs::suite;

/// irace wants one number, in which any violation must outweigh every soft cost.
const HARD_WEIGHT: i128 = 1_000_000_000_000;

/// irace's protocol: four arguments and the parameters in, one number out.
#[derive(Args, Debug)]
pub struct TargetRunner {
    /// irace's number of the configuration
    configuration_id: String,
    /// irace's number of the instance
    instance_id: String,
    /// The seed of the run, in place of --seed
    run_seed: u64,
    /// The instance
    instance: PathBuf,

    #[command(flatten)]
    search: SearchOptions,
}

impl TargetRunner {
    pub fn run(&self, program: &Program) -> Result<Status> {
        // irace takes whatever is on standard error for a part of the result.
        log::set_max_level(log::LevelFilter::Off);
        let paths = std::slice::from_ref(&self.instance);
        let suite = suite::load(paths, program, &Reference::default())?;
        let task = self.search.task()?;
        let setup = Setup::new(&task, program);
        let Some((record, _)) = Record::run(&suite[0], &task, &setup, self.run_seed)? else {
            terminal::tell("interrupted");
            return Ok(Status::Infeasible);
        };
        match (record.cost().hard, record.cost().soft) {
            (Amount::Whole(hard), Amount::Whole(soft)) => {
                terminal::print(i128::from(hard) * HARD_WEIGHT + i128::from(soft))?;
            }
            (hard, soft) => terminal::print(hard.as_f64() * HARD_WEIGHT as f64 + soft.as_f64())?,
        }
        // Any other status would stop irace, to which an infeasible run is just a bad one.
        Ok(Status::Done)
    }
}

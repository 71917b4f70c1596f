//! The options that several commands share: how to read an instance, and how to search.

mod params;
pub mod values;

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use tempra::catalog::Method;
use tempra::{HardSoft, Settings};

use crate::error::Result;
use crate::interrupt;
use crate::problems::{self, Job};
use params::ParamsFile;

const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// How to read an instance.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Input", about = None, long_about = None)]
pub struct ReadOptions {
    #[arg(long, value_name = "NAME")]
    #[arg(help = format!("The problem ({}), or an extension", problems::names()))]
    pub format: Option<String>,

    /// The number of periods of a Toronto instance
    #[arg(long, value_name = "N")]
    pub periods: Option<usize>,
}

impl ReadOptions {
    /// `--format`, in lower case and without a dot.
    pub fn format_name(&self) -> Option<String> {
        Some(self.format.as_ref()?.trim_start_matches('.').to_lowercase())
    }
}

/// Which search to run, and for how long.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Search", about = None, long_about = None)]
pub struct SearchOptions {
    /// How long to search, such as 500ms, 30s, 5m or 1h [default: 10s]
    #[arg(long, value_parser = values::duration, allow_hyphen_values = true)]
    pub time: Option<Duration>,

    /// How many moves to try, such as 1e8; unlike --time, this is repeatable
    #[arg(long, value_name = "N", value_parser = values::count, conflicts_with = "time")]
    #[arg(allow_negative_numbers = true)]
    pub iterations: Option<u64>,

    /// The seed of the random numbers
    #[arg(long, value_name = "N", default_value_t = 0, allow_negative_numbers = true)]
    pub seed: u64,

    /// How many threads search [default: all cores]
    #[arg(long, value_name = "N", value_parser = values::threads, allow_negative_numbers = true)]
    pub threads: Option<usize>,

    /// The search to run [default: the problem's best]
    #[arg(long, value_name = "NAME")]
    pub search: Option<String>,

    /// Read parameters from a JSON file, such as `tempra tune` writes
    #[arg(long, value_name = "FILE")]
    pub params: Option<PathBuf>,

    /// Set one parameter; `tempra searches` lists them
    #[arg(long, value_name = "KEY=VALUE", value_parser = values::assignment)]
    pub set: Vec<(String, String)>,

    /// Stop at a feasible solution of this cost or less
    #[arg(long, value_name = "COST", value_parser = values::cost, allow_negative_numbers = true)]
    pub target: Option<i64>,

    /// Stop after this many moves without a new best solution
    #[arg(long, value_name = "N", value_parser = values::count, allow_negative_numbers = true)]
    pub idle: Option<u64>,
}

impl SearchOptions {
    /// The job that these options describe. From now on, Ctrl-C cancels it.
    pub fn job(&self) -> Result<Job> {
        let file = self.params.as_deref().map(ParamsFile::read).transpose()?;
        let file = file.unwrap_or_default();
        if let (Some(asked), Some(tuned)) = (&self.search, &file.search)
            && asked != tuned
        {
            log::warn!("the parameters are those of the search {tuned}, not of {asked}");
        }
        let method = self.search.clone().or(file.search);
        let mut job = Job::new(self.settings());
        job.method = method.unwrap_or_else(|| Method::DEFAULT.into());
        job.params = file.params;
        for (name, value) in &self.set {
            job.params.set(params::key(name), value);
        }
        Ok(job)
    }

    fn settings(&self) -> Settings<HardSoft> {
        let all_cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        let mut settings = match self.iterations {
            Some(iterations) => Settings::iterations(iterations),
            None => Settings::time(self.time.unwrap_or(DEFAULT_TIME)),
        };
        if let Some(target) = self.target {
            settings = settings.with_target(HardSoft::penalty(target));
        }
        if let Some(idle) = self.idle {
            settings = settings.with_idle_limit(idle);
        }
        settings
            .with_seed(self.seed)
            .with_threads(self.threads.unwrap_or_else(all_cores))
            .with_cancel(interrupt::cancel())
    }
}

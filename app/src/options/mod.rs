//! The options of the commands that search.

mod params;
pub mod values;

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use crate::console::interrupt;
use crate::error::Result;
use crate::problem::{Amount, Budget, Task};
use params::ParamsFile;

const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// Which search to run, and for how long.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Search", about = None, long_about = None)]
pub struct SearchOptions {
    /// How long to take, such as 500ms, 30s, 5m or 1h [default: 10s]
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

    /// Read parameters from a JSON file, such as `tune` writes
    #[arg(long, value_name = "FILE")]
    pub params: Option<PathBuf>,

    /// Set one parameter; the command `searches` lists them
    #[arg(long, value_name = "KEY=VALUE", value_parser = values::assignment)]
    pub set: Vec<(String, String)>,

    /// Stop at a feasible solution of this cost or less
    #[arg(long, value_name = "COST", value_parser = values::cost, allow_negative_numbers = true)]
    pub target: Option<Amount>,

    /// Stop after this many moves without a new best solution
    #[arg(long, value_name = "N", value_parser = values::count, allow_negative_numbers = true)]
    pub idle: Option<u64>,
}

impl SearchOptions {
    /// The task that these options describe. From now on, Ctrl-C cancels it.
    pub fn task(&self) -> Result<Task> {
        let file = self.params.as_deref().map(ParamsFile::read).transpose()?;
        let file = file.unwrap_or_default();
        if let (Some(asked), Some(tuned)) = (&self.search, &file.search)
            && asked != tuned
        {
            log::warn!("the parameters are those of the search {tuned}, not of {asked}");
        }
        let time = Budget::Time(self.time.unwrap_or(DEFAULT_TIME));
        let budget = self.iterations.map_or(time, Budget::Iterations);
        let mut task = Task::new(budget, interrupt::cancel_or_quit());
        task.method = self.search.clone().or(file.search).unwrap_or(task.method);
        task.params = file.params;
        for (name, value) in &self.set {
            task.params.set(params::key(name), value);
        }
        let all_cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        task.threads = self.threads.unwrap_or_else(all_cores);
        (task.seed, task.target, task.idle) = (self.seed, self.target, self.idle);
        Ok(task)
    }
}

//! `tune`: a race among configurations of a search, by itself or under irace.

mod irace;
mod race;
mod report;
mod space;
mod target_runner;

use std::path::{Path, PathBuf};

use clap::Args;
use tempra::Params;
use tempra::tuning::{Race, Space};

use crate::console::output::Output;
use crate::console::terminal;
use crate::error::{Error, Result, Status};
use crate::listed::Program;
use crate::options::{SearchOptions, values};
use crate::problem::Task;
use crate::runs::record::Setup;
use crate::runs::reference::Reference;
use crate::runs::run_log::Log;
use crate::runs::suite::{self, Entry};
use irace::Scenario;
use race::Track;
use report::Report;
pub use target_runner::TargetRunner;

pub fn examples(program: &str) -> String {
    format!(
        "--time or --iterations is the budget of one run, and --threads how many runs go at once.
A parameter given with --set or --params is fixed, not tuned.

Examples:
  {program} tune train/* --search annealing --configs 30 --iterations 1e7 -o best.json
  {program} solve INSTANCE --params best.json
  {program} tune train/* --search annealing --iterations 1e7 --irace scenario"
    )
}

#[derive(Args, Debug)]
pub struct Tune {
    /// The instances to tune on
    #[arg(required = true)]
    files: Vec<PathBuf>,

    /// Write the best configuration to this file, for --params
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// How many configurations to sample
    #[arg(long, value_name = "N", default_value_t = 30, allow_negative_numbers = true)]
    #[arg(value_parser = clap::value_parser!(u32).range(2..=100_000))]
    configs: u32,

    /// Race the search's default parameters too
    #[arg(long)]
    with_defaults: bool,

    /// The most runs in all [default: for each configuration 20, or one an instance if more]
    #[arg(long, value_name = "N", value_parser = values::count, allow_negative_numbers = true)]
    max_runs: Option<u64>,

    /// The first round after which configurations may drop out
    #[arg(long, value_name = "ROUND", default_value_t = 5)]
    #[arg(value_parser = clap::value_parser!(u32).range(2..))]
    first_test: u32,

    /// The significance level of the tests
    #[arg(long, value_name = "P", default_value_t = 0.05, value_parser = probability)]
    significance: f64,

    /// The threads of each run, out of --threads
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = values::threads)]
    threads_per_run: usize,

    /// Take the parameters and their ranges from this JSON file
    #[arg(long, value_name = "FILE")]
    space: Option<PathBuf>,

    /// Print the space for the problem of FILES in the form of --space, and run nothing
    #[arg(long, conflicts_with_all = ["output", "log", "irace"])]
    print_space: bool,

    /// Add each run to this file, and skip the runs that it has already [default: the output's
    /// name with .runs.jsonl]
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,

    /// Take each instance's options from this CSV file, as `bench` does
    #[arg(long, value_name = "FILE")]
    reference: Option<PathBuf>,

    /// Write a scenario for irace to this folder, and run nothing
    #[arg(long, value_name = "FOLDER")]
    #[arg(conflicts_with_all = ["output", "log", "json", "configs", "with_defaults"])]
    irace: Option<PathBuf>,

    /// Print the result as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    search: SearchOptions,
}

impl Tune {
    pub fn run(&self, program: &Program) -> Result<Status> {
        let reference = self
            .reference
            .as_deref()
            .map(|path| Reference::read(path, program.input_args()))
            .transpose()?;
        let suite = suite::load(&self.files, program, &reference.unwrap_or_default())?;
        let task = self.search.task()?;
        suite::check(&suite, &task)?;
        let space = space::choose(self.space.as_deref(), &suite, &task)?;
        let mut setup = Setup::new(&task, program);
        setup.threads = self.threads_per_run;

        if self.print_space {
            terminal::print(space::to_json(&space))?;
            Ok(Status::Done)
        } else if let Some(folder) = &self.irace {
            let scenario = Scenario {
                suite: &suite,
                space: &space,
                setup: &setup,
                max_runs: self.max_runs,
                first_test: self.first_test,
                significance: self.significance,
                seed: task.seed,
            };
            scenario.write(folder, &self.inputs(program))
        } else {
            self.race(program, &suite, &space, &task, &setup)
        }
    }

    fn race(
        &self,
        program: &Program,
        suite: &[Entry],
        space: &Space,
        task: &Task,
        setup: &Setup,
    ) -> Result<Status> {
        let log = self.log.clone().or_else(|| default_log(self.output.as_deref()?));
        let files: Vec<_> = self.output.iter().chain(&log).cloned().collect();
        let outputs = Output::all(&files, &self.inputs(program))?;
        let output = self.output.as_ref().and(outputs.first());

        let field = race::viable(self.configurations(space, task), &suite[0], task)?;
        let mut race = Race::new(&field, suite)
            .with_first_test(self.first_test as usize)
            .with_significance(self.significance)?
            .with_seed(task.seed)
            .with_threads(task.threads / self.threads_per_run);
        if let Some(runs) = self.max_runs {
            race = race.with_max_runs(runs.try_into().unwrap_or(usize::MAX));
        }
        self.check_runs(race.max_runs(), field.len())?;

        let log = log.as_deref().map(Log::open).transpose()?;
        let Some(standings) = Track::new(task, setup, log).run(&race)? else {
            return Ok(Status::Infeasible);
        };
        let report = Report { setup, space, field: &field, standings: &standings };
        if !output.is_some_and(Output::is_stdout) {
            match self.json {
                true => terminal::print_json(&report.json())?,
                false => terminal::print(&report)?,
            }
        }
        if let Some(output) = output {
            output.write(format!("{:#}\n", report.best()))?;
        }
        Ok(Status::Done)
    }

    /// The samples, each with the parameters that the user has fixed.
    fn configurations(&self, space: &Space, task: &Task) -> Vec<Params> {
        let mut samples = space.sample(self.configs as usize);
        samples.extend(self.with_defaults.then(Params::default));
        let complete = |sample: &Params| sample.iter().chain(task.params.iter()).collect();
        samples.iter().map(complete).collect()
    }

    fn check_runs(&self, runs: usize, configurations: usize) -> Result<()> {
        if runs < configurations {
            let cause = format!("{runs} runs do not give {configurations} configurations one each");
            return Err(Error::usage(cause, "raise --max-runs, or lower --configs"));
        }
        let needed = configurations.saturating_mul(self.first_test as usize);
        if runs < needed {
            log::warn!("the race will end before its first test, which needs {needed} runs");
        }
        Ok(())
    }

    fn inputs(&self, program: &Program) -> Vec<PathBuf> {
        let others = [&self.space, &self.reference, &self.search.params];
        let files = self.files.iter().flat_map(|path| program.files_of(path));
        files.chain(others.into_iter().flatten().cloned()).collect()
    }
}

/// Beside the output, unless that is a stream.
fn default_log(output: &Path) -> Option<PathBuf> {
    let is_file = Output::without_inputs(output).is_ok_and(|output| output.is_file());
    is_file.then(|| output.with_extension("runs.jsonl"))
}

fn probability(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|p| *p > 0.0 && *p < 1.0);
    number.ok_or("expected a number above 0 and below 1, such as 0.05")
}

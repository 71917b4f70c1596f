//! `bench`: one search on many instances with several seeds, and a table of the results.

mod gather;
mod keep;
mod render;
mod report;
mod runs;

use std::path::PathBuf;

use clap::Args;

use crate::console::output::Output;
use crate::console::terminal;
use crate::error::{Result, Status};
use crate::listed::Program;
use crate::options::SearchOptions;
use crate::runs::reference::Reference;
use crate::runs::{record, run_log, suite};
use gather::Results;
use keep::Keep;
use render::Style;
use report::Report;
use runs::{Benchmark, Shard};

pub fn examples(program: &str) -> String {
    format!(
        "Examples:
  {program} bench instances/* --seeds 3 --time 10s --reference published.csv --log runs.jsonl
  {program} bench instances/* --seeds 10 --threads 1 --shard 2/8 --log shard-2.jsonl
  {program} bench --merge shard-*.jsonl -o report.md

--time is that of each run. The exit status is 1 if a run is infeasible or missing."
    )
}

#[derive(Args, Debug)]
pub struct Bench {
    /// The instances, or with --merge the logs
    #[arg(required = true)]
    files: Vec<PathBuf>,

    /// How many runs each instance gets, with the seeds from --seed on
    #[arg(long, value_name = "N", default_value_t = 3, allow_negative_numbers = true)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=100_000))]
    seeds: u32,

    /// Add each run to this file as a JSON line, and skip the runs that it has already
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,

    /// Keep the best solution of each instance in this folder
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,

    /// Do only the K-th of N equal parts of the runs, with K from 1 to N
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,

    /// Run nothing, and report on the logs given as FILES
    #[arg(long, conflicts_with_all = ["seeds", "log", "keep", "shard", "SearchOptions"])]
    merge: bool,

    #[command(flatten)]
    report: ReportOptions,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Args, Debug)]
#[command(next_help_heading = "Report", about = None, long_about = None)]
struct ReportOptions {
    /// Compare with the published costs in this CSV file
    #[arg(long, value_name = "FILE")]
    reference: Option<PathBuf>,

    /// The columns of the reference to compare with [default: best_known]
    #[arg(long, value_name = "COLUMN,...", value_delimiter = ',', requires = "reference")]
    against: Vec<String>,

    /// How to print the table
    #[arg(long, value_name = "STYLE", value_enum, default_value_t = Style::Text)]
    table: Style,

    /// Print the report as JSON
    #[arg(long, conflicts_with = "table")]
    json: bool,

    /// Write the report to a .txt, .md, .csv or .json file too; may be repeated
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,

    /// Leave out the times, so that repeated benchmarks give equal reports
    #[arg(long)]
    no_times: bool,
}

impl Bench {
    pub fn run(&self, program: &Program) -> Result<Status> {
        let options = &self.report;
        let reference =
            options.reference.as_deref().map(|path| Reference::read(path, program.input_args()));
        let reference = reference.transpose()?.unwrap_or_default();
        let columns = reference.columns(&options.against)?;

        let mut inputs = self.inputs(program);
        let styles = options.output.iter().map(|path| Style::of_file(path));
        let styles = styles.collect::<Result<Vec<_>>>()?;
        let files = options.output.iter().chain(&self.log).cloned();
        let outputs = Output::all(&files.collect::<Vec<_>>(), &inputs)?;
        inputs.extend(outputs.iter().map(|output| output.path().to_owned()));

        let results = if self.merge {
            let merged = Results::merge(&self.files)?;
            reference.warn_of_absent(merged.instances().map(|(name, _)| name));
            merged
        } else {
            self.measure(program, &reference, &inputs)?
        };
        let report = Report::new(&program.name, &results, &columns, !options.no_times);
        if !outputs.iter().any(Output::is_stdout) {
            let style = if options.json { Style::Json } else { options.table };
            terminal::print(style.render(&report))?;
        }
        for (output, style) in outputs.iter().zip(styles) {
            output.write(style.render(&report))?;
        }
        for gap in results.gaps() {
            log::warn!("{gap}");
        }
        Ok(Status::of(results.all_feasible()))
    }

    fn inputs(&self, program: &Program) -> Vec<PathBuf> {
        let others = self.report.reference.iter().chain(&self.search.params);
        let files = self.files.iter().flat_map(|path| program.files_of(path));
        files.chain(others.cloned()).collect()
    }

    /// `taken` are the files that a kept solution must not replace.
    fn measure(
        &self,
        program: &Program,
        reference: &Reference,
        taken: &[PathBuf],
    ) -> Result<Results> {
        let suite = suite::load(&self.files, program, reference)?;
        let task = self.search.task()?;
        suite::check(&suite, &task)?;
        reference.warn_of_absent(suite.iter().map(|entry| entry.name.as_str()));
        if self.shard.is_some() && self.log.is_none() {
            log::warn!("without --log, this shard cannot be merged with the others");
        }
        let keep = self.keep.as_deref();
        let benchmark = Benchmark {
            suite: &suite,
            setup: record::Setup::new(&task, program),
            task,
            seeds: self.seeds,
            shard: self.shard.unwrap_or(Shard::WHOLE),
            log: self.log.as_deref().map(run_log::Log::open).transpose()?,
            keep: keep.map(|folder| Keep::new(folder, &suite, taken)).transpose()?,
        };
        benchmark.run()
    }
}

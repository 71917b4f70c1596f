//! `tempra solve`: check everything that can be checked, search, write, report.

mod report;
mod watch;

use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;

use crate::error::{Error, Result, Status};
use crate::options::{ReadOptions, SearchOptions, values};
use crate::output::Output;
use crate::problems::{self, Instance, Job, Kind, Solution, Solved};
use crate::terminal;
use report::Report;
use watch::{Bar, Trace};

/// The budget when no timetable can be feasible: enough for a draft that shows the trouble.
const DRAFT_ITERATIONS: u64 = 100_000;

#[derive(Args)]
pub struct Solve {
    /// The instance
    instance: PathBuf,

    /// Write the timetable, in the format of the file's extension; may be repeated
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,

    /// Start from this timetable, which may be older than the instance
    #[arg(long, value_name = "SOLUTION")]
    from: Option<PathBuf>,

    /// With --from, the charge for each event that moves [default: 0]
    #[arg(long, value_name = "N", requires = "from", value_parser = values::cost)]
    #[arg(allow_negative_numbers = true)]
    change_cost: Option<i64>,

    /// Write the course of the search as CSV
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,

    /// Print one JSON object in place of the timetable and the report
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    search: SearchOptions,

    #[command(flatten)]
    read: ReadOptions,
}

impl Solve {
    pub fn run(self) -> Result<Status> {
        let mut job = self.search.job()?;
        let instance = problems::load(&self.instance, &self.read)?;
        job.check(&instance.methods())?;
        let mut outputs = self.claim_outputs(&*instance)?;
        let stdout_is_taken = outputs.iter().any(Output::is_stdout);
        let trace = self.trace.as_ref().and_then(|_| outputs.pop());

        let causes = instance.obstacles();
        if !causes.is_empty() {
            terminal::tell(report::impossible(&causes));
            job = self.draft_job(job)?;
        }
        let trace = trace.map(|output| (output, Trace::of(&mut job)));
        let started = Instant::now();
        let Solved { solution, run } = match self.search(&*instance, &job) {
            Err(Error::NoTimetable { verdict, why }) if self.json => {
                let seconds = started.elapsed().as_secs_f64();
                terminal::print_json(&report::without_timetable(&job, verdict, &why, seconds))?;
                return Err(Error::NoTimetable { verdict, why });
            }
            result => result?,
        };

        // The search was dear: a file that fails must not cost the others, nor the report.
        let write = |output: &Output| output.write(solution.render(output.path())?);
        let mut written: Vec<_> = outputs.iter().map(write).collect();
        written.extend(trace.map(|(output, trace)| output.write(trace.csv())));
        let report = Report::new(&*solution, &job, &run, self.change_cost, &causes);
        self.print(&report, &*solution, stdout_is_taken)?;
        written.into_iter().collect::<Result<()>>()?;
        Ok(Status::of(report.is_feasible()))
    }

    /// The files of `-o`, then that of `--trace`.
    fn claim_outputs(&self, instance: &dyn Instance) -> Result<Vec<Output>> {
        let mut inputs = (Kind::of_file(&self.instance, &self.read)?.files)(&self.instance);
        inputs.extend(self.from.iter().chain(&self.search.params).cloned());
        let paths: Vec<_> = self.outputs.iter().chain(&self.trace).cloned().collect();
        let outputs = Output::all(&paths, &inputs)?;
        for path in &self.outputs {
            instance.check_output(path)?;
        }
        if self.json && outputs.iter().any(Output::is_stdout) {
            let cause = "two results would be mixed on standard output";
            return Err(Error::usage(cause, "write one of them to a file"));
        }
        Ok(outputs)
    }

    fn draft_job(&self, asked: Job) -> Result<Job> {
        let iterations = asked.settings.iteration_limit().unwrap_or(u64::MAX);
        let draft = SearchOptions {
            iterations: Some(iterations.min(DRAFT_ITERATIONS)),
            seed: self.search.seed,
            threads: self.search.threads,
            ..SearchOptions::default()
        };
        draft.job()
    }

    fn search<'a>(
        &self,
        instance: &'a dyn Instance,
        job: &Job,
    ) -> Result<Solved<Box<dyn Solution + 'a>>> {
        let mut job = job.clone();
        log::info!("searching with {job:?}");
        let _bar = Bar::of(&mut job);
        match &self.from {
            Some(old) => instance.repair(&job, old, self.change_cost.unwrap_or(0)),
            None => instance.solve(&job),
        }
    }

    /// Where standard output holds a file's contents, the report goes to standard error.
    fn print(&self, report: &Report, solution: &dyn Solution, stdout_is_taken: bool) -> Result<()> {
        if self.json {
            return terminal::print_json(report);
        }
        if !stdout_is_taken {
            if !self.outputs.is_empty() {
                return terminal::print(report);
            }
            if let Some(timetable) = solution.show() {
                return terminal::print(format_args!("{timetable}\n{report}"));
            }
            terminal::print_bytes(&solution.render(Path::new("-"))?)?;
        }
        terminal::tell(report);
        Ok(())
    }
}

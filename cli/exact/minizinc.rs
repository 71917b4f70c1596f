//! The flat `.dzn` form, `tempra model`, and `--search minizinc`.

use std::path::{Path, PathBuf};

use clap::Args;
use tempra::input::{Mistake, read_text};
use tempra::{Settings, Stop};
use tempra_ett::{Instance, Solution};
use tempra_ett_minizinc::{self as minizinc, Model, Options, from_dzn, to_dzn};

use crate::error::{Error, Result, Status};
use crate::options::{ReadOptions, values};
use crate::output::Output;
use crate::problems::ett::{InstanceFormat, read_instance, read_solution};
use crate::problems::{Job, Run, Solved, Verdict};

pub const FLAT_FORM: InstanceFormat = InstanceFormat {
    extension: "dzn",
    read: |path| Ok(from_dzn(&read_text(path)?).map_err(|error| error.in_file(path))?),
    write: Some(|instance, path| Output::new(path, &[] as &[&Path])?.write(to_dzn(instance)?)),
};

/// Runs MiniZinc. Without a feasible timetable, the error tells whether there can be one.
pub fn solve(instance: &Instance, job: &Job, start: Option<&Solution>) -> Result<Solved<Solution>> {
    let answer = Model::new(instance, &options(job)?, start)?.solve(&job.settings);
    let answer = answer.map_err(|error| Mistake::new(error.to_string()))?;
    let Some(solution) = answer.solution else {
        let (verdict, why) = match (answer.status, answer.stop) {
            (minizinc::Status::Infeasible, _) => (Verdict::Infeasible, INFEASIBLE),
            (_, Stop::Cancelled) => (Verdict::Unknown, INTERRUPTED),
            _ => (Verdict::Unknown, OUT_OF_TIME),
        };
        let why = why.into();
        return Err(Error::NoTimetable { verdict, why });
    };
    let run = Run {
        optimal: answer.status == minizinc::Status::Optimal,
        time_to_best: answer.time_to_best,
        ..Run::new(answer.elapsed, answer.stop)
    };
    Ok(Solved { solution, run })
}

const INFEASIBLE: &str = "infeasible: MiniZinc has proved that every timetable breaks a hard rule\n\
                          help: the default search shows which rules are in the way";
const INTERRUPTED: &str = "unknown: MiniZinc was interrupted before it found a feasible timetable";
const OUT_OF_TIME: &str = "unknown: MiniZinc found no feasible timetable in time, but there may be one\n\
                           help: give it more --time, or use the default search";

fn options(job: &Job) -> Result<Options> {
    job.check(&[Options::method()])?;
    Ok(Options::from_params(&job.params)?)
}

#[derive(Args)]
pub struct Arguments {
    /// An examination session
    instance: PathBuf,

    /// The .mzn file to write; run it with `minizinc --all-solutions FILE`
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,

    /// A parameter of --search minizinc, such as encoding=plain or solver=scip
    #[arg(long, value_name = "KEY=VALUE", value_parser = values::assignment)]
    set: Vec<(String, String)>,

    /// A timetable for the model to start from and to beat
    #[arg(long, value_name = "SOLUTION")]
    from: Option<PathBuf>,

    #[command(flatten)]
    read: ReadOptions,
}

impl Arguments {
    pub fn run(self) -> Result<Status> {
        let inputs: Vec<_> = self.from.iter().chain([&self.instance]).collect();
        let output = Output::new(&self.output, &inputs)?;
        let mut job = Job::new(Settings::iterations(0)).with_method(Options::method().name);
        job.params = self.set.into_iter().collect();
        let options = options(&job)?;
        let instance = read_instance(&self.instance, &self.read)?;
        let start = self.from.map(|path| read_solution(&instance, &path)).transpose()?;
        output.write(Model::new(&instance, &options, start.as_ref())?.to_string())?;
        Ok(Status::Done)
    }
}

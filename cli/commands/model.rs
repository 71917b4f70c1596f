//! `tempra model`: the MiniZinc model of a session, with its data.

use std::path::PathBuf;

use clap::Args;
use tempra::Settings;
use tempra::catalog::Job;
use tempra_app::output::Output;
use tempra_app::{InputOf, Program, Result, Status, values};
use tempra_ett_minizinc::Model;

use crate::problems::udine::{Udine, exact, timetables};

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
    read: InputOf<Udine>,
}

impl Arguments {
    pub fn run(self, program: &Program) -> Result<Status> {
        let inputs: Vec<_> = self.from.iter().chain([&self.instance]).collect();
        let output = Output::new(&self.output, &inputs)?;
        let mut job = Job::new(Settings::iterations(0)).with_method(exact::method().name);
        job.params = self.set.into_iter().collect();
        let options = exact::options(&job)?;
        let instance = self.read.read(&self.instance, program)?.0;
        let start = self.from.map(|path| timetables::read(&instance, &path)).transpose()?;
        output.write(Model::new(&instance, &options, start.as_ref())?.to_string())?;
        Ok(Status::Done)
    }
}

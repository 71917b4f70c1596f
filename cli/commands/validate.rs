//! `tempra validate`: the cost of a solution file, by the plain validator.

use std::path::PathBuf;

use clap::Args;

use super::score::Score;
use crate::error::{Result, Status};
use crate::options::ReadOptions;
use crate::{problems, terminal};

#[derive(Args)]
pub struct Validate {
    /// The instance
    instance: PathBuf,

    /// The timetable to check
    solution: PathBuf,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    read: ReadOptions,
}

impl Validate {
    pub fn run(self) -> Result<Status> {
        let instance = problems::load(&self.instance, &self.read)?;
        let score = Score::of(&*instance.read_solution(&self.solution)?);
        if self.json {
            terminal::print_json(&score)?;
        } else {
            terminal::print(format_args!("{}\n{score}", score.table()))?;
        }
        Ok(Status::of(score.feasible))
    }
}

//! `tempra convert`: an examination instance in another format.

use std::path::PathBuf;

use clap::Args;
use tempra_app::{InputOf, Program, Result, Status};

use crate::problems::Udine;
use crate::problems::udine::instances::InstanceOutput;

#[derive(Args)]
pub struct Convert {
    /// The instance: .json, .dzn, .xlsx, .ods, or a folder of CSV files
    input: PathBuf,

    /// The file to write: .json, .dzn or .xlsx; or a folder, for CSV files
    output: PathBuf,

    #[command(flatten)]
    read: InputOf<Udine>,
}

impl Convert {
    pub fn run(self, program: &Program) -> Result<Status> {
        let output = InstanceOutput::new(&self.output, &[&self.input])?;
        output.write(&self.read.read(&self.input, program)?.0)?;
        Ok(Status::Done)
    }
}

//! `tempra convert`: an examination instance in another format.

use std::path::PathBuf;

use clap::Args;

use crate::error::{Result, Status};
use crate::options::ReadOptions;
use crate::problems::ett::{self, InstanceOutput};

#[derive(Args)]
pub struct Convert {
    /// The instance: .json, .dzn, .xlsx, .ods, or a folder of CSV files
    input: PathBuf,

    /// The file to write: .json, .dzn or .xlsx; or a folder, for CSV files
    output: PathBuf,

    #[command(flatten)]
    read: ReadOptions,
}

impl Convert {
    pub fn run(self) -> Result<Status> {
        let output = InstanceOutput::new(&self.output, &[&self.input])?;
        output.write(&ett::read_instance(&self.input, &self.read)?)?;
        Ok(Status::Done)
    }
}

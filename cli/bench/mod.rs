//! `tempra bench`: many runs, and a table of their results.

use clap::Subcommand;

use crate::error::{Result, Status};

#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {}
    }
}

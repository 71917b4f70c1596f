//! The commands and file formats of an examination office.

use clap::Subcommand;

use crate::error::{Result, Status};

#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {}
    }
}

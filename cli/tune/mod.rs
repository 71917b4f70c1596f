//! `tempra tune`: a race among configurations of a search.

use clap::Subcommand;

use crate::error::{Result, Status};

#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {}
    }
}

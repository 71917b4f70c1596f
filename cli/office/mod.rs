//! The commands and file formats of an examination office.

use clap::Subcommand;

use crate::error::{Result, Status};
use crate::problems::ett::{InstanceFormat, TimetableFormat};

pub const INSTANCE_FORMATS: &[InstanceFormat] = &[];
pub const TIMETABLE_FORMATS: &[TimetableFormat] = &[];

#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {}
    }
}

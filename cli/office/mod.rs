//! The commands and file formats of an examination office.

mod export;
mod formats;
mod init;

use clap::Subcommand;

use crate::error::{Result, Status};
pub use formats::{INSTANCE_FORMATS, TIMETABLE_FORMATS};

#[derive(Subcommand)]
pub enum Command {
    /// Write a filled and explained workbook to start an examination session from
    Init(init::Init),
    /// Write a timetable as a page, a calendar or a spreadsheet
    Export(export::Export),
}

impl Command {
    pub fn run(self) -> Result<Status> {
        match self {
            Self::Init(init) => init.run(),
            Self::Export(export) => export.run(),
        }
    }
}

//! `tempra init`: the workbook to start from.

use std::path::PathBuf;

use clap::Args;
use tempra::input::Mistake;
use tempra_app::output::extension;
use tempra_app::{Result, Status, terminal};
use tempra_ett_office::sheets::Book;

use crate::problems::udine::office::{save_folder, save_workbook};

#[derive(Args)]
pub struct Init {
    /// An .xlsx file or, without an extension, a folder for CSV files
    file: PathBuf,
    /// Replace the file, or the sheets in the folder, if they exist
    #[arg(long)]
    force: bool,
}

impl Init {
    pub fn run(self) -> Result<Status> {
        let path = self.file.as_path();
        let refuse = |cause, help| Err(Mistake::new(cause).help(help).in_file(path).into());
        let save = match extension(path).as_str() {
            _ if path.is_dir() => save_folder,
            "xlsx" => save_workbook,
            "" if path.as_os_str() != "-" => save_folder,
            _ => {
                let help = "name an .xlsx file, or a folder for CSV files";
                return refuse("a template cannot be written in this format", help);
            }
        };
        let is_empty_folder = path.read_dir().is_ok_and(|mut files| files.next().is_none());
        if path.exists() && !is_empty_folder && !self.force {
            return refuse("exists already", "choose another name, or replace it with --force");
        }
        save(&Book::template(), path)?;
        let name = path.display();
        terminal::print(format!(
            "Wrote {name}, a small session that shows each rule once.\n\
             Replace its rows with yours, and run `tempra solve` on it with `-o timetable.html`.\n"
        ))?;
        Ok(Status::Done)
    }
}

//! `tempra init`: the workbook to start from.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;

use clap::Args;
use tempra::input::Mistake;
use tempra_app::output::extension;
use tempra_app::{Result, Status, terminal};
use tempra_ett::{Language, say};
use tempra_ett_office::sheets::Template;

use crate::problems::udine::office::{save_folder, save_workbook};
use crate::problems::udine::session;

#[derive(Args)]
pub struct Init {
    /// An .xlsx file or, without an extension, a folder for CSV files
    file: PathBuf,
    /// Start from a list of who takes what and rooms with seats, in place of curricula
    #[arg(long)]
    students: bool,
    /// The language of the template, and of its pages and explanations, such as it
    #[arg(long, value_name = "CODE", default_value = "en", value_parser = session::language)]
    language: Language,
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
        let template = if self.students { Template::students() } else { Template::curricula() };
        // The keys of a new hasher are random.
        let identity = format!("session-{:016x}", RandomState::new().hash_one(path));
        save(&template.language(self.language).identity(&identity).book(), path)?;
        let (language, name) = (self.language, path.display());
        let done = say!(language, "Wrote {name}, a small session that shows each rule once.", name);
        let next = say!(
            language,
            "Replace its rows with yours, and run `tempra solve` on it with `-o timetable.html`."
        );
        terminal::print(format!("{done}\n{next}\n"))?;
        Ok(Status::Done)
    }
}

//! `completions` and `manual`: the command line, described for a shell and for `man`.

use std::path::PathBuf;

use clap::{Args, Command};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::console::output::{Output, make_folder};
use crate::console::terminal;
use crate::error::{Error, Result, Status};

#[derive(Args)]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut whole: Command) -> Result<Status> {
        let (name, mut script) = (whole.get_name().to_owned(), Vec::new());
        clap_complete::generate(self.shell, &mut whole, name, &mut script);
        terminal::print_bytes(&script)?;
        Ok(Status::Done)
    }
}

#[derive(Args)]
pub struct Manual {
    /// Print the page of this command
    command: Option<String>,

    /// Write all pages to this folder, such as ~/.local/share/man/man1
    #[arg(short, long, value_name = "FOLDER", conflicts_with = "command")]
    output: Option<PathBuf>,
}

impl Manual {
    pub fn run(self, whole: Command) -> Result<Status> {
        let mut whole = whole.disable_help_subcommand(true);
        whole.build();
        if let Some(folder) = &self.output {
            make_folder(folder)?;
            for command in whole.get_subcommands().chain([&whole]) {
                let (file, page) = page(command)?;
                Output::without_inputs(&folder.join(file))?.write(page)?;
            }
            return Ok(Status::Done);
        }
        let command = match &self.command {
            None => &whole,
            Some(name) => whole.find_subcommand(name).ok_or_else(|| {
                Error::usage(format!("there is no command \"{name}\""), "--help lists them")
            })?,
        };
        terminal::print_bytes(&page(command)?.1)?;
        Ok(Status::Done)
    }
}

/// The name of a command's page, and its text.
fn page(command: &Command) -> Result<(String, Vec<u8>)> {
    let (man, mut text) = (Man::new(command.clone()), Vec::new());
    man.render(&mut text)?;
    Ok((man.get_filename(), text))
}

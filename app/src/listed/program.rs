//! The running program: its name, its problems, and the options that say how to read an instance.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::{Arg, ArgMatches, Command};
use tempra::input::Mistake;

use super::kind::{Kind, Source};
use crate::console::output::extension;
use crate::error::{Error, Result};
use crate::problem::{Input, Options};

/// The id of `--format`, which no field of a program's own command can have.
const FORMAT: &str = "instance format";
/// Enough to get past the comments at the top of a file.
const BEGINNING_BYTES: u64 = 64 << 10;

/// What a command knows of the program that it is part of.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) name: String,
    pub(crate) version: String,
    /// The first also takes what has no name to go by: folders and pipes.
    pub(crate) kinds: Vec<Kind>,
    started: Instant,
    format: Option<String>,
    /// The problems' own options that the command line gives.
    pub(crate) options: Options,
}

impl Program {
    pub(crate) fn new(name: String) -> Self {
        Self {
            name,
            version: String::new(),
            kinds: Vec::new(),
            started: Instant::now(),
            format: None,
            options: Options::default(),
        }
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// When it began. A time limit for the whole command counts from here.
    pub fn started(&self) -> Instant {
        self.started
    }

    /// The options that `of` gives for each problem, under its heading. Problems may share one.
    pub(crate) fn args(&self, of: fn(&Kind) -> Vec<Arg>) -> Vec<Arg> {
        let mut args: Vec<Arg> = Vec::new();
        for arg in self.kinds.iter().flat_map(of) {
            if args.iter().all(|earlier| earlier.get_id() != arg.get_id()) {
                let has_it = |kind: &&Kind| of(kind).iter().any(|own| own.get_id() == arg.get_id());
                let owners: Vec<_> =
                    self.kinds.iter().filter(has_it).map(|kind| kind.name).collect();
                args.push(arg.help_heading(format!("Options of {}", owners.join(", "))));
            }
        }
        args
    }

    /// The options of all problems that say how to read an instance.
    pub(crate) fn input_args(&self) -> Vec<Arg> {
        self.args(|kind| (kind.options)())
    }

    /// Lets a command that reads an instance take the other problems' options too, unlisted, so that
    /// a script can give all commands the same ones.
    pub(crate) fn tolerate_options(&self, command: Command) -> Command {
        let has = |id: &str| command.get_arguments().any(|arg| arg.get_id() == id);
        let mut others = self.input_args();
        others.retain(|arg| has(FORMAT) && !has(arg.get_id().as_str()));
        command.args(others.into_iter().map(|arg| arg.hide(true)))
    }

    /// Takes `--format` and the problems' own options from a command's arguments.
    pub(crate) fn adopt(&mut self, matches: &ArgMatches) {
        let format = matches.try_get_one::<String>(FORMAT).ok().flatten();
        self.format = format.map(|name| name.trim_start_matches('.').to_lowercase());
        let args = self.args(Kind::all_options);
        self.options = Options::given(matches, &args);
    }

    /// The problem that `--format` names, or else the first.
    pub(crate) fn chosen_kind(&self) -> Result<Kind> {
        let Some(name) = &self.format else { return Ok(self.kinds[0]) };
        let by_name = self.kinds.iter().find(|kind| kind.name.eq_ignore_ascii_case(name)).copied();
        let unknown = || Error::usage(format!("there is no format \"{name}\""), self.choices());
        by_name.or_else(|| self.with_extension(name)).ok_or_else(unknown)
    }

    /// The instance at `path`, with the options of the command line.
    pub(crate) fn source(&self, path: &Path) -> Result<Source> {
        let mut source = self.source_with(path, &self.options)?;
        let own = source.kind.all_options();
        source.input.options = self.options.of(&own);
        for id in self.options.ids().filter(|id| own.iter().all(|arg| arg.get_id() != id)) {
            log::warn!("--{id} is no option of {}, and is ignored", source.kind.name);
        }
        Ok(source)
    }

    pub(crate) fn source_with(&self, path: &Path, options: &Options) -> Result<Source> {
        let kind = self.kind_of(path)?;
        let options = options.of(&(kind.options)());
        Ok(Source {
            kind,
            input: Input { path: path.into(), format: self.format.clone(), options, old: None },
        })
    }

    /// The files of the instance at `path`. If its format is unknown, reading it will say so.
    pub(crate) fn files_of(&self, path: &Path) -> Vec<PathBuf> {
        let source = self.source_with(path, &self.options);
        source.map_or_else(|_| vec![path.to_owned()], |source| source.files())
    }

    fn kind_of(&self, path: &Path) -> Result<Kind> {
        if self.format.is_some() || self.kinds.len() == 1 {
            return self.chosen_kind();
        }
        if let Some(kind) = self.with_extension(&extension(path)) {
            return Ok(kind);
        }
        let unreadable = |error| Error::file(path, format!("cannot be read: {error}"));
        let kind = if fs::metadata(path).map_err(unreadable)?.is_file() {
            let beginning = beginning(path).map_err(unreadable)?;
            self.kinds.iter().find(|kind| (kind.recognises)(&beginning))
        } else {
            self.kinds.first()
        };
        let mistake = Mistake::new("neither its name nor its contents tell its format");
        kind.copied().ok_or_else(|| mistake.help(self.choices()).in_file(path).into())
    }

    fn with_extension(&self, extension: &str) -> Option<Kind> {
        self.kinds.iter().find(|kind| (kind.extensions)().contains(&extension)).copied()
    }

    /// The names of the problems, as a list.
    pub(crate) fn names(&self) -> String {
        self.kinds.iter().map(|kind| kind.name).collect::<Vec<_>>().join(", ")
    }

    fn choices(&self) -> String {
        format!("give --format with one of {}, or an extension", self.names())
    }
}

/// `--format`.
pub fn format_arg(help: String) -> Arg {
    Arg::new(FORMAT).long("format").value_name("NAME").help(help).help_heading("Input")
}

/// The first visible ASCII letters of a file, which are the same in every encoding.
fn beginning(path: &Path) -> std::io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(BEGINNING_BYTES).read_to_end(&mut bytes)?;
    let visible = bytes.into_iter().filter(u8::is_ascii_graphic);
    Ok(visible.map(char::from).collect())
}

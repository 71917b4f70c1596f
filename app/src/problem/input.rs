//! An instance as the user has named it: a path, and the problem's own options.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::parser::ValueSource;
use clap::{Arg, ArgMatches};
use tempra::input::{Mistake, read_text};

use crate::error::Result;

/// The values of a problem's own options, by their ids.
#[derive(Clone, Debug, Default)]
pub struct Options(BTreeMap<String, Vec<String>>);

impl Options {
    /// The value of an option, if it is given or has a default. A switch is `true` if it is given.
    pub fn get<T: FromStr<Err: Display>>(&self, id: &str) -> Result<Option<T>> {
        let parse = |text: &str| {
            let refuse = |error| Mistake::new(format!("--{id} cannot be \"{text}\": {error}"));
            Ok(text.parse().map_err(refuse)?)
        };
        self.text(id).map(parse).transpose()
    }

    /// All values of an option that may be repeated.
    pub fn values(&self, id: &str) -> &[String] {
        self.0.get(id).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn text(&self, id: &str) -> Option<&str> {
        self.values(id).last().map(String::as_str)
    }

    pub(crate) fn set(&mut self, id: &str, value: impl Into<String>) {
        self.0.insert(id.into(), vec![value.into()]);
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// Those of `args` that stand on the command line.
    pub(crate) fn given(matches: &ArgMatches, args: &[Arg]) -> Self {
        let value = |arg: &Arg| {
            let id = arg.get_id().as_str();
            let values = matches.try_get_raw(id).ok()??;
            let is_given = matches.value_source(id) != Some(ValueSource::DefaultValue);
            is_given.then(|| (id.to_owned(), texts(values)))
        };
        Self(args.iter().filter_map(value).collect())
    }

    /// The values of `args` alone, with their defaults.
    pub(crate) fn of(&self, args: &[Arg]) -> Self {
        let value = |arg: &Arg| {
            let id = arg.get_id().as_str();
            let default = || Some(texts(arg.get_default_values())).filter(|all| !all.is_empty());
            Some((id.to_owned(), self.0.get(id).cloned().or_else(default)?))
        };
        Self(args.iter().filter_map(value).collect())
    }
}

fn texts(values: impl IntoIterator<Item: AsRef<OsStr>>) -> Vec<String> {
    values.into_iter().map(|value| value.as_ref().to_string_lossy().into_owned()).collect()
}

/// The instance to read.
#[derive(Clone, Debug)]
pub struct Input {
    pub(crate) path: PathBuf,
    pub(crate) format: Option<String>,
    pub(crate) options: Options,
    pub(crate) old: Option<PathBuf>,
}

impl Input {
    /// An instance without options.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), format: None, options: Options::default(), old: None }
    }

    /// Gives an option.
    #[must_use]
    pub fn with_option(mut self, id: &str, value: impl Display) -> Self {
        self.options.set(id, value.to_string());
        self
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The file as text, however it was saved.
    pub fn text(&self) -> Result<String> {
        Ok(read_text(&self.path)?)
    }

    /// What `--format` says, in lower case and without a dot: the problem's name, or one of its
    /// extensions.
    pub fn format(&self) -> Option<&str> {
        self.format.as_deref()
    }

    /// The value of one of the problem's own options: see [`Options::get`].
    pub fn option<T: FromStr<Err: Display>>(&self, id: &str) -> Result<Option<T>> {
        self.options.get(id)
    }

    /// All values of one that may be repeated.
    pub fn values(&self, id: &str) -> &[String] {
        self.options.values(id)
    }

    /// The solution that `solve --from` names.
    pub fn old(&self) -> Option<&Path> {
        self.old.as_deref()
    }
}

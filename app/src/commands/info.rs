//! `info`: the features of one instance, or of many side by side.

use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use crate::console::table::Table;
use crate::console::terminal;
use crate::error::{Result, Status};
use crate::listed::{Kind, Program};
use crate::problem::Facts;

#[derive(Args)]
pub struct Info {
    /// The instances
    #[arg(required = true, value_name = "INSTANCE")]
    instances: Vec<PathBuf>,

    /// Print a JSON object, or for several instances an array of them
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Features {
    instance: String,
    problem: &'static str,
    #[serde(flatten)]
    facts: Facts,
}

impl Info {
    pub fn run(self, program: &Program) -> Result<Status> {
        if let [path] = &self.instances[..] {
            let features = features(path, program)?;
            if self.json {
                terminal::print_json(&features)?;
            } else {
                terminal::print(as_list(&features))?;
            }
            return Ok(Status::Done);
        }
        // One bad file does not hide the others.
        let (mut all, mut status) = (Vec::new(), Status::Done);
        for path in &self.instances {
            match features(path, program) {
                Ok(features) => all.push(features),
                Err(error) => {
                    terminal::tell(&error);
                    status = error.status();
                }
            }
        }
        if self.json {
            terminal::print_json(&all)?;
        } else if !all.is_empty() {
            terminal::print(as_tables(&all, &program.kinds))?;
        }
        Ok(status)
    }
}

fn features(path: &Path, program: &Program) -> Result<Features> {
    let source = program.source_with(path, &program.options)?;
    Ok(Features {
        instance: path.display().to_string(),
        problem: source.kind.name,
        facts: source.info()?,
    })
}

fn as_list(features: &Features) -> String {
    let mut table = Table::default().numbers([1]);
    for (name, value) in features.facts.iter() {
        table.row([name.replace('_', " "), value]);
    }
    format!("{} ({})\n{table}", features.instance, features.problem)
}

/// A table for each problem, with a row for each instance.
fn as_tables(all: &[Features], kinds: &[Kind]) -> String {
    let table_of = |kind: &Kind| {
        let rows = || all.iter().filter(|row| row.problem == kind.name);
        let names = rows().next()?.facts.iter().map(|fact| fact.0);
        let columns = 1..=names.len();
        let mut table = Table::new(["instance"].into_iter().chain(names)).numbers(columns);
        for row in rows() {
            let figures = row.facts.iter().map(|fact| fact.1);
            table.row([row.instance.clone()].into_iter().chain(figures));
        }
        Some(table.to_string())
    };
    let tables: Vec<_> = kinds.iter().filter_map(table_of).collect();
    tables.join("\n")
}

//! `searches`: what `--search` and `--set` take.

use clap::Args;
use tempra::catalog::{Job, Method};
use tempra::{Domain, Parameter, Settings};

use crate::console::table::Table;
use crate::console::terminal;
use crate::error::{Result, Status};
use crate::listed::Program;

#[derive(Args)]
pub struct Searches {
    /// Show only this search
    name: Option<String>,

    /// Print a JSON array
    #[arg(long)]
    json: bool,
}

impl Searches {
    pub fn run(self, program: &Program) -> Result<Status> {
        let kind = program.chosen_kind()?;
        let mut methods = (kind.methods)();
        if let Some(name) = &self.name {
            let job = Job::<i64>::new(Settings::iterations(0)).with_method(name);
            job.check(&methods)?;
            methods.retain(|method| method.name == name);
        }
        if self.json {
            terminal::print_json(&methods)?;
        } else {
            let sections: Vec<_> = methods.iter().map(describe).collect();
            let title = match kind.summary {
                "" => format!("Searches for {}", kind.name),
                summary => format!("Searches for {} ({summary})", kind.name),
            };
            terminal::print(format_args!("{title}\n\n{}", sections.join("\n")))?;
        }
        Ok(Status::Done)
    }
}

fn describe(method: &Method) -> String {
    let mut table = Table::default();
    for parameter in &method.parameters {
        table.row(["", parameter.name, &explain(parameter)]);
    }
    format!("{}: {}\n{table}", method.name, method.summary)
}

fn explain(parameter: &Parameter) -> String {
    let tuned = match &parameter.domain {
        Some(Domain::Real(low, high) | Domain::Log(low, high)) => {
            format!("; tuned from {low} to {high}")
        }
        Some(Domain::Integer(low, high)) => format!("; tuned from {low} to {high}"),
        Some(Domain::Categorical(words)) => format!("; tuned among {}", words.join(", ")),
        _ => String::new(),
    };
    format!("{} [default: {}{tuned}]", parameter.help, parameter.default)
}

/// Every search in a line, for `--help`.
pub fn help(program: &Program) -> String {
    let offers: Vec<_> = program.kinds.iter().map(|kind| (kind, (kind.methods)())).collect();
    let mut table = Table::default();
    let mut listed = Vec::new();
    for method in offers.iter().flat_map(|(_, methods)| methods) {
        if listed.contains(&method.name) {
            continue;
        }
        listed.push(method.name);
        let offering = offers.iter().filter_map(|(kind, methods)| {
            let offered = methods.iter().any(|other| other.name == method.name);
            offered.then_some(kind.name)
        });
        let offering: Vec<_> = offering.collect();
        let summary = if method.name == Method::DEFAULT {
            "the best search for the instance's problem".into()
        } else if offering.len() < program.kinds.len() {
            format!("{} ({} only)", method.summary, offering.join(", "))
        } else {
            method.summary.into()
        };
        table.row(["", method.name, &summary]);
    }
    let name = &program.name;
    format!("Searches (--search NAME; `{name} searches` lists their parameters):\n{table}")
}

//! The `tempra` command: arguments, files and the terminal. It holds no search and no cost rule.

mod bench;
mod commands;
mod error;
mod exact;
mod interrupt;
#[cfg(feature = "office")]
mod office;
mod options;
mod output;
mod problems;
mod table;
mod terminal;
mod tune;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use commands::{convert, explain, generate, info, searches, solve, validate};
use error::{Result, Status};

const AFTER_HELP: &str = "\
Exit status:
  0  feasible, or done
  1  hard violations remain; the result is still written
  2  wrong input or usage";

/// Builds examination and course timetables by local search
#[derive(Parser)]
#[command(name = "tempra", version)]
#[command(after_help = format!("{}\n{AFTER_HELP}", searches::help()))]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Search for a timetable
    #[command(after_help = searches::help())]
    Solve(Box<solve::Solve>),
    /// Check a timetable, and show its cost by component
    Validate(validate::Validate),
    /// Show the size and the features of instances
    Info(info::Info),
    /// Put the violations of an examination timetable into words
    Explain(explain::Explain),
    /// Invent a department that has a feasible examination timetable
    Generate(generate::Generate),
    /// Write an examination instance in another format
    Convert(convert::Convert),
    /// List the searches and their parameters
    Searches(searches::Searches),
    #[cfg(feature = "office")]
    #[command(flatten)]
    Office(office::Command),
    #[command(flatten)]
    Exact(exact::Command),
    #[command(flatten)]
    Bench(bench::Command),
    #[command(flatten)]
    Tune(tune::Command),
}

impl Command {
    fn run(self) -> Result<Status> {
        match self {
            Self::Solve(command) => command.run(),
            Self::Validate(command) => command.run(),
            Self::Info(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Generate(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Searches(command) => command.run(),
            #[cfg(feature = "office")]
            Self::Office(command) => command.run(),
            Self::Exact(command) => command.run(),
            Self::Bench(command) => command.run(),
            Self::Tune(command) => command.run(),
        }
    }
}

fn main() -> ExitCode {
    terminal::start_log();
    let status = Cli::parse().command.run().unwrap_or_else(|error| {
        terminal::tell(&error);
        error.status()
    });
    status.into()
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn no_two_options_collide() {
        super::Cli::command().debug_assert();
    }
}

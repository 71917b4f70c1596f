//! The commands that every program has, one a file or folder.

mod bench;
mod explain;
mod info;
mod manual;
mod scorecard;
mod searches;
mod solve;
mod tune;
mod validate;

use clap::{Command, Subcommand};

use crate::error::{Result, Status};
use crate::listed::{Program, format_arg};

const EXIT_STATUSES: &str = "\
Exit status:
  0  feasible, or done
  1  hard violations remain; the result is still written
  2  wrong input or usage";

/// Those that read instances.
const READERS: [&str; 7] =
    ["solve", "validate", "info", "explain", "bench", "tune", "target-runner"];
/// A program's own commands are listed before these, and `help` at 999.
const LAST: usize = 900;

#[derive(Subcommand)]
pub enum Standard {
    /// Search for a solution
    Solve(Box<solve::Solve>),
    /// Check a solution, and show its cost by component
    Validate(validate::Validate),
    /// Put the violations of a solution into words
    Explain(explain::Explain),
    /// Show the size and the features of instances
    Info(info::Info),
    /// List the searches and their parameters
    #[command(display_order = LAST)]
    Searches(searches::Searches),
    /// Run a search on many instances and seeds, and tabulate the costs
    #[command(display_order = LAST + 1)]
    Bench(Box<bench::Bench>),
    /// Find good parameters for a search, by racing sampled configurations
    #[command(display_order = LAST + 2)]
    Tune(Box<tune::Tune>),
    /// Do one run for irace, and print its cost
    #[command(display_order = LAST + 3)]
    TargetRunner(Box<tune::TargetRunner>),
    /// Print a script with which a shell completes these commands
    #[command(display_order = LAST + 4)]
    Completions(manual::Completions),
    /// Print the manual page, or write those of all commands
    #[command(display_order = LAST + 5, alias = "man")]
    Manual(manual::Manual),
}

impl Standard {
    /// `whole` describes the program's command line.
    pub fn run(self, program: &Program, whole: impl FnOnce() -> Command) -> Result<Status> {
        match self {
            Self::Solve(command) => command.run(program),
            Self::Validate(command) => command.run(program),
            Self::Explain(command) => command.run(program),
            Self::Info(command) => command.run(program),
            Self::Searches(command) => command.run(program),
            Self::Bench(command) => command.run(program),
            Self::Tune(command) => command.run(program),
            Self::TargetRunner(command) => command.run(program),
            Self::Completions(command) => command.run(whole()),
            Self::Manual(command) => command.run(whole()),
        }
    }
}

/// Adds the standard commands, with all in their help and options that depends on the program.
pub fn describe(command: Command, program: &Program) -> Command {
    let format = |help: String| format_arg(help).hide(program.kinds.len() == 1);
    let (names, searches) = (program.names(), searches::help(program));
    let describe = |command: Command| {
        let name = command.get_name().to_owned();
        let mut args = Vec::new();
        if READERS.contains(&name.as_str()) {
            args.push(format(format!("The problem ({names}), or an extension")));
            args.extend(program.input_args());
        }
        match name.as_str() {
            "solve" => command
                .args(args)
                .args(program.args(|kind| (kind.solve_options)()))
                .after_help(&searches),
            "explain" => command.args(args).args(program.args(|kind| (kind.explain_options)())),
            "searches" => {
                command.arg(format(format!("The problem ({names}) [default: the first]")))
            }
            "bench" => command
                .args(args.into_iter().map(|arg| arg.conflicts_with("merge")))
                .after_help(bench::examples(&program.name)),
            "tune" => command.args(args).after_help(tune::examples(&program.name)),
            _ => command.args(args),
        }
    };
    let command = Standard::augment_subcommands(command).mut_subcommands(describe);
    command.after_help(format!("{searches}\n{EXIT_STATUSES}"))
}

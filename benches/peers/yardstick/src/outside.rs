//! The contestants that are programs of their own.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempra::HardSoft;

use crate::problem::{DUTIES, FAIR};
use crate::run::Run;

/// They charge the square of each load n. Over a whole roster Σ (n − 20)² is Σ n² less this.
const LOAD_OFFSET: i64 = FAIR * DUTIES as i64;

#[derive(Clone, Copy)]
pub enum Peer {
    Timefold,
    SolverForge,
}

impl Peer {
    fn folder(self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(match self {
            Self::Timefold => "timefold",
            Self::SolverForge => "solverforge",
        })
    }

    pub fn build(self) -> Result<(), Box<dyn Error>> {
        let cargo = "cargo build --release --locked --example invigilators --target-dir target";
        self.call(match self {
            Self::Timefold => "bash build",
            Self::SolverForge => cargo,
        })
        .map(drop)
    }

    /// Runs with the configuration file of this name.
    pub fn solve(self, config: &str, seconds: f64, seed: u64) -> Result<Run, Box<dyn Error>> {
        let java = "java -XX:+UseParallelGC -Xms1g -cp target/classes:target/jars/* Main";
        let program = match self {
            Self::Timefold => format!("{java} {config}.xml"),
            Self::SolverForge => format!("target/release/examples/invigilators {config}.toml"),
        };
        let line = self.call(&format!("{program} {seconds} {seed}"))?;
        let numbers: Vec<f64> =
            line.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
        match numbers[..] {
            [moves, seconds] => Ok(Run::unfinished(moves, seconds)),
            [moves, seconds, hard, soft, ref people @ ..] => {
                let people: Vec<_> = people.iter().map(|&person| person as usize).collect();
                let claimed = HardSoft::new(hard as i64, soft as i64 - LOAD_OFFSET);
                Ok(Run::judged(moves, seconds, &people, claimed))
            }
            _ => Err(format!("`{program}` printed {line:?}").into()),
        }
    }

    /// Runs a command, given as words, in the peer's folder. Returns what it printed.
    fn call(self, command: &str) -> Result<String, Box<dyn Error>> {
        let (program, arguments) = command.split_once(' ').expect("a command with arguments");
        let output = Command::new(program)
            .args(arguments.split(' '))
            .current_dir(self.folder())
            .output()
            .map_err(|error| format!("cannot start `{program}`: {error}"))?;
        if !output.status.success() {
            let said = String::from_utf8_lossy(&output.stderr);
            return Err(format!("`{command}` failed:\n{said}").into());
        }
        Ok(String::from_utf8(output.stdout)?)
    }
}

//! A declared problem as a whole program: few colours for a graph whose file lists its edges, two
//! numbers to a line. `colours solve graph.txt -o colours.sol`, then `colours explain` on both.

use std::path::Path;
use std::process::ExitCode;

use tempra::input::read_text;
use tempra::model::{Assignment, Model, pairs_within};
use tempra_app::{Input, Problem, Result, Solver};

const COLOURS: usize = 4;

struct Graph(Vec<Vec<usize>>);

fn numbers(text: &str) -> Result<Vec<usize>> {
    text.split_whitespace().map(|word| Ok(word.parse::<u16>()?.into())).collect()
}

impl Problem for Graph {
    type Solution = Assignment;
    const NAME: &str = "colours";

    fn read(input: &Input) -> Result<Self> {
        input.text()?.lines().map(numbers).collect::<Result<_>>().map(Self)
    }

    fn solver(&self) -> Result<impl Solver<Solution = Assignment>> {
        let nodes = self.0.iter().flatten().max().map_or(0, |last| last + 1);
        let mut graph = Model::declare(nodes, |_| 0..COLOURS);
        graph.hard("same_colour").pairs(pairs_within(&self.0), |a, b| a == b);
        graph.soft("late_colour").each(|_, colour| colour);
        Ok(graph.build()?)
    }

    fn read_solution(&self, path: &Path) -> Result<Assignment> {
        Ok(numbers(&read_text(path)?)?.into_iter().collect())
    }

    fn write_solution(&self, colours: &Assignment, _: &Path) -> Result<Vec<u8>> {
        Ok(colours.values().map(|colour| format!("{colour}\n")).collect::<String>().into())
    }
}

fn main() -> ExitCode {
    tempra_app::main::<Graph>()
}

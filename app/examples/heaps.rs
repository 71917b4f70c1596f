//! Splits the numbers of a file into two heaps of equal sum: `heaps solve numbers.txt`.

use std::path::Path;
use std::process::ExitCode;

use tempra::input::{Mistake, read_text};
use tempra::{Breakdown, FullCost, Neighborhood, Rng, State};
use tempra_app::{Input, Local, Problem, Result, Solver};

struct Numbers(Vec<i32>);

/// For each number, whether it lies on the second heap.
#[derive(Clone)]
struct Heaps<'a>(&'a [i32], Vec<bool>);

impl State for Heaps<'_> {
    type Cost = i64;
    type Solution = Vec<bool>;

    fn costs(&self) -> Breakdown<i64> {
        let signed = |(&n, &second): (&i32, &bool)| i64::from(n) * if second { -1 } else { 1 };
        [("imbalance", self.0.iter().zip(&self.1).map(signed).sum::<i64>().abs())].into()
    }

    fn solution(&self) -> &Vec<bool> {
        &self.1
    }

    fn restore(&mut self, sides: &Vec<bool>) {
        self.1.clone_from(sides);
    }
}

/// Puts one number on the other heap.
#[derive(Clone)]
struct Flip;

impl Neighborhood<Heaps<'_>> for Flip {
    type Move = usize;

    fn draw(&mut self, heaps: &Heaps, rng: &mut Rng) -> Option<usize> {
        (!heaps.1.is_empty()).then(|| rng.below(heaps.1.len()))
    }

    fn apply(&mut self, heaps: &mut Heaps, &index: &usize) {
        heaps.1[index] ^= true;
    }
}

impl Problem for Numbers {
    type Solution = Vec<bool>;
    const NAME: &str = "heaps";

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(input.text()?.split_whitespace().map(str::parse).collect::<Result<_, _>>()?))
    }

    fn solver(&self) -> Result<impl Solver<Solution = Vec<bool>>> {
        Ok(Local::new(Heaps(&self.0, vec![false; self.0.len()]), FullCost::new(Flip)))
    }

    fn read_solution(&self, path: &Path) -> Result<Vec<bool>> {
        let sides: Vec<_> = read_text(path)?.lines().map(str::parse).collect::<Result<_, _>>()?;
        if sides.len() != self.0.len() {
            return Err(Mistake::new(format!("needs {} lines", self.0.len())).into());
        }
        Ok(sides)
    }

    fn write_solution(&self, sides: &Vec<bool>, _: &Path) -> Result<Vec<u8>> {
        Ok(sides.iter().map(|side| format!("{side}\n")).collect::<String>().into())
    }
}

fn main() -> ExitCode {
    tempra_app::main::<Numbers>()
}

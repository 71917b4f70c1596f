//! A program that uses the optional parts of `tempra-app`, on a problem with real and negative costs.
//!
//! A file lists the couplings between neighbours in a ring of spins. `spins solve ring.txt --field
//! 0.5 --search quench` finds a state of low energy, and `spins floor ring.txt` a bound on it.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use tempra::catalog::Method;
use tempra::input::read_text;
use tempra::runners::Annealing;
use tempra::{Breakdown, FullCost, Neighborhood, Parameter, Rng, State};
use tempra_app::clap::{self, Arg, Subcommand, value_parser};
use tempra_app::{App, Input, InputOf, Local, Problem, Program, Result, Solver, Status, terminal};

struct Ring {
    couplings: Vec<f64>,
    field: f64,
}

/// For each spin, whether it points up.
#[derive(Clone)]
struct Spins<'a>(&'a Ring, Vec<bool>);

impl State for Spins<'_> {
    type Cost = f64;
    type Solution = Vec<bool>;

    fn costs(&self) -> Breakdown<f64> {
        let Self(ring, up) = self;
        let spin = |at: usize| if up[at % up.len()] { 1.0 } else { -1.0 };
        let bonds = (0..up.len()).map(|at| -ring.couplings[at] * spin(at) * spin(at + 1));
        let field = (0..up.len()).map(|at| -ring.field * spin(at));
        [("bonds", bonds.sum()), ("field", field.sum())].into()
    }

    fn solution(&self) -> &Vec<bool> {
        &self.1
    }

    fn restore(&mut self, up: &Vec<bool>) {
        self.1.clone_from(up);
    }
}

#[derive(Clone)]
struct Flip;

impl Neighborhood<Spins<'_>> for Flip {
    type Move = usize;

    fn draw(&mut self, spins: &Spins, rng: &mut Rng) -> Option<usize> {
        (!spins.1.is_empty()).then(|| rng.below(spins.1.len()))
    }

    fn apply(&mut self, spins: &mut Spins, &at: &usize) {
        spins.1[at] ^= true;
    }
}

impl Problem for Ring {
    type Solution = Vec<bool>;
    const NAME: &str = "ring";

    fn options() -> Vec<Arg> {
        let field = Arg::new("field").help("The outer field").default_value("0");
        vec![field.value_parser(value_parser!(f64)).allow_negative_numbers(true)]
    }

    fn read(input: &Input) -> Result<Self> {
        let couplings = input.text()?.split_whitespace().map(str::parse).collect::<Result<_, _>>();
        Ok(Self { couplings: couplings?, field: input.option("field")?.unwrap_or(0.0) })
    }

    fn own_searches() -> Vec<Method> {
        let heat = Parameter::new("heat", 2, "start temperature");
        vec![Method::new("quench", "annealing down to almost 0").with([heat])]
    }

    fn solver(&self) -> Result<impl Solver<Solution = Vec<bool>>> {
        let local = Local::new(Spins(self, vec![false; self.couplings.len()]), FullCost::new(Flip));
        Ok(local
            .with_start(|spins, rng| spins.1.fill_with(|| rng.below(2) == 0))
            .with_search("quench", |params| {
                Annealing::new(params.get("heat")?.unwrap_or(2.0), 1e-3)
            }))
    }

    fn read_solution(&self, path: &Path) -> Result<Vec<bool>> {
        let up: Vec<bool> = serde_json::from_str(&read_text(path)?)?;
        let count = self.couplings.len();
        if up.len() == count { Ok(up) } else { Err(format!("needs {count} spins").into()) }
    }

    fn write_solution(&self, up: &Vec<bool>, _: &Path) -> Result<Vec<u8>> {
        Ok(serde_json::to_vec(up)?)
    }
}

#[derive(Subcommand)]
enum Own {
    /// Print an energy below which there is no state
    Floor {
        instance: PathBuf,
        #[command(flatten)]
        input: InputOf<Ring>,
    },
}

fn floor(Own::Floor { instance, input }: Own, program: &Program) -> Result<Status> {
    let Ring { couplings, field } = input.read(&instance, program)?;
    terminal::print(-couplings.iter().map(|bond| bond.abs() + field.abs()).sum::<f64>())?;
    Ok(Status::Done)
}

fn main() -> ExitCode {
    App::new::<Ring>("spins").about("Cools a ring of spins").version("1.0").commands(floor).run()
}

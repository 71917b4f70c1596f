//! The method of Battistutta et al. (2020): annealing with cut-off, on blind moves.

use tempra::catalog::Method;
use tempra::runners::{Annealing, Parallel};
use tempra::{Domain, HardSoft, Outcome, ParamError, Parameter, Params, Search};

use super::blend::Blend;
use crate::Solution;
use crate::search::{MoveEvent, MoveEventOrExam, Relocating, Timetable};

pub const NAME: &str = "paper";

/// The paper's Table 2: each parameter with its tuned value, the range that was raced, and help.
const TABLE: [(&str, f64, (f64, f64), &str); 5] = [
    ("t0", 118.75, (100.0, 500.0), "start temperature"),
    ("tf", 0.28, (0.1, 1.0), "expected final temperature"),
    ("alpha", 0.99, (0.8, 0.999), "cooling rate"),
    ("rho", 0.2, (0.1, 0.3), "share of accepted moves that ends a temperature"),
    ("p_b", 0.75, (0.0, 1.0), "probability that both parts of an exam move"),
];
/// In the paper, no soft gain is worth a hard violation.
const HARD_WEIGHT: f64 = 1e15;

pub fn method() -> Method {
    let tuned = |(name, value, (low, high), help)| {
        Parameter::new(name, value, help).tuned(Domain::Real(low, high))
    };
    Method::new(NAME, "the annealing of Battistutta et al. (2020)").with(TABLE.map(tuned)).with([
        Parameter::new("neighborhood", "MEE", "MEE, or ME to move single events only"),
        Parameter::new("hard_weight", format!("{HARD_WEIGHT:e}"), "weight of a hard violation"),
    ])
}

pub fn solve<'a>(
    mut search: Search<Timetable<'a>>,
    params: &Params,
    blend: impl Blend<'a>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    let [t0, tf, alpha, rho, p_b] =
        TABLE.map(|(name, value, ..)| params.get(name).map(|given| given.unwrap_or(value)));
    let annealing = Parallel(Annealing::new(t0?, tf?)?.cooling(alpha?)?.cutoff(rho?)?);
    let event_or_exam = MoveEventOrExam::new(p_b?)?;
    let hard_weight = params.get("hard_weight")?.unwrap_or(HARD_WEIGHT);
    search.set_hard_weight(ParamError::positive("hard_weight", hard_weight)?);

    let name: String = params.get("neighborhood")?.unwrap_or("MEE".into());
    match name.to_uppercase().as_str() {
        "ME" => Ok(search.solve(&annealing, blend.blend(Relocating(MoveEvent)))),
        "MEE" => Ok(search.solve(&annealing, blend.blend(Relocating(event_or_exam)))),
        _ => {
            Err(ParamError::new(format!("parameter neighborhood is {name}, but must be ME or MEE")))
        }
    }
}

//! The searches by name, and the functions that run them.

use tempra::catalog::{self, Hints, Job, Method};
use tempra::recombination::RegionalAnnealing;
use tempra::runners::{Annealing, FeasibilityFirst, Parallel, Temperatures};
use tempra::{DeltaCost, Domain, HardSoft, Outcome, ParamError, Parameter, Rng, Search, Union};

use super::knob;
use super::moves::{Eject, Evict, Rehouse, SlideBlock, SlideEvent, SwapCourses, SwapExams};
use super::timetable::HARD_WEIGHT;
use super::{MoveEvent, MoveEventOrExam, Relocating, Timetable};
use crate::{Instance, Placement, Solution};

type Solved = Result<Outcome<Solution, HardSoft>, ParamError>;

const PAPER: &str = "paper";
/// The tuned values of the paper's Table 2.
const PAPER_T0: f64 = 118.75;
const PAPER_TF: f64 = 0.28;
const PAPER_ALPHA: f64 = 0.99;
const PAPER_RHO: f64 = 0.2;
const PAPER_P_B: f64 = 0.75;
/// In the paper no soft gain is worth a hard violation.
const PAPER_HARD_WEIGHT: f64 = 1e15;

/// The searches that [`solve`] knows, with their parameters.
pub fn methods() -> Vec<Method> {
    let default = Method::new(
        Method::DEFAULT,
        "annealing region by region, with recombination",
    );
    let paper = Method::new(PAPER, "the annealing of Battistutta et al. (2020)").with([
        Parameter::new("t0", PAPER_T0, "start temperature").tuned(Domain::Real(100.0, 500.0)),
        Parameter::new("tf", PAPER_TF, "expected final temperature").tuned(Domain::Real(0.1, 1.0)),
        Parameter::new("alpha", PAPER_ALPHA, "cooling rate").tuned(Domain::Real(0.8, 0.999)),
        Parameter::new(
            "rho",
            PAPER_RHO,
            "share of accepted moves that ends a temperature",
        )
        .tuned(Domain::Real(0.1, 0.3)),
        Parameter::new(
            "p_b",
            PAPER_P_B,
            "probability that both parts of an exam move",
        )
        .tuned(Domain::Real(0.0, 1.0)),
        Parameter::new(
            "neighborhood",
            "MEE",
            "MEE, or ME to move single events only",
        ),
        Parameter::new("hard_weight", "1e15", "weight of a hard violation"),
    ]);
    [default, paper]
        .into_iter()
        .chain(catalog::standard())
        .collect()
}

/// Runs the search that `job` names, from `start` or from a random timetable.
pub fn solve(instance: &Instance, job: &Job<HardSoft>, start: Option<&Solution>) -> Solved {
    let placements = start.iter().flat_map(|start| start.placements());
    repair(
        instance,
        job,
        &placements.copied().map(Some).collect::<Vec<_>>(),
        0,
    )
}

/// Like [`solve`], from the `old` placements of those events that have one. Each of them that gets
/// another period or location costs `change_cost`, which is part of the outcome's soft cost.
pub fn repair(
    instance: &Instance,
    job: &Job<HardSoft>,
    old: &[Option<Placement>],
    change_cost: i64,
) -> Solved {
    job.check(&methods())?;
    let valid = (0..=1_000_000).contains(&change_cost);
    ParamError::require("change cost", change_cost, valid, "from 0 to 1000000")?;
    let mut rng = Rng::new(job.settings.seed());
    improve(
        Timetable::start(instance, old, change_cost, knob(0, HARD_WEIGHT), &mut rng),
        job,
    )
}

/// Like [`solve`], from a timetable that may have rules of your own.
pub fn improve(timetable: Timetable, job: &Job<HardSoft>) -> Solved {
    job.check(&methods())?;
    let climate = timetable.model.climate;
    let moves = neighborhoods(&timetable);
    let search = Search::new(timetable, &job.settings.clone().with_target(HardSoft::ZERO));
    match job.method.as_str() {
        Method::DEFAULT => {
            let runner = RegionalAnnealing {
                t0: knob(8, 0.3) * climate.largest,
                tf: knob(9, 0.25) * climate.smallest,
            };
            Ok(search.solve(&FeasibilityFirst::new(runner).patience(0.3)?, moves))
        }
        PAPER => paper(search, job),
        _ => {
            let cold = 0.25 * climate.smallest;
            let range = Temperatures::new((0.3 * climate.largest).max(4.0 * cold), cold)?;
            let hints = Hints::default().with_temperatures(range);
            Ok(search.solve(&catalog::runner_with(job, &hints)?, moves))
        }
    }
}

/// The neighbourhoods of the default search, in the mix that suits this timetable's instance.
pub fn neighborhoods<'a>(
    timetable: &Timetable<'a>,
) -> impl DeltaCost<Timetable<'a>> + Clone + Send + use<'a> {
    let (model, focus) = (&timetable.model, &timetable.focus);
    let if_any = |any: bool, weight: f64| if any { weight } else { 0.0 };
    let has_rooms = model.rooms.words > 0;
    let repeats = focus
        .events()
        .iter()
        .any(|&event| model.course(event) != model.exam(event));
    let parts = (
        Relocating(SlideEvent),
        Relocating(SlideBlock),
        Relocating(SwapExams),
        Relocating(SwapCourses),
        Relocating(Eject),
        Relocating(Evict),
        Relocating(Rehouse),
    );
    Union::new(
        parts,
        [
            knob(1, 2.0),
            if_any(!focus.blocks().is_empty(), knob(2, 1.0)),
            knob(3, 4.0),
            if_any(repeats, knob(4, 1.0)),
            knob(5, 2.0),
            if_any(has_rooms, knob(6, 0.3)),
            if_any(has_rooms, knob(7, 0.1)),
        ],
    )
}

fn paper(mut search: Search<Timetable>, job: &Job<HardSoft>) -> Solved {
    let number = |name, default| Ok::<f64, ParamError>(job.params.get(name)?.unwrap_or(default));
    let annealing = Annealing::new(number("t0", PAPER_T0)?, number("tf", PAPER_TF)?)?
        .cooling(number("alpha", PAPER_ALPHA)?)?
        .cutoff(number("rho", PAPER_RHO)?)?;
    let both = MoveEventOrExam::new(number("p_b", PAPER_P_B)?)?;
    search.set_hard_weight(ParamError::positive(
        "hard_weight",
        number("hard_weight", PAPER_HARD_WEIGHT)?,
    )?);
    let name: String = job.params.get("neighborhood")?.unwrap_or("MEE".into());
    let known = matches!(name.to_uppercase().as_str(), "ME" | "MEE");
    if ParamError::require("neighborhood", name, known, "ME or MEE")?.eq_ignore_ascii_case("ME") {
        Ok(search.solve(&Parallel(annealing), Relocating(MoveEvent)))
    } else {
        Ok(search.solve(&Parallel(annealing), Relocating(both)))
    }
}

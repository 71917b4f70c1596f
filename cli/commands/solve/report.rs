//! What `solve` says at its end, as text or as JSON.

use std::fmt::{self, Display};

use serde::Serialize;
use serde_json::{Value, json};
use tempra::{MoveCounts, Params, Stop};

use crate::commands::score::{Score, counted};
use crate::problems::{Job, Run, Solution, Verdict};
use crate::table::Table;

#[derive(Serialize)]
pub struct Report<'a> {
    #[serde(flatten)]
    score: Score,
    iterations: u64,
    seconds: f64,
    seed: u64,
    threads: usize,
    search: &'a str,
    params: &'a Params,
    status: Verdict,
    stop: Stop,
    seconds_to_best: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<i64>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    causes: &'a [String],
    #[serde(flatten)]
    repair: Option<Repair<'a>>,
    moves: &'a [MoveCounts],
}

#[derive(Serialize)]
struct Repair<'a> {
    moved: usize,
    change_cost: i64,
    changes: &'a [String],
}

impl<'a> Report<'a> {
    pub fn new(
        solution: &dyn Solution,
        job: &'a Job,
        run: &'a Run,
        charge: Option<i64>,
        causes: &'a [String],
    ) -> Self {
        let score = Score::of(solution);
        let status = match score.feasible {
            true if run.optimal || score.total.soft <= run.lower_bound.unwrap_or(0) => {
                Verdict::Optimal
            }
            true => Verdict::Feasible,
            false if causes.is_empty() => Verdict::Unknown,
            false => Verdict::Infeasible,
        };
        let repair = run.changes.as_ref().map(|changes| Repair {
            moved: changes.moved,
            change_cost: charge.unwrap_or(0).saturating_mul(changes.moved as i64),
            changes: &changes.lines,
        });
        Self {
            score,
            iterations: run.iterations,
            seconds: run.elapsed.as_secs_f64(),
            seed: job.settings.seed(),
            threads: job.settings.threads(),
            search: &job.method,
            params: &job.params,
            status,
            stop: run.stop,
            seconds_to_best: run.time_to_best.as_secs_f64(),
            lower_bound: run.lower_bound,
            causes,
            repair,
            moves: &run.moves,
        }
    }

    pub fn is_feasible(&self) -> bool {
        self.score.feasible
    }

    fn write_run(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let end = match self.stop {
            Stop::Target => "; it reached its target",
            Stop::Idle => "; it stopped improving",
            Stop::Cancelled => "; it was interrupted",
            _ => "",
        };
        write!(f, "Search {}, seed {}: ", self.search, self.seed)?;
        if self.iterations > 0 {
            write!(f, "{} in ", counted(self.iterations, "iteration"))?;
        }
        let threads = counted(self.threads, "thread");
        writeln!(f, "{:.2} s on {threads}{end}.\n", self.seconds)?;
        if self.moves.is_empty() {
            return Ok(());
        }
        let header = ["neighbourhood", "tried", "accepted", "improving"];
        let mut table = Table::new(header).numbers(1..=3);
        for moves in self.moves {
            let counts = [moves.tried, moves.accepted, moves.improving].map(|n| n.to_string());
            table.row([moves.name.into()].into_iter().chain(counts));
        }
        writeln!(f, "{table}")
    }

    fn write_verdict(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let soft = self.score.total.soft;
        match (self.status, self.lower_bound) {
            (Verdict::Optimal, _) => writeln!(f, "It is optimal: no timetable costs less."),
            (Verdict::Feasible, Some(bound @ 1..)) => {
                let gap = 100.0 * (soft - bound) as f64 / soft as f64;
                writeln!(f, "The lower bound is {bound}: a gap of {gap:.1}%.")
            }
            (Verdict::Feasible, _) => Ok(()),
            (Verdict::Infeasible, _) => writeln!(f, "No timetable is feasible."),
            (Verdict::Unknown, _) => writeln!(
                f,
                "This is no proof that none is feasible: search longer, or relax these rules."
            ),
        }
    }
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_run(f)?;
        writeln!(f, "{}", self.score.table())?;
        if let Some(repair) = &self.repair {
            writeln!(f, "{repair}")?;
        }
        write!(f, "{}", self.score)?;
        self.write_verdict(f)
    }
}

impl Display for Repair<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} moved", counted(self.moved, "event"))?;
        if self.change_cost > 0 {
            write!(f, ", at a charge of {} beside the cost", self.change_cost)?;
        }
        writeln!(f, ".")?;
        let mut changes = self.changes.iter();
        changes.try_for_each(|change| writeln!(f, "  - {change}"))
    }
}

/// The message that comes before the search if an instance is provably infeasible.
pub fn impossible(causes: &[String]) -> String {
    format!(
        "error: no timetable is feasible:\n  - {}\n\
         help: mend these causes; until then, only a short search is made, for a draft",
        causes.join("\n  - ")
    )
}

/// The JSON object of a solver that ended empty-handed.
pub fn without_timetable(job: &Job, verdict: Verdict, why: &str, seconds: f64) -> Value {
    json!({
        "feasible": false,
        "hard": null,
        "soft": null,
        "components": {},
        "iterations": 0,
        "seconds": seconds,
        "seed": job.settings.seed(),
        "threads": job.settings.threads(),
        "search": job.method,
        "status": verdict,
        "causes": [why],
    })
}

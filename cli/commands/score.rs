//! The cost of a solution, as `solve` and `validate` report it.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};
use tempra::{Breakdown, HardSoft};

use crate::problems::{Facts, Solution};
use crate::table::Table;

/// Enough to see what is wrong, and few enough to leave the cost on the screen.
const VIOLATIONS_SHOWN: usize = 20;
/// Thousands of events in one period break millions of rules, too many to put into words.
const MOST_WORDED: i64 = 100_000;

/// What the plain validator says of a solution.
#[derive(Serialize)]
pub struct Score {
    pub feasible: bool,
    #[serde(flatten)]
    pub total: HardSoft,
    #[serde(serialize_with = "by_name")]
    components: Breakdown<HardSoft>,
    #[serde(flatten)]
    measures: Facts,
    #[serde(skip_serializing_if = "Vec::is_empty", rename = "hard_violations")]
    violations: Vec<String>,
}

impl From<Breakdown<HardSoft>> for Score {
    fn from(components: Breakdown<HardSoft>) -> Self {
        let total = components.total();
        Self {
            feasible: total.hard == 0,
            total,
            components,
            measures: Facts::default(),
            violations: Vec::new(),
        }
    }
}

impl Score {
    pub fn of(solution: &dyn Solution) -> Self {
        let mut score = Self::from(solution.validate());
        score.measures = solution.measures(score.total);
        if (1..=MOST_WORDED).contains(&score.total.hard) {
            score.violations = solution.violations();
        }
        score
    }

    /// Every component with its cost.
    pub fn table(&self) -> Table {
        let mut table = Table::new(["component", "hard", "soft"]).numbers([1, 2]);
        let cell = |cost: i64| {
            if cost == 0 { "-".into() } else { cost.to_string() }
        };
        for (name, cost) in self.components.iter() {
            table.row([name.into(), cell(cost.hard), cell(cost.soft)]);
        }
        let HardSoft { hard, soft } = self.total;
        table.row(["total".into(), hard.to_string(), soft.to_string()]);
        table
    }
}

/// The cost in a line, and under it what makes it infeasible.
impl Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let HardSoft { hard, soft } = self.total;
        match hard {
            0 => write!(f, "The timetable is feasible, at cost {soft}")?,
            _ => {
                let hard = counted(hard, "hard violation");
                write!(f, "The timetable is infeasible: {hard}, and cost {soft}")?;
            }
        }
        for (name, value) in self.measures.iter() {
            write!(f, " ({value} {})", name.replace('_', " "))?;
        }
        writeln!(f, ".")?;
        for violation in self.violations.iter().take(VIOLATIONS_SHOWN) {
            writeln!(f, "  - {violation}")?;
        }
        match self.violations.len().saturating_sub(VIOLATIONS_SHOWN) {
            0 => Ok(()),
            more => writeln!(f, "  and {more} more"),
        }
    }
}

/// "1 thread", "2 threads".
pub fn counted(count: impl Display, noun: &str) -> String {
    match count.to_string().as_str() {
        "1" => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

fn by_name<S: Serializer>(costs: &Breakdown<HardSoft>, serializer: S) -> Result<S::Ok, S::Error> {
    // A component is either hard or soft.
    serializer.collect_map(costs.iter().map(|(name, c)| (name, c.hard + c.soft)))
}

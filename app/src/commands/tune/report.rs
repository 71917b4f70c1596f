//! The result of a race: who dropped out when, and the file for `--params`.

use std::fmt::{self, Display};

use serde_json::{Map, Value, json};
use tempra::tuning::{Entrant, Space, Standings};
use tempra::{Cost, Params};

use crate::console::table::Table;
use crate::problem::Score;
use crate::runs::record::Setup;

pub struct Report<'a> {
    pub setup: &'a Setup,
    pub space: &'a Space,
    pub field: &'a [Params],
    pub standings: &'a Standings<Score>,
}

impl Report<'_> {
    /// The winner, as `--params` reads it.
    pub fn best(&self) -> Value {
        json!({"search": self.setup.search, "params": typed(self.params(self.winner()))})
    }

    pub fn json(&self) -> Value {
        let entrant = |entrant: &Entrant<Score>| {
            json!({
                "configuration": entrant.configuration + 1,
                "params": typed(self.params(entrant)),
                "runs": entrant.costs.len(),
                "infeasible": infeasible(entrant),
                "mean_rank": entrant.mean_rank,
                "dropped_after_round": entrant.eliminated.map(|out| out.round),
                "p_value": entrant.eliminated.map(|out| out.p_value),
            })
        };
        let mut report = self.best();
        report["rounds"] = self.standings.rounds().into();
        report["runs"] = self.standings.runs().into();
        report["configurations"] = self.standings.entrants().iter().map(entrant).collect();
        report
    }

    fn winner(&self) -> &Entrant<Score> {
        &self.standings.entrants()[0]
    }

    fn params(&self, entrant: &Entrant<Score>) -> &Params {
        &self.field[entrant.configuration]
    }

    fn row(&self, entrant: &Entrant<Score>) -> Vec<String> {
        let value = |(name, _)| self.params(entrant).get::<String>(name).ok().flatten();
        let values = self.space.iter().map(value);
        let mut cells = vec![(entrant.configuration + 1).to_string()];
        cells.extend(values.map(|value| value.unwrap_or("default".into())));
        cells.extend([
            entrant.costs.len().to_string(),
            infeasible(entrant).to_string(),
            format!("{:.2}", entrant.mean_rank),
            match entrant.eliminated {
                Some(out) => format!("dropped after round {}, p = {:.1e}", out.round, out.p_value),
                None if entrant.configuration == self.winner().configuration => "best".into(),
                None => "survived".into(),
            },
        ]);
        cells
    }
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut header = vec!["configuration"];
        header.extend(self.space.iter().map(|(name, _)| name));
        header.extend(["runs", "infeasible", "mean_rank", "result"]);
        let mut table = Table::new(&header).numbers(0..header.len() - 1);
        for entrant in self.standings.entrants() {
            table.row(self.row(entrant));
        }
        let (runs, rounds) = (self.standings.runs(), self.standings.rounds());
        let grid = rounds * self.field.len();
        writeln!(f, "{table}\nRounds: {rounds}. Runs: {runs}, where a full grid has {grid}.")?;
        if let left @ 2.. = self.standings.survivors().len() {
            writeln!(f, "The runs were too few to tell the best {left} apart.")?;
        }
        write!(f, "Best: --search {}", self.setup.search)?;
        let mut best = self.params(self.winner()).iter();
        best.try_for_each(|(name, value)| write!(f, " --set {name}={value}"))
    }
}

fn infeasible(entrant: &Entrant<Score>) -> usize {
    entrant.costs.iter().filter(|cost| !cost.is_feasible()).count()
}

/// Numbers and truth values as such, where that loses nothing of their text.
fn typed(params: &Params) -> Map<String, Value> {
    let value = |text: &str| {
        let parsed = serde_json::from_str::<Value>(text).ok();
        let plain = parsed.filter(|value| value.is_number() || value.is_boolean());
        let exact = plain.filter(|value| value.to_string().as_str() == text);
        exact.unwrap_or_else(|| text.into())
    };
    params.iter().map(|(name, text)| (name.to_owned(), value(text))).collect()
}

//! What each period would cost one event, while all others stay where they are.

use std::fmt::{self, Display};

use serde::Serialize;
use tempra::HardSoft;
use tempra_ett::{EventId, Instance, Placement, Solution};

use super::{Reason, price};
use crate::table::Table;

/// A period's line gives its worst reasons; `--json` has them all.
const REASONS_SHOWN: usize = 3;

#[derive(Serialize)]
pub struct Choices {
    event: String,
    #[serde(flatten)]
    now: Place,
    alternatives: Vec<Choice>,
}

#[derive(Serialize)]
struct Place {
    period: usize,
    when: String,
    room: Option<String>,
}

#[derive(Serialize)]
struct Choice {
    #[serde(flatten)]
    place: Place,
    change: HardSoft,
    /// Those that the event would take part in there.
    violations: Vec<Reason>,
}

impl Choices {
    pub fn of(instance: &Instance, solution: &Solution, event: EventId) -> Self {
        let place = |Placement { period, location }| Place {
            period: period.index(),
            when: instance.period_label(period),
            room: location.map(|location| instance.location_name(location).into()),
        };
        let all = tempra_ett::alternatives(instance, solution, event).into_iter();
        let choices = all.map(|alternative| Choice {
            place: place(alternative.placement),
            change: alternative.change,
            violations: Reason::all(instance, alternative.violations),
        });
        Self {
            event: instance.event_label(event),
            now: place(solution[event]),
            alternatives: choices.collect(),
        }
    }
}

impl Choice {
    /// The change of cost, and the reasons for it: in a blocked period, only what blocks it.
    fn verdict(&self) -> (String, Vec<&Reason>) {
        let blocking = self.violations.iter().filter(|reason| reason.cost.hard > 0);
        let blocking: Vec<_> = blocking.collect();
        match self.change {
            _ if !blocking.is_empty() => ("blocked".into(), blocking),
            HardSoft { hard: 0, soft } => (format!("{soft:+}"), self.violations.iter().collect()),
            HardSoft { hard, soft } => (
                format!("{hard:+} hard, {soft:+}"),
                self.violations.iter().collect(),
            ),
        }
    }
}

impl Display for Choices {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: now {}", self.event, self.now.when)?;
        self.now
            .room
            .iter()
            .try_for_each(|room| write!(f, ", room {room}"))?;
        let mut table = Table::new(["", "if moved to", "room", "change", "why"]).numbers([3]);
        let others = self
            .alternatives
            .iter()
            .filter(|c| c.place.period != self.now.period);
        for choice in others {
            let (change, reasons) = choice.verdict();
            let shown = reasons.iter().take(REASONS_SHOWN);
            let mut lines: Vec<_> = shown
                .map(|r| format!("{} ({})", r.sentence, price(r.cost)))
                .collect();
            if reasons.len() > lines.len() {
                lines.push(format!("and {} more", reasons.len() - lines.len()));
            }
            let room = choice.place.room.as_deref().unwrap_or("-");
            let first = lines.first().map_or("", String::as_str);
            table.row(["", &choice.place.when, room, &change, first]);
            for line in lines.iter().skip(1) {
                table.row(["", "", "", "", line]);
            }
        }
        write!(f, "\n{table}")
    }
}

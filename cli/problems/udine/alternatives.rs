//! What each period would cost one event, while all others stay where they are.

use serde::{Serialize, Serializer};
use tempra::{Cost, HardSoft};
use tempra_app::{Table, Violation};
use tempra_ett::{EventId, Instance, Period, Placement, Seats, Solution, say};

use super::listing::rooms;
use super::violations::named;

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
    #[serde(serialize_with = "with_events")]
    violations: Vec<Violation>,
}

fn with_events<S: Serializer>(violations: &[Violation], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(violations.iter().map(|violation| violation.json("events")))
}

impl Choices {
    pub fn of(instance: &Instance, solution: &Solution, event: EventId) -> Self {
        let place = |Placement { period, location }, seating: &[Seats]| Place {
            period: period.index(),
            when: instance.period_label(period),
            room: rooms(instance, location, seating),
        };
        let all = tempra_ett::alternatives(instance, solution, event).into_iter();
        let choices = all.map(|alternative| Choice {
            place: place(alternative.placement, &alternative.seating),
            change: alternative.change,
            violations: named(instance, alternative.violations),
        });
        Self {
            event: instance.event_label(event),
            now: place(solution[event], solution.seating(event)),
            alternatives: choices.collect(),
        }
    }
}

impl Choice {
    fn is_blocked(&self) -> bool {
        self.violations.iter().any(|reason| !reason.cost.is_feasible())
    }

    fn change(&self, instance: &Instance) -> String {
        match self.change {
            _ if self.is_blocked() => say!(instance, "blocked"),
            HardSoft::ZERO => "0".into(),
            HardSoft { hard: 0, soft } => format!("{soft:+}"),
            HardSoft { hard, soft } => say!(
                instance,
                "{hard} hard, {soft}",
                hard = format!("{hard:+}"),
                soft = format!("{soft:+}")
            ),
        }
    }

    /// The worst reasons; in a blocked period, only those that block it.
    fn reasons(&self, instance: &Instance, event: &str) -> Vec<String> {
        // The table already says which event and which period this is.
        let subject = format!("{event} on {} ", self.place.when);
        let line = |reason: &Violation| match reason.sentence.strip_prefix(&subject) {
            Some(rest) => format!("it {rest} ({})", reason.price()),
            None => format!("{} ({})", reason.sentence, reason.price()),
        };
        let blocked = self.is_blocked();
        let mut reasons =
            self.violations.iter().filter(|reason| reason.cost.is_feasible() != blocked);
        let mut lines: Vec<_> = reasons.by_ref().take(REASONS_SHOWN).map(line).collect();
        if let more @ 1.. = reasons.count() {
            lines.push(say!(instance, "and {more} more", more));
        }
        lines
    }
}

impl Choices {
    pub fn text(&self, instance: &Instance) -> String {
        let Self { event, now, alternatives } = self;
        let place = match &now.room {
            Some(room) => say!(instance, "{period}, room {room}", period = now.when, room),
            None => now.when.clone(),
        };
        let mut table = Table::new([
            String::new(),
            say!(instance, "if moved to"),
            say!(instance, "room"),
            say!(instance, "change"),
            say!(instance, "why"),
        ])
        .numbers([3]);
        let exists = |period| instance.calendar().is_none() || instance.slot(period).is_some();
        let others = alternatives.iter().filter(|c| c.place.period != now.period);
        for choice in others.filter(|choice| exists(Period::new(choice.place.period))) {
            let room = choice.place.room.as_deref().unwrap_or("-");
            let mut reasons = choice.reasons(instance, event).into_iter();
            let worst = reasons.next().unwrap_or_default();
            table.row(["", &choice.place.when, room, &choice.change(instance), &worst]);
            reasons.for_each(|reason| table.row(["", "", "", "", &reason]));
        }
        format!("{}\n{table}", say!(instance, "{event}: now {place}", event, place))
    }
}

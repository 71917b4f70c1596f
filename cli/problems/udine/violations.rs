//! Violations as the command line prints them.

use tempra::HardSoft;
use tempra_app::Violation;
use tempra_ett::{Instance, say};

pub fn cost(instance: &Instance, HardSoft { hard, soft }: HardSoft) -> String {
    say!(instance, "{hard} hard, {soft} soft", hard, soft)
}

/// The violations, with names for their events.
pub fn named(instance: &Instance, violations: Vec<tempra_ett::Violation>) -> Vec<Violation> {
    let named = |violation: tempra_ett::Violation| {
        let events = violation.events.iter().map(|&event| instance.event_label(event));
        Violation::new(violation.component, violation.cost, violation.sentence).of(events)
    };
    violations.into_iter().map(named).collect()
}

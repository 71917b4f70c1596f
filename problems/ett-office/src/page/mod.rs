//! A timetable as one web page that needs no other file.
//!
//! This module gathers what the page shows. `page.html` lays it out and escapes every value, and
//! `page.js` filters it in the browser.

mod grid;
mod rooms;

use minijinja::{Environment, UndefinedBehavior, context};
use serde::Serialize;
use tempra::input::InputError;
use tempra_ett::{Violation, explain};

use crate::Timetable;
use crate::table::unwritable;

/// A drop-down list of names.
#[derive(Serialize)]
struct Filter<'a> {
    label: &'static str,
    names: Vec<Name<'a>>,
}

#[derive(Serialize)]
struct Name<'a> {
    text: &'a str,
    id: usize,
}

#[derive(Serialize)]
struct Sentence<'a> {
    text: &'a str,
    cost: i64,
    events: Vec<usize>,
}

impl Timetable<'_> {
    /// The content of an .html file: a grid of days and slots with filters, the violations in
    /// words, and the use of the rooms.
    pub fn to_html(&self) -> Result<String, InputError> {
        let violations = self.violations();
        let sentences = |hard: bool| -> Vec<_> {
            let violations =
                violations.iter().filter(|violation| (violation.cost.hard > 0) == hard);
            violations.map(sentence).collect()
        };
        let days = grid::days(self, &violations);
        let cards = || days.iter().flat_map(|day| &day.events);
        let file = self.instance.file();
        let filters = [
            filter("Curriculum", cards().flat_map(|card| &card.curricula), |id| {
                &file.curricula[id].name
            }),
            filter("Teacher", cards().map(|card| &card.teacher_id), |id| &file.teachers[id]),
            filter("Room", cards().flat_map(|card| &card.rooms), |id| &file.rooms[id].name),
        ];
        let page = context! {
            title => self.title(),
            subtitle => self.subtitle(),
            slots => grid::slots(self.instance),
            days,
            filters,
            hard => sentences(true),
            soft => sentences(false),
            hard_count => violations.iter().map(|violation| violation.cost.hard).sum::<i64>(),
            cost => violations.iter().map(|violation| violation.cost.soft).sum::<i64>(),
            rooms => rooms::usage(self),
            style => include_str!("page.css"),
            script => include_str!("page.js"),
        };
        let mut engine = Environment::new();
        engine.set_trim_blocks(true);
        engine.set_lstrip_blocks(true);
        engine.set_keep_trailing_newline(true);
        engine.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        // The extension of this name is what turns escaping on.
        engine.render_named_str("page.html", include_str!("page.html"), page).map_err(unwritable)
    }

    /// The violations that concern the events on the page.
    fn violations(&self) -> Vec<Violation> {
        let mut is_shown = vec![false; self.instance.event_count()];
        self.events.iter().for_each(|event| is_shown[event.index()] = true);
        let mut violations = explain(self.instance, self.solution);
        violations.retain(|violation| {
            self.is_whole() || violation.events.iter().any(|e| is_shown[e.index()])
        });
        violations
    }

    fn subtitle(&self) -> String {
        let instance = self.instance;
        let Some(calendar) = instance.calendar() else {
            return format!("Periods 0 to {}", instance.periods() - 1);
        };
        let [first, last] = [0, instance.days() - 1].map(|day| calendar.days[day]);
        let style = if first.year() == last.year() { "%-d %B" } else { "%-d %B %Y" };
        let zone = calendar.time_zone.as_ref().map(|zone| format!(" · {zone} time"));
        format!(
            "{} to {}{}",
            first.strftime(style),
            last.strftime("%-d %B %Y"),
            zone.unwrap_or_default()
        )
    }
}

fn sentence(violation: &Violation) -> Sentence<'_> {
    Sentence {
        text: &violation.sentence,
        cost: violation.cost.soft,
        events: violation.events.iter().map(|event| event.index()).collect(),
    }
}

/// The names in use, in alphabetical order.
fn filter<'a>(
    label: &'static str,
    ids: impl Iterator<Item = &'a usize>,
    name: impl Fn(usize) -> &'a String,
) -> Filter<'a> {
    let ids: std::collections::BTreeSet<_> = ids.collect();
    let mut names: Vec<_> = ids.into_iter().map(|&id| Name { text: name(id), id }).collect();
    names.sort_by_cached_key(|name| name.text.to_lowercase());
    Filter { label, names }
}

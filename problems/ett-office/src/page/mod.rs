//! A timetable as one web page that needs no other file.
//!
//! This module gathers what the page shows. `page.html` lays it out and escapes every value, and
//! `page.js` filters it in the browser.

mod grid;
mod rooms;
mod seats;
mod students;
pub mod template;

use minijinja::context;
use serde::Serialize;
use tempra::input::InputError;
use tempra_ett::{Violation, explain, say};

use crate::timetable::{Reader, Timetable};

/// A drop-down list of names.
#[derive(Serialize)]
struct Filter<'a> {
    /// Its name in the page's address, which is the same in every language.
    key: &'static str,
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
    /// words, the use of the rooms, and how hard the students' days are. It is for the office: the
    /// violations tell when teachers are away. A student or an invigilator gets the public page.
    pub fn to_html(&self) -> Result<String, InputError> {
        self.page(!matches!(self.reader, Reader::Anyone))
    }

    /// The page for everyone: the grid and its filters, with no trace of violations or costs.
    pub fn to_public_html(&self) -> Result<String, InputError> {
        self.page(true)
    }

    fn page(&self, is_public: bool) -> Result<String, InputError> {
        let violations = if is_public { Vec::new() } else { self.violations() };
        let sentences = |hard: bool| -> Vec<_> {
            let violations =
                violations.iter().filter(|violation| (violation.cost.hard > 0) == hard);
            violations.map(sentence).collect()
        };
        let days = grid::days(self, &violations, is_public);
        let cards = || days.iter().flat_map(|day| &day.events);
        let (file, language) = (self.instance.file(), self.instance.language());
        let filters = [
            filter(
                "curriculum",
                language.text("Curriculum"),
                cards().flat_map(|card| &card.curricula),
                |id| &file.curricula[id].name,
            ),
            filter(
                "teacher",
                language.text("Teacher"),
                cards().flat_map(|card| card.teachers),
                |id| &file.teachers[id],
            ),
            filter("room", language.text("Room"), cards().flat_map(|card| &card.rooms), |id| {
                &file.rooms[id].name
            }),
        ];
        let page = context! {
            is_public,
            title => self.title(),
            subtitle => self.subtitle(),
            has_times => grid::has_times(self.instance),
            slots => grid::slots(self.instance),
            days,
            filters,
            hard => sentences(true),
            soft => sentences(false),
            cost => violations.iter().map(|violation| violation.cost.soft).sum::<i64>(),
            rooms => (!is_public).then(|| rooms::usage(self)),
            seats => (!is_public).then(|| seats::of(self)).flatten(),
            hard_days => (!is_public).then(|| students::hard_days(self)),
            style => include_str!("page.css"),
            script => include_str!("page.js"),
        };
        template::render(language, include_str!("page.html"), page)
    }

    /// The violations that concern the events on the page.
    fn violations(&self) -> Vec<Violation> {
        let is_shown = self.shown();
        let mut violations = explain(self.instance, self.solution);
        violations.retain(|violation| {
            self.is_whole() || violation.events.iter().any(|e| is_shown[e.index()])
        });
        violations
    }

    fn subtitle(&self) -> String {
        let instance = self.instance;
        let Some(calendar) = instance.calendar() else {
            return say!(instance, "Periods 0 to {last}", last = instance.periods() - 1);
        };
        let [first, last] = [0, instance.days() - 1].map(|day| calendar.days[day]);
        let language = instance.language();
        let from = match first.year() == last.year() {
            true => language.date("{day} {month}", first),
            false => language.date("{day} {month} {year}", first),
        };
        let to = language.date("{day} {month} {year}", last);
        let days = say!(language, "{from} to {to}", from, to);
        match &calendar.time_zone {
            Some(zone) => say!(language, "{days} · {zone} time", days, zone),
            None => days,
        }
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
    key: &'static str,
    label: &'static str,
    ids: impl Iterator<Item = &'a usize>,
    name: impl Fn(usize) -> &'a String,
) -> Filter<'a> {
    let ids: std::collections::BTreeSet<_> = ids.collect();
    let mut names: Vec<_> = ids.into_iter().map(|&id| Name { text: name(id), id }).collect();
    names.sort_by_cached_key(|name| name.text.to_lowercase());
    Filter { key, label, names }
}

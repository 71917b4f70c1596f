//! The grid of the page: a row for each day, with a card for each event.

use std::ops::Range;

use jiff::civil::Time;
use serde::Serialize;
use tempra_ett::format::Part;
use tempra_ett::{EventId, Instance, Period, Violation, say};

use crate::Timetable;

#[derive(Serialize)]
pub struct Day<'a> {
    label: String,
    weekday: Option<String>,
    short: String,
    /// Whether days are skipped before it.
    after_gap: bool,
    closed: Vec<Stretch>,
    pub events: Vec<Card<'a>>,
}

/// Some slots in a row.
#[derive(Serialize)]
struct Stretch {
    slot: usize,
    span: usize,
}

#[derive(Serialize)]
pub struct Card<'a> {
    id: usize,
    slot: usize,
    span: usize,
    course: &'a str,
    part: Part,
    what: String,
    when: String,
    room: Option<String>,
    teacher: String,
    /// The class of its worst violation.
    mark: &'static str,
    /// The kinds of hard rule that it breaks.
    broken: Vec<String>,
    pub teacher_id: usize,
    pub curricula: Vec<usize>,
    /// Its location and that location's members.
    pub rooms: Vec<usize>,
}

pub fn slots(instance: &Instance) -> Vec<String> {
    match instance.calendar() {
        Some(calendar) => calendar.slots.iter().map(|slot| hours(slot.start, slot.end)).collect(),
        None => {
            (1..=instance.slots_per_day()).map(|slot| say!(instance, "Slot {slot}", slot)).collect()
        }
    }
}

fn hours(start: Time, end: Time) -> String {
    format!("{}–{}", start.strftime("%H:%M"), end.strftime("%H:%M"))
}

/// A name that is only a number does not tell what it names.
fn telling(thing: &str, name: &str) -> String {
    match name.contains(char::is_alphabetic) {
        true => name.to_owned(),
        false => format!("{thing} {name}"),
    }
}

/// The periods that an event takes, within its day.
pub fn span(timetable: &Timetable<'_>, event: EventId) -> Range<usize> {
    let (instance, start) = (timetable.instance, timetable.solution[event].period);
    let end_of_day =
        instance.periods().min((instance.day_of(start) + 1) * instance.slots_per_day());
    start.index()..end_of_day.min(start.index() + instance.event(event).duration())
}

pub fn days<'a>(timetable: &Timetable<'a>, violations: &[Violation]) -> Vec<Day<'a>> {
    let instance = timetable.instance;
    let mut own = vec![Vec::new(); instance.event_count()];
    for violation in violations {
        violation.events.iter().for_each(|event| own[event.index()].push(violation));
    }
    let mut days: Vec<_> = (0..instance.days()).map(|index| day(instance, index)).collect();
    for &event in &timetable.events {
        let day = instance.day_of(timetable.solution[event].period);
        days[day].events.push(card(timetable, event, &own[event.index()]));
    }
    days
}

fn day<'a>(instance: &Instance, index: usize) -> Day<'a> {
    let dates = instance.calendar().map_or(&[][..], |calendar| &calendar.days);
    let (language, date) = (instance.language(), dates.get(index));
    let spelt = date.map(|&date| language.date("{day} {mon}", date));
    let before = index.checked_sub(1).and_then(|before| dates.get(before));
    let is_closed = |slot: &usize| {
        let period = index * instance.slots_per_day() + slot;
        period >= instance.periods() || !instance.is_open(Period::new(period))
    };
    let closed: Vec<_> = (0..instance.slots_per_day()).filter(is_closed).collect();
    let closed = closed.chunk_by(|a, b| a + 1 == *b);
    Day {
        label: spelt.clone().unwrap_or_else(|| say!(language, "Day {index}", index)),
        weekday: date.map(|&date| language.date("{weekday}", date)),
        short: spelt.unwrap_or_else(|| index.to_string()),
        after_gap: before.is_some_and(|before| before.tomorrow().ok() != Some(dates[index])),
        closed: closed.map(|run| Stretch { slot: run[0], span: run.len() }).collect(),
        events: Vec::new(),
    }
}

fn card<'a>(timetable: &Timetable<'a>, id: EventId, violations: &[&Violation]) -> Card<'a> {
    let (instance, placement) = (timetable.instance, timetable.solution[id]);
    let (event, course, span) = (instance.event(id), instance.course_of(id), span(timetable, id));
    let hard = violations.iter().filter(|violation| violation.cost.hard > 0);
    let language = instance.language();
    let kinds = hard.map(|violation| language.word("components", violation.component));
    let mut broken: Vec<_> = kinds.map(|kind| kind.replace('_', " ")).collect();
    broken.sort();
    broken.dedup();
    let rooms =
        placement.location.iter().flat_map(|room| instance.rooms_of(*room).iter().chain([room]));
    let mut rooms: Vec<_> = rooms.map(|room| room.index()).collect();
    rooms.dedup();
    let part = match event.part() {
        Part::Written => say!(language, "Written"),
        Part::Oral => say!(language, "Oral"),
    };
    Card {
        id: id.index(),
        slot: span.start % instance.slots_per_day(),
        span: span.len(),
        course: &course.name,
        part: event.part(),
        what: match course.number_of_exams {
            1 => part,
            exams => say!(language, "{part}, {n} of {exams}", part, n = event.exam() + 1, exams),
        },
        when: match timetable.times(id) {
            Some((start, end)) => hours(start.time(), end.time()),
            None if span.len() > 1 => {
                say!(language, "periods {first}–{last}", first = span.start, last = span.end - 1)
            }
            None => instance.period_label(placement.period),
        },
        room: timetable.room_of(id).map(|room| telling(language.text("Room"), room)),
        teacher: telling(language.text("Teacher"), &course.teacher),
        mark: match (broken.len(), violations.len()) {
            (1.., _) => "hard",
            (_, 1..) => "soft",
            _ => "",
        },
        broken,
        teacher_id: instance.teacher_of(event.course()),
        curricula: instance.curricula_of(event.course()).iter().map(|&(id, _)| id).collect(),
        rooms,
    }
}

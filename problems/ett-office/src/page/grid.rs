//! The grid of the page: a row for each day, with a card for each event.

use jiff::civil::Time;
use serde::Serialize;
use tempra_ett::format::Part;
use tempra_ett::{EventId, Instance, LocationId, Period, Violation, say};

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
    room: String,
    teacher: String,
    /// Its head count, which the public is not told.
    students: usize,
    /// The class of its worst violation.
    mark: &'static str,
    /// The kinds of hard rule that it breaks.
    broken: Vec<String>,
    pub teachers: &'a [usize],
    pub curricula: Vec<usize>,
    /// Its locations and their members.
    pub rooms: Vec<usize>,
}

/// Whether the heads of the columns tell the times of all events.
pub fn has_times(instance: &Instance) -> bool {
    instance.calendar().is_none_or(|calendar| calendar.day_slots.is_empty())
        && instance.events().all(|event| instance.event(event).minutes().is_none())
}

/// The heads of the columns: their times, unless those differ from day to day.
pub fn slots(instance: &Instance) -> Vec<String> {
    let head = |slot: usize| {
        let periods = (slot..instance.periods()).step_by(instance.slots_per_day());
        let mut times = periods.filter_map(|period| instance.slot(Period::new(period)));
        match times.next() {
            Some(first) if times.all(|other| other == first) => hours(first.start, first.end),
            _ => say!(instance, "Slot {slot}", slot = slot + 1),
        }
    };
    (0..instance.slots_per_day()).map(head).collect()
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

pub fn days<'a>(
    timetable: &Timetable<'a>,
    violations: &[Violation],
    is_public: bool,
) -> Vec<Day<'a>> {
    let instance = timetable.instance;
    let mut own = vec![Vec::new(); instance.event_count()];
    for violation in violations {
        violation.events.iter().for_each(|event| own[event.index()].push(violation));
    }
    let mut days: Vec<_> = (0..instance.days()).map(|index| day(instance, index)).collect();
    for &event in &timetable.events {
        let day = instance.day_of(timetable.solution[event].period);
        days[day].events.push(card(timetable, event, &own[event.index()], is_public));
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

fn card<'a>(
    timetable: &Timetable<'a>,
    id: EventId,
    violations: &[&Violation],
    is_public: bool,
) -> Card<'a> {
    let (instance, placement) = (timetable.instance, timetable.solution[id]);
    let (event, course, span) = (instance.event(id), instance.course_of(id), timetable.span(id));
    let hard = violations.iter().filter(|violation| violation.cost.hard > 0);
    let language = instance.language();
    let kinds = hard.map(|violation| language.word("components", violation.component));
    let mut broken: Vec<_> = kinds.map(|kind| kind.replace('_', " ")).collect();
    broken.sort();
    broken.dedup();
    let places = timetable.rooms(id);
    let rooms = places.iter().flat_map(|(room, _)| instance.rooms_of(*room).iter().chain([room]));
    let mut rooms: Vec<_> = rooms.map(|room| room.index()).collect();
    rooms.dedup();
    let place = |&(room, students): &(LocationId, Option<usize>)| {
        let name = telling(language.text("Room"), instance.location_name(room));
        match students.filter(|_| places.len() > 1 && !is_public) {
            Some(students) => format!("{name} ({students})"),
            None => name,
        }
    };
    let teacher = |name: &&str| telling(language.text("Teacher"), name);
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
        room: places.iter().map(place).collect::<Vec<_>>().join(", "),
        teacher: timetable.teachers(id).iter().map(teacher).collect::<Vec<_>>().join(", "),
        students: if is_public { 0 } else { event.students() },
        mark: match (broken.len(), violations.len()) {
            (1.., _) => "hard",
            (_, 1..) => "soft",
            _ => "",
        },
        broken,
        teachers: instance.teachers_of(event.course()),
        curricula: instance.curricula_of(event.course()).iter().map(|&(id, _)| id).collect(),
        rooms,
    }
}

//! A timetable as plain text, day by day.

use tempra_app::Table;
use tempra_ett::{EventId, Instance, Solution};

pub fn timetable(instance: &Instance, solution: &Solution) -> String {
    let mut events: Vec<_> = instance.events().collect();
    events.sort_by_key(|&event| solution[event].period);
    let time = if instance.calendar().is_some() { "time" } else { "period" };
    let mut table = Table::new(["day", time, "exam", "room", "teacher"]);
    let mut last_day = None;
    for event in events {
        let placement = solution[event];
        let day = instance.day_of(placement.period);
        let is_first = last_day.replace(day) != Some(day);
        let day = if is_first { instance.day_label(day) } else { String::new() };
        table.row([
            day.as_str(),
            &span(instance, solution, event),
            &instance.event_label(event),
            placement.location.map_or("-", |room| instance.location_name(room)),
            &instance.course_of(event).teacher,
        ]);
    }
    table.to_string()
}

/// `09:00-12:00`, or without a calendar the periods that the event takes.
fn span(instance: &Instance, solution: &Solution, event: EventId) -> String {
    let period = solution[event].period;
    let first = period.index();
    match (instance.times(event, period), instance.event(event).duration()) {
        (Some((start, end)), _) => format!("{}-{}", start.strftime("%H:%M"), end.strftime("%H:%M")),
        (None, 1) => first.to_string(),
        (None, duration) => format!("{first}-{}", first + duration - 1),
    }
}

//! A timetable as plain text, day by day.

use jiff::civil::DateTime;
use tempra_app::Table;
use tempra_ett::{EventId, Instance, LocationId, Period, Seats, Solution, say};

pub fn timetable(instance: &Instance, solution: &Solution) -> String {
    let mut events: Vec<_> = instance.events().collect();
    events.sort_by_key(|&event| solution[event].period);
    let time = match instance.calendar() {
        Some(_) => say!(instance, "time"),
        None => say!(instance, "period"),
    };
    let (day, exam) = (say!(instance, "day"), say!(instance, "exam"));
    let mut table =
        Table::new([day, time, exam, say!(instance, "room"), say!(instance, "teacher")]);
    let mut last_day = None;
    for event in events {
        let placement = solution[event];
        let day = instance.day_of(placement.period);
        let is_first = last_day.replace(day) != Some(day);
        let day = if is_first { instance.day_label(day) } else { String::new() };
        table.row([
            day.as_str(),
            &span(instance, event, placement.period, instance.times(event, placement.period)),
            &instance.event_label(event),
            rooms(instance, placement.location, solution.seating(event)).as_deref().unwrap_or("-"),
            &instance.teacher_label(instance.event(event).course()),
        ]);
    }
    table.to_string()
}

/// A location, or each room with its students.
pub fn rooms(
    instance: &Instance,
    location: Option<LocationId>,
    seating: &[Seats],
) -> Option<String> {
    let seats =
        |seats: &Seats| format!("{} ({})", instance.location_name(seats.room), seats.students);
    match seating {
        [] => location.map(|location| instance.location_name(location).to_owned()),
        _ => Some(seating.iter().map(seats).collect::<Vec<_>>().join(", ")),
    }
}

/// `09:00-12:00`, or without a calendar the periods that the event takes.
pub fn span(
    instance: &Instance,
    event: EventId,
    period: Period,
    times: Option<(DateTime, DateTime)>,
) -> String {
    let first = period.index();
    match (times, instance.event(event).duration()) {
        (Some((start, end)), _) => format!("{}-{}", start.strftime("%H:%M"), end.strftime("%H:%M")),
        (None, 1) => first.to_string(),
        (None, duration) => format!("{first}-{}", first + duration - 1),
    }
}

//! The calendar's checks, and the periods that it leaves open.

use std::collections::HashSet;

use jiff::tz::{self, TimeZone};
use tempra::input::{Mistake, nearest};

use super::findings::Findings;
use super::labels::count;
use crate::format::{Calendar, ConstraintType, InstanceFile, Level, Slot};

pub(super) fn date_numbers(file: &InstanceFile) -> Vec<i32> {
    let dates = file.calendar.as_ref().map_or(&[][..], |calendar| &calendar.days);
    let number = |day: usize| match dates.get(day) {
        Some(&date) => (date - dates[0]).get_days(),
        None => day as i32,
    };
    (0..file.periods.div_ceil(file.slots_per_day)).map(number).collect()
}

pub(super) fn open_periods(file: &InstanceFile) -> Vec<bool> {
    let mut open = vec![true; file.periods];
    if let Some(calendar) = &file.calendar {
        let closed: HashSet<_> = calendar.closed.iter().collect();
        let days = open.chunks_mut(file.slots_per_day).zip(&calendar.days);
        for (day, (periods, date)) in days.enumerate() {
            let slots = if closed.contains(date) { 0 } else { calendar.slots_on(day).len() };
            // Too few slots for all days is a mistake that is reported, and no cause of others.
            if slots == 0 || !calendar.day_slots.is_empty() {
                periods.iter_mut().skip(slots).for_each(|is_open| *is_open = false);
            }
        }
    }
    for constraint in &file.constraints {
        if (constraint.kind, constraint.level) == (ConstraintType::Period, Some(Level::Forbidden))
            && let Some(is_open) = constraint.period.and_then(|period| open.get_mut(period))
        {
            *is_open = false;
        }
    }
    open
}

/// Checks the calendar, and finds its time zone.
pub(super) fn check(file: &InstanceFile, findings: &mut Findings) -> Option<TimeZone> {
    let calendar = file.calendar.as_ref()?;
    check_days(calendar, file.periods.div_ceil(file.slots_per_day), findings);
    check_slots(calendar, file.slots_per_day, findings);
    let name = calendar.time_zone.as_ref()?;
    let zone = TimeZone::get(name).ok().filter(|zone| !zone.is_unknown());
    if zone.is_none() {
        let known: Vec<_> = tz::db().available().map(|name| name.to_string()).collect();
        let help = match nearest(name, known.iter().map(String::as_str)) {
            Some(known) => format!("did you mean {known:?}?"),
            None => "use an IANA name, such as \"Europe/Rome\"".into(),
        };
        let mistake = Mistake::new(format!("unknown time zone {name:?}"));
        findings.error(mistake.at("Calendar.TimeZone").help(help));
    }
    zone
}

fn check_days(calendar: &Calendar, days: usize, findings: &mut Findings) {
    let dates = &calendar.days;
    if dates.len() != days {
        let cause = format!(
            "the calendar has {}, but Periods and SlotsPerDay make {}",
            count(dates.len(), "date"),
            count(days, "day")
        );
        let help = "give one date for each day, closed days included";
        findings.error(Mistake::new(cause).at("Calendar.Days").help(help));
    }
    for (day, date) in dates.iter().enumerate() {
        let at = |cause| Mistake::new(cause).at(format!("Calendar.Days[{day}]"));
        if !(1900..3000).contains(&date.year()) {
            findings.error(at(format!("{date} is not in the years 1900 to 2999")));
        } else if day > 0 && *date <= dates[day - 1] {
            let mistake = at(format!("{date} does not come after {}", dates[day - 1]));
            findings.error(mistake.help("list each date once, in rising order"));
        }
    }
    for (index, date) in calendar.closed.iter().enumerate() {
        if !dates.contains(date) {
            let cause = format!("the closed day {date} is not a day of the session");
            let warning = Mistake::new(cause).at(format!("Calendar.Closed[{index}]"));
            findings.warn(warning.help("list it in Days too, if distances should count it"));
        }
    }
}

fn check_slots(calendar: &Calendar, slots_per_day: usize, findings: &mut Findings) {
    let mut check = |slots: &[Slot], place: String| {
        let may_be_fewer = !calendar.day_slots.is_empty();
        if slots.len() > slots_per_day || (slots.len() < slots_per_day && !may_be_fewer) {
            let slots = count(slots.len(), "slot");
            let cause = format!("the calendar has {slots}, but SlotsPerDay is {slots_per_day}");
            findings.error(Mistake::new(cause).at(&place));
        }
        check_order(slots, &place, findings);
    };
    check(&calendar.slots, "Calendar.Slots".into());
    for (index, day) in calendar.day_slots.iter().enumerate() {
        check(&day.slots, format!("Calendar.DaySlots[{index}].Slots"));
    }
    for (index, day) in calendar.day_slots.iter().enumerate() {
        let at = |cause| Mistake::new(cause).at(format!("Calendar.DaySlots[{index}].Date"));
        if index > 0 && day.date <= calendar.day_slots[index - 1].date {
            let mistake = at(format!("{} is out of order", day.date));
            findings.error(mistake.help("list each date once, in rising order"));
        } else if calendar.days.binary_search(&day.date).is_err() {
            findings.warn(at(format!("{} has slots, but is not a day of the session", day.date)));
        }
    }
}

fn check_order(slots: &[Slot], place: &str, findings: &mut Findings) {
    for (index, slot) in slots.iter().enumerate() {
        let at = |cause| Mistake::new(cause).at(format!("{place}[{index}]"));
        let (start, end) = (slot.start, slot.end);
        if end <= start {
            findings
                .error(at(format!("the slot from {start} to {end} does not end after it starts")));
        } else if index > 0 && start < slots[index - 1].end {
            let mistake = at(format!("the slot from {start} starts before the one before it ends"));
            findings.error(mistake.help("list the slots in rising order, without overlap"));
        }
    }
}

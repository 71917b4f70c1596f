//! The calendar's checks, and the dates and times of periods.

use jiff::civil::{Date, DateTime, Time};
use jiff::tz::{self, TimeZone};
use tempra::input::{Mistake, nearest};

use super::findings::Findings;
use super::{Instance, count};
use crate::format::{Calendar, ConstraintType, InstanceFile, Level};
use crate::{EventId, Period};

impl Instance {
    /// The dates and times of the session, if it has any.
    pub fn calendar(&self) -> Option<&Calendar> {
        self.file.calendar.as_ref()
    }

    /// The calendar's time zone.
    pub fn time_zone(&self) -> Option<&TimeZone> {
        self.time_zone.as_ref()
    }

    /// The local start and end of an event that starts in `start`, if there is a calendar.
    /// An event that would outlast its day ends with the day.
    pub fn times(&self, event: EventId, start: Period) -> Option<(DateTime, DateTime)> {
        let calendar = self.calendar()?;
        let date = calendar.days.get(self.day_of(start))?;
        let slots = calendar.slots.get(start.index() % self.slots_per_day()..)?;
        let last = slots.iter().take(self.event(event).duration()).next_back()?;
        Some((date.to_datetime(slots[0].start), date.to_datetime(last.end)))
    }

    /// The period that starts at this date and time.
    pub fn period_at(&self, date: Date, start: Time) -> Option<Period> {
        let calendar = self.calendar()?;
        let day = calendar.days.binary_search(&date).ok()?;
        let slot = calendar.slots.iter().position(|slot| slot.start == start)?;
        let period = day * self.slots_per_day() + slot;
        (period < self.periods()).then(|| Period::new(period))
    }
}

pub(super) fn open_periods(file: &InstanceFile) -> Vec<bool> {
    let mut open = vec![true; file.periods];
    if let Some(calendar) = &file.calendar {
        for (day, date) in open.chunks_mut(file.slots_per_day).zip(&calendar.days) {
            day.fill(!calendar.closed.contains(date));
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
    let slots = &calendar.slots;
    if slots.len() != slots_per_day {
        let cause = format!(
            "the calendar has {}, but SlotsPerDay is {slots_per_day}",
            count(slots.len(), "slot")
        );
        findings.error(Mistake::new(cause).at("Calendar.Slots"));
    }
    for (index, slot) in slots.iter().enumerate() {
        let at = |cause| Mistake::new(cause).at(format!("Calendar.Slots[{index}]"));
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

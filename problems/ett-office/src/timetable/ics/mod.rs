//! A timetable as an iCalendar file (RFC 5545).

mod lines;
mod revisions;

use jiff::Timestamp;
use jiff::civil::{Date, DateTime};
use serde_json::json;
use tempra::input::{InputError, Mistake};
use tempra_ett::format::Part;
use tempra_ett::{EventId, say};
use uuid::Uuid;

use super::Timetable;
use crate::table::unwritable;
use lines::{Property, text};
use revisions::Revisions;

/// Sets Tempra's UIDs apart from all other name-based ones.
const NAMESPACE: Uuid = Uuid::from_u128(0x6f1c_52a8_93d4_4b7e_a1f0_3c85_d27e_940b);
const UTC: &str = "%Y%m%dT%H%M%SZ";

impl Timetable<'_> {
    /// The content of an .ics file, stamped as made at `now`. The instance needs a calendar.
    ///
    /// With a time zone, each time is written in UTC, at the offset of its own day. Without one,
    /// times are local to whoever reads them.
    ///
    /// An event's UID follows from its course, exam and part, and from the session's identity: a
    /// moved event replaces its old entry. A session without an identity is known by its name and
    /// first day, and one whose identity is a date by its name and that date. `SEQUENCE` rises
    /// with `now`.
    pub fn to_ics(&self, now: Timestamp) -> Result<String, InputError> {
        self.to_ics_replacing("", now)
    }

    /// As [`to_ics`](Self::to_ics), but an entry that has not changed since the calendar file
    /// `earlier` keeps its `SEQUENCE`, and any other gets a higher one.
    pub fn to_ics_replacing(&self, earlier: &str, now: Timestamp) -> Result<String, InputError> {
        if self.instance.calendar().is_none() {
            let cause = "an .ics file needs dates, but the instance has no calendar";
            let help = "fill in the sheets Calendar and Slots or, in JSON, add a Calendar";
            return Err(Mistake::new(cause).help(help).into());
        }
        let mut file = String::new();
        let mut line = |name: &str, value: &str| lines::push(&mut file, name, value);
        let title = text(&self.title().replace(['\r', '\n'], " "));
        line("BEGIN", "VCALENDAR");
        line("VERSION", "2.0");
        line("PRODID", "-//Tempra//Examination timetable//EN");
        line("NAME", &title);
        line("X-WR-CALNAME", &title);
        if let Some(zone) = self.instance.time_zone().and_then(|zone| zone.iana_name()) {
            line("X-WR-TIMEZONE", zone);
        }
        let earlier = lines::unfold(earlier);
        let (revisions, stamp) = (Revisions::new(&earlier, now), now.strftime(UTC).to_string());
        for &event in &self.events {
            let (uid, properties) = (self.uid(event), self.entry(event).map_err(unwritable)?);
            line("BEGIN", "VEVENT");
            line("UID", &uid);
            line("DTSTAMP", &stamp);
            line("SEQUENCE", &revisions.sequence(&uid, &properties).to_string());
            properties.iter().for_each(|(name, value)| line(name, value));
            line("END", "VEVENT");
        }
        line("END", "VCALENDAR");
        Ok(file)
    }

    fn entry(&self, id: EventId) -> Result<Vec<Property>, jiff::Error> {
        let instance = self.instance;
        let mut entry = vec![
            ("SUMMARY", text(&instance.event_label(id))),
            ("DESCRIPTION", text(&self.description(id))),
        ];
        if let Some((start, end)) = self.times(id) {
            entry.extend([("DTSTART", self.instant(start)?), ("DTEND", self.instant(end)?)]);
        }
        let rooms: Vec<_> = self.rooms(id).iter().map(|r| instance.location_name(r.0)).collect();
        if !rooms.is_empty() {
            entry.push(("LOCATION", text(&rooms.join(", "))));
        }
        Ok(entry)
    }

    fn description(&self, event: EventId) -> String {
        let instance = self.instance;
        let mut about = vec![match instance.event(event).part() {
            Part::Written => say!(instance, "Written exam"),
            Part::Oral => say!(instance, "Oral exam"),
        }];
        let (teachers, curricula) = (self.teachers(event), self.curricula_of(event));
        if let n @ 1.. = teachers.len() {
            let names = teachers.join(", ");
            about.push(say!(instance, "{n|Teacher|Teachers}: {names}", n, names));
        }
        if !curricula.is_empty() {
            about.push(say!(instance, "Curricula: {names}", names = curricula.join(", ")));
        }
        about.join("\n")
    }

    fn instant(&self, local: DateTime) -> Result<String, jiff::Error> {
        Ok(match self.instance.time_zone() {
            Some(zone) => zone.to_timestamp(local)?.strftime(UTC).to_string(),
            None => local.strftime("%Y%m%dT%H%M%S").to_string(),
        })
    }

    fn uid(&self, id: EventId) -> String {
        let (file, event) = (self.instance.file(), self.instance.event(id));
        let (course, exam, part) = (&self.instance.course_of(id).name, event.exam(), event.part());
        let by_day = |day: Option<Date>| json!([file.name, day, course, exam, part]);
        let key = match file.identity.as_deref().map(str::trim).filter(|text| !text.is_empty()) {
            None => by_day(file.calendar.as_ref().and_then(|c| c.days.first().copied())),
            Some(identity) => match Date::strptime("%Y-%m-%d", identity) {
                Ok(day) => by_day(Some(day)),
                Err(_) => json!([identity, course, exam, part]),
            },
        };
        Uuid::new_v5(&NAMESPACE, key.to_string().as_bytes()).to_string()
    }
}

//! A timetable as an iCalendar file (RFC 5545).

mod lines;
mod revisions;

use jiff::Timestamp;
use jiff::civil::{Date, DateTime};
use serde_json::{Value, json};
use tempra::input::{InputError, Mistake};
use tempra_ett::format::Part;
use tempra_ett::{EventId, LocationId, say};
use uuid::Uuid;

use super::{Reader, Timetable};
use crate::duties::Duty;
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
        let mut entries = self.entries().map_err(unwritable)?;
        // An exam in a slot that its day lacks has no time, and an entry needs one.
        entries.retain(|(_, properties)| properties.iter().any(|(name, _)| *name == "DTSTART"));
        for (uid, properties) in entries {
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

    /// An invigilator has an entry for each duty, however many exams share its room.
    fn entries(&self) -> Result<Vec<(String, Vec<Property>)>, jiff::Error> {
        let instance = self.instance;
        let Reader::Invigilator(person, duties) = &self.reader else {
            let entry = |&id: &EventId| {
                let (event, rooms) = (instance.event(id), self.rooms(id));
                let uid = self.uid(&[
                    json!(instance.course_of(id).name),
                    json!(event.exam()),
                    json!(event.part()),
                ]);
                let words = [instance.event_label(id), self.description(id)];
                Ok((uid, self.entry(words, self.times(id), rooms.iter().map(|room| room.0))?))
            };
            return self.events.iter().map(entry).collect();
        };
        let entry = |duty: &Duty| {
            let name = &instance.file().invigilators[*person].name;
            let uid = self.uid(&[json!(name), json!(duty.times.map(|(start, _)| start))]);
            let exams: Vec<_> = duty.events.iter().map(|&e| instance.event_label(e)).collect();
            let words = [say!(instance, "Invigilation"), exams.join("\n")];
            Ok((uid, self.entry(words, duty.times, duty.room)?))
        };
        duties.iter().filter(|duty| self.shows_duty(duty)).map(entry).collect()
    }

    fn entry(
        &self,
        [summary, description]: [String; 2],
        times: Option<(DateTime, DateTime)>,
        rooms: impl IntoIterator<Item = LocationId>,
    ) -> Result<Vec<Property>, jiff::Error> {
        let mut entry = vec![("SUMMARY", text(&summary)), ("DESCRIPTION", text(&description))];
        if let Some((start, end)) = times {
            entry.extend([("DTSTART", self.instant(start)?), ("DTEND", self.instant(end)?)]);
        }
        let rooms: Vec<_> = rooms.into_iter().map(|r| self.instance.location_name(r)).collect();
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

    /// The UID of what a list of values names within the session.
    fn uid(&self, names: &[Value]) -> String {
        let file = self.instance.file();
        let by_day = |day: Option<Date>| vec![json!(file.name), json!(day)];
        let mut key = match file.identity.as_deref().map(str::trim).filter(|id| !id.is_empty()) {
            None => by_day(file.calendar.as_ref().and_then(|c| c.days.first().copied())),
            Some(identity) => match Date::strptime("%Y-%m-%d", identity) {
                Ok(day) => by_day(Some(day)),
                Err(_) => vec![json!(identity)],
            },
        };
        key.extend_from_slice(names);
        Uuid::new_v5(&NAMESPACE, Value::from(key).to_string().as_bytes()).to_string()
    }
}

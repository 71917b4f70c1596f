//! A timetable as an iCalendar file (RFC 5545).

use icalendar::{Calendar, Component, Event, EventLike, Property};
use jiff::Timestamp;
use jiff::civil::DateTime;
use tempra::input::{InputError, Mistake};
use tempra_ett::EventId;
use uuid::Uuid;

use super::Timetable;
use crate::table::unwritable;

/// Sets Tempra's UIDs apart from all other name-based ones.
const NAMESPACE: Uuid = Uuid::from_u128(0x6f1c_52a8_93d4_4b7e_a1f0_3c85_d27e_940b);
const UTC: &str = "%Y%m%dT%H%M%SZ";

impl Timetable<'_> {
    /// The content of an .ics file, stamped as made at `now`. The instance needs a calendar.
    ///
    /// With a time zone, each time is written in UTC, at the offset of its own day. Without one,
    /// times are local to whoever reads them. An event's UID follows from its course, exam and
    /// part, and from the session's name and first day: a moved event replaces its old entry.
    pub fn to_ics(&self, now: Timestamp) -> Result<String, InputError> {
        if self.instance.calendar().is_none() {
            let cause = "an .ics file needs dates, but the instance has no calendar";
            let help = "fill in the sheets Calendar and Slots or, in JSON, add a Calendar";
            return Err(Mistake::new(cause).help(help).into());
        }
        let mut ics = Calendar::empty();
        ics.append_property(Property::new("VERSION", "2.0"))
            .append_property(Property::new("PRODID", "-//Tempra//Examination timetable//EN"))
            .name(&printable(&self.title()).replace('\n', " "));
        if let Some(zone) = self.instance.time_zone().and_then(|zone| zone.iana_name()) {
            ics.append_property(Property::new("X-WR-TIMEZONE", zone));
        }
        for &event in &self.events {
            ics.push(self.entry(event, now).map_err(unwritable)?);
        }
        Ok(ics.to_string())
    }

    fn entry(&self, event: EventId, now: Timestamp) -> Result<Event, jiff::Error> {
        let instance = self.instance;
        let (part, teacher) = (instance.event(event).part(), &instance.course_of(event).teacher);
        let mut about = format!("{part} exam\nTeacher: {teacher}");
        let curricula = self.curricula_of(event);
        if !curricula.is_empty() {
            about += &format!("\nCurricula: {}", curricula.join(", "));
        }
        let mut entry = Event::new();
        entry
            .uid(&self.uid(event))
            .add_property("DTSTAMP", now.strftime(UTC).to_string())
            .summary(&printable(&instance.event_label(event)))
            .description(&printable(&about));
        if let Some((start, end)) = instance.times(event, self.solution[event].period) {
            entry.add_property("DTSTART", self.instant(start)?);
            entry.add_property("DTEND", self.instant(end)?);
        }
        if let Some(room) = self.room_of(event) {
            entry.location(&printable(room));
        }
        Ok(entry)
    }

    fn instant(&self, local: DateTime) -> Result<String, jiff::Error> {
        Ok(match self.instance.time_zone() {
            Some(zone) => zone.to_timestamp(local)?.strftime(UTC).to_string(),
            None => local.strftime("%Y%m%dT%H%M%S").to_string(),
        })
    }

    fn uid(&self, event: EventId) -> String {
        let instance = self.instance;
        let identity = serde_json::json!([
            instance.file().name,
            instance.calendar().and_then(|calendar| calendar.days.first()),
            instance.course_of(event).name,
            instance.event(event).exam(),
            instance.event(event).part(),
        ]);
        Uuid::new_v5(&NAMESPACE, identity.to_string().as_bytes()).to_string()
    }
}

/// The format has an escape for line breaks, but for no other control character.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

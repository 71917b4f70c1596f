//! Calendars, as an independent parser reads them.

use std::collections::{BTreeSet, HashMap};

use jiff::{Timestamp, ToSpan};
use tempra_ett::format::InstanceFile;
use tempra_ett::{EventId, Instance, Period, Placement, Solution};
use tempra_ett_office::Timetable;

use crate::support::*;

fn ics(instance: &Instance, solution: &Solution) -> String {
    Timetable::new(instance, solution).to_ics(Timestamp::UNIX_EPOCH).unwrap()
}

/// The properties of each event.
fn parse(ics: &str) -> Vec<HashMap<String, String>> {
    let calendar = ical::IcalParser::new(ics.as_bytes()).next().unwrap().unwrap();
    let events = calendar.events.into_iter().map(|event| event.properties.into_iter());
    events.map(|properties| properties.map(|p| (p.name, p.value.unwrap())).collect()).collect()
}

fn all_in(instance: &Instance, period: usize) -> Solution {
    let placement = Placement { period: Period::new(period), location: None };
    Solution::new(vec![placement; instance.event_count()])
}

fn changed(change: impl FnOnce(&mut InstanceFile)) -> Instance {
    let mut file = odd_session().file().clone();
    change(&mut file);
    Instance::new(file).unwrap()
}

fn times(instance: &Instance, period: usize) -> [String; 2] {
    let events = parse(&ics(instance, &all_in(instance, period)));
    ["DTSTART", "DTEND"].map(|key| events[0][key].clone())
}

fn uids(instance: &Instance, seed: u64) -> BTreeSet<String> {
    let events = parse(&ics(instance, &random(instance, seed)));
    events.iter().map(|event| event["UID"].clone()).collect()
}

#[test]
fn nine_in_rome_is_an_hour_earlier_in_utc_after_the_clocks_change() {
    assert_eq!(times(&odd_session(), 0), ["20270326T080000Z", "20270326T100000Z"]);
    assert_eq!(times(&odd_session(), 2), ["20270329T070000Z", "20270329T090000Z"]);
}

#[test]
fn a_long_event_without_a_time_zone_has_local_times_over_its_span() {
    let instance = changed(|file| {
        file.calendar.as_mut().unwrap().time_zone = None;
        file.courses[0].duration.written = 2;
    });
    assert_eq!(times(&instance, 2), ["20270329T090000", "20270329T160000"]);
}

#[test]
fn uids_outlast_moves_and_dropped_courses() {
    let before = uids(&odd_session(), 1);
    assert_eq!(before.len(), ODD_NAMES.len());
    let smaller = changed(|file| {
        file.courses.remove(0);
        file.curricula.remove(0);
        file.constraints.remove(0);
    });
    assert!(uids(&smaller, 2).is_subset(&before));
}

#[test]
fn uids_differ_between_sessions() {
    let renamed = changed(|file| file.name = Some("Physics".into()));
    let later = changed(|file| {
        let days = &mut file.calendar.as_mut().unwrap().days;
        days.iter_mut().for_each(|day| *day += 1.week());
    });
    for other in [renamed, later] {
        assert!(uids(&other, 1).is_disjoint(&uids(&odd_session(), 1)));
    }
}

#[test]
fn names_are_escaped_and_lines_are_folded() {
    let instance = changed(|file| file.name = Some("数学, é ".repeat(30)));
    let text = ics(&instance, &all_in(&instance, 0));
    for line in text.split("\r\n") {
        assert!(line.len() <= 75 && !line.contains(char::is_control), "{line:?}");
    }
    assert_eq!(parse(&text)[6]["SUMMARY"], r"a\, b\; c");
    let instance = changed(|file| file.name = Some(r"June, July; A\B".into()));
    let name = r"June\, July\; A\\B";
    let lines = ["\nNAME", "\nX-WR-CALNAME"].map(|key| format!("{key}:{name}\r\n"));
    assert_has(&ics(&instance, &all_in(&instance, 0)), &[&lines[0], &lines[1]]);
}

/// The session after it got another name, and a holiday before its first day.
fn reshaped(name: &str, identity: Option<&str>) -> Instance {
    changed(|file| {
        (file.name, file.identity) = (Some(name.into()), identity.map(Into::into));
        file.periods += 2;
        file.calendar.as_mut().unwrap().days.insert(0, jiff::civil::date(2027, 3, 25));
    })
}

#[test]
fn an_identity_keeps_the_uids_whatever_becomes_of_name_and_days() {
    let before = uids(&changed(|file| file.identity = Some("physics-27".into())), 1);
    assert_eq!(uids(&reshaped("Summer", Some("physics-27")), 2), before);
    assert!(uids(&reshaped("Summer", Some("physics-28")), 2).is_disjoint(&before));
}

#[test]
fn the_old_first_day_as_identity_keeps_the_uids_that_were_published_without_one() {
    let published = uids(&odd_session(), 1);
    assert!(published.contains("b4cd9c76-20f6-5750-8082-0576aa456045"), "{published:?}");
    assert_eq!(uids(&reshaped(ODD_NAMES[9], Some("2027-03-26")), 2), published);
}

fn sequences(ics: &str) -> HashMap<String, i32> {
    parse(ics).iter().map(|e| (e["SUMMARY"].clone(), e["SEQUENCE"].parse().unwrap())).collect()
}

#[test]
fn only_what_moved_gets_a_higher_sequence_than_in_the_file_replaced() {
    let (instance, now) = (odd_session(), "2027-02-01T10:00:00Z".parse::<Timestamp>().unwrap());
    let mut solution = all_in(&instance, 0);
    let first = Timetable::new(&instance, &solution).to_ics(now).unwrap();
    solution[EventId::new(2)].period = Period::new(3);
    solution[EventId::new(3)].location = instance.location_named("007");
    let (timetable, before) = (Timetable::new(&instance, &solution), sequences(&first));
    // Even a clock that stands still, or was set back.
    for later in [now + 1.hour(), now, now - 1.hour()] {
        for (name, after) in sequences(&timetable.to_ics_replacing(&first, later).unwrap()) {
            let has_moved = ODD_NAMES[2..4].contains(&name.as_str());
            assert_eq!(after.cmp(&before[&name]), has_moved.cmp(&false), "{name}");
        }
    }
    let fresh = sequences(&timetable.to_ics(now + 1.second()).unwrap());
    assert!(fresh["@home"] > before["@home"]);
}

#[test]
fn a_session_without_dates_has_no_calendar_file() {
    let instance = changed(|file| file.calendar = None);
    let error = Timetable::new(&instance, &all_in(&instance, 0)).to_ics(Timestamp::UNIX_EPOCH);
    assert_has(&error.unwrap_err().to_string(), &["no calendar"]);
}

//! Calendars, as an independent parser reads them.

use std::collections::{BTreeSet, HashMap};

use jiff::{Timestamp, ToSpan};
use tempra_ett::format::InstanceFile;
use tempra_ett::{Instance, Period, Placement, Solution};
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
}

#[test]
fn a_session_without_dates_has_no_calendar_file() {
    let instance = changed(|file| file.calendar = None);
    let error = Timetable::new(&instance, &all_in(&instance, 0)).to_ics(Timestamp::UNIX_EPOCH);
    assert_has(&error.unwrap_err().to_string(), &["no calendar"]);
}

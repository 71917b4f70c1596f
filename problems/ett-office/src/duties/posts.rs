//! The duties that a timetable calls for.

use std::collections::BTreeMap;
use std::ops::Range;

use jiff::civil::DateTime;
use tempra_ett::format::Part;
use tempra_ett::{EventId, Instance, LocationId, Period, Solution};

use crate::attendance::{end, loads, parties, span};

/// One person's work in one room, in some periods of one day.
#[derive(Clone, Debug)]
pub struct Duty {
    /// `None` for an exam that has no room.
    pub room: Option<LocationId>,
    pub periods: Range<usize>,
    /// With any extra time.
    pub times: Option<(DateTime, DateTime)>,
    pub events: Vec<EventId>,
    /// The most students in the room at one time.
    pub students: usize,
    /// Whether the room would be left to itself without it.
    pub is_first: bool,
    pub invigilator: Option<usize>,
}

/// One event in one room.
struct Stay {
    event: EventId,
    periods: Range<usize>,
    students: usize,
    end: Option<DateTime>,
}

/// The duties of all written exams, in order of time, with nobody on them.
pub fn of(instance: &Instance, solution: &Solution) -> Vec<Duty> {
    // An exam without a room is by itself.
    let mut places = BTreeMap::<_, Vec<_>>::new();
    for event in instance.events().filter(|&e| instance.event(e).part() == Part::Written) {
        let parties = parties(instance, solution, event);
        for (room, students) in loads(instance, solution, event) {
            let here =
                parties.iter().filter(|p| p.room == room || solution.seating(event).is_empty());
            let listed: Vec<_> = here.flat_map(|party| &party.students).copied().collect();
            let (periods, end) =
                (span(instance, solution, event), end(instance, solution, event, &listed));
            let place = (room, room.is_none().then(|| instance.joint_leader(event)));
            places.entry(place).or_default().push(Stay { event, periods, students, end });
        }
    }
    let mut duties = Vec::new();
    for ((room, _), mut stays) in places {
        stays.sort_by_key(|stay| stay.periods.start);
        let mut rest = &stays[..];
        while !rest.is_empty() {
            let (sitting, later) = rest.split_at(first_sitting(rest));
            staff(instance, room, sitting, &mut duties);
            rest = later;
        }
    }
    duties.sort_by_key(|duty| duty.periods.start);
    duties
}

/// How many stays pass before the room is first empty.
fn first_sitting(stays: &[Stay]) -> usize {
    let mut until = stays[0].periods.end;
    let overlaps = |stay: &&Stay| {
        let overlaps = stay.periods.start < until;
        until = until.max(stay.periods.end);
        overlaps
    };
    stays.iter().take_while(overlaps).count()
}

/// The first duty lasts the whole sitting, and each further one while enough students are there.
fn staff(instance: &Instance, room: Option<LocationId>, stays: &[Stay], duties: &mut Vec<Duty>) {
    let load = |period: usize| -> usize {
        stays.iter().filter(|stay| stay.periods.contains(&period)).map(|stay| stay.students).sum()
    };
    let each = instance.file().students_per_invigilator.unwrap_or(usize::MAX).max(1);
    let until = stays.iter().map(|stay| stay.periods.end).max().unwrap_or(0);
    let needs = (stays[0].periods.start..until).map(|at| (at, load(at).div_ceil(each).max(1)));
    let needs: Vec<_> = needs.collect();
    for post in 1..=needs.iter().map(|&(_, people)| people).max().unwrap_or(0) {
        for run in needs.split(|&(_, people)| people < post).filter(|run| !run.is_empty()) {
            let periods = run[0].0..run[0].0 + run.len();
            let present = stays.iter().filter(|stay| overlap(&stay.periods, &periods));
            let slot = |period| instance.slot(Period::new(period));
            let times = || {
                let end = present.clone().filter_map(|stay| stay.end).max()?;
                let on_that_day = |time| end.date().to_datetime(time);
                let relief = slot(periods.end - 1).filter(|_| periods.end < until);
                let end = relief.map_or(end, |slot| on_that_day(slot.end));
                Some((on_that_day(slot(periods.start)?.start), end))
            };
            duties.push(Duty {
                room,
                times: times(),
                events: present.map(|stay| stay.event).collect(),
                students: periods.clone().map(load).max().unwrap_or(0),
                periods,
                is_first: post == 1,
                invigilator: None,
            });
        }
    }
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

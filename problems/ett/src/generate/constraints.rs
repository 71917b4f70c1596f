//! Constraints for a generated department. The hard ones all hold in its planted timetable.

use tempra::Rng;

use crate::format::ConstraintType as Kind;
use crate::format::Level::{self, Forbidden, Preferred, Undesired};
use crate::format::{Constraint, EventSelector};
use crate::{EventId, Instance, LocationId, Period, Solution};

/// One constraint of each further kind comes with every so many events.
const EVENTS_PER_ROUND: usize = 100;

pub(super) fn around(
    instance: &Instance,
    planted: &Solution,
    all_rules: bool,
    rng: &mut Rng,
) -> Vec<Constraint> {
    let mut author = Author { instance, planted, rng, constraints: Vec::new() };
    author.friday_afternoons();
    author.room_closures();
    for course in 0..instance.course_count() {
        author.course_wishes(course);
    }
    if all_rules {
        author.day_limits();
        let events: Vec<_> = instance.events().collect();
        for events in events.chunks(EVENTS_PER_ROUND) {
            author.absence_and_pin(events);
            author.pairs(events);
        }
    }
    author.constraints
}

struct Author<'a> {
    instance: &'a Instance,
    planted: &'a Solution,
    rng: &'a mut Rng,
    constraints: Vec<Constraint>,
}

impl Author<'_> {
    fn add(&mut self, kind: Kind, level: Level) -> &mut Constraint {
        let index = self.constraints.len();
        self.constraints.push(Constraint::new(kind, level));
        &mut self.constraints[index]
    }

    fn day(&self, event: EventId) -> usize {
        self.instance.day_of(self.planted[event].period)
    }

    /// The periods of a random day that none of `events` is on, unless the day drawn is taken.
    fn day_off(&mut self, mut events: impl Iterator<Item = EventId>) -> std::ops::Range<usize> {
        let (day, slots) = (self.rng.below(self.instance.days()), self.instance.slots_per_day());
        if events.any(|event| self.day(event) == day) {
            0..0
        } else {
            day * slots..(day + 1) * slots
        }
    }

    fn friday_afternoons(&mut self) {
        let week = 5 * self.instance.slots_per_day();
        for period in (week - 1..self.instance.periods()).step_by(week) {
            self.add(Kind::Period, Undesired).period = Some(period);
        }
    }

    fn room_closures(&mut self) {
        let instance = self.instance;
        let mut in_use = vec![vec![false; instance.periods()]; instance.location_count()];
        for event in instance.events() {
            let (start, location) =
                (self.planted[event].period.index(), self.planted[event].location);
            for room in location.iter().flat_map(|&location| instance.rooms_of(location)) {
                in_use[room.index()][start..start + instance.event(event).duration()].fill(true);
            }
        }
        for room in instance.locations().filter(|&room| instance.rooms_of(room) == [room]) {
            let period = self.rng.below(instance.periods());
            if !in_use[room.index()][period] {
                let closure = self.add(Kind::RoomPeriod, Forbidden);
                (closure.room, closure.period) =
                    (Some(instance.location_name(room).into()), Some(period));
            }
        }
        self.add(Kind::Room, Undesired).room =
            Some(instance.location_name(LocationId::new(1)).into());
    }

    fn course_wishes(&mut self, course: usize) {
        let instance = self.instance;
        let name = Some(instance.file().courses[course].name.clone());
        let first = instance.events_of(course).next().expect("a course has an event");
        if self.rng.chance(0.2) {
            for period in self.day_off(instance.events_of(course)) {
                let ban = self.add(Kind::EventPeriod, Forbidden);
                (ban.course, ban.period) = (name.clone(), Some(period));
            }
        }
        let part = Some(instance.event(first).part());
        let period = self.rng.below(instance.periods() / 2);
        if self.rng.chance(0.25) && instance.is_open(Period::new(period)) {
            let wish = self.add(Kind::EventPeriod, Preferred);
            (wish.course, wish.exam, wish.part) = (name.clone(), Some(0), part);
            wish.period = Some(period);
        }
        if let Some(location) = self.planted[first].location.filter(|_| self.rng.chance(0.1)) {
            let wish = self.add(Kind::EventRoom, Preferred);
            (wish.course, wish.part) = (name, part);
            wish.room = Some(instance.location_name(location).into());
        }
    }

    fn day_limits(&mut self) {
        let one_a_day = self.add(Kind::DayLimit, Forbidden);
        (one_a_day.max_exams, one_a_day.days) = (Some(1), Some(1));
        let teachers = self.add(Kind::DayLimit, Undesired);
        (teachers.max_exams, teachers.days) = (Some(3), Some(5));
        (teachers.each_teacher, teachers.weight) = (true, Some(3));
        let spread = self.add(Kind::EvenSpread, Undesired);
        (spread.days, spread.weight) = (Some(5), Some(1));
    }

    fn absence_and_pin(&mut self, events: &[EventId]) {
        let instance = self.instance;
        let event = super::one_of(self.rng, events);
        let course = instance.course_of(event);
        let courses =
            instance.courses_of_teacher(instance.teacher_of(instance.event(event).course()));
        let duties = courses.iter().flat_map(|&course| instance.events_of(course));
        let mut days_off = std::iter::repeat_with(|| self.day_off(duties.clone()));
        for period in days_off.find(|day| !day.is_empty()).unwrap_or_default() {
            let absence = self.add(Kind::TeacherPeriod, Forbidden);
            (absence.teacher, absence.period) = (Some(course.teacher.clone()), Some(period));
        }
        let placement = self.planted[event];
        self.constraints.push(Constraint {
            kind: Kind::Pin,
            course: Some(course.name.clone()),
            exam: Some(instance.event(event).exam()),
            part: Some(instance.event(event).part()),
            period: Some(placement.period.index()),
            room: placement.location.map(|location| instance.location_name(location).into()),
            ..Constraint::default()
        });
    }

    fn pairs(&mut self, events: &[EventId]) {
        let (instance, planted) = (self.instance, self.planted);
        let day = |event: EventId| instance.day_of(planted[event].period);
        let room = |event: EventId| planted[event].location;
        self.pair(Kind::Overlap, events, |a, b| day(a) != day(b));
        if let Some(overlap) = self.pair(Kind::Overlap, events, |a, b| day(a) != day(b)) {
            overlap.by_day = true;
        }
        if let Some(distance) = self.pair(Kind::Distance, events, |a, b| day(a) + 1 < day(b)) {
            (distance.min_distance, distance.directed) = (Some(instance.slots_per_day()), true);
        }
        self.pair(Kind::SameDay, events, |a, b| day(a) == day(b));
        self.pair(Kind::SameLocation, events, |a, b| room(a).is_some() && room(a) == room(b));
    }

    /// Adds a hard or soft constraint between two events of different courses for which it `holds`.
    fn pair(
        &mut self,
        kind: Kind,
        events: &[EventId],
        holds: impl Fn(EventId, EventId) -> bool,
    ) -> Option<&mut Constraint> {
        let instance = self.instance;
        let mut events = events.to_vec();
        self.rng.shuffle(&mut events);
        let mut pairs = events.iter().flat_map(|&a| events.iter().map(move |&b| (a, b)));
        let (a, b) = pairs.find(|&(a, b)| {
            instance.event(a).course() != instance.event(b).course() && holds(a, b)
        })?;
        let selector = |id| {
            let (course, event) = (instance.course_of(id), instance.event(id));
            Some(Box::new(EventSelector::new(&course.name, Some(event.exam()), Some(event.part()))))
        };
        let is_hard = self.rng.chance(0.5);
        let constraint = self.add(kind, if is_hard { Forbidden } else { Undesired });
        (constraint.first, constraint.second) = (selector(a), selector(b));
        constraint.weight = (!is_hard).then_some(4);
        Some(constraint)
    }
}

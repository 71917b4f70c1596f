//! A checked instance: events, rooms, students and the week.

use serde::Serialize;

/// The days of the week.
pub(crate) const DAYS: usize = 5;
/// The slots of one day.
pub(crate) const DAY: usize = 9;
/// The slots of the week. Slot `s` is position `s % DAY` of day `s / DAY`.
pub(crate) const SLOTS: usize = DAYS * DAY;

/// Events, rooms and students, in a week of five days with nine slots each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) events: Vec<Event>,
    pub(crate) rooms: Vec<Room>,
    /// How many kinds of equipment there are.
    pub(crate) room_features: usize,
    /// Each student's events, ascending.
    pub(crate) students: Vec<Vec<usize>>,
    /// Pairs of distinct events, of which the first must have the lower slot.
    pub(crate) precedences: Vec<(usize, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Event {
    /// Ascending.
    pub students: Vec<usize>,
    /// A bit for each feature that its room must have.
    pub needs: u128,
    /// A bit for each slot that it may use.
    pub slots: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Room {
    pub seats: usize,
    /// A bit for each feature that it has.
    pub features: u128,
}

/// The size and tightness of an instance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Features {
    /// The number of events.
    pub events: usize,
    /// The number of rooms.
    pub rooms: usize,
    /// The kinds of equipment that rooms have and events need.
    pub room_features: usize,
    /// The number of students.
    pub students: usize,
    /// The events of all students together.
    pub enrolments: usize,
    /// The pairs of events that must keep an order.
    pub precedences: usize,
    /// The share of the pairs of events that have a student in common.
    pub conflict_density: f64,
    /// The share of the slots that an event may use, on average.
    pub availability: f64,
    /// The rooms that suit an event, on average.
    pub suitable_rooms: f64,
    /// The events per room and slot.
    pub room_occupation: f64,
}

impl Instance {
    /// The most events that an instance may have.
    pub const MAX_EVENTS: usize = 10_000;
    /// The most rooms that an instance may have.
    pub const MAX_ROOMS: usize = 1_000;
    /// The most features of rooms that an instance may have.
    pub const MAX_FEATURES: usize = 128;
    /// The most students that an instance may have.
    pub const MAX_STUDENTS: usize = 100_000;
    /// The most events that one student may have: ten times what a week can hold.
    pub const MAX_EVENTS_OF_A_STUDENT: usize = 10 * SLOTS;

    /// The size and tightness of the instance.
    pub fn features(&self) -> Features {
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        let events = self.events.len();
        let sum = |count: &dyn Fn(usize) -> usize| (0..events).map(count).sum();
        let open = sum(&|event| self.events[event].slots.count_ones() as usize);
        Features {
            events,
            rooms: self.rooms.len(),
            room_features: self.room_features,
            students: self.students.len(),
            enrolments: self.students.iter().map(Vec::len).sum(),
            precedences: self.precedences.len(),
            conflict_density: share(sum(&|event| self.rivals(event).len()), events * (events - 1)),
            availability: share(open, events * SLOTS),
            suitable_rooms: share(sum(&|event| self.suitable_rooms(event).count()), events),
            room_occupation: share(events, self.rooms.len() * SLOTS),
        }
    }

    pub(crate) fn is_available(&self, event: usize, slot: usize) -> bool {
        self.events[event].slots >> slot & 1 == 1
    }

    /// Whether `room` has the seats and the features that `event` needs.
    pub(crate) fn suits(&self, event: usize, room: usize) -> bool {
        let (event, room) = (&self.events[event], &self.rooms[room]);
        room.seats >= event.students.len() && event.needs & !room.features == 0
    }

    pub(crate) fn suitable_rooms(&self, event: usize) -> impl Iterator<Item = usize> {
        (0..self.rooms.len()).filter(move |&room| self.suits(event, room))
    }

    /// The other events of the students of `event`, ascending, with how many students they share.
    pub(crate) fn rivals(&self, event: usize) -> Vec<(usize, usize)> {
        let mut shared = vec![0; self.events.len()];
        for &student in &self.events[event].students {
            self.students[student].iter().for_each(|&other| shared[other] += 1);
        }
        shared[event] = 0;
        shared.into_iter().enumerate().filter(|&(_, students)| students > 0).collect()
    }
}

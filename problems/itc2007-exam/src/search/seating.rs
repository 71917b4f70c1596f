//! How full each room is in each period, and what one more exam would cost there.

use tempra::HardSoft;

use super::model::{Model, Needs};
use crate::Placement;

/// Counts for every period and room. They may be negative: a [`Draft`](super::draft::Draft) keeps
/// its changes in a second `Seating`, which is read together with the timetable's.
#[derive(Clone, Debug)]
pub(super) struct Seating {
    sittings: Vec<Sitting>,
    /// `[period][room][duration]`: the exams.
    durations: Vec<i16>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Sitting {
    students: i32,
    exams: i16,
    exclusive: i16,
}

/// A room in a period, as an exam finds it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Company {
    students: i32,
    exams: i16,
    exclusive: i16,
    /// The exams that are as long as the one that asks.
    alike: i16,
}

impl Seating {
    pub fn empty(model: &Model) -> Self {
        let sittings = model.periods * model.rooms;
        Self {
            sittings: vec![Sitting::default(); sittings],
            durations: vec![0; sittings * model.durations],
        }
    }

    /// Seats an exam if `times` is 1, and takes it out if it is −1.
    #[inline]
    pub fn add(&mut self, model: &Model, exam: &Needs, place: Placement, times: i16) {
        let index = place.period() * model.rooms + place.room();
        let sitting = &mut self.sittings[index];
        sitting.students += i32::from(times) * exam.seats;
        sitting.exams += times;
        sitting.exclusive += times * i16::from(exam.exclusive);
        self.durations[index * model.durations + exam.duration] += times;
    }

    #[inline]
    pub fn company(&self, model: &Model, exam: &Needs, place: Placement) -> Company {
        let index = place.period() * model.rooms + place.room();
        let sitting = self.sittings[index];
        Company {
            students: sitting.students,
            exams: sitting.exams,
            exclusive: sitting.exclusive,
            alike: self.durations[index * model.durations + exam.duration],
        }
    }
}

impl Company {
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self {
            students: self.students + other.students,
            exams: self.exams + other.exams,
            exclusive: self.exclusive + other.exclusive,
            alike: self.alike + other.alike,
        }
    }

    /// The others in the room of an exam that is seated.
    #[inline]
    pub fn without(self, exam: &Needs) -> Self {
        Self {
            students: self.students - exam.seats,
            exams: self.exams - 1,
            exclusive: self.exclusive - i16::from(exam.exclusive),
            alike: self.alike - 1,
        }
    }

    /// What it costs if `exam` joins this company in `room`.
    #[inline]
    pub fn cost_of_joining(self, model: &Model, exam: &Needs, room: usize) -> HardSoft {
        let room = &model.instance.rooms[room];
        let unseated = (self.students + exam.seats - room.seats).max(0);
        let disturbed = self.exclusive + i16::from(exam.exclusive) * self.exams;
        let mixes = (self.exams > 0) & (self.alike == 0);
        let hard = unseated.min(exam.seats) + i32::from(disturbed) * model.rule_weight;
        let soft = room.penalty + i32::from(mixes) * model.instance.weights.mixed_durations;
        HardSoft::new(hard.into(), soft.into())
    }
}

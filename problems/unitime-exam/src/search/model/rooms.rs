//! What rooms cost each exam, and how they lie to each other.

use crate::criteria::Criterion;
use crate::instance::Instance;
use crate::score::exams::of_rooms;

/// A room that an exam lists.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    /// The cost of having this room alone, in whichever period. Infinite if it is too small.
    pub(crate) cost: f64,
    pub(crate) max_penalty: i32,
    pub(crate) room: u16,
}

pub(crate) struct RoomTables<'a> {
    instance: &'a Instance,
    /// By exam, the cheapest first.
    pub(crate) choices: Vec<Vec<Choice>>,
    /// By exam: how many of its choices are large enough.
    pub(crate) ample: Vec<usize>,
    /// By room: the one that it is a part of, and its own parts.
    pub(crate) relatives: Vec<Vec<u16>>,
    /// By period: the least that a room's own penalty costs.
    pub(crate) least_toll: Vec<f64>,
    /// The weight of a room's own penalty.
    pub(crate) toll: f64,
    /// From each room to each.
    distances: Vec<f64>,
}

impl<'a> RoomTables<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let (rooms, toll) = (&instance.rooms, instance.weight(Criterion::RoomPenalty));
        let (count, mut relatives) = (rooms.len(), vec![Vec::new(); rooms.len()]);
        let mut distances = vec![0.0; count * count];
        for (a, room) in rooms.iter().enumerate() {
            if let Some(parent) = room.parent {
                relatives[a].push(parent as u16);
                relatives[parent].push(a as u16);
            }
            for b in 0..=a {
                distances[a * count + b] = instance.campus.distance(a, b);
                distances[b * count + a] = distances[a * count + b];
            }
        }
        let least = |period: usize| {
            let penalties = rooms.iter().filter_map(|room| room.penalties[period]);
            penalties.map(|penalty| toll * f64::from(penalty)).fold(0.0, f64::min)
        };
        let least_toll = (0..instance.periods.len()).map(least).collect();
        let (choices, ample) = (Vec::new(), Vec::new());
        let mut tables = Self { instance, choices, ample, relatives, least_toll, toll, distances };
        for exam in 0..instance.exams.len() {
            let choices = tables.rank(exam);
            tables.ample.push(choices.partition_point(|choice| choice.cost.is_finite()));
            tables.choices.push(choices);
        }
        tables
    }

    fn rank(&self, exam: usize) -> Vec<Choice> {
        let this = &self.instance.exams[exam];
        let mut choices = Vec::with_capacity(this.rooms.len());
        for option in this.rooms.iter().filter(|_| this.max_rooms > 0) {
            let ample = self.seats(exam, option.room) >= this.size;
            let cost = if ample { self.cost(exam, &[option.room]) } else { f64::INFINITY };
            choices.push(Choice { cost, max_penalty: option.max_penalty, room: option.room });
        }
        let seats = |choice: &Choice| self.seats(exam, choice.room);
        choices.sort_by(|a, b| a.cost.total_cmp(&b.cost).then(seats(a).cmp(&seats(b))));
        choices
    }

    #[inline]
    pub(crate) fn seats(&self, exam: usize, room: u16) -> u32 {
        self.instance.exams[exam].seats_in(&self.instance.rooms[usize::from(room)])
    }

    /// What these rooms cost an exam, in whichever period.
    pub(crate) fn cost(&self, exam: usize, rooms: &[u16]) -> f64 {
        let values = of_rooms(self.instance, exam, rooms, |a, b| self.distance(a, b));
        values.iter().map(|&(criterion, value)| self.instance.weight(criterion) * value).sum()
    }

    #[inline]
    fn distance(&self, a: usize, b: usize) -> f64 {
        self.distances[a * self.relatives.len() + b]
    }

    /// Whether the way between two exams' rooms is too long for a back-to-back.
    #[inline]
    pub(crate) fn are_far(&self, from: &[u16], to: &[u16]) -> bool {
        let limit = self.instance.parameters.back_to_back_distance.unwrap_or(f64::INFINITY);
        from.iter().any(|&a| to.iter().any(|&b| self.distance(a.into(), b.into()) > limit))
    }

    /// Whether one of these rooms is a part of another.
    pub(crate) fn overlap(&self, rooms: &[u16]) -> bool {
        let parent = |&room: &u16| self.instance.rooms[usize::from(room)].parent;
        rooms.iter().filter_map(parent).any(|parent| rooms.contains(&(parent as u16)))
    }
}

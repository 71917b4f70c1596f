//! The cost as the competition defines it, one rule to a function.

use tempra::{Breakdown, HardSoft};

use crate::instance::{DAY, Instance, SLOTS};
use crate::solution::{Placement, Solution};

/// The cost of a solution, by component. An event that is left out counts under `unplaced` alone.
///
/// Hard are `unplaced`, `student_clash`, `room_clash`, `unsuitable_room`, `unavailable_slot` and
/// `precedence`. Soft are `last_slot`, `three_in_a_row` and `single_event_day`.
///
/// # Panics
/// If the solution belongs to another instance.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<HardSoft> {
    let week = Week::new(instance, &solution.places);
    let hard = |count: usize| HardSoft::violations(count as i64);
    let soft = |count: usize| HardSoft::penalty(count as i64);
    Breakdown::from([
        ("unplaced", hard(instance.events.len() - week.placed().count())),
        ("student_clash", hard(week.student_clashes())),
        ("room_clash", hard(week.room_clashes())),
        ("unsuitable_room", hard(week.unsuitable_rooms())),
        ("unavailable_slot", hard(week.unavailable_slots())),
        ("precedence", hard(week.broken_precedences())),
        ("last_slot", soft(week.last_slots())),
        ("three_in_a_row", soft(week.threes_in_a_row())),
        ("single_event_day", soft(week.single_event_days())),
    ])
}

struct Week<'a> {
    instance: &'a Instance,
    places: &'a [Option<Placement>],
    /// For each student, how many of their events are in each slot.
    loads: Vec<[usize; SLOTS]>,
}

impl<'a> Week<'a> {
    fn new(instance: &'a Instance, places: &'a [Option<Placement>]) -> Self {
        assert_eq!(places.len(), instance.events.len(), "the solution is of another instance");
        let load = |events: &Vec<usize>| {
            let mut load = [0; SLOTS];
            events.iter().filter_map(|&event| places[event]).for_each(|at| load[at.slot] += 1);
            load
        };
        Self { instance, places, loads: instance.students.iter().map(load).collect() }
    }

    fn placed(&self) -> impl Iterator<Item = (usize, Placement)> {
        self.places.iter().enumerate().filter_map(|(event, place)| Some((event, (*place)?)))
    }

    /// Every day of every student.
    fn days(&self) -> impl Iterator<Item = &[usize]> {
        self.loads.iter().flat_map(|load| load.chunks(DAY))
    }

    fn student_clashes(&self) -> usize {
        self.loads.iter().flatten().copied().map(pairs).sum()
    }

    fn room_clashes(&self) -> usize {
        let mut places: Vec<_> = self.places.iter().flatten().collect();
        places.sort();
        places.chunk_by(|a, b| a == b).map(|same| pairs(same.len())).sum()
    }

    fn unsuitable_rooms(&self) -> usize {
        self.placed().filter(|&(event, at)| !self.instance.suits(event, at.room)).count()
    }

    fn unavailable_slots(&self) -> usize {
        self.placed().filter(|&(event, at)| !self.instance.is_available(event, at.slot)).count()
    }

    fn broken_precedences(&self) -> usize {
        let both = |&(a, b): &(usize, usize)| self.places[a].zip(self.places[b]);
        let orders = self.instance.precedences.iter().filter_map(both);
        orders.filter(|(first, second)| first.slot >= second.slot).count()
    }

    fn last_slots(&self) -> usize {
        self.days().filter(|day| day[DAY - 1] > 0).count()
    }

    fn threes_in_a_row(&self) -> usize {
        self.days().flat_map(|day| day.windows(3)).filter(|three| !three.contains(&0)).count()
    }

    fn single_event_days(&self) -> usize {
        self.days().filter(|day| day.iter().filter(|&&events| events > 0).count() == 1).count()
    }
}

fn pairs(count: usize) -> usize {
    count * count.saturating_sub(1) / 2
}

//! The sum of the terms for a timetable, which defines them.

use std::collections::{BTreeMap, BTreeSet};

use tempra::HardSoft;

use super::Terms;
use crate::lowering::{Tie, TieKind};
use crate::{EventId, LocationId, Solution};

impl Terms<'_> {
    /// The sum of all terms, which equals the total of [`validate`](crate::validate).
    /// This is their definition, and takes time quadratic in the events.
    pub fn cost(&self, solution: &Solution) -> HardSoft {
        let instance = self.instance;
        let start = |event: EventId| solution[event].period.index() as i32;
        let date = |event: EventId| instance.date_number(solution[event].period);
        let mut cost = self.student_cost(solution) + self.load_cost(solution);
        for event in instance.events() {
            cost += self.event_cost(solution, event) + self.seating_cost(solution, event);
        }
        for pair in self.pairs() {
            cost += self.gaps()[pair.gap].cost(start(pair.second) - start(pair.first));
        }
        for gap in self.day_gaps() {
            cost += gap.limit.cost(date(gap.second) - date(gap.first));
        }
        for quota in self.quotas() {
            let mut load = vec![0; instance.days()];
            quota.events.iter().for_each(|&e| load[instance.day_of(solution[e].period)] += 1);
            for window in load.windows(quota.days) {
                let excess = window.iter().sum::<usize>().saturating_sub(quota.limit);
                cost += quota.weight * excess as i64;
            }
        }
        let broken = self.ties().iter().filter(|tie| !self.holds(solution, tie));
        cost + broken.map(|tie| tie.cost).sum()
    }

    fn holds(&self, solution: &Solution, tie: &Tie) -> bool {
        let (instance, events) = (self.instance, [tie.first, tie.second]);
        let [first, second] = events.map(|event| solution[event]);
        if tie.kind == TieKind::SameDay {
            return instance.day_of(first.period) == instance.day_of(second.period);
        }
        if !events.iter().any(|&event| instance.event(event).is_seated()) {
            return first.location == second.location;
        }
        let [first, second] = events.map(|event| {
            let (_, own) = solution.split_seating(instance, event);
            let is_main = |room: &LocationId| own.iter().all(|seats| seats.room != *room);
            solution.rooms(instance, event).filter(is_main).collect::<BTreeSet<_>>()
        });
        first.is_subset(&second) || second.is_subset(&first)
    }

    /// The other events that use `room` while `event` is on.
    fn meeting(
        &self,
        solution: &Solution,
        event: EventId,
        room: LocationId,
    ) -> impl Iterator<Item = EventId> {
        let start = |event: EventId| solution[event].period.index();
        let end = move |event| start(event) + self.duration(event);
        self.instance.events().filter(move |&other| {
            let overlap = other != event && start(event) < end(other) && start(other) < end(event);
            overlap && solution.rooms(self.instance, other).any(|used| used == room)
        })
    }

    /// An event's own terms, and its clashes in a room with lower-numbered events.
    fn event_cost(&self, solution: &Solution, event: EventId) -> HardSoft {
        let rooms = solution.rooms(self.instance, event);
        let met = rooms.flat_map(|room| self.meeting(solution, event, room));
        let clashes: BTreeSet<_> =
            met.filter(|&other| other < event && !self.instance.may_share(event, other)).collect();
        let placement = solution[event];
        let availability = placement.location.map(|location| {
            self.availability_cost(location, placement.period, self.duration(event))
        });
        self.period_costs(event)[placement.period.index()]
            + self.location_cost(event, placement.location)
            + availability.unwrap_or_default()
            + HardSoft::violations(clashes.len() as i64)
    }

    /// What an event's rooms cost, and the seats and own rooms that it lacks.
    fn seating_cost(&self, solution: &Solution, id: EventId) -> HardSoft {
        let (instance, event) = (self.instance, self.instance.event(id));
        let (main, own) = solution.split_seating(instance, id);
        let mut cost = HardSoft::ZERO;
        for (index, seats) in solution.seating(id).iter().enumerate() {
            cost += self.seat_cost(id, seats.room, index >= main.len())
                + self.availability_cost(seats.room, solution[id].period, event.duration());
        }
        if !event.is_seated() {
            return cost;
        }
        let seated: usize = solution.seating(id).iter().map(|seats| seats.students).sum();
        let alone = own.iter().filter(|own| self.meeting(solution, id, own.room).next().is_none());
        let hard = event.students().saturating_sub(seated)
            + main.len().saturating_sub(event.max_rooms())
            + (event.own_rooms() - alone.count());
        let split = main.len().saturating_sub(1).pow(2);
        cost + HardSoft::new(hard as i64, instance.weights().room_split * split as i64)
    }

    /// The students above the seats, in each room and period.
    fn load_cost(&self, solution: &Solution) -> HardSoft {
        let mut loads = BTreeMap::<_, usize>::new();
        for event in self.instance.events() {
            for period in (solution[event].period.index()..).take(self.duration(event)) {
                for seats in solution.seating(event) {
                    *loads.entry((seats.room, period)).or_default() += seats.students;
                }
            }
        }
        let excess =
            loads.iter().map(|(key, load)| load.saturating_sub(self.instance.seats(key.0)));
        HardSoft::violations(excess.sum::<usize>() as i64)
    }

    fn student_cost(&self, solution: &Solution) -> HardSoft {
        let (instance, groups) = (self.instance, self.instance.student_groups());
        let (weights, slots) = (instance.weights(), instance.slots_per_day());
        let mut total = HardSoft::ZERO;
        for group in 0..groups.len() {
            let events = groups.exams(group).iter().map(|&event| EventId::new(event as usize));
            let spans = events.map(|event| {
                let start = solution[event].period.index();
                start..start + self.duration(event)
            });
            let (mut taken, mut days) = (BTreeSet::new(), BTreeMap::<_, usize>::new());
            let mut cost = HardSoft::ZERO;
            for span in spans.clone() {
                let clashes = span.clone().filter(|&period| !taken.insert(period)).count();
                let day = span.start / slots;
                let on_day = days.entry(day).or_default();
                *on_day += 1;
                let next = spans.clone().filter(|n| n.start == span.end && n.start / slots == day);
                cost += instance.student_clash_cost() * clashes as i64;
                cost.soft += weights.crowded_day * i64::from(*on_day > instance.max_exams_a_day())
                    + weights.back_to_back * next.count() as i64;
            }
            total += cost * groups.students(group).into();
        }
        total
    }
}

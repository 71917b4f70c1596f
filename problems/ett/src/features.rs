//! The size and the tightness of an instance.

use serde::Serialize;

use crate::format::RoomType;
use crate::terms::Terms;
use crate::{EventId, Instance, Period};

/// Figures that describe an instance. Each density and share lies between 0 and 1.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Features {
    /// The courses.
    pub courses: usize,
    /// The events.
    pub events: usize,
    /// The periods.
    pub periods: usize,
    /// The single rooms.
    pub rooms: usize,
    /// The periods in a day.
    pub slots_per_day: usize,
    /// The days.
    pub days: usize,
    /// The composite rooms.
    pub composite_rooms: usize,
    /// The teachers.
    pub teachers: usize,
    /// The curricula.
    pub curricula: usize,
    /// The entries of `Constraints`.
    pub constraints: usize,
    /// The share of all pairs of events that must not overlap.
    pub hard_conflict_density: f64,
    /// The share of all pairs of events that may overlap at a cost.
    pub soft_conflict_density: f64,
    /// The share of all pairs of events with a limit on their distance.
    pub distance_density: f64,
    /// The mean number of events whose distance from an event matters.
    pub mean_neighbours: f64,
    /// The share of the periods in which an event may start, on average.
    pub period_availability: f64,
    /// The room-periods requested for each one in the open periods. Above 1, nothing is feasible.
    pub room_occupancy: f64,
    /// The students, if there are enrolments.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub students: Option<usize>,
    /// The events of all those students together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enrolments: Option<usize>,
    /// The share of all pairs of events that have a student in common.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub student_conflict_density: Option<f64>,
    /// The seats of all rooms, if any event is seated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seats: Option<usize>,
    /// The seats needed for each one in the open periods. Above 1, nothing is feasible.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seat_occupancy: Option<f64>,
}

impl Features {
    /// Measures an instance.
    pub fn of(instance: &Instance) -> Self {
        let (file, terms) = (instance.file(), Terms::new(instance));
        let (events, periods) = (instance.event_count(), instance.periods());
        let rooms = file.rooms.iter().filter(|room| room.kind != RoomType::Composite).count();
        let gaps = || terms.pairs().iter().map(|pair| &terms.gaps()[pair.gap]);
        let conflicts = || gaps().map(|gap| gap.conflict());
        let density = |pairs| ratio(pairs, events * (events - 1) / 2);
        let starts = |event| terms.period_costs(event).iter().filter(|cost| cost.hard == 0).count();
        let demand = |id: EventId| instance.event(id).need().rooms() * terms.duration(id);
        let open = (0..periods).filter(|&period| instance.is_open(Period::new(period))).count();
        let per_event = |count: &dyn Fn(EventId) -> usize| {
            instance.has_students().then(|| instance.events().map(count).sum::<usize>())
        };
        let shared = per_event(&|event| instance.student_groups().neighbours(event.index()).len());
        let seats = instance
            .has_seating()
            .then(|| instance.seated_rooms().map(|room| instance.seats(room)).sum());
        let seated =
            instance.events().map(|id| instance.event(id)).filter(|event| event.is_seated());
        let seated = seated.map(|event| event.students() * event.duration()).sum();
        Self {
            courses: instance.course_count(),
            events,
            periods,
            rooms,
            slots_per_day: instance.slots_per_day(),
            days: instance.days(),
            composite_rooms: instance.location_count() - rooms,
            teachers: instance.teacher_count(),
            curricula: file.curricula.len(),
            constraints: file.constraints.len(),
            hard_conflict_density: density(conflicts().filter(|cost| cost.hard > 0).count()),
            soft_conflict_density: density(
                conflicts().filter(|cost| cost.hard == 0 && cost.soft > 0).count(),
            ),
            distance_density: density(gaps().filter(|gap| !gap.limits().is_empty()).count()),
            mean_neighbours: ratio(2 * terms.pairs().len(), events),
            period_availability: ratio(instance.events().map(starts).sum(), events * periods),
            room_occupancy: ratio(instance.events().map(demand).sum(), rooms * open),
            students: instance.has_students().then(|| instance.student_count()),
            enrolments: per_event(&|event| instance.students_of(event).len()),
            student_conflict_density: shared.map(|shared| density(shared / 2)),
            seats,
            seat_occupancy: seats.map(|seats| ratio(seated, seats * open)),
        }
    }
}

fn ratio(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

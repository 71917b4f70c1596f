//! The problem, declared. A variable is an event, and its value a slot.

use tempra::model::{Model, ModelError, pairs_within};

use crate::instance::{DAY, DAYS, Instance, SLOTS};

pub(crate) fn declare(instance: &Instance) -> Result<Model<'_>, ModelError> {
    let Instance { events, rooms, students, precedences, .. } = instance;
    let mut model = Model::declare(events.len(), |_| 0..SLOTS);
    model.named(|event, slot| format!("event {event} in slot {slot}"));

    model.hard("student_clash").pairs(pairs_within(students), |a, b| a == b);
    model.rooms("room_clash", |_| 0..rooms.len());
    model.hard("unsuitable_room").by_room().each(|event, (_, room)| !instance.suits(event, room));
    model.hard("unavailable_slot").each(|event, slot| !instance.is_available(event, slot));
    model.hard("precedence").pairs(precedences.iter().copied(), |first, second| first >= second);

    let busy = move |event: usize, slot| {
        let (day, hour) = (slot / DAY, slot % DAY);
        events[event].students.iter().map(move |student| (day * students.len() + student, hour))
    };
    model
        .soft(["last_slot", "three_in_a_row", "single_event_day"])
        .pattern((DAYS * students.len(), DAY), busy, |_, day| {
            let threes = day & day >> 1 & day >> 2;
            [day >> (DAY - 1), threes.count_ones().into(), day.is_power_of_two().into()]
        })
        .about(|line| format!("student {}, day {}", line % students.len(), line / students.len()));
    model.build()
}

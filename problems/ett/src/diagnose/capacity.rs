//! Events that need more of something than the periods open to them offer.

use super::{Obstacle, Options};
use crate::format::RoomType;
use crate::instance::Need;
use crate::terms::Quota;
use crate::{EventId, Period, Role, say};

pub(super) fn shortages(options: &Options<'_>) -> Vec<Obstacle> {
    let (instance, file) = (options.instance, options.instance.file());
    let events =
        |courses: &[usize]| courses.iter().flat_map(|&course| instance.events_of(course)).collect();
    let mut obstacles = Vec::new();
    for (index, name) in file.teachers.iter().enumerate() {
        let events = events(instance.courses_of_teacher(index));
        obstacles.extend(one_at_a_time(options, &say!(instance, "teacher {name}", name), events));
    }
    for (index, curriculum) in file.curricula.iter().enumerate() {
        let events = events(instance.courses_of_curriculum(index, Role::Primary));
        obstacles.extend(one_at_a_time(
            options,
            &say!(instance, "curriculum {name}", name = curriculum.name),
            events,
        ));
    }
    // A shortage of large rooms is often one of the smaller sizes too.
    let of_a_size = Need::SIZES.into_iter().rev().find_map(|size| rooms_of_size(options, size));
    if of_a_size.is_none() {
        let mut users = vec![Vec::new(); instance.location_count()];
        for event in instance.events() {
            options
                .unavoidable_rooms(event)
                .iter()
                .for_each(|room| users[room.index()].push(event));
        }
        for (room, events) in file.rooms.iter().zip(users) {
            obstacles.extend(one_at_a_time(
                options,
                &say!(instance, "room {room}", room = room.name),
                events,
            ));
        }
    }
    obstacles.extend(of_a_size);
    obstacles.extend(
        options
            .terms
            .hard_quotas()
            .filter_map(|(quota, source)| within_quota(options, quota, source)),
    );
    obstacles
}

/// Some events whose summed demand is above the supply of all periods that any of them may take.
struct Shortage {
    events: Vec<EventId>,
    demand: usize,
    supply: usize,
}

/// Tries the most confined event, then the two most confined, and so on, and keeps the worst.
/// `supply` is told for each period whether one of the events may take it.
fn find_shortage(
    options: &Options<'_>,
    mut events: Vec<EventId>,
    demand: impl Fn(EventId) -> usize,
    supply: impl Fn(&[bool]) -> usize,
) -> Option<Shortage> {
    events.sort_by_key(|&event| (options.starts(event).len(), options.starts(event).first()));
    let total: usize = events.iter().map(|&event| demand(event)).sum();
    let mut usable = vec![false; options.instance.periods()];
    let (mut demanded, mut supplied) = (0, 0);
    let mut worst = (0, 0, 0);
    for (index, &event) in events.iter().enumerate() {
        let mut has_grown = false;
        for start in options.starts(event) {
            let span = &mut usable[start.index()..][..options.terms.duration(event)];
            has_grown |= span.contains(&false);
            span.fill(true);
        }
        if has_grown {
            supplied = supply(&usable);
        }
        demanded += demand(event);
        if demanded.saturating_sub(supplied) > worst.1 - worst.2 {
            worst = (index + 1, demanded, supplied);
        }
        if supplied >= total {
            break;
        }
    }
    let (length, demand, supply) = worst;
    events.truncate(length);
    events.sort_unstable();
    (length > 0).then_some(Shortage { events, demand, supply })
}

impl Shortage {
    fn because(self, options: &Options<'_>, cause: String) -> Obstacle {
        let sentence = format!("{cause}: {}", options.instance.event_list(&self.events));
        Obstacle { events: self.events, sentence }
    }
}

fn one_at_a_time(options: &Options<'_>, owner: &str, mut events: Vec<EventId>) -> Option<Obstacle> {
    options.instance.merge_simultaneous(&mut events);
    let periods = |usable: &[bool]| usable.iter().filter(|&&usable| usable).count();
    let shortage = find_shortage(options, events, |event| options.terms.duration(event), periods)?;
    let cause = say!(
        options.instance,
        "{owner} has {n} {n|event|events} that need {need} {need|period|periods}, but only {open} {open|period|periods} open to them",
        owner,
        n = shortage.events.len(),
        need = shortage.demand,
        open = shortage.supply
    );
    Some(shortage.because(options, cause))
}

fn rooms_of_size(options: &Options<'_>, size: RoomType) -> Option<Obstacle> {
    let Options { instance, terms, .. } = *options;
    let large_enough = instance.locations().zip(&instance.file().rooms);
    let large_enough =
        large_enough.filter(|(_, room)| (size..RoomType::Composite).contains(&room.kind));
    let open_rooms = |period| {
        large_enough
            .clone()
            .filter(|&(room, _)| terms.availability_cost(room, period, 1).hard == 0)
            .count()
    };
    let open_rooms: Vec<_> = (0..instance.periods()).map(Period::new).map(open_rooms).collect();
    let supply = |usable: &[bool]| {
        open_rooms.iter().zip(usable).map(|(rooms, &usable)| rooms * usize::from(usable)).sum()
    };
    let demand = |event| instance.event(event).need().at_least(size) * terms.duration(event);
    let events = instance
        .events()
        .filter(|&event| demand(event) > 0 && instance.joint_leader(event) == event)
        .collect();
    let shortage = find_shortage(options, events, demand, supply)?;
    let cause = say!(
        instance,
        "there are too few rooms of size {size} or larger: {n} {n|event|events} ask for {need} {need|room-period|room-periods}, but the periods open to them have {open}",
        size = instance.language().word("values", &format!("{size:?}")),
        n = shortage.events.len(),
        need = shortage.demand,
        open = shortage.supply
    );
    Some(shortage.because(options, cause))
}

fn within_quota(options: &Options<'_>, quota: &Quota, source: &str) -> Option<Obstacle> {
    // Filling each usable day as far as its window allows fits the most events.
    let supply = |usable: &[bool]| {
        let mut before = vec![0];
        for (day, periods) in usable.chunks(options.instance.slots_per_day()).enumerate() {
            let filled = before[(day + 1).saturating_sub(quota.days)] + quota.limit;
            before.push(if periods.contains(&true) { filled } else { before[day] });
        }
        before[before.len() - 1]
    };
    let shortage = find_shortage(options, quota.events.clone(), |_| 1, supply)?;
    let cause = say!(
        options.instance,
        "{source} allows {limit} {limit|exam|exams} in {days} {days|day|days}, so only {fit} of these {n} fit on the days open to them",
        source,
        limit = quota.limit,
        days = quota.days,
        fit = shortage.supply,
        n = shortage.demand
    );
    Some(shortage.because(options, cause))
}

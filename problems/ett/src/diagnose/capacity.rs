//! Teachers, curricula, rooms, seats and limits that have too little time for their events.

use super::obstacle::Obstacle;
use super::options::Options;
use super::shortage::{find_shortage, lack_of, lack_of_periods};
use crate::format::RoomType;
use crate::instance::Need;
use crate::terms::Quota;
use crate::{EventId, LocationId, Period, Role, say};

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
    obstacles.extend(seats(options).or_else(|| whole_rooms(options)));
    obstacles.extend(
        options
            .terms
            .hard_quotas()
            .filter_map(|(quota, source)| within_quota(options, quota, source)),
    );
    obstacles
}

fn one_at_a_time(options: &Options<'_>, owner: &str, mut events: Vec<EventId>) -> Option<Obstacle> {
    options.instance.merge_simultaneous(&mut events);
    let shortage = lack_of_periods(options, events)?;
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

/// For each period, the sum of `offer` over those of the rooms that are available.
fn offers(
    options: &Options<'_>,
    rooms: impl Iterator<Item = LocationId> + Clone,
    offer: impl Fn(LocationId) -> usize,
) -> impl Iterator<Item = usize> {
    (0..options.instance.periods()).map(Period::new).map(move |period| {
        let open = rooms
            .clone()
            .filter(|&room| options.terms.availability_cost(room, period, 1).hard == 0);
        open.map(&offer).sum()
    })
}

fn seats(options: &Options<'_>) -> Option<Obstacle> {
    let instance = options.instance;
    let offers = offers(options, instance.seated_rooms(), |room| instance.seats(room));
    let takes = |id| instance.event(id).students() * usize::from(instance.event(id).is_seated());
    let shortage = lack_of(options, offers, takes)?;
    let cause = say!(
        instance,
        "there are too few seats: {n} {n|exam needs|exams need} {need}, but the periods open to them have {open} in all",
        n = shortage.events.len(),
        need = shortage.demand,
        open = shortage.supply
    );
    Some(shortage.because(options, cause))
}

/// The rooms that seated events cannot share.
fn whole_rooms(options: &Options<'_>) -> Option<Obstacle> {
    let instance = options.instance;
    let largest = instance.seated_rooms().map(|room| instance.seats(room)).max()?;
    let takes = |id| {
        let event = instance.event(id);
        let is_alone =
            event.is_seated() && !instance.shares_rooms(id) && instance.joint_leader(id) == id;
        event.own_rooms()
            + usize::from(is_alone) * (event.students() - event.own_rooms()).div_ceil(largest)
    };
    let shortage = lack_of(options, offers(options, instance.seated_rooms(), |_| 1), takes)?;
    let cause = say!(
        instance,
        "there are too few rooms for those who cannot share one: {n} {n|exam needs|exams need} {need} room-periods, but the periods open to them have {open}",
        n = shortage.events.len(),
        need = shortage.demand,
        open = shortage.supply
    );
    Some(shortage.because(options, cause))
}

fn rooms_of_size(options: &Options<'_>, size: RoomType) -> Option<Obstacle> {
    let instance = options.instance;
    let kind = |room: &LocationId| instance.file().rooms[room.index()].kind;
    let large_enough =
        instance.locations().filter(|room| (size..RoomType::Composite).contains(&kind(room)));
    let takes = |id| {
        instance.event(id).need().at_least(size) * usize::from(instance.joint_leader(id) == id)
    };
    let shortage = lack_of(options, offers(options, large_enough, |_| 1), takes)?;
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

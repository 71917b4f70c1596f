//! The criteria that depend on one exam's period or rooms alone. The search fills its tables
//! from these same functions.

use crate::criteria::Criterion;
use crate::instance::Instance;

/// What an exam adds to the criteria by its period.
pub(crate) fn of_period(instance: &Instance, exam: usize, period: usize) -> [(Criterion, f64); 6] {
    let (this, parameters) = (&instance.exams[exam], &instance.parameters);
    let own = f64::from(this.periods[period].unwrap_or(0));
    let penalty = 2.0 * own + f64::from(instance.periods[period].penalty);
    let (index, people) = (period as f64, f64::from(this.size) + 1.0);
    let late = index >= (instance.periods.len() as f64 * parameters.large_period + 0.5).floor();
    let large = parameters.large_size.is_some_and(|large| this.size >= large);
    let rotation = this.average.map_or(0.0, |average| (index + 1.0) * f64::from(average + 1));
    let shift = instance.initial.period(exam).map_or(0, |initial| initial.abs_diff(period));
    [
        (Criterion::PeriodPenalty, penalty),
        (Criterion::PeriodSizePenalty, penalty * people),
        (Criterion::PeriodIndexPenalty, index),
        (Criterion::ExamRotationPenalty, rotation),
        (Criterion::LargeExamsPenalty, f64::from(large && late)),
        (Criterion::PerturbationPenalty, shift as f64 * people),
    ]
}

/// The rooms' own penalties in a period, which count as [`Criterion::RoomPenalty`] too.
pub(crate) fn of_rooms_in(instance: &Instance, rooms: &[u16], period: usize) -> f64 {
    let penalty = |&room: &u16| instance.rooms[usize::from(room)].penalties[period].unwrap_or(0);
    rooms.iter().map(penalty).map(f64::from).sum()
}

/// What an exam adds to the criteria by its rooms, in whichever period.
pub(crate) fn of_rooms(
    instance: &Instance,
    exam: usize,
    rooms: &[u16],
    distance: impl Fn(usize, usize) -> f64,
) -> [(Criterion, f64); 6] {
    let this = &instance.exams[exam];
    let penalty = |&room: &u16| this.option(room.into()).map_or(0, |option| option.penalty);
    let spare = seats(instance, exam, rooms).saturating_sub(this.size.into()) as f64;
    let waste =
        if spare > 0.0 { libm::pow(spare, instance.parameters.room_size_factor) } else { 0.0 };
    let between = |(&a, &b): (&u16, &u16)| distance(a.into(), b.into());
    let within = rooms.iter().enumerate().flat_map(|(i, a)| rooms[..i].iter().map(move |b| (a, b)));
    let favoured = rooms.iter().flat_map(|a| this.favourites.iter().map(move |b| (a, b)));
    let new = instance.initial.0[exam]
        .as_ref()
        .map_or(0, |initial| rooms.iter().filter(|room| !initial.rooms.contains(room)).count());
    [
        (Criterion::RoomPenalty, 2.0 * rooms.iter().map(penalty).map(f64::from).sum::<f64>()),
        (Criterion::RoomSizePenalty, waste),
        (Criterion::RoomSplitPenalty, rooms.len().saturating_sub(1).pow(2) as f64),
        (Criterion::RoomSplitDistancePenalty, mean(within.map(between))),
        (Criterion::RoomPerturbationPenalty, new as f64),
        (Criterion::DistanceToStronglyPreferredRoom, mean(favoured.map(between))),
    ]
}

/// The seats that an exam has in these rooms.
pub(crate) fn seats(instance: &Instance, exam: usize, rooms: &[u16]) -> u64 {
    let seats = |&room: &u16| instance.exams[exam].seats_in(&instance.rooms[usize::from(room)]);
    rooms.iter().map(seats).map(u64::from).sum()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    if count > 0.0 { sum / count } else { 0.0 }
}

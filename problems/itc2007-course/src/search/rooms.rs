//! Moves between rooms, in which every lecture keeps its period.

use tempra::{HardSoft, Limit};

use super::delta::of_room;
use super::moves::{Kind, Move, Proposal, offer};
use super::timetable::{Step, Timetable};

/// A lecture takes another room, and gives its own to whoever is there.
#[derive(Clone, Debug, Default)]
pub(super) struct RoomSwap;

impl Kind for RoomSwap {
    const NAME: &'static str = "RoomSwap";

    fn targets(timetable: &Timetable) -> usize {
        timetable.model.rooms
    }

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        lecture: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let place = timetable.place(lecture).filter(|place| place.room() != to)?;
        let (period, from) = (place.period(), place.room());
        let step = Step::new(lecture, period, to);
        let soft = of_room(timetable, timetable.course(lecture), from, to);
        let Some(other) = timetable.occupant(period, to) else {
            return offer([step], soft, limit);
        };
        let soft = soft + of_room(timetable, timetable.course(other), to, from);
        offer([step, Step::new(other, period, from)], soft, limit)
    }
}

/// A course takes all its lectures in one room to another, the courses that it meets there bring
/// all of theirs the other way, and so on. No course gains a room.
#[derive(Clone, Debug, Default)]
pub(super) struct RoomChain;

impl Kind for RoomChain {
    const NAME: &'static str = "RoomChain";

    fn targets(timetable: &Timetable) -> usize {
        timetable.model.rooms
    }

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        first: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let from = timetable.place(first).filter(|place| place.room() != to)?.room();
        let mut chain = Move::new();
        let mut soft = enlist(timetable, timetable.course(first), [from, to], &mut chain)?;
        limit.check(soft)?;
        let mut next = 0;
        while let Some(&step) = chain.get(next) {
            let place = step.to?;
            if let Some(met) = timetable.occupant(place.period(), place.room())
                && chain.iter().all(|step| step.lecture() != met)
            {
                let rooms = [place.room(), from + to - place.room()];
                let course = timetable.course(met);
                if chain.iter().any(|step| timetable.course(step.lecture()) == course) {
                    // Its lectures would only trade rooms, which `enlist` does not price.
                    return None;
                }
                soft += enlist(timetable, course, rooms, &mut chain)?;
            }
            next += 1;
        }
        Some((chain, limit.check(HardSoft::penalty(soft))?))
    }
}

/// Adds the lectures of `course` in one room to `chain`, bound for the other. Returns the delta.
#[inline]
fn enlist(
    timetable: &Timetable,
    course: usize,
    [from, to]: [usize; 2],
    chain: &mut Move,
) -> Option<i64> {
    let model = timetable.model;
    for lecture in model.courses[course].lectures.clone() {
        if let Some(place) = timetable.place(lecture).filter(|place| place.room() == from) {
            chain.try_push(Step::new(lecture, place.period(), to)).ok()?;
        }
    }
    let standing = model.standing(course, to) - model.standing(course, from);
    let united = timetable.rooms.count(course, to) > 0;
    Some(timetable.rooms.count(course, from) * standing - i64::from(united))
}

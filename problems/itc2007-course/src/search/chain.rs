//! Kempe chains: several lectures trade places between two periods.

use tempra::{HardSoft, Limit};

use super::delta::{cheapest_room, of_period, room_saving};
use super::moves::{Kind, Move, Proposal};
use super::timetable::{Place, Step, Timetable};

/// A lecture goes to another period, the rival and the holder of its room that it meets there come
/// the other way, and so on. Every lecture keeps its room. A chain in which a lecture meets two
/// rivals is seldom worth its price, and is given up.
#[derive(Clone, Debug, Default)]
pub(super) struct KempeChain;

impl Kind for KempeChain {
    const NAME: &'static str = "KempeChain";

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        first: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let start = timetable.place(first)?;
        let both = start.period() + to;
        let mut chain = Move::new();
        chain.push(Step::new(first, to, start.room()));
        let mut next = 0;
        while let Some(&step) = chain.get(next) {
            let (course, place) = (timetable.course(step.lecture()), step.to?);
            let blockers = timetable.blockers(course, place.period());
            let rival = blockers.single();
            if rival.map_or(!blockers.is_empty(), |rival| timetable.course(rival) == course) {
                return None;
            }
            for met in
                [rival, timetable.occupant(place.period(), place.room())].into_iter().flatten()
            {
                if chain.iter().all(|step| step.lecture() != met) {
                    let room = timetable.place(met)?.room();
                    chain.try_push(Step::new(met, both - place.period(), room)).ok()?;
                }
            }
            next += 1;
        }
        let mut soft = 0;
        for step in &chain {
            let to = step.to?.period();
            soft += of_period(timetable, timetable.course(step.lecture()), both - to, to);
        }
        Some((chain, limit.check(HardSoft::penalty(soft))?))
    }
}

/// A lecture goes to another period, its only rival there comes the other way, that one's second
/// rival follows the lecture, and so on, for three lectures or more. Then they find rooms.
#[derive(Clone, Debug, Default)]
pub(super) struct RivalChain;

impl Kind for RivalChain {
    const NAME: &'static str = "RivalChain";

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        first: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let mut chain = follow_rivals(timetable, first, to)?;
        let (mut soft, mut saving) = (0, 0);
        for step in &chain {
            let (course, from) =
                (timetable.course(step.lecture()), timetable.place(step.lecture())?);
            soft += of_period(timetable, course, from.period(), step.to?.period());
            saving += room_saving(timetable, course, from.room());
        }
        limit.check(soft - saving)?;
        for index in 0..chain.len() {
            soft += settle(timetable, &mut chain, index)?;
        }
        Some((chain, limit.check(HardSoft::penalty(soft))?))
    }
}

/// The steps of a [`RivalChain`], each still with the room that its lecture has now.
#[inline]
fn follow_rivals(timetable: &Timetable, first: usize, mut to: usize) -> Option<Move> {
    let mut chain = Move::new();
    let (mut lecture, mut blockers) = (first, timetable.blockers(timetable.course(first), to));
    loop {
        let from = timetable.place(lecture)?;
        chain.try_push(Step::new(lecture, to, from.room())).ok()?;
        if blockers.is_empty() {
            return (chain.len() > 2).then_some(chain);
        }
        let rival =
            blockers.single().filter(|&r| timetable.course(r) != timetable.course(lecture))?;
        to = from.period();
        blockers = timetable.blockers(timetable.course(rival), to).without(lecture);
        lecture = rival;
    }
}

/// Gives a step the cheapest room that is left by the steps before it. Returns the delta.
fn settle(timetable: &Timetable, chain: &mut Move, index: usize) -> Option<i64> {
    let (lecture, wish) = (chain[index].lecture(), chain[index].to?);
    let period = wish.period();
    let is_left = |&room: &usize| {
        let leaves = |holder| chain.iter().any(|step| step.lecture() == holder);
        timetable.occupant(period, room).is_none_or(leaves)
            && chain[..index].iter().all(|step| step.to != Some(Place::new(period, room)))
    };
    let rooms = (0..timetable.model.rooms).filter(is_left);
    let (room, delta) = cheapest_room(timetable, timetable.course(lecture), wish.room(), rooms)?;
    chain[index] = Step::new(lecture, period, room);
    Some(delta)
}

//! Kempe chains between two periods, in which rooms link lectures as conflicts do.

use tempra::{HardSoft, Limit};

use super::delta::of_period;
use super::moves::{Kind, Move, Proposal, Step};
use super::timetable::Timetable;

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
            if rival.map_or(!blockers.is_empty(), |rival| {
                timetable.course(rival) == course
            }) {
                return None;
            }
            for met in [rival, timetable.occupant(place.period(), place.room())]
                .into_iter()
                .flatten()
            {
                if chain.iter().all(|step| step.lecture() != met) {
                    let room = timetable.place(met)?.room();
                    chain
                        .try_push(Step::new(met, both - place.period(), room))
                        .ok()?;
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
